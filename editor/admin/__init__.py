"""Django's admin. Records are read-only in it, and its actions go through the workflow."""

from . import library, records, tokens, users

__all__ = ["library", "records", "tokens", "users"]
