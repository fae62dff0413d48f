"""Taking the map to some places."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas

from .picking import reveal

_FARTHEST_SCALE = 25_000  # a point is shown at this scale, unless the map is nearer already


def go_to(canvas: QgsMapCanvas, places: Sequence[QgsPointXY], *, margin: float = 0.1) -> None:
    """Centre the map on one place, or fit it round several. They are in the map's CRS.

    `margin` is the part of their size that is left free on each side.
    """
    xs, ys = [place.x() for place in places], [place.y() for place in places]
    box = QgsRectangle(min(xs), min(ys), max(xs), max(ys))
    reveal(canvas)
    if box.width() or box.height():
        canvas.setExtent(box.buffered(margin * max(box.width(), box.height())), True)
    else:
        if canvas.extent().isEmpty():  # as in a new project
            canvas.setExtent(
                box.buffered(1 if canvas.mapSettings().destinationCrs().isGeographic() else 1e5)
            )
        canvas.setCenter(box.center())
        if not 0 < canvas.scale() <= _FARTHEST_SCALE:
            canvas.zoomScale(_FARTHEST_SCALE)
    canvas.refresh()
