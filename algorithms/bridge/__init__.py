"""The only bridge between `core` and QGIS: CRSs, batches of geometry, parameters and outputs."""
