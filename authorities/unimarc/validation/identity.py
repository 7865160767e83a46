"""Checks what a record says of itself, in its label and in 100, against what it holds."""

from collections.abc import Iterator
from functools import lru_cache

from ..coding import PositionKind
from ..elements import LABEL, Slot
from ..profile import Profile
from ..record import BLANK, FILL, ControlField, Record
from ..rules import Rule
from .coded import check_positions
from .fields import CONTROL_CHARACTER
from .findings import Finding, Place, warning

UNICODE = "50"

_LABEL_RULES = {"status": Rule.INVALID_RECORD_STATUS, "record_type": Rule.INVALID_RECORD_TYPE}


def check_label(label: str, profile: Profile) -> tuple[Finding, ...]:
    if len(label) != profile.label.length:
        lengths = {"length": str(len(label)), "expected": str(profile.label.length)}
        return (warning(Rule.INVALID_LABEL, Place(LABEL), **lengths),)
    return _check_label(label, profile)


@lru_cache(maxsize=8192)
def _check_label(label: str, profile: Profile) -> tuple[Finding, ...]:
    findings = []
    for _rule, _severity, place, parameters in check_positions(profile.label, label):
        rule = _LABEL_RULES.get(place.position, Rule.INVALID_LABEL)
        findings.append(warning(rule, place._replace(tag=LABEL), **parameters))
    if not label.isprintable():
        findings += _check_computed_positions(label, profile)
    return tuple(findings)


def _check_computed_positions(label: str, profile: Profile) -> Iterator[Finding]:
    for position in profile.label:
        part = position.read(label)
        if position.kind is PositionKind.COMPUTED and CONTROL_CHARACTER.search(part):
            parameters = {"value": part, "name": position.label, "span": position.span}
            place = Place(LABEL, position=position.key)
            yield warning(Rule.INVALID_LABEL, place, suggestion=position.default, **parameters)


def check_entity(record: Record, entity_type: str, profile: Profile) -> Iterator[Finding]:
    entity = profile.entity_types[entity_type]
    for slot in profile.elements["entity"].slots[:1]:
        code = slot.read(record)
        if entity.code and code is not None and code != entity.code:
            parameters = {"value": code, "suggestion": entity.code, "name": entity.label}
            yield warning(Rule.ENTITY_TYPE_MISMATCH, _place(slot, record), **parameters)


def check_record_type(record: Record, tags: set[str], profile: Profile) -> Iterator[Finding]:
    kind = profile.record_types.get(profile.elements["record_type"].read(record))
    if kind is None:
        return
    if unexpected := tags & kind.excluded_tags:
        for index, field in enumerate(record.fields):
            if field.tag in unexpected:
                yield warning(Rule.UNEXPECTED_FIELD, Place(field.tag, index), name=kind.label)
    for slot in profile.elements["heading_status"].slots[:1]:
        status = slot.read(record)
        if status in kind.heading_statuses or not kind.heading_statuses:
            continue
        if any(status in other.heading_statuses for other in profile.record_types.values()):
            parameters = {"value": status or "", "name": kind.label}
            parameters["choices"] = ", ".join(kind.heading_statuses)
            if len(kind.heading_statuses) == 1:
                parameters["suggestion"] = kind.heading_statuses[0]
            yield warning(Rule.HEADING_STATUS_MISMATCH, _place(slot, record), **parameters)


def check_character_set(record: Record, profile: Profile) -> Iterator[Finding]:
    """Records are kept and exported in Unicode, so any other set is only true of plain ASCII."""
    for slot in profile.elements["character_set"].slots[:1]:
        value = slot.locate(record)[2]
        declared = slot.within(value)
        if declared is None:
            continue
        if declared == UNICODE:
            is_wrong = not _UNUSED.issuperset([s.within(value) for s in further_sets(profile)])
        else:
            is_known = slot.position is not None and declared in slot.position.choices
            is_wrong = is_known and not _is_ascii(record)
        if is_wrong:
            yield warning(Rule.WRONG_CHARACTER_SET, _place(slot, record), value=declared)


_UNUSED = {None, BLANK * 2, FILL * 2}


@lru_cache(maxsize=32)
def further_sets(profile: Profile) -> list[Slot]:
    """The positions beside the first character set that take the same codes."""
    return [
        slot._replace(position=position)
        for slot in profile.elements["character_set"].slots[:1]
        if slot.position and (subfield := profile.subfield(slot.tag, slot.code))
        for position in subfield.coding or ()
        if position is not slot.position and position.choices is slot.position.choices
    ]


def _is_ascii(record: Record) -> bool:
    return all(
        field.value.isascii()
        if isinstance(field, ControlField)
        else all(value.isascii() for _code, value in field.subfields)
        for field in record.fields
    )


def _place(slot: Slot, record: Record) -> Place:
    index, number, _value = slot.locate(record)
    position = slot.position.key if slot.position else ""
    return Place(slot.tag, index, number, code=slot.code, position=position)
