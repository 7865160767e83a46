"""Checks one field by itself."""

import re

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
    SubfieldKind,
    is_local_tag,
    is_tag,
)
from ..record import BLANK, FILL, ControlField, DataField, Field
from ..rules import Rule, Severity
from .coded import check_coded
from .findings import Finding, Place, error, warning
from .shape import check_shape

CONTROL_CHARACTER = re.compile(
    r"[\x00-\x1f\x7f-\x87\x8a-\x97\x99-\x9b\x9d-\x9f\ud800-\udfff\ufffe\uffff]"
)
"""Control characters but for the non-sorting marks, and what else XML cannot carry."""


def check_field(
    field: Field,
    index: int,
    definition: FieldDefinition | None,
    profile: Profile,
    findings: list[Finding],
) -> None:
    """Appends to `findings`, so that a sound field costs no list or generator."""
    if definition is None or definition.unchecked:
        _check_unknown(field, index, profile, findings)
    elif not isinstance(field, DataField):
        if definition.is_control:
            findings += _check_control_value(field, index, definition)
        else:
            findings.append(error(Rule.SUBFIELDS_EXPECTED, Place(field.tag, index)))
    elif definition.is_control:
        findings.append(error(Rule.VALUE_EXPECTED, Place(field.tag, index)))
        _check_subfields(field, index, None, profile, findings)
    elif EMBEDDED in definition.subfields and field.first(EMBEDDED) is not None:
        _check_host(field, index, profile, findings)
    else:
        _check_subfields(field, index, definition, profile, findings)
        if definition.refers_to_reference_record and field.first(REFERENCE) is not None:
            findings += _check_reference(field, index)
        if not field.subfields and not (definition.role or definition.strict):
            findings.append(error(Rule.EMPTY_FIELD, Place(field.tag, index)))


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
        _check_subfields(field, index, None, profile, findings, unchecked=unchecked)
        if not field.subfields and not unchecked:
            findings.append(error(Rule.EMPTY_FIELD, place))
    elif not unchecked:
        findings += _check_characters(field.value, place)


def _check_control_value(
    field: ControlField, index: int, definition: FieldDefinition
) -> list[Finding]:
    tag, value = field
    if not value.strip():
        return [error(Rule.EMPTY_FIELD, Place(tag, index))]
    if not value.isprintable() and (found := _check_characters(value, Place(tag, index))):
        return found
    if not definition.coding:
        return []
    return [_at(finding, tag, index) for finding in check_coded(definition.coding, value)]


def _at(
    finding: Finding, tag: str, index: int, number: int | None = None, code: str = ""
) -> Finding:
    """A finding on a coded value is made without regard to where the value stands."""
    rule, severity, place, parameters = finding
    return Finding(
        rule, severity, Place(tag, index, number, None, code, place.position), parameters
    )


def _check_characters(value: str, place: Place) -> list[Finding]:
    if value.isprintable() or not (match := CONTROL_CHARACTER.search(value)):
        return []
    return [error(Rule.CONTROL_CHARACTER, place, character=f"U+{ord(match[0]):04X}")]


def _check_subfields(
    field: DataField,
    index: int,
    definition: FieldDefinition | None,
    profile: Profile,
    findings: list[Finding],
    part: Part | None = None,
    unchecked: bool = False,
) -> None:
    """The indicators and subfields of the whole field, or of one part of a host."""
    tag, indicators, subfields = field
    start, embeds = 0, False
    if part:
        start, indicators, subfields = part.start, part.indicators, subfields[part.start : part.end]
        embeds = start == 0
    known = definition.subfields if definition else {}
    codes, suspects = [], []
    has_text = False
    # Nearly every value is sound, so this loop only picks out those that deserve a closer look.
    for code, value in subfields:
        codes.append(code)
        stripped = value.strip()
        subfield = known.get(code)
        if subfield is None:
            if unchecked or code in profile.local_subfields:
                continue
            is_suspect = False
        elif subfield.coding:
            is_suspect = bool(check_coded(subfield.coding, value))
        elif subfield.in_heading:
            has_text = has_text or stripped != ""
            is_suspect = stripped != value or "  " in value or bool(subfield.choices)
        else:
            is_suspect = not subfield.open and bool(subfield.choices)
        if is_suspect or not stripped or not value.isprintable():
            suspects.append(start + len(codes) - 1)
    for finding in check_shape(profile, definition, indicators, tuple(codes), has_text, embeds):
        findings.append(_placed(finding, tag, index, start))
    for number in suspects:
        findings += _check_value(field, index, number, known.get(field.subfields[number].code))


