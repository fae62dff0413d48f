"""Local systems: their keys, and parameters recovered from points known in two systems."""
