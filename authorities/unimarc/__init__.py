"""UNIMARC/Authorities in plain Python. Nothing in this package imports Django."""
