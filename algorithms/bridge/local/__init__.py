"""Keys' CRSs, and the points and residuals of fits."""
