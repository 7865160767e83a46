"""The record that a row of a sheet describes."""

import re
from collections.abc import Iterator

from .. import lifecycle
from ..keys import heading_key
from ..profile import EntityType, FieldDefinition, Profile, Role, SubfieldKind
from ..record import DataField, Record, Subfield
from ..relations import with_relation
from ..translation import gettext as _
from .errors import DamagedRecord

Cells = dict[str, list[str]]
"""The cells of one row that hold anything, by the name of their column."""

DEFAULT_TYPE = "topic"
TOPICAL_SUBDIVISION = "x"
"""A sheet does not say of what kind a subdivision is."""

_POINTS = (
    ("variants", Role.VARIANT, ""),
    ("broader", Role.RELATED, "broader"),
    ("narrower", Role.RELATED, "narrower"),
    ("related", Role.RELATED, ""),
    ("other_languages", Role.PARALLEL, ""),
)
_SUBDIVISION = re.compile(r"(?<!-)--(?!-)")


def record_of(cells: Cells, profile: Profile, origin: lifecycle.Origin) -> Record:
    if len(cells["heading"]) != 1 or not _parts(cells["heading"][0]):
        raise DamagedRecord(_("It needs a heading, and only one."))
    kind = _entity_type(" ".join(cells["type"]) or DEFAULT_TYPE, profile)
    system = " ".join(cells["system"])
    record = lifecycle.new_record(
        profile, kind.key, origin._replace(subject_system=system or origin.subject_system)
    )
    record = record.with_fields(
        field
        for field in record.fields
        if not isinstance(field, DataField) or any(value for _code, value in field.subfields)
        if field.tag != kind.tag
    )
    for field in _fields(cells, kind, profile):
        record = record.with_field_added(field)
    if cells["id"]:
        record = lifecycle.with_identifier(record, profile, cells["id"][0])
    if cells["status"]:
        record = lifecycle.with_status(record, profile, _status(cells["status"][0]))
    return record


def _fields(cells: Cells, kind: EntityType, profile: Profile) -> Iterator[DataField]:
    yield _access_point(profile.fields[kind.tag], cells["heading"][0])
    for column, role, relation in _POINTS:
        for text in filter(_parts, _values(cells[column], r"[|\r\n]")):
            if not (tag := profile.tag_for(kind.tag, role)):
                message = _("A record of this type has no field for the column “%(column)s”.")
                raise DamagedRecord(message % {"column": column})
            field = _access_point(profile.fields[tag], text)
            yield with_relation(field, profile, relation) if relation else field
    for text in _values(cells["notes"], r"(?<=\s)\|(?=\s)|[\r\n]"):
        note = next(field for field in profile.fields.values() if field.tag.startswith("3"))
        yield _field(note, [Subfield(next(iter(note.subfields)), text)])


def _values(cells: list[str], separator: str) -> list[str]:
    return [text.strip() for cell in cells for text in re.split(separator, cell) if text.strip()]


def _parts(text: str) -> list[str]:
    """The entry element and its subdivisions."""
    parts = (re.sub(r"[\t\r\n]+", " ", part).strip() for part in _SUBDIVISION.split(text))
    return [part for part in parts if part]


def _access_point(definition: FieldDefinition, text: str) -> DataField:
    every = definition.subfields.values()
    entry = next(s.code for s in every if s.kind is SubfieldKind.HEADING)
    is_subdivided = TOPICAL_SUBDIVISION in definition.subfields
    first, *rest = _parts(text) if is_subdivided else [" -- ".join(_parts(text))]
    return _field(
        definition,
        [Subfield(entry, first), *(Subfield(TOPICAL_SUBDIVISION, part) for part in rest)],
    )


def _field(definition: FieldDefinition, subfields: list[Subfield]) -> DataField:
    indicators = "".join(indicator.default for indicator in definition.indicators)
    return DataField(definition.tag, indicators, tuple(subfields))


def _entity_type(text: str, profile: Profile) -> EntityType:
    key = heading_key(text)
    for kind in profile.entity_types.values():
        names = (kind.key, kind.label, _(kind.label), kind.tag, profile.fields[kind.tag].label)
        if text == kind.key or key in map(heading_key, names):
            return kind
    message = _("“%(type)s” is not a type of entity. Use one of: %(types)s.")
    raise DamagedRecord(message % {"type": text[:60], "types": ", ".join(profile.entity_types)})


def _status(text: str) -> lifecycle.Status:
    for status in lifecycle.Status:
        if text.lower() in (status.value, status.name.lower()):
            return status
    message = _("“%(status)s” is not a status. Use new, corrected or deleted.")
    raise DamagedRecord(message % {"status": text[:60]})
