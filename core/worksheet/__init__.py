"""Worksheets: the classical series, worked step by step as a student works them.

They are here to be shown. Coordinates for any other use come from `projection`.

    B, L    latitude and longitude; in radians inside a formula
    ℓ       longitude from the central meridian L₀; printed so, since a plain l reads as I or 1
    x, y    northing, and easting from the central meridian
    Bx      footpoint latitude: where the meridian arc is as long as x
"""
