"""The `KEY` parameter, as an input and as an output, and saving its system in QGIS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessingOutputString,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...core.angles import format_meridian
from ...core.i18n import tr
from ...core.local.key import Key
from ...core.local.key_file import format_key, load_key, parse_key
from ...core.local.known_shifts import shift_doubt
from ..base import Algorithm, Results
from ..bridge.crs.saved import Fate, Saved, find_saved, save_keys
from ..bridge.crs.shifts import Method, ShiftChoice
from ..bridge.run import Run
from ..parameters import read_shift
from .key_systems import KeySystems

KEYWORDS = (
    "local, msk, sk-63, key, town, site, grid, cadastre, "
    "местная система координат, мск, ск-63, ключ, городская, кадастр"
)


def add_key(algorithm: Algorithm) -> None:
    # QGIS holds a value to the filter, and a saved system's name has no dot.
    kinds = f"{tr('Keys (*.json)')};;{tr('All files (*)')}"
    algorithm.add(
        QgsProcessingParameterFile("KEY", tr("Key"), fileFilter=kinds),
        tr(
            "A key file from “Define a local system” or “Fit a local system to common points”; or "
            "type the name of a saved system."
        ),
    )


def read_key(run: Run) -> tuple[KeySystems, ShiftChoice]:
    """The key with its CRSs, and the datum shift to use with it."""
    with run.blaming("KEY"):
        path, saved = Path(run.text("KEY")), find_saved(run.text("KEY"))
        key = saved.key.checked() if saved and saved.key and not path.is_file() else load_key(path)
        systems = _described(run, key)
    shift = read_shift(run)
    if key.control and key.control.leave_one_out is not None:
        run.info(
            tr(
                "The key was fitted to common points. Among them, and with the datum that they "
                "were on, expect an error of {error:.3f} m.",
                error=key.control.leave_one_out,
            )
        )
    if key.control and key.footing.shift and shift.method is not Method.AUTOMATIC:
        run.warn(
            tr(
                "This key was fitted together with its own datum shift, and another may move the "
                "result by metres. Set the datum shift to “Automatic”."
            )
        )
    return systems, shift


def add_name(algorithm: Algorithm) -> None:
    algorithm.add_text(
        "NAME",
        tr("Name of the system"),
        tr("The name to save it under, such as МСК-50 зона 2. Files hold it in Latin letters."),
        optional=True,
    )


def add_saving(algorithm: Algorithm, help_text: str) -> None:
    """`SAVE`, which a script must ask for and a dialog offers."""
    algorithm.add_flag("SAVE", tr("Save in QGIS"), help_text, optional=True)
    algorithm.parameterDefinition("SAVE").setGuiDefaultValueOverride(True)


def add_new_key(algorithm: Algorithm) -> None:
    add_saving(
        algorithm,
        tr("Keep the system as a user-defined CRS, which every CRS picker then offers by name."),
    )
    algorithm.add(
        QgsProcessingParameterFileDestination("KEY", tr("Key"), tr("Keys (*.json)")),
        tr("A small text file for “Convert to a local system” and “Convert from a local system”."),
    )
    algorithm.addOutput(QgsProcessingOutputString("OUTPUT_CRS", tr("Output CRS")))


def save_key(run: Run, key: Key, *, doubtful: bool = False) -> Results:
    """Write `KEY`, save the system if `SAVE` is on, and give the outputs of `add_new_key`."""
    name = run.text("NAME") or key.name or tr("Local system")
    if run.flag("SAVE") and name == tr("Local system"):  # the next one is to have another name
        name += f" {format_meridian(key.projection.central_meridian)}"
    text = format_key(key._replace(name=name))
    systems = _described(run, parse_key(text.encode()))  # no key is written that cannot be read
    path, local = run.save_text("KEY", text), systems.local
    crs = local.identifier if local else ""
    if local is None:
        run.warn(
            tr(
                "This QGIS cannot hold a CRS that does just what the key does, so the system has "
                "none and cannot be saved. Keep the key file."
            )
        )
    elif run.flag("SAVE") and doubtful and not run.text("NAME"):  # a trial, to be run again
        run.headline(
            tr("This fit has warnings and no name, so it is not saved. Name it to save it.")
        )
    elif run.flag("SAVE"):
        ((fate, saved),) = save_keys([systems.key])
        if fate is Fate.NAME_TAKEN:
            run.warn(f"{tr('The system is not saved.')} {name_taken(saved)}")
        else:
            crs = saved.authid
            told = tr("The system is saved as “{name}” ({code}).", name=saved.name, code=crs)
            run.headline(f"{told} {where_saved()}")
    return {"KEY": path, "OUTPUT_CRS": crs}


def where_saved() -> str:
    return tr("Every CRS picker lists saved systems under “User Defined Coordinate Systems”.")


def name_taken(holder: Saved) -> str:
    return tr(
        "The name “{name}” belongs to another system, which is left as it is. Use another name, or "
        "first remove that one under Settings → Custom Projections.",
        name=holder.name,
    )


def _described(run: Run, key: Key) -> KeySystems:
    facts = "; ".join(f"{label}: {value}" for label, value in key.facts())
    run.info(tr("Key “{name}”. {facts}.", name=key.name, facts=facts))
    doubt = shift_doubt(key.footing)
    if doubt:
        run.warn(doubt)
    return KeySystems(key)
