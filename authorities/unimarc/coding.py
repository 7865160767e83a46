"""Coded data: a value whose character positions each have a meaning."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum

from .record import BLANK
from .rules import Rule


class PositionKind(StrEnum):
    CODE = "code"
    LANGUAGE = "language"
    COUNTRY = "country"
    SCRIPT = "script"
    DATE = "date"
    """YYYYMMDD."""
    DIGITS = "digits"
    TEXT = "text"
    FIXED = "fixed"
    """The same in every record, so there is nothing to ask the cataloguer."""
    COMPUTED = "computed"
    """Belongs to the file format, and is worked out on export."""


def with_blanks(value: str) -> str:
    """Coded data with each `#`, the manual's sign for a blank, read as one."""
    return value.replace("#", BLANK)


@dataclass(frozen=True, slots=True, eq=False)
class Position:
    key: str
    label: str
    start: int
    length: int
    kind: PositionKind
    choices: Mapping[str, str]
    """Labels by code. A blank is a space."""
    code_list: str
    """The name of the list in `Profile.code_lists` that `choices` is, if it is one of them."""
    default: str
    required: bool
    """Takes neither blanks nor the fill character."""
    strict: bool
    """A wrong value is an error, not a warning."""

    @property
    def end(self) -> int:
        return self.start + self.length

    @property
    def span(self) -> str:
        """As the manual writes it: `8`, `9-11`."""
        return str(self.start) if self.length == 1 else f"{self.start}-{self.end - 1}"

    def read(self, value: str) -> str:
        return value[self.start : self.start + self.length].replace("#", BLANK)

    def write(self, value: str, part: str) -> str:
        return value[: self.start].ljust(self.start) + part.ljust(self.length) + value[self.end :]


@dataclass(frozen=True, slots=True, eq=False)
class Coding:
    """Iterating gives its positions, in order."""

    key: str
    positions: tuple[Position, ...]
    lengths: tuple[int, ...]
    """Every right length, ascending. There are several where the last positions may be left off."""
    short_lengths: tuple[int, ...]
    """Lengths that are common in real files, and so only get a warning."""
    strict: bool
    """Any other length is an error, not a warning."""
    length_rule: Rule

    def __iter__(self) -> Iterator[Position]:
        return iter(self.positions)

    @property
    def length(self) -> int:
        return self.lengths[-1]

    @property
    def default(self) -> str:
        """The shortest right value made of defaults; empty if no position has one."""
        value = "".join(position.default for position in self.positions)[: self.lengths[0]]
        return value if value.strip() else ""

    def position(self, key: str) -> Position | None:
        return next((position for position in self.positions if position.key == key), None)
