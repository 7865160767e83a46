"""Which encoding a file is in: the bytes decide, and what the file declares breaks a tie."""

import codecs
import re
from collections.abc import Collection
from itertools import islice
from typing import NamedTuple

from ..translation import gettext as _
from . import code_pages, iso5426
from .errors import UnclearEncoding, UnreadableFile
from .source import Source, printable

ENCODINGS = {
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    iso5426.NAME: "ISO 5426",
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
}
"""Those that are detected. Any other that Python knows can be asked for by name."""

_WIDE_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_XML_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_DECLARATION = re.compile(rb"\d{8}(?:[acx|]|.{14})([a-z]{3})[a-z |#](\d\d)(\d\d)?")
"""The language and character sets of 100 $a, laid out for an authority or for a book."""
_WORD = re.compile(rb"[\x1f$][!-~]|([A-Za-z\x80-\xff]+)")
"""A subfield's code is no part of the word that follows it."""
_MAX_WORDS = 3000
_ENOUGH_WORDS = 12
_A_FEW_BAD_BYTES = 4


class Choice(NamedTuple):
    encoding: str
    notice: str = ""


class _Survey(NamedTuple):
    valid: int
    """How many bytes belong to well-formed UTF-8 characters beyond ASCII, less one for each."""
    invalid: int
    words: list[bytes]


def title(encoding: str) -> str:
    return ENCODINGS.get(encoding.removesuffix("-le").removesuffix("-be"), encoding.upper())


def is_unicode(encoding: str) -> bool:
    return encoding.startswith("utf-")


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32, which show in the first few bytes with or without a byte-order mark."""
    for mark, encoding in _WIDE_MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0:40:2].count(0), head[1:40:2].count(0)
    if max(even, odd) > 8 and min(even, odd) < 2:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def named(name: str, head: bytes) -> str:
    """The codec for a name that the user gave."""
    try:
        encoding = codecs.lookup(name).name.removesuffix("-sig")
        is_usable = is_unicode(encoding) or b"<a $1\n".decode(encoding) == "<a $1\n"
    except (LookupError, ValueError):
        is_usable = False
    if not is_usable or encoding in {"utf-7", "idna"} or "escape" in encoding:
        message = _("“%(name)s” is not a known encoding. Choose from: %(names)s.")
        raise UnreadableFile(message % {"name": name, "names": ", ".join(ENCODINGS)})
    if encoding in {"utf-16", "utf-32"}:
        return wide_encoding(head) or f"{encoding}-le"
    return encoding


def detect(source: Source, head: bytes) -> Choice:
    """Reads the whole file, whose only accent may be in its last record."""
    if wide := wide_encoding(head):
        return Choice(wide)
    survey = _survey(source)
    if survey.valid >= survey.invalid or head.startswith(codecs.BOM_UTF8):
        return Choice("utf-8")
    in_xml = _declared_in_xml(head)
    if in_xml and not is_unicode(in_xml):
        return Choice(in_xml)
    likely = code_pages.likely_encodings(survey.words)
    language, *sets = match.groups() if (match := _DECLARATION.search(head)) else (b"",)
    usual = code_pages.BY_LANGUAGE.get(language.decode(), "")
    if b"03" in sets and (iso5426.NAME in likely or (not likely and _is_iso5426(survey.words))):
        likely = [iso5426.NAME]
    elif (in_xml or b"50" in sets) and _is_damaged_unicode(survey, likely):
        return Choice("utf-8")
    elif usual in likely and len(survey.words) >= _ENOUGH_WORDS:
        likely = [usual]
    if len(likely) != 1:
        raise _unclear(survey.words, likely)
    message = _("The file seems to be in %(encoding)s. Check these words from it: %(words)s.")
    words = _sample(_telling(survey.words, code_pages.ALPHABETS), likely[0])
    return Choice(likely[0], message % {"encoding": title(likely[0]), "words": words})


def _survey(source: Source) -> _Survey:
    valid = invalid = 0
    words: dict[bytes, None] = {}
    pending = b""
    for block in source.blocks():
        if not pending and block.isascii():
            continue
        data = pending + block
        try:
            text, used = codecs.utf_8_decode(data)
            valid += used - len(text)
        except UnicodeDecodeError:
            text, used = codecs.utf_8_decode(data, "ignore")
            size = len(text.encode())
            valid += size - len(text)
            invalid += used - size
            if len(words) < _MAX_WORDS:
                words |= {word[:60]: None for word in _WORD.findall(data) if not word.isascii()}
        pending = data[used:]
    if pending and not valid:  # The file ends on what could have begun a UTF-8 character.
        invalid += len(pending)
        words[_WORD.findall(data)[-1][-60:]] = None
    return _Survey(valid, invalid, list(islice(words, _MAX_WORDS)))


def _declared_in_xml(head: bytes) -> str | None:
    match = _XML_DECLARATION.match(head)
    try:
        encoding = named(match[1].decode(), head) if match else None
    except UnreadableFile:
        return None
    return None if encoding == "ascii" else encoding


def _is_iso5426(words: list[bytes]) -> bool:
    return all(code_pages.reading(word, iso5426.NAME).isprintable() for word in words)


def _is_damaged_unicode(survey: _Survey, likely: list[str]) -> bool:
    """Too little speaks against what the file declares. Its bad records will be rejected."""
    return survey.invalid <= _A_FEW_BAD_BYTES and (len(likely) != 1 or len(survey.words) == 1)


def _telling(words: list[bytes], encodings: Collection[str]) -> list[bytes]:
    """Real words first, and of those the ones on which the encodings differ most."""

    def worth(word: bytes) -> tuple[bool, int]:
        return len(word) > 3, len({code_pages.reading(word, name) for name in encodings})

    return sorted(words, key=worth, reverse=True)


def _sample(words: list[bytes], encoding: str) -> str:
    return printable(", ".join(code_pages.reading(word, encoding) for word in words[:4]))


def _unclear(words: list[bytes], likely: list[str]) -> UnclearEncoding:
    names = likely or list(code_pages.ALPHABETS)
    readings = {name: _sample(_telling(words, names), name) for name in names}
    options = "; ".join(f"{name}: {text}" for name, text in readings.items())
    message = _("The file is not in UTF-8, and its encoding is ambiguous (%(readings)s).")
    return UnclearEncoding(message % {"readings": options}, readings)
