"""The datums of the national standards, and the published shifts between them.

The standards' own texts were not available. The figures come from public transcriptions that agree
with each other and, where a link has a code, with the EPSG dataset, which also gives the ratings
and the areas. Epochs and plate motion are not modelled.
"""

from __future__ import annotations

from typing import NamedTuple

from . import ellipsoid
from .arrays import Bools, Floats
from .ellipsoid import Ellipsoid
from .errors import InputError
from .helmert import Helmert
from .i18n import mark, tr


class Area(NamedTuple):
    """A box of latitude and longitude; it crosses 180° where `east` is less than `west`."""

    west: float
    south: float
    east: float
    north: float

    def excludes(self, lat: Floats, lon: Floats) -> Bools:
        width = (self.east - self.west) % 360 or 360
        return (lat < self.south) | (lat > self.north) | ((lon - self.west) % 360 > width)


class Datum(NamedTuple):
    name: str
    epsg: int  # of its geographic CRS
    epsg_name: str
    ellipsoid: Ellipsoid
    area: Area | None = None  # None for a geocentric datum, whose shifts hold everywhere


SK42 = Datum(
    mark("SK-42"), 4284, "Pulkovo 1942", ellipsoid.KRASOVSKY, Area(19.57, 35.14, -168.97, 81.91)
)
SK95 = Datum(
    mark("SK-95"), 4200, "Pulkovo 1995", ellipsoid.KRASOVSKY, Area(18.92, 39.87, -168.97, 85.19)
)
GSK2011 = Datum(mark("GSK-2011"), 7683, "Geodezicheskaya Sistema Koordinat 2011", ellipsoid.GSK2011)
PZ90 = Datum(mark("PZ-90"), 4740, "Parametry Zemli 1990", ellipsoid.PZ90)
PZ90_02 = Datum(mark("PZ-90.02"), 9474, "Parametry Zemli 1990.02", ellipsoid.PZ90)
PZ90_11 = Datum(mark("PZ-90.11"), 9475, "Parametry Zemli 1990.11", ellipsoid.PZ90)
WGS84 = Datum("WGS 84", 4326, "World Geodetic System 1984", ellipsoid.WGS84)
ITRF2008 = Datum(
    "ITRF2008", 8999, "International Terrestrial Reference Frame 2008", ellipsoid.GRS80
)

DATUMS = (SK42, SK95, GSK2011, PZ90, PZ90_02, PZ90_11, WGS84, ITRF2008)


class Link(NamedTuple):
    """One published shift. `accuracy` is on the ground, in metres."""

    source: Datum
    target: Datum
    helmert: Helmert
    accuracy: float


class Leg(NamedTuple):
    """A link, taken as published or backwards."""

    link: Link
    inverse: bool


class Edition(NamedTuple):
    """An edition of the standard: links that each join one datum to the same hub."""

    name: str
    hub: Datum
    links: tuple[Link, ...]

    @property
    def datums(self) -> list[Datum]:
        ends = {datum for link in self.links for datum in (link.source, link.target)}
        return [datum for datum in DATUMS if datum in ends]

    def route(self, source: Datum, target: Datum) -> list[Leg]:
        """The legs from one datum to another, through the hub."""
        for datum in (source, target):
            if datum not in self.datums:
                raise self.refusal(tr(datum.name))
        if source == target:
            return []
        inward = [Leg(link, link.target == source) for link in self._links_of(source)]
        outward = [Leg(link, link.source == target) for link in self._links_of(target)]
        return inward + outward

    def refusal(self, datum_name: str) -> InputError:
        """The error for a datum that this edition does not cover."""
        return InputError(
            tr(
                "{edition} has no shift for {datum}; it covers {datums}. Choose another datum "
                "shift.",
                edition=tr(self.name),
                datum=datum_name,
                datums=", ".join(tr(datum.name) for datum in self.datums),
            )
        )

    def _links_of(self, datum: Datum) -> list[Link]:
        return [link for link in self.links if self.hub != datum in (link.source, link.target)]


