"""Points made from fields, and fields made from points."""
