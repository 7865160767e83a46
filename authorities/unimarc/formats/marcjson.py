"""MARC-in-JSON. It is written a record a line, and read that way, indented or in an array."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from ..profile import Profile
from ..record import ControlField, DataField, Field, Record, Subfield
from ..translation import gettext as _
from .base import Piece, Reader, Writer
from .errors import DamagedRecord
from .source import MAX_RECORD_SIZE, cut_short, original_bytes, too_large

_WHOLE_LINE = re.compile(r'^\{\s*"(?:leader|fields)".*\}\s*$', re.MULTILINE)
_TOKEN = re.compile(r'"(?:[^"\\\n]++|\\.?)*+"?|[{}]')
_LINE_BREAKS = re.compile("[\x85\u2028\u2029]")


def to_dict(record: Record) -> dict[str, Any]:
    return {"leader": record.label, "fields": [{f.tag: _content(f)} for f in record.fields]}


def _content(field: Field) -> str | dict[str, Any]:
    if isinstance(field, ControlField):
        return field.value
    subfields = [{code: value} for code, value in field.subfields]
    return {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}


def from_text(text: str | bytes) -> Record:
    """Read one record. Raises `DamagedRecord`."""
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        message = _("It is not valid JSON: %(cause)s.")
        raise DamagedRecord(message % {"cause": getattr(error, "msg", error)}) from None
    return from_dict(document)


def from_dict(document: object) -> Record:
    """Read decoded JSON that nobody has vouched for. Raises `DamagedRecord`."""
    match document:
        case {"fields": list(fields), **rest} if isinstance(label := rest.get("leader", ""), str):
            record = Record(label, tuple([_field(field, n) for n, field in enumerate(fields, 1)]))
        case _:
            raise DamagedRecord(_("A MARC-in-JSON record needs a “leader” and a list of “fields”."))
    try:
        record.to_json().encode()
    except UnicodeEncodeError:
        raise DamagedRecord(_("It holds half of a Unicode character.")) from None
    return record


def _field(document: object, number: int) -> Field:
    if isinstance(document, dict) and len(document) == 1:
        [(tag, content)] = document.items()
        match content:
            case str():
                return ControlField(tag, content)
            case {"subfields": list(subfields), **rest} if rest.keys() <= {"ind1", "ind2"}:
                indicators: list[Any] = [rest.get("ind1", ""), rest.get("ind2", "")]
                if all(map(_is_indicator, indicators)) and all(map(_is_subfield, subfields)):
                    pairs = [Subfield(*pair) for each in subfields for pair in each.items()]
                    return DataField(tag, "".join(i or " " for i in indicators), tuple(pairs))
    message = _("Field %(number)d needs a tag with a text, or with two indicators and subfields.")
    raise DamagedRecord(message % {"number": number})


def _is_indicator(value: object) -> bool:
    return isinstance(value, str) and len(value) <= 1


def _is_subfield(value: object) -> bool:
    return isinstance(value, dict) and all(isinstance(text, str) for text in value.values())


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(members := dict(pairs)) < len(pairs):
        raise DamagedRecord(_("A JSON object in it has the same name twice."))
    return members


class JsonReader(Reader[str]):
    @staticmethod
    def recognises(head: str) -> bool:
        return head.lstrip()[:1] in {"{", "["} and ('"leader"' in head or '"fields"' in head)

    def pieces(self) -> Iterator[Piece[str]]:
        head = next(self.source.texts()).lstrip()
        by_line = head[:1] == "{" and "}{" not in head[:20_000] and _WHOLE_LINE.search(head)
        return self._lines() if by_line else self._objects()

    def _lines(self) -> Iterator[Piece[str]]:
        for number, line in enumerate(self.source.lines(), 1):
            if len(line) > MAX_RECORD_SIZE:
                yield Piece("", number, too_large())
            elif text := line.strip(" \t\r\n\ufeff\x1a"):
                yield Piece(text, number)

    def _objects(self) -> Iterator[Piece[str]]:
        """The outermost objects, found by counting braces outside strings."""
        rest, line, at, start, depth = "", 1, 0, 0, 0
        for block in self.source.texts():
            text, done = rest + block, 0
            for token in _TOKEN.finditer(text, at):
                at = token.end()
                if token[0] == "{":
                    start = start if depth else token.start()
                    depth += 1
                elif token[0] != "}":
                    at = token.start()  # If it is the last, the next block may hold more of it.
                elif depth and not (depth := depth - 1):
                    line += text.count("\n", done, start)
                    yield Piece(text[start:at], line)
                    line += text.count("\n", start, done := at)
            rest, at, start = text[done:], at - done, start - done
            if len(rest) > MAX_RECORD_SIZE:
                message = _("No end was found to this record, so the rest of the file is unread.")
                yield Piece("", line, f"{too_large()} {message}")
                return
        if rest.strip(" \t\r\n,]\x1a"):
            yield Piece(rest, line, cut_short())

    def parse(self, piece: Piece[str]) -> Record:
        self.source.check_decoded(piece.content)
        return from_text(piece.content)

    def excerpt(self, pieces: Iterable[Piece[str]]) -> Iterator[bytes]:
        return (original_bytes(piece.content + "\n") for piece in pieces)


class JsonWriter(Writer):
    def write(self, record: Record, profile: Profile) -> bytes:
        text = json.dumps(to_dict(record), ensure_ascii=False, separators=(",", ":"))
        # JSON allows these in a string, but many programs would end the line at them.
        return (_LINE_BREAKS.sub(lambda match: f"\\u{ord(match[0]):04x}", text) + "\n").encode()
