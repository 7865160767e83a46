"""Data elements, such as the record's status, which each profile may keep in another place."""

from typing import NamedTuple

from .coding import Position
from .record import ControlField, DataField, Record, Subfield

LABEL = "LDR"


class Slot(NamedTuple):
    """The label, a control field or a subfield, or one position of any of them."""

    tag: str
    code: str = ""
    position: Position | None = None
    lengths: tuple[int, ...] = ()
    """The lengths of the whole value at which the position can be trusted."""

    def locate(self, record: Record) -> tuple[int | None, int | None, str | None]:
        """The indexes of the field and of the subfield, and the whole value: those that exist."""
        tag, wanted, _position, _lengths = self
        if tag == LABEL:
            return None, None, record.label
        for index, field in enumerate(record.fields):
            if field.tag != tag or isinstance(field, DataField) != bool(wanted):
                continue
            if isinstance(field, ControlField):
                return index, None, field.value
            for number, (code, value) in enumerate(field.subfields):
                if code == wanted:
                    return index, number, value
            return index, None, None
        return None, None, None

    def read(self, record: Record) -> str | None:
        return self.within(record.label if self.tag == LABEL else self.locate(record)[2])

    def within(self, value: str | None) -> str | None:
        """Its part of the whole value that `locate` found."""
        if value is None or self.position is None:
            return value
        return self.position.read(value) if len(value) in self.lengths else None

    def write(self, record: Record, part: str) -> Record:
        """Never adds a field, and leaves alone a value whose positions cannot be told."""
        index, number, value = self.locate(record)
        if self.position:
            if value is None or len(value) not in self.lengths:
                return record
            part = self.position.write(value, part)
        if self.tag == LABEL:
            return record._replace(label=part)
        if index is None:
            return record
        field = record.fields[index]
        if isinstance(field, ControlField):
            return record.with_field_replaced(index, field._replace(value=part))
        subfields = list(field.subfields)
        if number is None:
            later = (n for n, subfield in enumerate(subfields) if subfield.code > self.code)
            subfields.insert(next(later, len(subfields)), Subfield(self.code, part))
        else:
            subfields[number] = Subfield(self.code, part)
        return record.with_field_replaced(index, field.with_subfields(subfields))


class Element(NamedTuple):
    """Read from the first of its slots that has it, and written to all. It may have none."""

    slots: tuple[Slot, ...]

    def read(self, record: Record) -> str:
        for slot in self.slots:
            if (value := slot.read(record)) is not None:
                return value
        return ""

    def write(self, record: Record, value: str) -> Record:
        for slot in self.slots:
            if slot.read(record) != value:
                record = slot.write(record, value)
        return record
