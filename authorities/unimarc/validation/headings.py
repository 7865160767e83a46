"""Checks a record's 2XX fields, and its other fields against them."""

from collections.abc import Iterator

from ..coding import with_blanks
from ..keys import heading_key
from ..profile import SCRIPTS, FieldDefinition, Profile, Role
from ..record import DataField, Field, Record
from ..rules import Rule
from ..spelling import display_text
from .findings import HEADING, Finding, Place, error, warning

Defined = tuple[int, Field, FieldDefinition]
"""A field with its index and its definition."""


def check_headings(
    record: Record, points: list[Defined], headings: list[Defined], profile: Profile
) -> Iterator[Finding]:
    if not headings:
        yield error(Rule.MISSING_HEADING, Place(HEADING))
        return
    if len(headings) > 1:
        yield from _check_repeats(headings)
    if len(points) > len(headings):
        yield from _check_other_forms(points, headings, profile)
    for tag in profile.entity_types[headings[0][2].entity_type].expects:
        if not profile.fields[tag].required and all(f.tag != tag for f in record.fields):
            yield warning(Rule.MISSING_FIELD, Place(tag))


def _check_repeats(headings: list[Defined]) -> Iterator[Finding]:
    first = headings[0][1].tag
    seen = set()
    for index, field, _definition in headings:
        scripts = (field.first(SCRIPTS) if isinstance(field, DataField) else None) or ""
        key = (field.tag, with_blanks(scripts))
        if field.tag != first:
            yield error(Rule.MIXED_HEADINGS, Place(HEADING, index), tag=field.tag, other=first)
        elif key in seen:
            yield error(Rule.REPEATED_HEADING, Place(HEADING, index), tag=field.tag)
        seen.add(key)


def _check_other_forms(
    points: list[Defined], headings: list[Defined], profile: Profile
) -> Iterator[Finding]:
    families = {definition.family for _index, _field, definition in headings}
    keys: set[str] | None = None
    for index, field, definition in points:
        if definition.role is Role.PARALLEL and definition.family not in families:
            place = Place(field.tag, index)
            yield warning(Rule.PARALLEL_FAMILY_MISMATCH, place, other=headings[0][1].tag)
        elif definition.role is Role.VARIANT and definition.family in families:
            if keys is None:
                keys = {_key(heading, profile) for _index, heading, _definition in headings} - {""}
            if _key(field, profile) in keys:
                yield warning(Rule.VARIANT_EQUALS_HEADING, Place(field.tag, index))


def _key(field: Field, profile: Profile) -> str:
    return heading_key(display_text(field, profile)) if isinstance(field, DataField) else ""
