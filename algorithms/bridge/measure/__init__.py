"""Lengths, areas and segments of features."""
