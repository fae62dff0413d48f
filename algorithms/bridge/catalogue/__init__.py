"""Catalogues' workbooks, systems and rows."""
