"""Geodetic, geocentric and topocentric coordinates of points, and the orientation of a datum."""

from .addcoordinates import AddCoordinates
from .fromgeocentric import FromGeocentric
from .frompolar import FromPolar
from .orientdatum import OrientDatum
from .topocentric import Topocentric

ALGORITHMS = (AddCoordinates, FromGeocentric, Topocentric, FromPolar, OrientDatum)
