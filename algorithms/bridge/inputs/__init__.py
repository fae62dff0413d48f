"""Parameters that take more than one call: extents, numbers, and first choices."""
