"""Topocentric systems, and the orientation of a datum."""
