"""A field as one line of text, `250 ##$aEducation$yItaly`, and back without any loss."""

import re
from urllib.parse import quote, unquote

from ..errors import VedetteError
from ..record import ControlField, DataField, Field, Record, Subfield
from ..translation import gettext as _

LABEL_TAG = "LDR"
CONTROL = "{control}"
"""Marks a field without indicators or subfields whose tag suggests that it has them."""

_NAMES = {"$": "dollar", "{": "lcub", "}": "rcub", "#": "hash", "\\": "bsol", " ": "space"}
_NAMES |= {"\x98": "nsb", "\x9c": "nse"}
_CHARACTERS = {name: character for character, name in _NAMES.items()} | {"num": "#"}
_ESCAPE = re.compile(r"\{(?:(" + "|".join(_CHARACTERS) + r")|U\+((?:10|[0-9A-F])?[0-9A-F]{4}))\}")
_UNSAFE = "${}\x00-\x1f\x7f-\x97\x99-\x9b\x9d-\x9f\u2028\u2029\ufeff"
_WHOLE = re.compile(r"\{=([\w.~%-]*)\}", re.ASCII)
_CODE = re.compile(f"{_WHOLE.pattern}|{_ESCAPE.pattern}|.", re.DOTALL | re.ASCII)
_TAG = re.compile(rf"{_WHOLE.pattern}|[0-9A-Za-z]{{3}}", re.ASCII)


class MalformedLine(VedetteError):
    """A line is not a field. The text says how to put it right."""


class Notation:
    """The manual's notation. A subclass may change the signs and where a blank is marked."""

    blank = "#"
    prefix = ""
    separator = " "
    example = "250 ##$aEducation"

    def __init__(self, *, name_marks: bool = False) -> None:
        """With `name_marks`, the invisible non-sorting marks are written {nsb} and {nse}."""
        unsafe = _UNSAFE + ("\x98\x9c" if name_marks else "")
        self._unsafe = re.compile(f"[{unsafe}]")
        self._unsafe_in_codes = re.compile(f"[{unsafe}{re.escape(self.blank)}]")

    def is_coded(self, tag: str, code: str | None) -> bool:
        """Whether blanks are marked in this subfield or, with no code, in this control field.

        It goes by the blocks of the format and not by a profile, so that a file reads the same
        under every profile.
        """
        if code is None:
            return False
        return tag[:1] == "1" or (code in {"1", "5", "6", "7", "8"} and "2" <= tag[:1] <= "7")

    def is_bare(self, tag: str) -> bool:
        """Whether a field with this tag may be a control field without being marked as one."""
        return has_control_tag(tag)

    def record_lines(self, record: Record) -> list[str]:
        """The label, then a line for each field."""
        return [self.label_line(record.label), *map(self.field_line, record.fields)]

    def label_line(self, label: str) -> str:
        return f"{self.prefix}{LABEL_TAG}{self.separator}{self.escaped(label, coded=True)}"

    def field_line(self, field: Field) -> str:
        tag = field.tag
        if isinstance(field, ControlField):
            body = self.escaped(field.value, coded=self.is_coded(tag, None))
            body = body if self.is_bare(tag) else CONTROL + body
        else:
            subfields = [
                self.code_text(code) + self.escaped(value, coded=self.is_coded(tag, code))
                for code, value in field.subfields
            ]
            body = f"{self.indicator_text(field.indicators)}${'$'.join(subfields)}"
        return f"{self.prefix}{tag_text(tag)}{self.separator}{self.line_end(body)}"

    def line_end(self, body: str) -> str:
        """Nobody sees a space at the end of a line, and text editors trim it."""
        return body[:-1] + _escape(body[-1]) if body[-1:].isspace() else body

    def indicator_text(self, indicators: str) -> str:
        return "".join(self.blank if i == " " else self._sign(i, self.blank) for i in indicators)

    def code_text(self, code: str) -> str:
        return self._sign(code, " ") if len(code) == 1 else _whole(code)

    def _sign(self, character: str, reserved: str) -> str:
        if character.isalnum():
            return character
        is_unclear = character == reserved or character.isspace()
        return _escape(character) if is_unclear else self.escaped(character)

    def escaped(self, text: str, *, coded: bool = False) -> str:
        if coded:
            return self._unsafe_in_codes.sub(_escape_match, text).replace(" ", self.blank)
        return self._unsafe.sub(_escape_match, text)

    def unescaped(self, text: str, *, coded: bool = False) -> str:
        if coded:
            text = text.replace(self.blank, " ")
        return _ESCAPE.sub(_character, text) if "{" in text else text

    def read_line(self, line: str) -> Field | str:
        """The field on this line, or the label as a string. Raises `MalformedLine`."""
        line = line.lstrip().removeprefix(self.prefix)
        match = _TAG.match(line)
        rest = line[match.end() :] if match else ""
        if not match or rest[:1] not in {"", " ", "\t", "\xa0"}:
            raise self._untagged()
        body = rest.removeprefix(self.separator) if rest.startswith(self.separator) else rest[1:]
        if match[0] == LABEL_TAG:
            return self.unescaped(body, coded=True)
        tag = read_tag(match[0])
        if body.startswith(CONTROL) or (self.is_bare(tag) and not self._has_subfields(body)):
            value = body.removeprefix(CONTROL)
            return ControlField(tag, self.unescaped(value, coded=self.is_coded(tag, None)))
        if match[0].isalpha() and "$" not in body:
            raise self._untagged()
        return self._data_field(tag, body)

    def _has_subfields(self, body: str) -> bool:
        start, dollar, _rest = body.partition("$")
        return bool(dollar) and len(self.unescaped(start)) == 2

    def _data_field(self, tag: str, body: str) -> DataField:
        start, *parts = body.split("$")
        indicators = self.unescaped(start if len(start) == 2 else start.strip(), coded=True)
        if len(indicators) != 2:
            raise self._malformed(
                _("After the tag, write two indicators and then the subfields, as in %(example)s")
            )
        if parts == [""]:
            parts = []
        return DataField(tag, indicators, tuple([self._subfield(tag, part) for part in parts]))

    def _subfield(self, tag: str, text: str) -> Subfield:
        match = _CODE.match(text)
        if not match or match[0].isspace():
            raise MalformedLine(
                _("A $ needs a subfield code after it. For a dollar sign, write {dollar}.")
            )
        code = self.read_code(match[0])
        return Subfield(code, self.unescaped(text[match.end() :], coded=self.is_coded(tag, code)))

    def read_code(self, text: str) -> str:
        return unquote(text[2:-1]) if _WHOLE.fullmatch(text) else self.unescaped(text)

    def _untagged(self) -> MalformedLine:
        return self._malformed(_("Start with a tag of three characters, as in %(example)s"))

    def _malformed(self, message: str) -> MalformedLine:
        return MalformedLine(message % {"example": self.example})