def _edition(
    name: str, hub: Datum, *rows: tuple[Datum, Datum, tuple[float, ...], float]
) -> Edition:
    links = (
        Link(source, target, Helmert(*seven), rating) for source, target, seven, rating in rows
    )
    return Edition(name, hub, tuple(links))


# SK-42 and SK-95 take the rating of their chain to WGS 84 where their own link has none.
GOST_2017 = _edition(
    mark("GOST 32453-2017"),
    PZ90_11,
    (SK42, PZ90_11, (23.557, -140.844, -79.778, -0.00230, -0.34646, -0.79421, -0.228), 3),
    (SK95, PZ90_11, (24.457, -130.784, -81.538, -0.00230, 0.00354, -0.13421, -0.228), 1),
    (GSK2011, PZ90_11, (0, 0.014, -0.008, -0.000562, -0.000019, 0.000053, -0.0006), 0.03),
    (PZ90_02, PZ90_11, (-0.373, 0.186, 0.202, -0.00230, 0.00354, -0.00421, -0.008), 0.07),
    (PZ90, PZ90_11, (-1.443, 0.156, 0.222, -0.00230, 0.00354, -0.13421, -0.228), 0.2),
    (WGS84, PZ90_11, (-0.013, 0.106, 0.022, -0.00230, 0.00354, -0.00421, -0.008), 0.2),
    (PZ90_11, ITRF2008, (-0.003, -0.001, 0, 0.000019, -0.000042, 0.000002, 0), 0.004),
)
GOST_2008 = _edition(
    mark("GOST R 51794-2008"),
    PZ90_02,
    (SK42, PZ90_02, (23.93, -141.03, -79.98, 0, -0.35, -0.79, -0.22), 3),
    (SK95, PZ90_02, (24.83, -130.97, -81.74, 0, 0, -0.13, -0.22), 1),
    (PZ90, PZ90_02, (-1.07, -0.03, 0.02, 0, 0, -0.13, -0.22), 0.17),
    (PZ90_02, WGS84, (-0.36, 0.08, 0.18), 0.17),
)
GOST_2001 = _edition(
    mark("GOST R 51794-2001"),
    PZ90,
    (SK42, PZ90, (25, -141, -80, 0, -0.35, -0.66, 0), 4),
    (SK95, PZ90, (25.90, -130.94, -81.76), 1),
    (PZ90, WGS84, (-1.08, -0.27, -0.90, 0, 0, -0.16, -0.12), 0.5),
)


class CentreOffset(NamedTuple):
    """A classical shift from a regional system to the Earth's centre, good to tens of metres."""

    name: str
    ellipsoid: Ellipsoid
    helmert: Helmert


# Options of a Processing parameter follow this order: add at the end only.
CENTRE_OFFSETS = (
    CentreOffset(mark("European (Hayford)"), ellipsoid.HAYFORD, Helmert(-83, -111, -126)),
    CentreOffset(mark("Tokyo (Bessel)"), ellipsoid.BESSEL, Helmert(-143, 514, 675)),
    CentreOffset(mark("Australian"), ellipsoid.AUSTRALIAN, Helmert(-123, -43, 137)),
    CentreOffset(mark("Indian (Everest)"), ellipsoid.EVEREST, Helmert(293, 699, 229)),
    CentreOffset(mark("African (Clarke 1880)"), ellipsoid.CLARKE_1880, Helmert(-128, -146, -348)),
    CentreOffset(mark("NAD 27 (Clarke 1866)"), ellipsoid.CLARKE_1866, Helmert(-21, 158, 176)),
    CentreOffset(mark("South American (Hayford)"), ellipsoid.HAYFORD, Helmert(-78, 2, -43)),
    CentreOffset(mark("SK-42 (Krasovsky)"), ellipsoid.KRASOVSKY, Helmert(24, -127, -78)),
)
