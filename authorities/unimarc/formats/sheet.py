"""The sheet for people: a row for each record, with its headings and notes as they are read."""

import re
from abc import abstractmethod
from collections.abc import Iterable, Iterator

from .. import heading, lifecycle
from ..profile import Profile
from ..record import Record
from ..translation import gettext as _
from . import delimited
from .base import Piece, Reader
from .delimited import Row
from .errors import DamagedRecord, UnreadableFile
from .sheet_record import Cells, record_of
from .source import printable

COLUMNS = (
    "id", "type", "status", "heading", "variants", "broader", "narrower", "related",
    "other_languages", "notes", "system", "updated",
)  # fmt: skip
_ALIASES = {
    "identifier": "id", "headings": "heading", "variant": "variants", "note": "notes",
    "other_language": "other_languages", "otherlanguages": "other_languages",
}  # fmt: skip
_BY_ROLE = {
    heading.Role.AUTHORIZED: "variants",  # The heading in another script.
    heading.Role.VARIANT: "variants",
    heading.Role.RELATED: "related",
    heading.Role.PARALLEL: "other_languages",
}
_STATUSES = {status.value: status.name.lower() for status in lifecycle.Status}
_DATE = re.compile(r"(\d{4})(\d\d)(\d\d)")


def row_of(record: Record, profile: Profile) -> Row:
    points = heading.access_points(record, profile)
    main = heading.preferred(points)
    cells: Cells = {column: [] for column in COLUMNS}
    for point in points:
        column = "heading" if point is main else _BY_ROLE[point.role]
        if column == "related" and point.relation in {"broader", "narrower"}:
            column = point.relation
        cells[column].append(point.text)
    cells["id"].append(lifecycle.identifier(record, profile) or "")
    cells["type"].append(heading.entity_type(record, profile))
    cells["status"].append(_STATUSES.get(lifecycle.status(record, profile), ""))
    cells["notes"] += [note.text for note in heading.notes(record, profile)]
    cells["system"].append(heading.subject_system(record, profile))
    if date := _DATE.match(record.control_value("005") or ""):
        cells["updated"].append("-".join(date.groups()))
    return [" | ".join(filter(None, map(_shown, values))) for values in cells.values()]


def _shown(text: str) -> str:
    if text.isprintable():
        return text
    return re.sub("[\x00-\x08\x0b-\x1f\ufffe\uffff]", "", heading.readable(text))


def _column(cell: str) -> str:
    name = delimited.column_name(cell)
    return _ALIASES.get(name, name)


def is_header(row: Row) -> int:
    known = {_column(cell) for cell in row}.intersection(COLUMNS)
    return len(known) if "heading" in known else 0


class SheetReader(Reader[Row]):
    """Makes a new record of each row."""

    @abstractmethod
    def table(self) -> tuple[Row, Iterator[Piece[Row]]]:
        """The header, empty if there is none, and the rows below it."""

    def pieces(self) -> Iterator[Piece[Row]]:
        self.file_notices = []
        self._header, rows = self.table()
        if not self._header:
            raise UnreadableFile(_("The sheet needs a column named “heading”."))
        self._columns = list(map(_column, self._header))
        self.file_notices += delimited.unknown_columns(self._header, {*COLUMNS, *_ALIASES})
        return rows

    def parse(self, piece: Piece[Row]) -> Record:
        self.source.check_decoded("".join(piece.content))
        cells: Cells = {column: [] for column in COLUMNS}
        for index, cell in enumerate(piece.content):
            column = self._columns[index] if index < len(self._columns) else ""
            if column in cells and cell.strip():
                cells[column].append(cell.strip())
            elif cell.strip() and not "".join(self._header[index : index + 1]).strip():
                message = _(
                    "“%(cell)s” is in a column that has no name. If it belongs to the cell "
                    "before it, put quotation marks around both."
                )
                raise DamagedRecord(message % {"cell": printable(cell.strip()[:60])})
        return record_of(cells, self.profile, self.origin)

    def excerpt(self, pieces: Iterable[Piece[Row]]) -> Iterator[bytes]:
        yield delimited.BOM + delimited.encoded([self._header])
        yield from (delimited.encoded([piece.content]) for piece in pieces)
