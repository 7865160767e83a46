"""Reads a file of records lazily, whatever its format and encoding."""

from collections.abc import Container, Iterator
from datetime import UTC, datetime
from itertools import islice
from typing import IO, Any, NamedTuple

from ..lifecycle import Origin
from ..profile import Profile
from ..record import Record
from ..translation import gettext as _
from . import encodings, repairs
from .base import Format, Notice, Piece, Reader
from .errors import DamagedRecord, UnreadableFile
from .kinds import foreign_kind
from .registry import FORMATS, recognised
from .source import KEEP_BYTES, Source, printable

_PATIENCE = 5000
"""A file is refused when none of its first so many records can be used."""


class Entry(NamedTuple):
    """One record of a file, or the reason why it was rejected."""

    position: int
    record: Record | None
    problem: str = ""
    notices: tuple[Notice, ...] = ()
    line: int = 0

    @property
    def located_problem(self) -> str:
        if not self.line:
            return self.problem
        return _("%(problem)s (It starts at line %(line)d.)") % self._asdict()


class RecordFile:
    """Whatever refuses a file whole is raised on opening, as `UnreadableFile`.

    The stream has to be seekable. `origin` fills in what a spreadsheet row does not say.
    """

    def __init__(
        self,
        stream: IO[bytes],
        profile: Profile,
        *,
        format_name: str = "",
        encoding: str = "",
        origin: Origin | None = None,
    ) -> None:
        self.source = Source(stream)
        head = next(self.source.blocks(), b"")
        given = encodings.named(encoding, head) if encoding else ""
        text = head.decode(encodings.wide_encoding(head) or "utf-8", KEEP_BYTES).lstrip("\ufeff")
        if not text.strip() and len(head) < 4096:
            raise UnreadableFile(_("The file is empty."))
        self.format: Format = FORMATS[format_name] if format_name else recognised(text)
        if not self.format.reader:
            raise UnreadableFile(_("This format can be written, but not read."))
        self.origin = origin or Origin("Vedette", "XX", "und", "", datetime.now(UTC).date())
        self._reader: Reader[Any] = self.format.reader(self.source, profile, self.origin)
        self._encoding_notice = ""
        if self._reader.is_text:
            self._choose_encoding(given, head)
        self._check_usable()

    @property
    def encoding(self) -> str:
        return self.source.encoding

    @property
    def notices(self) -> list[str]:
        """What the user should know about the file as a whole."""
        return [n for n in (self._encoding_notice, *self._reader.file_notices) if n]

    def __iter__(self) -> Iterator[Entry]:
        return self.entries()

    def entries(self, after: int = 0) -> Iterator[Entry]:
        """Every record after this position, from the file's start."""
        for position, piece in islice(enumerate(self._reader.pieces(), 1), after, None):
            yield self._entry(position, piece)

    def has_more_than(self, count: int) -> bool:
        return any(islice(self._reader.pieces(), count, None))

    def excerpt(self, positions: Container[int]) -> Iterator[bytes]:
        """A file of the records at these positions, as they stand in this one."""
        pieces = enumerate(self._reader.pieces(), 1)
        return self._reader.excerpt(piece for position, piece in pieces if position in positions)

    def _choose_encoding(self, given: str, head: bytes) -> None:
        self.source.encoding = given or encodings.wide_encoding(head) or ""
        if not self.source.encoding:
            try:
                self.source.encoding, self._encoding_notice = encodings.detect(self.source, head)
            except UnreadableFile:
                # Nobody should be asked for the encoding of a file that is of no use in any.
                self.source.encoding = "latin-1"
                self._check_usable()
                raise
        elif self.source.is_gzipped:
            for _block in self.source.blocks():  # Damage or excess shows before anything is done.
                pass

    def _entry(self, position: int, piece: Piece[Any]) -> Entry:
        if piece.damage:
            return Entry(position, None, piece.damage, line=piece.line)
        notices = self._reader.notices = []
        try:
            record = repairs.with_whole_label(self._reader.parse(piece), notices)
            _check_kind(record)
        except DamagedRecord as error:
            return Entry(position, None, printable(str(error)), line=piece.line)
        if not encodings.is_unicode(self.encoding):
            record = repairs.declaring_unicode(record, self.encoding, notices)
        repairs.note_double_encoding(record, notices)
        return Entry(position, record, "", tuple(notices), piece.line)

    def _check_usable(self) -> None:
        first = None
        for entry in islice(self, _PATIENCE):
            if entry.record:
                return
            first = first or entry
        if first is None:
            raise UnreadableFile(_("The file holds no MARC records."))
        message = _("No UNIMARC authority record could be read. The first record: %(problem)s")
        raise UnreadableFile(message % {"problem": first.problem})


def _check_kind(record: Record) -> None:
    if not record.fields:
        raise DamagedRecord(_("It has no fields."))
    if kind := foreign_kind(record):
        raise DamagedRecord(_("It appears to be %(kind)s.") % {"kind": kind})
