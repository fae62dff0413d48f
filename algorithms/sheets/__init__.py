"""Frames to draw on a map: zones, and the sheets of the national map series."""

from .findsheets import FindSheets
from .mapsheets import MapSheets
from .zonegrid import ZoneGrid

ALGORITHMS = (ZoneGrid, MapSheets, FindSheets)