class TypedNotation(Notation):
    """For what a person types, where "The end" is likelier to be prose than a field "The"."""

    def is_bare(self, tag: str) -> bool:
        return tag.startswith("00")


def has_control_tag(tag: str) -> bool:
    """Whether a field with this tag and no sign of subfields is taken for a control field."""
    return tag.startswith("00") or not tag.isdigit()


def is_tag(text: str) -> bool:
    return len(text) == 3 and text.isascii() and text.isalnum()


def tag_text(tag: str) -> str:
    return tag if is_tag(tag) and tag != LABEL_TAG else _whole(tag)


def read_tag(text: str) -> str:
    return unquote(text[2:-1]) if _WHOLE.fullmatch(text) else text


def _whole(text: str) -> str:
    """A tag or a code of the wrong shape, which a draft or a foreign file may hold."""
    return f"{{={quote(text, safe='')}}}"


def _escape(character: str) -> str:
    return f"{{{_NAMES.get(character) or f'U+{ord(character):04X}'}}}"


def _escape_match(match: re.Match[str]) -> str:
    return _escape(match[0])


def _character(match: re.Match[str]) -> str:
    if match[1]:
        return _CHARACTERS[match[1]]
    code = int(match[2], 16)
    return match[0] if 0xD800 <= code <= 0xDFFF else chr(code)


_ON_SCREEN = Notation(name_marks=True)
record_lines = _ON_SCREEN.record_lines
label_line = _ON_SCREEN.label_line
field_line = _ON_SCREEN.field_line
read_line = _ON_SCREEN.read_line
