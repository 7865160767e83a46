"""Checks one field by itself."""

import re
from collections.abc import Iterator

from ..embedded import Part, parts
from ..heading import is_suppressed
from ..profile import (
    EMBEDDED,
    REFERENCE,
    RELATIONSHIP,
    SOURCE,
    FieldDefinition,
    Profile,
    SubfieldDefinition,
    is_local_tag,
    is_tag,
)
from ..record import BLANK, ControlField, DataField, Field
from ..rules import Rule, Severity
from .coded import check_coded
from .findings import Finding, Place, error, warning
from .shape import check_shape

CONTROL_CHARACTER = re.compile(
    r"[\x00-\x1f\x7f-\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ud800-\udfff\ufffe\uffff]"
)
"""Control characters but for the non-sorting marks, and what else XML cannot carry."""


def check_field(field: Field, index: int, profile: Profile, findings: list[Finding]) -> None:
    """Appends to `findings`, so that a sound field costs no list or generator."""
    tag = field.tag
    definition = profile.fields.get(tag)
    if definition is None or definition.unchecked:
        _check_unknown(field, index, profile, findings)
    elif isinstance(field, ControlField):
        if not definition.is_control:
            findings.append(error(Rule.SUBFIELDS_EXPECTED, Place(tag, index)))
        else:
            findings += _check_control_value(field, index, definition)
    elif definition.is_control:
        findings.append(error(Rule.VALUE_EXPECTED, Place(tag, index)))
        _check_part(field, index, _whole(field, None), profile, findings)
    elif EMBEDDED in definition.subfields and field.first(EMBEDDED) is not None:
        _check_host(field, index, profile, findings)
    else:
        _check_part(field, index, _whole(field, definition), profile, findings)
        if definition.refers_to_reference_record:
            findings += _check_reference(field, index)
        if not field.subfields and not (definition.role or definition.strict):
            findings.append(error(Rule.EMPTY_FIELD, Place(tag, index)))


def _whole(field: DataField, definition: FieldDefinition | None) -> Part:
    return Part(field.tag, definition, field.indicators, 0, len(field.subfields))


def _is_unchecked(tag: str, profile: Profile) -> bool:
    definition = profile.fields.get(tag)
    return definition.unchecked if definition else is_local_tag(tag) and is_tag(tag)


def _check_unknown(field: Field, index: int, profile: Profile, findings: list[Finding]) -> None:
    place = Place(field.tag, index)
    unchecked = _is_unchecked(field.tag, profile)
    if not is_tag(field.tag):
        findings.append(error(Rule.INVALID_TAG, place))
    elif not unchecked:
        findings.append(warning(Rule.UNDEFINED_FIELD, place))
    if isinstance(field, DataField):
        _check_part(field, index, _whole(field, None), profile, findings, unchecked=unchecked)
        if not field.subfields and not unchecked:
            findings.append(error(Rule.EMPTY_FIELD, place))
    elif not unchecked:
        findings += _check_characters(field.value, place)


def _check_control_value(
    field: ControlField, index: int, definition: FieldDefinition
) -> list[Finding]:
    place = Place(field.tag, index)
    if not field.value.strip():
        return [error(Rule.EMPTY_FIELD, place)]
    if (found := _check_characters(field.value, place)) or not definition.coding:
        return found
    return [
        f.moved(tag=field.tag, field=index) for f in check_coded(definition.coding, field.value)
    ]


def _check_characters(value: str, place: Place) -> list[Finding]:
    if value.isprintable() or not (match := CONTROL_CHARACTER.search(value)):
        return []
    return [error(Rule.CONTROL_CHARACTER, place, character=f"U+{ord(match[0]):04X}")]


