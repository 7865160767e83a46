"""The site: settings, pages and the public interfaces."""

__version__ = "0.2.0"
