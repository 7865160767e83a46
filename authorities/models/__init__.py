"""What is stored. Authorities and revisions change only through `authorities.workflow`."""

from . import words
from .authority import Authority
from .batch import Batch, BatchNote
from .derived import AccessPoint, Flag, Link, Survey
from .download import Download
from .library import Library
from .revision import Remark, Revision

__all__ = [
    "AccessPoint",
    "Authority",
    "Batch",
    "BatchNote",
    "Download",
    "Flag",
    "Library",
    "Link",
    "Remark",
    "Revision",
    "Survey",
    "words",
]
