"""Tables and plots of how the projection distorts a zone."""
