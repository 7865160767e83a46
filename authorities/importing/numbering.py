"""Identifiers for imported records that have none."""

import re
from collections.abc import Sequence

from .. import workflow
from ..models import Batch, Library
from ..profiles import get_profile
from ..unimarc.lifecycle import identifier
from . import files
from .candidates import Candidate


class Numbering:
    """Passes over identifiers that the files hold further on, which the database cannot know."""

    def __init__(self, batches: Sequence[Batch]) -> None:
        self._unread = list(batches)
        self._reserved: set[str] = set()

    def is_unprepared_for(self, candidates: Sequence[Candidate]) -> bool:
        return bool(self._unread) and not all(each.identifier for each in candidates)

    def prepare(self) -> None:
        """Reads the files through. Call it before taking the door."""
        while self._unread:
            batch = self._unread.pop()
            profile = get_profile(batch.profile_name)
            ours = re.compile(re.escape(Library.load().identifier_prefix) + r"\d+")
            with files.opened(batch) as file:
                held = (identifier(entry.record, profile) for entry in file if entry.record)
                self._reserved.update(
                    filter(ours.fullmatch, (text.strip() for text in held if text))
                )

    def take(self, library: Library, count: int) -> list[str]:
        free: list[str] = []
        while len(free) < count:
            offered = workflow.new_identifiers(library, count - len(free))
            free += [each for each in offered if each not in self._reserved]
        return free
