"""Single points, points made from fields, and fields made from points."""
