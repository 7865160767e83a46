"""Reads a record's headings, links and notes in the form in which they are shown."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .profile import (
    REFERENCE,
    RELATIONSHIP,
    SCRIPTS,
    FieldDefinition,
    Profile,
    Role,
    SubfieldKind,
    is_local_tag,
)
from .record import BLANK, FILL, DataField, Record
from .spelling import display_text

__all__ = [
    "AccessPoint", "Note", "Role", "access_point", "access_points", "display_text", "entity_type",
    "heading_text", "is_suppressed", "notes", "preferred", "preferred_heading",
    "readable", "relation_of", "subject_system",
]  # fmt: skip

_UNREADABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")
_NOTES_BLOCK = "3"
_SUPPRESSED = "0"
_UNSPECIFIC = "z"


class AccessPoint(NamedTuple):
    index: int  # type: ignore[assignment]
    """In the record's fields."""
    field: DataField
    role: Role
    entity_type: str
    text: str
    reference: str
    relation: str
    language: str
    suppressed: bool
    other_script: bool = False
    """It is a 2XX that is not in the script of cataloguing."""


class Note(NamedTuple):
    tag: str
    text: str
    is_scope: bool


def access_points(record: Record, profile: Profile) -> list[AccessPoint]:
    """Every 2XX, 4XX, 5XX and 7XX that the profile defines, in field order."""
    definitions = profile.fields
    return [
        _access_point(record, index, field, definition, role, profile)
        for index, field in enumerate(record.fields)
        if (definition := definitions.get(field.tag))
        and (role := definition.role)
        and isinstance(field, DataField)
    ]


def access_point(record: Record, index: int, profile: Profile) -> AccessPoint | None:
    field = record.fields[index]
    definition = profile.fields.get(field.tag)
    if definition and definition.role and isinstance(field, DataField):
        return _access_point(record, index, field, definition, definition.role, profile)
    return None


def _access_point(
    record: Record,
    index: int,
    field: DataField,
    definition: FieldDefinition,
    role: Role,
    profile: Profile,
) -> AccessPoint:
    text = display_text(field, profile)
    controls = {code: value for code, value in reversed(field.subfields) if code < "a"}
    if not controls:
        return AccessPoint(index, field, role, definition.entity_type, text, "", "", "", False)
    relationship = controls.get(RELATIONSHIP, "")
    language = _coded(controls, definition, "language")
    if not language and role is Role.PARALLEL:
        language = _coded(controls, definition, "cataloguing_language")
    other_script = False
    if SCRIPTS in controls and role is Role.AUTHORIZED:
        script = _coded(controls, definition, "script") or controls[SCRIPTS][:2]
        usual = profile.elements["script"].read(record).strip(BLANK + FILL)
        other_script = script != (usual or _coded(controls, definition, "cataloguing_script"))
    return AccessPoint(
        index,
        field,
        role,
        definition.entity_type,
        text,
        controls.get(REFERENCE, "").strip(),
        relation_of(relationship, profile) if relationship else "",
        language,
        is_suppressed(relationship),
        other_script,
    )


def _coded(controls: dict[str, str], definition: FieldDefinition, key: str) -> str:
    """The position of that name in whichever control subfield has it, if it is filled in."""
    for code, start, end in _control_positions(definition, key):
        if code in controls:
            part = controls[code][start:end]
            return part if len(part) == end - start and part.isalpha() else ""
    return ""


@lru_cache(maxsize=2048)
def _control_positions(definition: FieldDefinition, key: str) -> list[tuple[str, int, int]]:
    return [
        (code, position.start, position.end)
        for code, subfield in definition.subfields.items()
        if subfield.coding and (position := subfield.coding.position(key))
    ]


@lru_cache(maxsize=1024)
def relation_of(relationship: str, profile: Profile) -> str:
    """The key of the relation that a $5 gives. "Other" yields to anything more exact."""
    found = [
        relation
        for relation in profile.relations.values()
        if relationship[relation.position : relation.position + 1] == relation.code
    ]
    return min(found, key=lambda r: (r.code == _UNSPECIFIC, r.position)).key if found else ""


def is_suppressed(relationship: str) -> bool:
    return relationship[1:2] == _SUPPRESSED


def preferred(points: Iterable[AccessPoint]) -> AccessPoint | None:
    """The 2XX to show: the one in the script of cataloguing, or else the first."""
    headings = [point for point in points if point.role is Role.AUTHORIZED]
    if len(headings) == 1:
        return headings[0]
    return min(headings, key=lambda point: (not point.text, point.other_script), default=None)


def preferred_heading(record: Record, profile: Profile) -> AccessPoint | None:
    indexes = (
        index
        for index, field in enumerate(record.fields)
        if (definition := profile.fields.get(field.tag)) and definition.role is Role.AUTHORIZED
    )
    return preferred(filter(None, (access_point(record, index, profile) for index in indexes)))


def heading_text(record: Record, profile: Profile) -> str:
    heading = preferred_heading(record, profile)
    return heading.text if heading else ""


def entity_type(record: Record, profile: Profile) -> str:
    """From the tag of the 2XX, since label/09 is often wrong."""
    heading = preferred_heading(record, profile)
    return heading.entity_type if heading else ""


def subject_system(record: Record, profile: Profile) -> str:
    return profile.elements["subject_system"].read(record).strip()


def notes(record: Record, profile: Profile) -> list[Note]:
    """The notes that are meant for readers: the 3XX fields."""
    found = []
    for field in record.fields:
        if field.tag[:1] != _NOTES_BLOCK or not isinstance(field, DataField):
            continue
        definition = profile.fields.get(field.tag)
        if text := " ".join(_note_values(field, definition)):
            found.append(Note(field.tag, text, bool(definition and definition.is_scope_note)))
    return found


def _note_values(field: DataField, definition: FieldDefinition | None) -> Iterator[str]:
    if definition is None and is_local_tag(field.tag):
        return  # A local field may be private.
    for code, value in field.subfields:
        subfield = definition.subfields.get(code) if definition else None
        is_control = subfield and subfield.kind is SubfieldKind.CONTROL
        if code.islower() and not is_control and value.strip():
            yield value.strip()


def readable(text: str) -> str:
    """Without non-sorting marks and control characters. A line break or tab becomes a space."""
    if text.isprintable():
        return text
    return _UNREADABLE.sub(lambda match: " " if match[0] in "\t\n\v\f\r" else "", text)
