"""The datum shift for tools that meet a second CRS in passing, and offer no choice of shift."""

from __future__ import annotations

from ....core.chain import Chain, Vertices
from ....core.errors import InputError
from ..run import Run
from .shifts import ShiftChoice, datum_shift
from .systems import System


def automatic_shift(
    run: Run, source: System, target: System, place: Vertices | None
) -> Chain | None:
    """The shift that “Automatic” picks and logs; None if no real one is known or can be run."""
    if source.shares_datum(target):
        return Chain()
    try:
        return datum_shift(run, ShiftChoice(), source, target, place)
    except InputError:  # its advice is about parameters that such a tool does not have
        return None
