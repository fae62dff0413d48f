"""CRSs, and the operations between them."""
