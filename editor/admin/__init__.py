"""Django's admin. Records are read-only in it, and its actions go through the workflow."""

from . import library, records, users

__all__ = ["library", "records", "users"]
