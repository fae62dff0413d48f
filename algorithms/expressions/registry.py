"""Handing the functions to QGIS, with their help, and taking them back."""

from __future__ import annotations

from html import escape
from threading import get_ident
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from ...core.errors import InputError
from ...core.i18n import tr
from .arguments import Argument
from .functions import FUNCTIONS, Function

# QGIS does not own these: it would call into freed memory if they were collected.
_registered: list[QgsExpressionFunction] = []


def register() -> None:
    """Add the functions. A name that is taken, by an earlier call or by anyone else, is skipped."""
    for function in FUNCTIONS:
        adapter = _Adapter(function)
        if QgsExpression.registerFunction(adapter):
            _registered.append(adapter)


def unregister() -> None:
    while _registered:
        adapter = _registered.pop()
        QgsExpression.unregisterFunction(adapter.name())


class _Adapter(QgsExpressionFunction):
    """Any thread may call it: the pairs that it keeps are replaced whole."""

    def __init__(self, function: Function) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(a.name, a.default is not None, a.default)
            for a in function.arguments
        ]
        super().__init__(function.name, parameters, tr("Gauss-Krüger Tools"), _help(function))
        self._function = function
        self._prepared: tuple[list[Any], Any] = [], None
        self._held: dict[int, tuple[Any, QgsExpression]] = {}  # by thread

    def prepare(self, node: Any, parent: QgsExpression, _context: Any) -> bool:
        """Hold the call's node, or PyQt spends a microsecond on wrapping it for each feature.

        A copy of an expression shares its nodes, so this one is not freed under its wrapper. Only
        the thread that uses the expression lets go of the copy.
        """
        self._held[get_ident()] = node, QgsExpression(parent)
        return True

    def func(self, values: list[Any], _context: Any, parent: QgsExpression, _node: Any) -> Any:
        """QGIS itself answers NULL to a NULL; blank text, as in an empty cell, is treated alike."""
        options, prepared = self._prepared
        try:
            if prepared and values[2:] == options:  # the same as for the last feature
                lat, lon = values[0], values[1]
                if (
                    type(lat) is type(lon) is float
                    and -90.0 <= lat <= 90.0
                    and -180.0 <= lon <= 180.0
                ):
                    return prepared(lat, lon)
            return self._compute(values, parent)
        except InputError as error:
            return parent.setEvalErrorString(f"{self._function.name}: {error}")

    def _compute(self, values: list[Any], parent: QgsExpression) -> Any:
        function, read = self._function, []
        for argument, value in zip(function.arguments, values):
            if argument.default is None and isinstance(value, str) and not value.strip():
                return None
            try:
                read.append(argument.read(value))
            except InputError as error:
                return parent.setEvalErrorString(f"{function.name}, {argument.name}: {error}")
        if function.prepare:
            self._prepared = values[2:], function.prepare(*read[2:])
        return function.compute(*read)

    # By default QGIS would fetch every feature's geometry and all its fields for each call.
    def usesGeometry(self, _node: Any) -> bool:
        return False

    def referencedColumns(self, _node: Any) -> set[str]:
        return set()


def _help(function: Function) -> str:
    """In the markup of QGIS's own help, whose style sheet it then follows."""
    syntax = ", ".join(map(_signature, function.arguments))
    arguments = "".join(
        f'<tr><td class="argument">{argument.name}</td><td>{escape(tr(argument.help))}</td></tr>'
        for argument in function.arguments
    )
    examples = "".join(
        f"<li><code>{escape(expression)}</code> → <code>{escape(result)}</code></li>"
        for expression, result in function.examples
    )
    return (
        f'<h3>{function.name}</h3><div class="description"><p>{escape(tr(function.help))}</p></div>'
        f'<h4>{tr("Syntax")}</h4><div class="syntax"><code>'
        f'<span class="functionname">{function.name}</span>({syntax})</code></div>'
        f'<h4>{tr("Arguments")}</h4><div class="arguments"><table>{arguments}</table></div>'
        f'<h4>{tr("Examples")}</h4><div class="examples"><ul>{examples}</ul></div>'
    )


def _signature(argument: Argument) -> str:
    name, default = f'<span class="argument">{argument.name}</span>', argument.default
    if default is None:
        return name
    return f"[{name}:={str(default).lower() if isinstance(default, bool) else repr(default)}]"