def _check_part(
    field: DataField,
    index: int,
    part: Part,
    profile: Profile,
    findings: list[Finding],
    *,
    embeds: bool = False,
    unchecked: bool = False,
) -> None:
    known = part.definition.subfields if part.definition else {}
    codes = []
    has_text = False
    of_values: list[Finding] = []
    for number in range(part.start, part.end):
        code, value = field.subfields[number]
        codes.append(code)
        subfield = known.get(code)
        if subfield is None and (unchecked or code in profile.local_subfields):
            continue
        stripped = value.strip()
        is_suspect = False
        if subfield and subfield.coding:
            is_suspect = bool(check_coded(subfield.coding, value))
        elif subfield and subfield.in_heading:
            has_text = has_text or bool(stripped)
            is_suspect = stripped != value or "  " in value
        if is_suspect or not stripped or not value.isprintable() or (subfield and subfield.choices):
            place = Place(field.tag, index, number, code=code)
            of_values += _check_value(field, value, subfield, place)
    shape = check_shape(profile, part.definition, part.indicators, tuple(codes), has_text, embeds)
    for finding in shape:
        findings.append(_placed(finding, field.tag, index, part.start))
    findings += of_values


def _placed(finding: Finding, tag: str, index: int, start: int) -> Finding:
    _tag, _field, subfield, indicator, code, _position = finding.place
    if start and indicator:  # The indicators of an embedded field are in its $1.
        place = Place(tag, index, start - 1, code=EMBEDDED)
        return Finding(*finding[:2], place, {**finding.parameters, "indicator": str(indicator)})
    number = None if subfield is None else start + subfield
    place = Place(tag, index, number, indicator, code)
    return Finding(finding.rule, finding.severity, place, finding.parameters)


def _check_value(
    field: DataField, value: str, subfield: SubfieldDefinition | None, place: Place
) -> list[Finding]:
    coding = subfield.coding if subfield else None
    if found := _check_characters(value, place):
        return found
    if not value.strip() and not (
        coding and value == BLANK and BLANK in coding.positions[0].choices
    ):
        return [error(Rule.EMPTY_SUBFIELD, place)]
    if subfield is None:
        return []
    if subfield.in_heading and (value != value.strip() or "  " in value):
        found.append(warning(Rule.STRAY_SPACE, place))
    if coding and not (subfield.open and field.first(SOURCE)):
        found += (
            finding._replace(place=place._replace(position=finding.place.position))
            for finding in check_coded(coding, value)
        )
    if subfield.choices and not subfield.open and value not in subfield.choices:
        found.append(warning(Rule.UNDEFINED_CODE, place, value=value, name=subfield.label))
    return found


def _check_host(field: DataField, index: int, profile: Profile, findings: list[Finding]) -> None:
    own, *embedded = parts(field, profile)
    _check_part(field, index, own, profile, findings, embeds=True)
    for number, (code, _value) in enumerate(field.subfields[: own.end]):
        if (subfield := profile.subfield(field.tag, code)) and subfield.required:
            findings.append(
                warning(Rule.MIXED_TECHNIQUES, Place(field.tag, index, number, code=code))
            )
    for part in embedded:
        findings += _check_link(field, index, part, profile)
        definition = part.definition
        if definition and (definition.is_control or definition.unchecked):
            definition = None
        part = part._replace(definition=definition, indicators=part.indicators[:2].ljust(2, "|"))
        unchecked = _is_unchecked(part.tag, profile)
        _check_part(field, index, part, profile, findings, unchecked=unchecked)
    if all(part.start == part.end for part in embedded) and not any(
        f.severity is Severity.ERROR and f.place.field == index for f in findings
    ):
        findings.append(error(Rule.MISSING_HEADING_TEXT, Place(field.tag, index)))


def _check_link(field: DataField, index: int, part: Part, profile: Profile) -> list[Finding]:
    """The $1 itself."""
    value = field.subfields[part.start - 1].value
    place = Place(field.tag, index, part.start - 1, code=EMBEDDED)
    if found := _check_value(field, value, None, place):
        return found
    if _is_unchecked(part.tag, profile) or (part.definition and part.definition.is_control):
        return []
    if part.definition is None or len(part.indicators) != 2:
        return [warning(Rule.INVALID_EMBEDDED_FIELD, place, value=value)]
    return []


def _check_reference(field: DataField, index: int) -> Iterator[Finding]:
    for number, (code, _value) in enumerate(field.subfields):
        if code == REFERENCE:
            if not (field.first(SOURCE) and is_suppressed(field.first(RELATIONSHIP) or "")):
                place = Place(field.tag, index, number, code=code)
                yield warning(Rule.UNSUPPRESSED_REFERENCE, place)
            return
