"""A finding together with the record that it was made on, and the edits that a fix makes there."""

from typing import NamedTuple

from ..coding import Coding
from ..elements import LABEL
from ..embedded import subfield_at
from ..lifecycle import Origin
from ..profile import Profile, SubfieldDefinition
from ..record import ControlField, DataField, Field, Record
from ..validation import Finding


class Fix(NamedTuple):
    description: str
    record: Record
    """The whole record, with that one fault mended."""


class Fault(NamedTuple):
    finding: Finding
    record: Record
    profile: Profile
    origin: Origin

    @property
    def field(self) -> Field | None:
        index = self.finding.place.field
        return None if index is None else self.record.fields[index]

    @property
    def subfield(self) -> SubfieldDefinition | None:
        field, number = self.field, self.finding.place.subfield
        if isinstance(field, DataField) and number is not None:
            return subfield_at(field, number, self.profile)
        return None

    @property
    def coding(self) -> Coding | None:
        if self.field is None:
            return self.profile.label if self.finding.place.tag == LABEL else None
        holder = self.subfield or self.profile.fields.get(self.field.tag)
        return holder.coding if holder else None

    @property
    def value(self) -> str:
        """Of the subfield, the control field or the label."""
        field, number = self.field, self.finding.place.subfield
        if isinstance(field, DataField):
            return "" if number is None else field.subfields[number].value
        return field.value if field else self.record.label

    def element(self, key: str) -> str:
        return self.profile.elements[key].read(self.record)

    def with_field(self, *fields: Field) -> Record:
        """With no argument, the record without the field."""
        index = self.finding.place.field
        return self.record if index is None else self.record.with_field_replaced(index, *fields)

    def with_value(self, value: str) -> Record:
        field, number = self.field, self.finding.place.subfield
        if field is None:
            return self.record._replace(label=value)
        if isinstance(field, ControlField):
            return self.with_field(field._replace(value=value))
        subfields = (
            subfield._replace(value=value) if n == number else subfield
            for n, subfield in enumerate(field.subfields)
        )
        return self.with_field(field.with_subfields(subfields))

    def with_part(self, part: str) -> Record:
        """The record with the finding's position of the coded value replaced."""
        position = self.coding.position(self.finding.place.position) if self.coding else None
        return self.with_value(position.write(self.value, part)) if position else self.record

    def without_subfield(self) -> Record:
        field, number = self.field, self.finding.place.subfield
        if not isinstance(field, DataField):
            return self.record
        return self.with_field(
            field.with_subfields(s for n, s in enumerate(field.subfields) if n != number)
        )
