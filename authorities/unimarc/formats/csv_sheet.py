"""The sheet for people as a CSV file."""

from collections.abc import Iterator

from ..profile import Profile
from ..record import Record
from . import delimited, sheet
from .base import Piece, Writer


class CsvReader(sheet.SheetReader):
    @staticmethod
    def recognises(head: str) -> bool:
        return delimited.delimiter_of(head, sheet.is_header) is not None

    def table(self) -> tuple[delimited.Row, Iterator[Piece[delimited.Row]]]:
        rows = delimited.read_rows(self.source, sheet.is_header, skip_spaces=True)
        return delimited.below_header(rows, sheet.is_header)


class CsvWriter(Writer):
    def start(self) -> bytes:
        return delimited.BOM + delimited.encoded([sheet.COLUMNS])

    def write(self, record: Record, profile: Profile) -> bytes:
        return delimited.encoded([sheet.row_of(record, profile)])
