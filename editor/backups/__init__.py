"""A whole site in one file, which either database can take back."""

from .restoring import restore
from .saving import back_up

__all__ = ["back_up", "restore"]
