"""The series that a worksheet can follow, and where each holds."""

from __future__ import annotations

from functools import partial
from typing import Callable, NamedTuple

from ..ellipsoid import KRASOVSKY, Ellipsoid
from ..errors import InputError
from ..i18n import mark, tr
from .krasovsky import wide_forward, working_forward, working_inverse
from .power import power_forward, power_inverse
from .working import Working

Series = Callable[[Working, float, float], tuple[float, float]]

LAST_LATITUDE = 84.0  # every series is checked up to here

# Options of a Processing parameter follow this order: add at the end only.
NAMES = (
    mark("Working formulas (Krasovsky)"),
    mark("Wide-zone formulas (Krasovsky)"),
    mark("Power series"),
    mark("Power series for 3° zones"),
)
_WORKING, _WIDE, _POWER, _SHORT = NAMES


class Method(NamedTuple):
    name: str
    reach: float  # degrees of longitude from the central meridian
    forward: Series
    inverse: Series
    inverse_note: str = ""


def methods(ellipsoid: Ellipsoid, name: str | None = None) -> list[Method]:
    """The method of that name; without one, all that hold on the ellipsoid."""
    forward = partial(power_forward, ellipsoid=ellipsoid)
    inverse = partial(power_inverse, ellipsoid=ellipsoid)
    known = [
        Method(_POWER, 4.0, forward, inverse),
        Method(_SHORT, 2.0, partial(forward, short=True), partial(inverse, short=True)),
    ]
    if ellipsoid.matches(KRASOVSKY):
        note = mark("The wide-zone formulas go forward only, so this part takes the power series.")
        known[:0] = [
            Method(_WORKING, 3.5, working_forward, working_inverse),
            Method(_WIDE, 4.5, wide_forward, inverse, note),
        ]
    chosen = [method for method in known if name in (None, method.name)]
    if not chosen:
        raise InputError(
            tr(
                "These formulas hold on the Krasovsky ellipsoid only. For {ellipsoid}, choose a "
                "power series.",
                ellipsoid=tr(ellipsoid.name),
            )
        )
    return chosen
