"""Geometry as batches of arrays, and the one path of every transform."""
