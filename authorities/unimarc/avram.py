"""A profile as an Avram schema: https://format.gbv.de/schema/avram/specification."""

from collections.abc import Mapping
from typing import Any

from .coding import Coding, Position, PositionKind
from .elements import LABEL
from .profile import FieldDefinition, IndicatorDefinition, Profile, SubfieldDefinition

Json = dict[str, Any]

_PATTERNS = {PositionKind.DATE: "^[0-9]{8}$", PositionKind.DIGITS: "^[0-9]+$"}


def avram_schema(profile: Profile) -> Json:
    """What Avram has no key for goes under keys that begin with an underscore, as it allows."""
    label = {"tag": LABEL, "label": "Record label", "repeatable": False, "required": True}
    return {
        "$schema": "https://format.gbv.de/schema/avram/schema.json",
        "title": profile.title,
        **_present(description=profile.description),
        "family": "marc",
        "language": "en",
        "fields": {
            LABEL: label | _coding(profile.label),
            **{tag: _field(field) for tag, field in profile.fields.items()},
        },
        "codelists": {name: {"codes": _codes(codes)} for name, codes in profile.code_lists.items()},
    }


def _field(field: FieldDefinition) -> Json:
    schema = {
        "tag": field.tag,
        "label": field.label,
        "repeatable": field.repeatable,
        "required": field.required,
        **_present(description=field.help, examples=[field.example] if field.example else []),
        "_sourcing": field.sourcing.value,
    }
    if field.is_control:
        return schema | _coding(field.coding)
    if field.unchecked:
        return schema
    return schema | {
        "indicator1": _indicator(field.indicators[0]),
        "indicator2": _indicator(field.indicators[1]),
        "subfields": {code: _subfield(subfield) for code, subfield in field.subfields.items()},
    }


def _indicator(indicator: IndicatorDefinition) -> Json | None:
    if indicator.open:
        return {"label": indicator.label}
    if indicator.is_defined:
        return {"label": indicator.label, "codes": _codes(indicator.choices)}
    return None


def _subfield(subfield: SubfieldDefinition) -> Json:
    return {
        "code": subfield.code,
        "label": subfield.label,
        "repeatable": subfield.repeatable,
        "required": subfield.required,
        **_present(
            description=subfield.help,
            codes={} if subfield.open else _codes(subfield.choices),
            _doubtful=subfield.doubtful,
            _standIn=subfield.stand_in,
        ),
        **_coding(subfield.coding),
    }


def _coding(coding: Coding | None) -> Json:
    if coding is None:
        return {}
    lengths = sorted({*coding.lengths, *coding.short_lengths})
    pattern = "|".join(f".{{{length}}}" for length in lengths)
    return {"pattern": f"^(?:{pattern})$", "positions": dict(map(_position, coding))}


def _position(position: Position) -> tuple[str, Json]:
    last = position.end - 1
    span = f"{position.start:02}" if position.length == 1 else f"{position.start:02}-{last:02}"
    codes = position.code_list or _codes(position.choices)
    if position.kind is PositionKind.FIXED:
        codes = _codes({position.default: position.label})
    return span, {
        "label": position.label,
        "start": position.start,
        "end": last,
        **_present(codes=codes, pattern=_PATTERNS.get(position.kind)),
    }


def _codes(labels: Mapping[str, str]) -> Json:
    return {code: {"label": label} for code, label in labels.items()}


def _present(**values: object) -> Json:
    return {key: value for key, value in values.items() if value}
