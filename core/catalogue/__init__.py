"""Coordinate catalogues: reading them as surveyors and documents give them, and writing them.

    lines           sources with charsets; word and web, with documents and archives
    rows of cells   text, which chooses among splitting, stacked and prose; then arrangement
    a layout        layout, from header, lining, contents, columns and pairs; tested by doubts
    points          reading, with values; verdicts, captions and contours for all other rows
    in one system   census, clues, placing
    the way back    listing with corner_names, writing

`headings`, `marks` and `rows` hold what all these stages know of words, signs and cells.

The tools import these modules when they run, so their patterns cost nothing as QGIS starts.
"""
