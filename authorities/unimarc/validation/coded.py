"""Checks a coded value: its length, then each position."""

from collections.abc import Callable
from datetime import date
from functools import lru_cache

from .. import iso
from ..coding import Coding, Position, PositionKind, with_blanks
from ..record import BLANK, FILL
from ..rules import Rule
from .findings import Finding, Place, fault, warning

_Test = Callable[[str], bool]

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
    findings = check_positions(coding, value)
    if length in coding.short_lengths:
        findings.append(warning(Rule.SHORT_VALUE, _ANYWHERE, **_lengths(coding, value)))
    return tuple(findings)


def check_positions(coding: Coding, value: str) -> list[Finding]:
    """Each position that the value reaches."""
    value, length = with_blanks(value), len(value)
    return [
        finding
        for position, start, end, listed, test in _shortcuts(coding)
        if end <= length
        and (part := value[start:end]) not in listed
        and not (test and test(part))
        and (finding := check_position(position, part))
    ]


@lru_cache(maxsize=512)
def _shortcuts(coding: Coding) -> list[tuple[Position, int, int, set[str], _Test | None]]:
    """Dates defeat the cache of whole values, so a right part has to be quick to recognise."""
    return [(p, p.start, p.end, _listed(p), _TESTS.get(p.kind)) for p in coding]


def _listed(position: Position) -> set[str]:
    return {part for part in (*position.choices, position.default) if _is_right(position, part)}


def _wrong_length(coding: Coding, value: str) -> Finding:
    # For "fr", "zz" or "engfr", naming the wrong code says more than a count of characters.
    for position in coding.positions:
        part = position.read(value)
        if position.kind is not PositionKind.LANGUAGE:
            break
        if part in position.choices:
            continue
        if len(part) == 2 and part.isalpha():
            parameters = {"value": part, "name": position.label}
            if code := iso.bibliographic_code(part):
                parameters["suggestion"] = code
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
    test = _TESTS.get(position.kind)
    return test is not None and test(part)


def is_date(text: str) -> bool:
    """Whether it is a day of the calendar, written YYYYMMDD."""
    if not (len(text) == 8 and _is_number(text)):
        return False
    try:
        date.fromisoformat(text)
    except ValueError:
        return False
    return True


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdigit()


_TESTS: dict[PositionKind, _Test] = {
    PositionKind.TEXT: lambda part: True,
    PositionKind.COMPUTED: lambda part: True,
    PositionKind.DIGITS: _is_number,
    PositionKind.DATE: is_date,
    PositionKind.LANGUAGE: iso.is_local_language,
}
"""For the kinds of position that take values beyond their `choices`."""
