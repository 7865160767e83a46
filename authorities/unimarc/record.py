"""A record: a label and an ordered list of fields, held exactly as they were given."""

import json
from collections.abc import Container, Iterable, Iterator
from itertools import repeat
from typing import NamedTuple, Self

from .errors import VedetteError
from .translation import gettext as _

BLANK = " "
FILL = "|"

_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode
_new = tuple.__new__  # Twice as quick as calling a named tuple, a million times over.


class MalformedDocument(VedetteError):
    """A JSON document does not have the shape of a record."""


class Subfield(NamedTuple):
    code: str
    value: str


class ControlField(NamedTuple):
    tag: str
    value: str


class DataField(NamedTuple):
    tag: str
    indicators: str
    """Exactly two characters. A blank is a space."""
    subfields: tuple[Subfield, ...]

    def first(self, code: str) -> str | None:
        for subfield in self.subfields:
            if subfield.code == code:
                return subfield.value
        return None

    def values(self, code: str) -> list[str]:
        return [subfield.value for subfield in self.subfields if subfield.code == code]

    def with_subfields(self, subfields: Iterable[Subfield]) -> Self:
        return self._replace(subfields=tuple(subfields))


Field = ControlField | DataField
_SUBFIELDS = repeat(Subfield)


class Record(NamedTuple):
    """Immutable: the `with_…` methods return a changed copy. Any tag may be either kind."""

    label: str
    fields: tuple[Field, ...]

    def control_value(self, tag: str) -> str | None:
        for field in self.fields:
            if field.tag == tag and isinstance(field, ControlField):
                return field.value
        return None

    def data_fields(self, tag: str) -> Iterator[DataField]:
        return (f for f in self.fields if f.tag == tag and isinstance(f, DataField))

    def first(self, tag: str, code: str) -> str | None:
        """The value of the first such subfield in any field with this tag."""
        return next((v for field in self.data_fields(tag) for v in field.values(code)), None)

    def with_fields(self, fields: Iterable[Field]) -> Self:
        return self._replace(fields=tuple(fields))

    def with_field_added(self, field: Field) -> Self:
        """Add a field after its namesakes, or else before the first higher tag."""
        tags = [other.tag for other in self.fields]
        if field.tag in tags:
            index = len(tags) - tags[::-1].index(field.tag)
        else:
            index = next((i for i, tag in enumerate(tags) if tag > field.tag), len(tags))
        return self.with_fields((*self.fields[:index], field, *self.fields[index:]))

    def with_field_replaced(self, index: int, *fields: Field) -> Self:
        """Put `fields` in the place of the field at `index`; with none, remove it."""
        return self.with_fields((*self.fields[:index], *fields, *self.fields[index + 1 :]))

    def without(self, indexes: Container[int]) -> Self:
        return self.with_fields(f for index, f in enumerate(self.fields) if index not in indexes)

    def to_json(self) -> str:
        """The document that is stored, and that the editor posts.

        `[label, [["001", "value"], ["250", "  ", [["a", "Education"]]]]]`
        """
        return _encode(self)

    @classmethod
    def from_json(cls, text: str) -> Self:
        """Read back what `to_json` wrote. For anything from outside, use `from_document`."""
        label, fields = json.loads(text)
        for index, field in enumerate(fields):
            if len(field) == 2:
                fields[index] = _new(ControlField, field)
            else:
                field[2] = tuple(map(_new, _SUBFIELDS, field[2]))
                fields[index] = _new(DataField, field)
        return cls(label, tuple(fields))

    @classmethod
    def from_document(cls, document: object) -> Self:
        """Read decoded JSON that nobody has vouched for. Only its shape is checked here."""
        match document:
            case [str(label), list(fields)]:
                record = cls(label, tuple(_field(field, n) for n, field in enumerate(fields, 1)))
            case _:
                raise MalformedDocument(_("A record is a label followed by a list of fields."))
        try:
            record.to_json().encode()
        except UnicodeEncodeError:
            raise MalformedDocument(_("The record holds half of a Unicode character.")) from None
        return record


def _field(document: object, number: int) -> Field:
    match document:
        case [str(tag), str(value)]:
            return ControlField(tag, value)
        case [str(tag), str(indicators), list(subfields)] if len(indicators) == 2:
            if all(_is_subfield(subfield) for subfield in subfields):
                return DataField(tag, indicators, tuple(map(Subfield._make, subfields)))
    message = _("Field %(number)d needs a tag and a value, or a tag, two indicators and subfields.")
    raise MalformedDocument(message % {"number": number})


def _is_subfield(document: object) -> bool:
    match document:
        case [str(), str()]:
            return True
    return False
