"""The one look of all reports: pages, drawings and plots."""
