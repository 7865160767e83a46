"""Fields embedded with $1: each runs from its $1 to the next one."""

from itertools import pairwise
from typing import NamedTuple

from .coding import with_blanks
from .profile import EMBEDDED, FieldDefinition, Profile, SubfieldDefinition
from .record import DataField


class Part(NamedTuple):
    """The subfields `start` to `end` of a field, and whose rules they follow."""

    tag: str
    definition: FieldDefinition | None
    indicators: str
    """For an embedded control field, its value."""
    start: int
    end: int


def parts(field: DataField, profile: Profile) -> list[Part]:
    """The field's own subfields, then those of each embedded field without its $1."""
    definition = profile.fields.get(field.tag)
    subfields = field.subfields
    if definition is None or EMBEDDED not in definition.subfields:
        return [Part(field.tag, definition, field.indicators, 0, len(subfields))]
    bounds = [n for n, subfield in enumerate(subfields) if subfield.code == EMBEDDED]
    bounds.append(len(subfields))
    found = [Part(field.tag, definition, field.indicators, 0, bounds[0])]
    for start, end in pairwise(bounds):
        value = subfields[start].value
        tag = value[:3]
        found.append(Part(tag, profile.fields.get(tag), with_blanks(value[3:]), start + 1, end))
    return found


def subfield_at(field: DataField, index: int, profile: Profile) -> SubfieldDefinition | None:
    """The definition of a subfield, which inside an embedded field is that field's."""
    part = next((p for p in parts(field, profile) if p.start <= index < p.end), None)
    return profile.subfield(part.tag if part else field.tag, field.subfields[index].code)
