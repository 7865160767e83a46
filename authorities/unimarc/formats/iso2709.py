"""ISO 2709. pymarc lays records out; they are read here, since its reader alters them.

That reader drops empty subfields and surplus indicators, rewrites odd subfield codes, takes every
tag below 010 for a control field, and stops at the first record whose length is wrong.
"""

import re
from collections.abc import Iterable, Iterator

import pymarc

from ..profile import Profile
from ..record import ControlField, DataField, Field, Record, Subfield
from ..translation import gettext as _
from . import label
from .base import Notice, Piece, Reader, Writer
from .errors import DamagedRecord, UnwritableRecord
from .notation import has_control_tag, is_tag
from .source import MAX_RECORD_SIZE, cut_short, original_bytes, too_large

RECORD_END, FIELD_END, DELIMITER = b"\x1d", b"\x1e", "\x1f"
MAX_FIELD_BYTES, MAX_RECORD_BYTES = 9_999, 99_999
ENTRY_LENGTH = 12

_PADDING = b"\r\n\x00\x1a\xef\xbb\xbf"
_START = re.compile(r"\s*\d{5}.{5}(?:22|  )\d{5}.{10}\d{9}", re.DOTALL)
_LABEL = re.compile(rb"\d{5}[ -~]{5}22\d{5}[ -~]{3}45[ -~]{2}\d{12}")
_DIRECTORY = re.compile(r"(?:[ -~]{3}[0-9]{9})*")
_SEPARATORS = re.compile("[\x1d\x1e\x1f]")


class Iso2709Reader(Reader[bytes]):
    @staticmethod
    def recognises(head: str) -> bool:
        return bool(_START.match(head) or re.search(r"\d{9}\x1e", head))

    def pieces(self) -> Iterator[Piece[bytes]]:
        """Cut at record terminators: unlike the lengths, one that is wrong misleads no further."""
        rest = b""
        for block in self._blocks():
            *records, rest = (rest + block).split(RECORD_END)
            for data in records:
                yield from _separated(data.lstrip(_PADDING) + RECORD_END)
            rest = rest[: MAX_RECORD_SIZE + 1]
        if rest.strip(_PADDING + b" \t"):
            yield from _separated(rest.strip(_PADDING))

    @property
    def _is_wide(self) -> bool:
        """The format knows only bytes, so this is a file that a text editor has saved."""
        return self.source.encoding.startswith(("utf-16", "utf-32"))

    def _blocks(self) -> Iterator[bytes]:
        return map(original_bytes, self.source.texts()) if self._is_wide else self.source.blocks()

    def parse(self, piece: Piece[bytes]) -> Record:
        data = piece.content
        base = data.find(FIELD_END, label.LENGTH) + 1
        head = data[: base - 1].decode("latin-1")
        if not (base and head.isascii() and _DIRECTORY.fullmatch(head, label.LENGTH)):
            whole = data.endswith(RECORD_END)
            raise DamagedRecord(_("Its label or directory is damaged.") if whole else cut_short())
        entries = [
            (head[at : at + 3], int(head[at + 3 : at + 7]), int(head[at + 7 : at + ENTRY_LENGTH]))
            for at in range(label.LENGTH, len(head), ENTRY_LENGTH)
        ]
        encoding = "utf-8" if self._is_wide else self.source.encoding
        contents = self._contents(data[base:], entries, encoding)
        try:
            texts = [content.decode(encoding) for content in contents]
        except UnicodeError:
            raise self.source.undecodable() from None
        fields = [_field(entry[0], text) for entry, text in zip(entries, texts, strict=True)]
        return Record(head[: label.LENGTH], tuple(fields))

    def _contents(
        self, body: bytes, entries: list[tuple[str, int, int]], encoding: str
    ) -> list[bytes]:
        """The bytes of each field, once it is sure that the directory accounts for them all."""
        *contents, end = body.split(FIELD_END)
        if len(contents) != len(entries) or end.strip(RECORD_END):
            if not body.endswith(RECORD_END):
                raise DamagedRecord(cut_short())
            raise DamagedRecord(_("Its directory does not match its fields."))
        by_start, start = {}, 0
        for content in contents:
            by_start[start, len(content) + 1] = content
            start += len(content) + 1
        places = [(start, length) for _tag, length, start in entries]
        if by_start.keys() == set(places):
            return [by_start[place] for place in places]
        if not _predates_conversion(contents, places, encoding):
            raise DamagedRecord(_("Its directory does not match its fields."))
        message = _("Its directory was counted in another encoding. Every field was found.")
        self.notices.append(Notice("rebuiltDirectory", "LDR", message))
        return contents

    def excerpt(self, pieces: Iterable[Piece[bytes]]) -> Iterator[bytes]:
        return (piece.content.removesuffix(RECORD_END) + RECORD_END for piece in pieces)


