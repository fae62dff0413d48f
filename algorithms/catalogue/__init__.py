"""Coordinate catalogues, in and out."""

from .exportcatalogue import ExportCatalogue
from .importcatalogue import ImportCatalogue

ALGORITHMS = (ImportCatalogue, ExportCatalogue)
