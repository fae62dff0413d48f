"""What to tell the user when coordinates do not fit the CRS that their layer is labelled with."""

from __future__ import annotations

import numpy as np

from ....core.arrays import Bools, Ints
from ....core.chain import Doubt, Vertices, Watch
from ....core.errors import InputError
from ....core.families import is_plain, is_regional
from ....core.i18n import tr, trn
from ....core.labels import Misfit, far_outside, misfits
from ....core.projection import GaussKruger
from ....core.zones import PREFIX_UNIT, Zone, zone_prefix
from .own_zones import numbered_zone
from .systems import METRES_PER_DEGREE, System

_MSK_ZONES, _MSK_NORTHING = 9, 1_500_000  # the most of nearly any MSK


def where_to_look() -> str:
    """The way out for anyone who does not know a layer's CRS, or does not find it in QGIS."""
    return tr(
        "If you do not know the CRS, run “Identify the CRS”. To have an MSK among QGIS's CRSs, "
        "save it with “Import local systems” or “Define a local system”."
    )


def refuse_mislabelled(system: System, sample: Vertices) -> None:
    """Refuse a layer of which most of a `sample` is plainly not in `system`."""
    diagnosis, half = "", len(sample.east) / 2
    if system.is_geographic:
        if np.count_nonzero(~system.to_geodetic().apply(sample).finite()) > half:
            diagnosis = _not_degrees(np.abs(sample[:2]).max() * system.unit / METRES_PER_DEGREE)
    elif system.projection:
        kinds = misfits(system.projection, sample.east, sample.north)
        kind = Misfit(int(np.bincount(kinds, minlength=1).argmax()))
        # Another zone's prefix is no proof: a point forced into this zone from afar has one.
        if kind not in (Misfit.NONE, Misfit.OTHER_ZONE) and np.sum(kinds == kind) > half:
            prefixes = set(zone_prefix(sample.east[kinds == kind]).tolist())
            diagnosis = _diagnosis(kind, system.projection, prefixes)
    if diagnosis:
        raise InputError(
            tr(
                "The coordinates do not fit the layer's CRS, {crs}. {diagnosis}",
                crs=system.name,
                diagnosis=f"{diagnosis} {where_to_look()}",
            )
        )


def label_watches(system: System) -> list[Watch]:
    """Watches, in the layer's own coordinates, for features that are not in `system`."""
    if system.projection is None:
        return []
    finder, zone = _MisfitFinder(system.projection), numbered_zone(system)
    watches = [finder.watch(kind, system.name) for kind in Misfit if kind]
    if zone is None:
        return watches + reach_watches(system)
    if system.datum and zone[0] <= _MSK_ZONES and is_plain(system.projection):
        watches.append(_near_equator(system.projection, system.name))
    return [*watches, finder.watch_zone(*zone)]


def reach_watches(system: System) -> list[Watch]:
    """For a local system whose eastings name no zone, only the way to its meridian tells."""
    grid, key = system.projection, system.key
    if (
        not (grid and key and system.datum and is_regional(grid))
        or system.crs.authid()[:4] == "EPSG"
    ):
        return []
    return list(key._replace(control=None).to_geodetic().watches)


def _near_equator(grid: GaussKruger, crs_name: str) -> Watch:
    """An MSK's eastings begin with a zone's number too, so it is often taken for that zone."""
    return Watch(
        lambda vertices: (
            (vertices.north > 90)
            & (vertices.north < _MSK_NORTHING)
            & (zone_prefix(vertices.east) == zone_prefix(grid.false_easting))
        ),
        lambda count: (
            trn(
                "{n} feature has a northing as short as an MSK's. In {crs} it lies near the "
                "equator.",
                "{n} features have northings as short as an MSK's. In {crs} they lie near the "
                "equator.",
                count,
                crs=crs_name,
            )
            + f" {where_to_look()}"
        ),
        Doubt.NEAR_EQUATOR,
    )