def _separated(data: bytes) -> Iterator[Piece[bytes]]:
    """One record as a rule, but more if one lost its end and ran into the next."""
    if data[:5].isdigit() and int(data[:5]) == len(data) and data.endswith(b"\x1e\x1d"):
        yield Piece(data)
    elif len(data) > MAX_RECORD_SIZE:
        yield Piece(b"", damage=too_large())
    else:
        starts = [0, *(match.start() for match in _LABEL.finditer(data, 1))]
        for start, end in zip(starts, [*starts[1:], len(data)], strict=True):
            if data[start:end].strip(_PADDING + b" \t\x1d"):
                ending = RECORD_END if end < len(data) else b""
                yield Piece(data[start:end].rstrip(_PADDING[:4]) + ending)


def _predates_conversion(
    contents: list[bytes], places: list[tuple[int, int]], encoding: str
) -> bool:
    """The mark of a file that was converted to or from UTF-8 as if it were plain text."""
    texts = [content.decode(encoding, "replace") for content in contents]
    former = [len(text if encoding == "utf-8" else text.encode()) + 1 for text in texts]
    return former == [length for _start, length in places] and places == sorted(places)


def _field(tag: str, text: str) -> Field:
    indicators, *parts = text.split(DELIMITER)
    if not parts and (has_control_tag(tag) or len(text) != 2):
        return ControlField(tag, text)
    if len(indicators) != 2:
        raise DamagedRecord(_("Field %(tag)s does not have two indicators.") % {"tag": tag})
    return DataField(tag, indicators, tuple([Subfield(part[:1], part[1:]) for part in parts]))


class Iso2709Writer(Writer):
    def write(self, record: Record, profile: Profile) -> bytes:
        stored = label.for_writing(record.label, self.notices)
        if not (stored.isascii() and stored.isprintable()):
            raise UnwritableRecord(_("Its label holds a character that is not plain ASCII."))
        # With `to_unicode`, pymarc would set label/09, the type of entity, to "a".
        marc = pymarc.Record(to_unicode=False, force_utf8=True)
        marc.leader = pymarc.Leader(label.with_structure(stored, _ending(stored)))
        marc.fields = [_laid_out(field) for field in record.fields]
        data: bytes = marc.as_marc()
        if len(data) > MAX_RECORD_BYTES:
            message = _("It has %(size)d bytes, and ISO 2709 allows a record %(limit)d.")
            raise UnwritableRecord(message % {"size": len(data), "limit": MAX_RECORD_BYTES})
        return data


def _ending(stored: str) -> str:
    """The stored ending, unless it describes some other directory than the one written."""
    return stored[20:] if stored[20:23] in {"45 ", "450"} else "450 "


def _laid_out(field: Field) -> pymarc.Field:
    """The field as ready-made data, so that pymarc does not choose its kind from its tag."""
    text = _text(field)
    if (size := len(text.encode()) + 1) > MAX_FIELD_BYTES:
        message = _("Field %(tag)s has %(size)d bytes, and ISO 2709 allows a field %(limit)d.")
        raise UnwritableRecord(message % {"tag": field.tag, "size": size, "limit": MAX_FIELD_BYTES})
    laid_out = pymarc.Field("001", data=text)
    laid_out.tag = field.tag
    return laid_out


def _text(field: Field) -> str:
    if isinstance(field, ControlField):
        parts = [field.value]
        fits = has_control_tag(field.tag) or len(field.value) != 2
    else:
        parts = [field.indicators, *(code + value for code, value in field.subfields)]
        fits = (
            field.indicators.isascii()
            and all(len(code) == 1 or not code + value for code, value in field.subfields)
            and (bool(field.subfields) or not has_control_tag(field.tag))
        )
    if not (fits and is_tag(field.tag)):
        message = _("Field %(tag)s has a tag, an indicator or a code that ISO 2709 cannot carry.")
        raise UnwritableRecord(message % {"tag": field.tag})
    if match := _SEPARATORS.search("".join(parts)):
        message = _("Field %(tag)s holds U+%(code)04X, which is a separator in ISO 2709.")
        raise UnwritableRecord(message % {"tag": field.tag, "code": ord(match[0])})
    return DELIMITER.join(parts)
