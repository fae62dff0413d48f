"""Lengths, areas and directions on the ellipsoid, on the plane and at ground height."""
