"""Coordinate catalogues: reading them as surveyors save them, and writing them.

    bytes → lines → rows of cells → a layout → points as listed → points in one system
       charsets   splitting, text     layout        reading             placing

The tools import these modules when they run, so their patterns cost nothing as QGIS starts.
"""
