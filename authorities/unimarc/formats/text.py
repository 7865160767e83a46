"""The manual's notation as a file: a field a line, and a blank line between records."""

import re
from collections.abc import Iterable, Iterator

from ..profile import Profile
from ..record import Field, Record
from ..translation import gettext as _
from .base import Piece, Reader, Writer
from .errors import DamagedRecord
from .notation import LABEL_TAG, MalformedLine, Notation
from .source import MAX_RECORD_SIZE, original_bytes, too_large

_FIRST_LINES = re.compile(r"^\s*(?:LDR[ \t]|\d{3}[ \t]+[^\s$]{2} ?\$\w|00\d \S+\s*$)", re.MULTILINE)


class TextReader(Reader[list[str]]):
    notation = Notation()

    @staticmethod
    def recognises(head: str) -> bool:
        return bool(_FIRST_LINES.search(head[:2000].replace("\r", "\n")))

    def pieces(self) -> Iterator[Piece[list[str]]]:
        label_start = self.notation.prefix + LABEL_TAG
        lines: list[str] = []
        first = size = 0
        for number, ended_line in enumerate(self.source.lines(), 1):
            # Files that were joined end to end have a byte-order mark at each seam.
            line = ended_line.rstrip("\r\n").lstrip("\ufeff")
            is_blank = not line.strip(" \t\xa0\x1a")
            if size and (is_blank or line.startswith(label_start)):
                yield Piece(lines, first, too_large() if size > MAX_RECORD_SIZE else "")
                lines, size = [], 0
            if not is_blank:
                first = first if size else number
                size += len(line)
                if size <= MAX_RECORD_SIZE:
                    lines.append(line)
        if size:
            yield Piece(lines, first, too_large() if size > MAX_RECORD_SIZE else "")

    def parse(self, piece: Piece[list[str]]) -> Record:
        self.source.check_decoded("".join(piece.content))
        label = ""
        fields: list[Field] = []
        for number, line in enumerate(piece.content, piece.line):
            try:
                item = self.notation.read_line(line)
            except MalformedLine as error:
                message = _("Line %(line)d is not a field. %(advice)s")
                raise DamagedRecord(message % {"line": number, "advice": error}) from None
            if not isinstance(item, str):
                fields.append(item)
            elif label:
                raise DamagedRecord(_("It has two labels."))
            else:
                label = item
        return Record(label, tuple(fields))

    def excerpt(self, pieces: Iterable[Piece[list[str]]]) -> Iterator[bytes]:
        return (original_bytes("\n".join(piece.content) + "\n\n") for piece in pieces)


class TextWriter(Writer):
    notation = Notation()

    def write(self, record: Record, profile: Profile) -> bytes:
        return ("\n".join(self.notation.record_lines(record)) + "\n\n").encode()
