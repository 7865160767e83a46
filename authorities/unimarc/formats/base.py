"""What every format offers: a reader that cuts a file into records, and a writer."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, Generic, NamedTuple, TypeVar

from ..lifecycle import Origin
from ..profile import Profile
from ..record import Record
from .source import Source

Content = TypeVar("Content")


class Notice(NamedTuple):
    """Something that was repaired or looks wrong. It never stops a record."""

    rule: str
    location: str
    message: str


class Piece(NamedTuple, Generic[Content]):
    """The part of a file that should hold one record."""

    content: Content
    line: int = 0
    """Where it starts, from 1; or 0 in a format that has no lines."""
    damage: str = ""
    """Why it is not worth parsing."""


class Reader(ABC, Generic[Content]):
    """Finding a record and parsing it are separate steps, so that damage stays in one piece."""

    is_text = True
    """False for a format that settles its own encoding."""

    def __init__(self, source: Source, profile: Profile, origin: Origin) -> None:
        self.source = source
        self.profile = profile
        self.origin = origin
        self.file_notices: list[str] = []
        self.notices: list[Notice] = []
        """About the piece that was parsed last."""

    @staticmethod
    @abstractmethod
    def recognises(head: str) -> bool:
        """Whether a file that starts like this is in this format."""

    @abstractmethod
    def pieces(self) -> Iterator[Piece[Content]]:
        """Cut the file lazily, from its start. May raise `UnreadableFile`."""

    @abstractmethod
    def parse(self, piece: Piece[Content]) -> Record:
        """Raises `DamagedRecord`."""

    @abstractmethod
    def excerpt(self, pieces: Iterable[Piece[Content]]) -> Iterator[bytes]:
        """A file of only these pieces, unrepaired, for the user to mend and load again."""


class Writer(ABC):
    """Writes one file: `start`, then `write` for each record, then `finish`."""

    needs_resolved_links = False
    """It makes a URI of each $3, which must therefore be its target's own identifier."""

    def __init__(self, base_url: str = "") -> None:
        self.base_url = base_url
        """The address of the site, for formats that name records by URI."""
        self.notices: list[str] = []
        """What had to be adjusted in the record that was written last."""

    def start(self) -> bytes:
        return b""

    @abstractmethod
    def write(self, record: Record, profile: Profile) -> bytes:
        """The whole record, or else `UnwritableRecord`."""

    def finish(self) -> Iterable[bytes]:
        return ()


class Format(NamedTuple):
    name: str
    title: str
    """In English; show it through gettext."""
    extension: str
    media_type: str
    writer: type[Writer]
    reader: type[Reader[Any]] | None = None
    lossless: bool = True