def _placed(finding: Finding, tag: str, index: int, start: int) -> Finding:
    _tag, _field, subfield, indicator, code, _position = finding.place
    if start and indicator:  # The indicators of an embedded field are in its $1.
        place = Place(tag, index, start - 1, code=EMBEDDED)
        return Finding(*finding[:2], place, {**finding.parameters, "indicator": str(indicator)})
    number = None if subfield is None else start + subfield
    place = Place(tag, index, number, indicator, code)
    return Finding(finding.rule, finding.severity, place, finding.parameters)


def _check_value(
    field: DataField, index: int, number: int, subfield: SubfieldDefinition | None
) -> list[Finding]:
    code, value = field.subfields[number]
    place = Place(field.tag, index, number, None, code)
    coding = subfield.coding if subfield else None
    if found := _check_characters(value, place):
        return found
    if not value.strip() and not (subfield and _is_blank_code(value, subfield)):
        return [error(Rule.EMPTY_SUBFIELD, place)]
    if subfield is None:
        return []
    if subfield.in_heading and (value != value.strip() or "  " in value):
        found.append(warning(Rule.STRAY_SPACE, place))
    if coding and not (subfield.open and field.first(SOURCE)):
        found += (_at(f, field.tag, index, number, code) for f in check_coded(coding, value))
    if subfield.choices and not subfield.open and value not in subfield.choices:
        found.append(warning(Rule.UNDEFINED_CODE, place, value=value, name=subfield.label))
    return found


def _is_blank_code(value: str, subfield: SubfieldDefinition) -> bool:
    """In coded data a space is a value, as `#` is."""
    if set(value) != {BLANK} or subfield.kind is SubfieldKind.EMBEDDED:
        return False
    if subfield.coding:
        return len(value) in subfield.coding.lengths
    return subfield.kind is SubfieldKind.CODED


def _check_host(field: DataField, index: int, profile: Profile, findings: list[Finding]) -> None:
    own, *embedded = parts(field, profile)
    _check_subfields(field, index, own.definition, profile, findings, own)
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
        part = part._replace(indicators=part.indicators[:2].ljust(2, FILL))
        unchecked = _is_unchecked(part.tag, profile)
        _check_subfields(field, index, definition, profile, findings, part, unchecked)
    if all(part.start == part.end for part in embedded) and not any(
        f.severity is Severity.ERROR and f.place.field == index for f in findings
    ):
        findings.append(error(Rule.MISSING_HEADING_TEXT, Place(field.tag, index)))


def _check_link(field: DataField, index: int, part: Part, profile: Profile) -> list[Finding]:
    """The $1 itself."""
    value = field.subfields[part.start - 1].value
    place = Place(field.tag, index, part.start - 1, code=EMBEDDED)
    if found := _check_value(field, index, part.start - 1, None):
        return found
    if _is_unchecked(part.tag, profile) or (part.definition and part.definition.is_control):
        return []
    if part.definition is None or len(part.indicators) != 2:
        return [warning(Rule.INVALID_EMBEDDED_FIELD, place, value=value)]
    return []


def _check_reference(field: DataField, index: int) -> list[Finding]:
    if field.first(SOURCE) and is_suppressed(field.first(RELATIONSHIP) or ""):
        return []
    number = [code for code, _value in field.subfields].index(REFERENCE)
    return [warning(Rule.UNSUPPRESSED_REFERENCE, Place(field.tag, index, number, code=REFERENCE))]
