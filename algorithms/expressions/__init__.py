"""The `gk_` functions of QGIS's expressions, for the field calculator and for labels."""

from .registry import register, unregister

__all__ = ["register", "unregister"]
