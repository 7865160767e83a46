"""Checks a coded value: its length, then each position."""

from datetime import date
from functools import lru_cache

from .. import iso
from ..coding import Coding, Position, PositionKind
from ..record import BLANK, FILL
from ..rules import Rule
from .findings import Finding, Place, fault, warning

_ANYWHERE = Place("")
_LONGEST_CACHED = 64


def check_coded(coding: Coding, value: str) -> tuple[Finding, ...]:
    """The findings' places have only a position."""
    if len(value) > _LONGEST_CACHED:
        return _check.__wrapped__(coding, value)
    return _check(coding, value)


@lru_cache(maxsize=16384)
def _check(coding: Coding, value: str) -> tuple[Finding, ...]:
    length = len(value)
    if length not in coding.lengths and length not in coding.short_lengths:
        return (_wrong_length(coding, value),)
    checked = (check_position(p, p.read(value)) for p in coding.positions if p.end <= length)
    findings = tuple(filter(None, checked))
    if length in coding.short_lengths:
        return (*findings, warning(Rule.SHORT_VALUE, _ANYWHERE, **_lengths(coding, value)))
    return findings


def _wrong_length(coding: Coding, value: str) -> Finding:
    # For "fr" or "engfr", the right code says more than a count of characters.
    for position in coding.positions:
        part = position.read(value)
        if position.kind is not PositionKind.LANGUAGE:
            break
        if part in position.choices:
            continue
        if len(part) == 2 and (code := iso.bibliographic_code(part)):
            parameters = {"value": part, "suggestion": code, "name": position.label}
            place = Place("", position=position.key)
            return fault(Rule.INVALID_LANGUAGE, coding.strict, place, **parameters)
        break
    return fault(coding.length_rule, coding.strict, _ANYWHERE, **_lengths(coding, value))


def _lengths(coding: Coding, value: str) -> dict[str, str]:
    return {"value": value, "length": str(len(value)), "expected": str(coding.length)} | (
        {"least": str(coding.lengths[0])} if len(coding.lengths) > 1 else {}
    )


def check_position(position: Position, part: str) -> Finding | None:
    if _is_right(position, part):
        return None
    place = Place("", position=position.key)
    parameters = {"value": part, "name": position.label, "span": position.span}
    match position.kind:
        case PositionKind.DATE:
            return fault(Rule.INVALID_DATE, position.strict, place, **parameters)
        case PositionKind.LANGUAGE:
            return _wrong_language(position, part, place, parameters)
        case PositionKind.FIXED:
            parameters["suggestion"] = position.default
            return fault(Rule.INVALID_POSITION, position.strict, place, **parameters)
        case PositionKind.DIGITS:
            return fault(Rule.INVALID_POSITION, position.strict, place, **parameters)
    if spelling := next((s for s in (part.lower(), part.upper()) if s in position.choices), None):
        parameters["suggestion"] = spelling
    return fault(Rule.UNDEFINED_CODE, position.strict, place, **parameters)


def _wrong_language(
    position: Position, part: str, place: Place, parameters: dict[str, str]
) -> Finding:
    code = iso.bibliographic_code(part)
    if code == part:  # A true code, which the library has taken off its list.
        return fault(Rule.UNDEFINED_CODE, False, place, **parameters)
    if code:
        parameters["suggestion"] = code
    # "fra" is in ISO 639-2 too, although libraries use "fre".
    is_terminology_code = bool(code) and part.isalpha() and part.islower()
    is_error = position.strict and not is_terminology_code
    return fault(Rule.INVALID_LANGUAGE, is_error, place, **parameters)


def _is_right(position: Position, part: str) -> bool:
    if part in position.choices:
        return True
    if position.kind is PositionKind.FIXED:
        return part == position.default
    if not position.required and not part.strip(BLANK + FILL):
        return True
    match position.kind:
        case PositionKind.TEXT | PositionKind.COMPUTED:
            return True
        case PositionKind.DIGITS:
            return part.isascii() and part.isdigit()
        case PositionKind.DATE:
            return is_date(part)
        case PositionKind.LANGUAGE:
            return iso.is_local_language(part)
    return False


def is_date(text: str) -> bool:
    """Whether it is a day of the calendar, written YYYYMMDD."""
    if not (len(text) == 8 and text.isascii() and text.isdigit()):
        return False
    try:
        date(int(text[:4]), int(text[4:6]), int(text[6:]))
    except ValueError:
        return False
    return True
