"""Comma-, semicolon- or tab-separated rows under a header, as spreadsheets read and write them."""

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from itertools import islice
from typing import Self

from ..translation import gettext as _
from .base import Piece
from .source import MAX_RECORD_SIZE, Source, original_bytes, printable, too_large

BOM = codecs.BOM_UTF8
ROWS_ABOVE_HEADER = 30

Row = list[str]
HeaderTest = Callable[[Row], int]
"""How many columns of a row are known ones; 0 if it cannot be the header."""

# Tab comes first, so that the commas in a list of one column stay in their cells.
_DELIMITERS = "\t,;"
_MOST_REREAD = 4 * MAX_RECORD_SIZE
_FORMULA = re.compile(r"'*+(?:[\t\r\n]|\s*+[=+\-@＝＋－＠])")

csv.field_size_limit(max(csv.field_size_limit(), MAX_RECORD_SIZE))


def protected(cell: str) -> str:
    """With an apostrophe before anything that a spreadsheet would run as a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def unprotected(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def column_name(cell: str) -> str:
    return "_".join(re.findall(r"[^\W_]+", cell.casefold()))


def encoded(rows: Iterable[Sequence[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([protected(cell) for cell in row] for row in rows)
    return original_bytes(text.getvalue())


def delimiter_of(head: str, is_header: HeaderTest) -> str | None:
    """The delimiter under which one of the first lines is the best header, if any is."""
    lines = [line[:5000] for line in islice(io.StringIO(head, newline=None), ROWS_ABOVE_HEADER)]
    scores = {
        delimiter: max(
            (is_header(next(csv.reader([line], delimiter=delimiter), [])) for line in lines),
            default=0,
        )
        for delimiter in _DELIMITERS
    }
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] else None


class _Lines:
    """Feeds the CSV parser, and keeps the lines of its present row in case that goes wrong."""

    def __init__(self, lines: Iterator[str]) -> None:
        self.taken: list[str] = []
        self.number = 1
        """Of the first line that was taken."""
        self._lines, self._again = lines, deque[str]()
        self._size = self._rereads = 0

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> str:
        line = self._again.popleft() if self._again else next(self._lines)
        self.taken.append(line)
        self._size += len(line)
        if self._size > MAX_RECORD_SIZE:
            raise csv.Error
        return line

    def next_row(self) -> None:
        self.number += len(self.taken)
        self.taken, self._size = [], 0

    def keep_first(self) -> None:
        """Give back all lines but one, unless the file has used up the patience for that."""
        self._rereads += self._size
        if self._rereads < _MOST_REREAD:
            self._again.extendleft(reversed(self.taken[1:]))
            del self.taken[1:]


def read_rows(
    source: Source, is_header: HeaderTest, *, skip_spaces: bool = False
) -> Iterator[Piece[Row]]:
    delimiter = delimiter_of(next(source.texts()), is_header) or ","
    lines = _Lines(source.lines())
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=skip_spaces, strict=True)
    while True:
        try:
            yield Piece([unprotected(cell) for cell in next(reader)], lines.number)
        except StopIteration:
            return
        except csv.Error:
            lines.keep_first()
            yield _loosely(lines.taken, delimiter, lines.number)
        lines.next_row()


def _loosely(lines: list[str], delimiter: str, first: int) -> Piece[Row]:
    """A row whose quotes break the rules. If they come in pairs, it was only typed by hand."""
    text = "".join(lines).rstrip("\r\n")
    if len(text) >= MAX_RECORD_SIZE:
        return Piece([], first, too_large())
    cells = text.split(delimiter)
    if len(lines) == 1 and all(cell.count('"') % 2 == 0 for cell in cells):
        return Piece([_unquoted(cell) for cell in cells], first)
    return Piece(cells, first, _("A quotation mark in it is not closed, or is out of place."))


def _unquoted(cell: str) -> str:
    match = re.fullmatch(r'"((?:[^"]|"")*+)"\s*', cell)
    return unprotected(match[1].replace('""', '"') if match else cell)


def below_header(
    rows: Iterator[Piece[Row]], is_header: HeaderTest
) -> tuple[Row, Iterator[Piece[Row]]]:
    """The header, empty if there is none, and the rows after it that hold anything."""
    top = list(islice(rows, ROWS_ABOVE_HEADER))
    scores = [is_header(row.content) for row in top]
    if not any(scores):
        return [], iter(())
    index = scores.index(max(scores))
    header = top[index].content

    def filled() -> Iterator[Piece[Row]]:
        for part in (top[index + 1 :], rows):
            for row in part:
                if row.damage or (
                    "".join(row.content).strip("\x1a \t\xa0") and row.content != header
                ):
                    yield row

    return header, filled()


def unknown_columns(header: Row, known: Container[str]) -> list[str]:
    """A notice that names them, if there are any."""
    names = [cell.strip() for cell in header if cell.strip() and column_name(cell) not in known]
    message = _("These columns are not known, and were not read: %(columns)s.")
    return [message % {"columns": printable(", ".join(names))}] if names else []