class _MisfitFinder:
    """Judges each batch once for all the watches, and remembers the prefixes that it met."""

    def __init__(self, projection: GaussKruger) -> None:
        self._projection = projection
        self._judged: Vertices | None = None
        self._kinds = np.zeros(0, dtype=np.int64)

    def watch(self, kind: Misfit, crs_name: str) -> Watch:
        prefixes: set[float] = set()

        def flag(vertices: Vertices) -> Bools:
            flags = self._judge(vertices) == kind
            if len(prefixes) < 10 and flags.any():
                prefixes.update(np.unique(zone_prefix(vertices.east[flags]))[:10].tolist())
            return flags

        def warning(count: int) -> str:
            return trn(
                "{n} feature does not fit the layer's CRS, {crs}. {diagnosis}",
                "{n} features do not fit the layer's CRS, {crs}. {diagnosis}",
                count,
                crs=crs_name,
                diagnosis=_diagnosis(kind, self._projection, prefixes),
            )

        return Watch(flag, warning, kind)

    def watch_zone(self, number: int, width: float) -> Watch:
        """A swap keeps the prefix where the northing begins with the zone's number too."""
        return Watch(
            lambda vertices: (
                far_outside(self._projection, width, vertices.east, vertices.north)
                & (self._judge(vertices) == Misfit.NONE)
            ),
            lambda count: trn(
                "{n} feature lies well outside zone {zone}, which the layer's CRS names. It is "
                "read as it stands. If it belongs inside, check the CRS, and that X and Y are not "
                "swapped: QGIS keeps the easting first.",
                "{n} features lie well outside zone {zone}, which the layer's CRS names. They are "
                "read as they stand. If they belong inside, check the CRS, and that X and Y are "
                "not swapped: QGIS keeps the easting first.",
                count,
                zone=number,
            ),
            Doubt.OUTSIDE_ZONE,
        )

    def _judge(self, vertices: Vertices) -> Ints:
        if vertices is not self._judged:
            self._judged = vertices
            self._kinds = misfits(self._projection, vertices.east, vertices.north)
        return self._kinds


def _not_degrees(largest: float) -> str:
    if largest <= 360:
        return tr(
            "Latitudes exceed 90°, so latitude and longitude look swapped. Run “Swap X and Y "
            "coordinates” first."
        )
    return tr(
        "They look like metres, not degrees. Give the layer its true CRS with “Assign projection”."
    )


def _diagnosis(kind: Misfit, projection: GaussKruger, prefixes: set[float]) -> str:
    found = ", ".join(f"{prefix:.0f}" for prefix in sorted(prefixes))
    if kind is Misfit.DEGREES:
        return tr(
            "They look like degrees, not metres. Give the layer its true CRS with “Assign "
            "projection”."
        )
    if kind is Misfit.SWAPPED:
        return tr(
            "Eastings and northings look swapped: QGIS keeps the easting first. Run “Swap X and Y "
            "coordinates”; or, if the eastings are in another zone, give the layer that zone's "
            "CRS with “Assign projection”."
        )
    if kind is Misfit.NO_PREFIX and not Zone.of_projection(projection):
        return tr(
            "The eastings have no zone prefix, or X and Y are swapped. If the prefix was left out, "
            "add {prefix:.0f} m to them with “Translate”.",
            prefix=zone_prefix(projection.false_easting) * PREFIX_UNIT,
        )
    if kind is Misfit.NO_PREFIX:
        return tr(
            "The eastings have no zone prefix. With “Assign projection”, give the layer the CRS "
            "without a prefix (its name has CM and the central meridian)."
        )
    if kind is Misfit.STRAY_PREFIX:
        return tr(
            "The eastings begin with {found}, which looks like a zone prefix, but this CRS has "
            "none. Give the layer its zone's CRS with “Assign projection”.",
            found=found,
        )
    return tr(
        "The eastings begin with {found}, not {zone}, so they look like zone {found} and not like "
        "the zone {zone} that they were read in. If they are, give the layer that zone's CRS with "
        "“Assign projection”, or turn on “Mixed zones” in “Move to another zone”.",
        found=found,
        zone=int(zone_prefix(projection.false_easting)),
    )
