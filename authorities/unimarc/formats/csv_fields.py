"""A lossless table: a row for the label, for each control field and for each subfield."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from ..lifecycle import identifier
from ..profile import Profile
from ..record import ControlField, DataField, Field, Record, Subfield
from ..translation import gettext as _
from . import delimited
from .base import Piece, Reader, Writer
from .delimited import Row
from .errors import DamagedRecord, UnreadableFile
from .notation import LABEL_TAG, Notation, read_tag, tag_text
from .source import MAX_RECORD_SIZE, too_large

COLUMNS = ("record", "field", "tag", "indicators", "code", "value")
_NOTATION = Notation()


def _is_header(row: Row) -> int:
    return set(COLUMNS) <= set(map(delimited.column_name, row))


class CsvFieldsReader(Reader[list[Row]]):
    @staticmethod
    def recognises(head: str) -> bool:
        return delimited.delimiter_of(head, _is_header) is not None

    def pieces(self) -> Iterator[Piece[list[Row]]]:
        rows: list[Row] = []
        name, first, size, damage = "", 0, 0, ""
        for row, line, row_damage in self._rows():
            if size and not row_damage and (row[0] != name or row[2] == LABEL_TAG):
                yield Piece(rows, first, damage)
                rows, size, damage = [], 0, ""
            if not size:
                name, first = row[0], line
            size += len(row) + sum(map(len, row))
            damage = too_large() if size > MAX_RECORD_SIZE else damage or row_damage
            if size <= MAX_RECORD_SIZE:
                rows.append(row)
        if size:
            yield Piece(rows, first, damage)

    def _rows(self) -> Iterator[Piece[Row]]:
        """Each row with its cells in the order of `COLUMNS`."""
        every_row = delimited.read_rows(self.source, _is_header)
        header, rows = delimited.below_header(every_row, _is_header)
        if not header:
            message = _("The file needs a header with these columns: %(columns)s.")
            raise UnreadableFile(message % {"columns": ", ".join(COLUMNS)})
        names = list(map(delimited.column_name, header))
        places = [names.index(column) for column in COLUMNS]
        self.file_notices = delimited.unknown_columns(header, COLUMNS)
        for cells, line, damage in rows:
            if not damage and (len(cells) <= max(places) or any(cells[len(header) :])):
                message = _("Line %(line)d does not have as many cells as the header.")
                damage = message % {"line": line}
            *structure, value = (cells[place] if place < len(cells) else "" for place in places)
            yield Piece([*(cell.strip() for cell in structure), value], line, damage)

    def parse(self, piece: Piece[list[Row]]) -> Record:
        self.source.check_decoded("".join(map("".join, piece.content)))
        first, *rows = piece.content
        if first[2] != LABEL_TAG:
            raise DamagedRecord(_("It does not start with an LDR row. Were the rows sorted?"))
        groups = groupby(rows, key=lambda row: row[1:4])
        return Record(first[5], tuple([_field(list(group)) for _key, group in groups]))

    def excerpt(self, pieces: Iterable[Piece[list[Row]]]) -> Iterator[bytes]:
        yield delimited.BOM + delimited.encoded([COLUMNS])
        yield from (delimited.encoded(piece.content) for piece in pieces)


def _field(rows: list[Row]) -> Field:
    _record, number, tag_cell, indicator_cell, code, value = rows[0]
    # A spreadsheet that takes these cells for numbers drops their leading zeros.
    tag = read_tag(tag_cell.zfill(3) if tag_cell.isdigit() else tag_cell)
    indicator_cell = indicator_cell.zfill(2) if indicator_cell.isdigit() else indicator_cell
    indicators = _NOTATION.unescaped(indicator_cell, coded=True)
    if len(rows) == 1 and not code and not indicators:
        return ControlField(tag, value)
    if len(indicators) == 2 and len(rows) == 1 and not code and not value:
        return DataField(tag, indicators, ())
    if len(indicators) != 2 or not all(row[4] for row in rows):
        message = _("Field %(number)s needs two indicators, and a code in each of its rows.")
        raise DamagedRecord(message % {"number": number})
    subfields = [Subfield(_NOTATION.read_code(row[4]), row[5]) for row in rows]
    return DataField(tag, indicators, tuple(subfields))


class CsvFieldsWriter(Writer):
    _count = 0

    def start(self) -> bytes:
        return delimited.BOM + delimited.encoded([COLUMNS])

    def write(self, record: Record, profile: Profile) -> bytes:
        self._count += 1
        name = identifier(record, profile) or f"#{self._count}"
        rows = [[name, "0", LABEL_TAG, "", "", record.label]]
        for number, field in enumerate(record.fields, 1):
            start = [name, str(number), tag_text(field.tag)]
            if isinstance(field, ControlField):
                rows.append([*start, "", "", field.value])
                continue
            start.append(_NOTATION.indicator_text(field.indicators))
            cells = [(_NOTATION.code_text(code), value) for code, value in field.subfields]
            rows += [[*start, *pair] for pair in cells or [("", "")]]
        return delimited.encoded(rows)
