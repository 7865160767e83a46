"""What an import found in its file, and what became of the records."""

from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Self

from ..unimarc.formats.reading import RecordFile
from ..unimarc.formats.registry import FORMATS
from .candidates import Candidate

SAMPLE_SIZE = 8


class Outcome(StrEnum):
    CREATED = "created"
    REPLACED = "replaced"
    UNCHANGED = "unchanged"
    SKIPPED = "skipped"
    REJECTED = "rejected"


STORED = (Outcome.CREATED, Outcome.REPLACED)
COUNTS = ("read", *(outcome.value for outcome in Outcome), "with_errors")


@dataclass
class Tally:
    format_name: str = ""
    encoding: str = ""
    notices: list[str] = field(default_factory=list)
    readings: dict[str, str] = field(default_factory=dict)
    """If the encoding is unclear: a few words, as each possible one reads them."""
    sample: list[str] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    findings: Counter[str] = field(default_factory=Counter)
    """By severity and rule, with a space between them."""
    topics: Counter[str] = field(default_factory=Counter)
    """How many notes there are of each."""
    linked_up_to: list[int] = field(default_factory=lambda: [0, 0])
    """For a sheet: the last revision that each pass of `linking` has dealt with."""
    rules: list[str] = field(default_factory=list)
    """For a batch fix: those whose faults it mends."""

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        counters: dict[str, Any] = {
            name: Counter(stored.get(name, {})) for name in ("counts", "findings", "topics")
        }
        return cls(**(stored | counters))

    def to_json(self) -> dict[str, Any]:
        return dict(vars(self))

    @property
    def is_sheet(self) -> bool:
        return not FORMATS[self.format_name].lossless

    def describe(self, file: RecordFile) -> None:
        self.format_name, self.encoding = file.format.name, file.encoding
        self.notices = file.notices

    def count(self, candidate: Candidate, outcome: Outcome) -> None:
        self.counts["read"] += 1
        self.counts[outcome] += 1
        if outcome is Outcome.REJECTED:
            return
        self.counts["with_errors"] += candidate.digest.has_errors
        for rule, severity, count in candidate.digest.flags:
            self.findings[f"{severity} {rule}"] += count
        heading = candidate.digest.heading
        # Only a heading with more than ASCII in it shows whether the encoding is right.
        room = SAMPLE_SIZE // 2 if heading.isascii() else SAMPLE_SIZE
        if heading and len(self.sample) < room:
            self.sample.append(heading)

    def count_rejected(self, count: int) -> None:
        self.counts.update({"read": count, Outcome.REJECTED: count})
