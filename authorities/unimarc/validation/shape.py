"""Checks a field's indicators and subfield codes. Few shapes occur, so each is checked once."""

from collections.abc import Iterator
from functools import lru_cache

from ..coding import with_blanks
from ..profile import FieldDefinition, Profile, is_subfield_code
from ..record import BLANK, FILL
from ..rules import Rule
from .findings import Finding, Place, error, fault, warning


@lru_cache(maxsize=4096)
def check_shape(
    profile: Profile,
    definition: FieldDefinition | None,
    indicators: str,
    codes: tuple[str, ...],
    has_text: bool,
    embeds: bool,
) -> tuple[Finding, ...]:
    """The findings' places have no tag or field. Without a definition, only syntax is checked."""
    findings = [*_indicators(definition, indicators), *_codes(profile, definition, codes)]
    if definition and not embeds:
        findings += _missing(definition, codes, has_text)
    return tuple(findings)


def _indicators(field: FieldDefinition | None, indicators: str) -> Iterator[Finding]:
    for number in (1, 2):
        value = with_blanks(indicators[number - 1 : number])
        place = Place("", indicator=number)
        if not BLANK <= value <= "~":
            yield error(Rule.INVALID_INDICATOR, place, value=value)
            continue
        if field is None or value == FILL:
            continue
        indicator = field.indicators[number - 1]
        if indicator.open or value in (indicator.choices or BLANK):
            continue
        if value == BLANK:
            yield fault(Rule.BLANK_INDICATOR, field.strict, place, tag=field.tag)
        else:
            is_error = field.strict_indicators
            yield fault(Rule.INVALID_INDICATOR, is_error, place, tag=field.tag, value=value)


def _codes(
    profile: Profile, field: FieldDefinition | None, codes: tuple[str, ...]
) -> Iterator[Finding]:
    seen = set()
    for index, code in enumerate(codes):
        place = Place("", subfield=index, code=code)
        if not is_subfield_code(code):
            yield error(Rule.INVALID_SUBFIELD_CODE, place)
        elif field is None:
            continue
        elif subfield := field.subfields.get(code):
            if code in seen and not subfield.repeatable:
                is_error = field.strict or not subfield.doubtful
                yield fault(Rule.NONREPEATABLE_SUBFIELD, is_error, place, tag=field.tag)
        elif code not in profile.local_subfields:
            is_error = field.strict and code not in field.tolerated
            yield fault(Rule.UNDEFINED_SUBFIELD, is_error, place, tag=field.tag)
        seen.add(code)


def _missing(field: FieldDefinition, codes: tuple[str, ...], has_text: bool) -> Iterator[Finding]:
    lacks_text = field.role is not None and not has_text
    required = [subfield for subfield in field.subfields.values() if subfield.required]
    for subfield in required:
        if subfield.code not in codes and (subfield.stand_in or subfield.code) not in codes:
            place = Place("", code=subfield.code)
            parameters = {"tag": field.tag, "name": subfield.label}
            if field.strict or lacks_text:
                yield error(Rule.MISSING_SUBFIELD, place, **parameters)
            else:
                yield warning(Rule.MISSING_SUBFIELD, place, **parameters)
    spelt = any(s.in_heading for s in field.subfields.values() if s.code in codes)
    if lacks_text and not required and not spelt:
        yield error(Rule.MISSING_HEADING_TEXT, Place(""))
