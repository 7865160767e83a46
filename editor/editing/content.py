"""What the editor holds: a record, and among its fields the lines that could not be read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from django.utils.translation import gettext as _

from authorities.models import Revision
from authorities.unimarc.formats.notation import MalformedLine, TypedNotation
from authorities.unimarc.record import ControlField, Field, MalformedDocument, Record
from authorities.workflow.checks import check_size

Row = Field | str
"""A string is an unread line."""

_NOTATION = TypedNotation(name_marks=True)


@dataclass(frozen=True)
class Content:
    label: str
    rows: tuple[Row, ...]
    typed_lines: tuple[int, ...] = ()
    """Where it was read from text: the line of the label, then of each row, from 0."""

    @classmethod
    def of(cls, record: Record, unread_lines: Sequence[Any] = ()) -> Self:
        rows: list[Row] = list(record.fields)
        for index, line in unread_lines:
            rows.insert(index, line)
        return cls(record.label, tuple(rows))

    @classmethod
    def of_revision(cls, revision: Revision) -> Self:
        return cls.of(revision.record, revision.unread_lines)

    @classmethod
    def from_request(cls, posted: object) -> Self:
        """Read the text view's text, or the form's document. Raises a `VedetteError`."""
        match posted:
            case str(text):
                _check_lines(lines := text.split("\n"))
                return cls._from_lines(lines)
            case [label, list(rows)]:
                as_fields = [["", row] if isinstance(row, str) else row for row in rows]
                check_size(record := Record.from_document([label, as_fields]))
                pairs = zip(rows, record.fields, strict=True)
                return cls(record.label, tuple(r if isinstance(r, str) else f for r, f in pairs))
        raise MalformedDocument(_("A record is a label followed by a list of fields."))

    @classmethod
    def _from_lines(cls, lines: list[str]) -> Self:
        label, label_number = None, 0
        rows: dict[int, Row] = {}
        for number, line in enumerate(lines):
            if not line.strip(" \t\xa0"):
                continue
            try:
                read = _NOTATION.read_line(line)
            except MalformedLine:
                rows[number] = line
                continue
            if isinstance(read, str) and label is None:
                label, label_number = read, number
            else:
                rows[number] = line if isinstance(read, str) else read
        return cls(label or "", tuple(rows.values()), (label_number, *rows))

    @cached_property
    def record(self) -> Record:
        return Record(self.label, tuple(row for row in self.rows if not isinstance(row, str)))

    @cached_property
    def field_rows(self) -> list[int]:
        """The row of each of the record's fields."""
        return [index for index, row in enumerate(self.rows) if not isinstance(row, str)]

    @property
    def unread_lines(self) -> list[list[Any]]:
        """As a revision stores them. PostgreSQL's JSON cannot hold U+0000, so that is escaped."""
        return [
            [index, row.replace("\x00", "{U+0000}")]
            for index, row in enumerate(self.rows)
            if isinstance(row, str)
        ]

    @property
    def document(self) -> tuple[str, tuple[Row, ...]]:
        return self.label, self.rows

    @property
    def text(self) -> str:
        lines = (row if isinstance(row, str) else _NOTATION.field_line(row) for row in self.rows)
        return "\n".join((_NOTATION.label_line(self.label), *lines))

    def line_of(self, row: int | None) -> int:
        """With None, the label's."""
        index = 0 if row is None else row + 1
        return self.typed_lines[index] if self.typed_lines else index


def why_unread(line: str) -> str:
    try:
        _NOTATION.read_line(line)
    except MalformedLine as error:
        return str(error)
    return _("A record has one label. Remove this line.")


def _check_lines(lines: list[str]) -> None:
    """Holds text to a record's limits before any work is spent on it."""
    fields = tuple(ControlField("", line) for line in lines[1:] if line)
    check_size(Record(lines[0], fields))
