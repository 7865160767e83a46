"""The sheet for people as an Excel workbook, every cell of it text."""

import tempfile
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import Any

from ..profile import Profile
from ..record import Record
from ..translation import gettext as _
from . import delimited, sheet
from .base import Piece, Writer
from .delimited import Row
from .errors import UnreadableFile, UnwritableRecord
from .source import BLOCK_SIZE, MEGABYTE, check_unpacked_size

MAX_ROWS = 1_048_576
MAX_CELL_LENGTH = 32_767
MAX_UNPACKED_SIZE = 200 * MEGABYTE
"""Lower than for other files, because a workbook's texts are all held in memory."""

_WIDTHS = {"id": 16, "type": 16, "status": 10, "system": 10, "updated": 12}


class XlsxReader(sheet.SheetReader):
    is_text = False

    @staticmethod
    def recognises(head: str) -> bool:
        return head.startswith("PK\x03\x04")

    def table(self) -> tuple[Row, Iterator[Piece[Row]]]:
        worksheets = self._workbook().worksheets
        for worksheet in worksheets:
            header, rows = delimited.below_header(_rows(worksheet), sheet.is_header)
            if header:
                if len(worksheets) > 1:
                    message = _("Only the sheet “%(name)s” of the workbook was read.")
                    self.file_notices.append(message % {"name": worksheet.title})
                return header, rows
        return [], iter(())

    def _workbook(self) -> Any:
        import openpyxl  # Takes a fifth of a second, which no other format should pay.

        if self.source.is_gzipped:
            raise UnreadableFile(_("Unpack the workbook first: it cannot be read through gzip."))
        try:
            _check_archive(zipfile.ZipFile(self.source.stream))
            with warnings.catch_warnings(action="ignore"):  # About styles, which are not read.
                return openpyxl.load_workbook(self.source.stream, read_only=True, data_only=True)
        except UnreadableFile:
            raise
        except Exception as error:  # openpyxl lets through whatever a damaged part provokes.
            raise _damaged() from error


def _check_archive(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    packed, unpacked = sum(p.compress_size for p in parts), sum(p.file_size for p in parts)
    check_unpacked_size(packed, unpacked, MAX_UNPACKED_SIZE)
    for part in parts:
        with archive.open(part) as content:
            previous = b""
            # Reading to the end also verifies the checksum, before any row is used.
            while block := content.read(BLOCK_SIZE).replace(b"\0", b""):
                if b"<!ENTITY" in previous + block:
                    raise UnreadableFile(
                        _("The file declares XML entities, which are not read, for safety.")
                    )
                previous = block[-8:]


def _damaged() -> UnreadableFile:
    return UnreadableFile(
        _("The file is a ZIP archive, but not an Excel workbook that can be read.")
    )


def _rows(worksheet: Any) -> Iterator[Piece[Row]]:
    try:
        worksheet.reset_dimensions()  # Many programs state them wrongly.
        for number, cells in enumerate(islice(worksheet.iter_rows(), MAX_ROWS), 1):
            yield Piece([_text(cell) for cell in cells], number)
    except Exception as error:
        raise _damaged() from error


def _text(cell: Any) -> str:
    """What the cell shows, where Excel has made a number or a date of what was typed."""
    match cell.value:
        case None:
            return ""
        case str(text):
            return delimited.unprotected(text)
        case bool(truth):
            return str(truth).upper()
        case int(number) | float(number) if float(number).is_integer():
            zeros = cell.number_format if set(cell.number_format) == {"0"} else ""
            return str(int(number)).zfill(len(zeros))
        case datetime() as moment:
            return moment.isoformat(" ").removesuffix(" 00:00:00")
    return str(cell.value)


class XlsxWriter(Writer):
    """A ZIP archive cannot be sent before it is whole, so the rows wait in a temporary file."""

    def start(self) -> bytes:
        import openpyxl
        from openpyxl.utils import get_column_letter

        self._workbook = openpyxl.Workbook(write_only=True)
        self._worksheet: Any = self._workbook.create_sheet("Authorities")
        self._worksheet.freeze_panes = "A2"
        for number, name in enumerate(sheet.COLUMNS, 1):
            column = self._worksheet.column_dimensions[get_column_letter(number)]
            column.width, column.number_format = _WIDTHS.get(name, 36), "@"
        self._rows = 0
        self._append(list(sheet.COLUMNS))
        return b""

    def write(self, record: Record, profile: Profile) -> bytes:
        row = sheet.row_of(record, profile)
        if self._rows >= MAX_ROWS:
            raise UnwritableRecord(_("The sheet is full. Use CSV."))
        if any(len(text.encode("utf-16-le")) > 2 * MAX_CELL_LENGTH for text in row):
            message = _("One of its cells would have over %(limit)d characters. Use CSV.")
            raise UnwritableRecord(message % {"limit": MAX_CELL_LENGTH})
        self._append(row)
        return b""

    def _append(self, row: Row) -> None:
        self._worksheet.append([self._cell(text) if text else None for text in row])
        self._rows += 1

    def _cell(self, text: str) -> Any:
        from openpyxl.cell import WriteOnlyCell

        cell = WriteOnlyCell(self._worksheet, text)
        cell.data_type, cell.number_format = "s", "@"  # Or "=1+1" would be a formula.
        return cell

    def finish(self) -> Iterator[bytes]:
        with tempfile.TemporaryFile() as file:
            self._workbook.save(file)
            file.seek(0)
            yield from iter(lambda: file.read(BLOCK_SIZE), b"")
