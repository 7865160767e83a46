"""A profile as the page is given it: definitions, code lists, and each control rendered once."""

import hashlib
import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from authorities.unimarc import iso
from authorities.unimarc.coding import Coding, Position, PositionKind
from authorities.unimarc.profile import (
    RELATIONSHIP,
    UNDEFINED_INDICATOR,
    FieldDefinition,
    Profile,
    SubfieldDefinition,
)
from authorities.unimarc.record import BLANK, DataField
from authorities.unimarc.relations import with_relation

from .forms import CodedForm, ControlsForm, asked_positions

_NOT_APPLICABLE = "x"
_ALPHABETICAL = ("languages", "countries")


class Stencils(NamedTuple):
    json: bytes
    version: str


@lru_cache(maxsize=16)
def stencils(profile: Profile, language: str) -> Stencils:
    """static/js/editor/format.js describes the document."""
    with translation.override(language):
        document = _Describer(profile).document()
    text = json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()
    return Stencils(text, hashlib.sha256(text).hexdigest()[:16])


class _Describer:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self.controls = ControlsForm()
        self.codings: dict[str, Coding] = {}

    def document(self) -> dict[str, Any]:
        profile = self.profile
        described = {
            "label": self._whole_value(profile.label),
            "fields": [self._field(field) for field in profile.fields.values()],
            "unknown": {
                "value": self.controls.whole_value(None),
                "indicator": self.controls.indicator(UNDEFINED_INDICATOR),
                "subfield": self.controls.unknown_subfield(),
            },
        }
        return described | {
            "identifierTag": profile.identifier_tag,
            "localSubfields": sorted(profile.local_subfields),
            "relationshipCode": RELATIONSHIP,
            "relations": self._relations(),
            "lists": {
                name: iso.translated(codes) if name in _ALPHABETICAL else _labelled(codes)
                for name, codes in profile.code_lists.items()
            },
            "codings": {key: _coding(coding) for key, coding in self.codings.items()},
            "controls": self.controls.as_stencil(),
        }

    def _whole_value(self, coding: Coding | None) -> dict[str, str]:
        return {"control": self.controls.whole_value(coding), "coding": self._key(coding)}

    def _key(self, coding: Coding | None) -> str:
        return self.codings.setdefault(coding.key, coding).key if coding else ""

    def _field(self, field: FieldDefinition) -> dict[str, Any]:
        return {
            "tag": field.tag,
            **_explained(field),
            "example": field.example,
            "url": reverse(
                "reference-field", args=[field.tag], query={"profile": self.profile.name}
            ),
            "unchecked": field.unchecked,
            "role": field.role or "",
            "family": field.family,
            "blank": field.blank(),
            "value": self._whole_value(field.coding),
            "indicators": [
                {
                    "control": self.controls.indicator(indicator),
                    "label": _(indicator.label),
                    "choices": _labelled(indicator.choices),
                    "isAsked": indicator.is_defined or indicator.open,
                }
                for indicator in field.indicators
            ],
            "subfields": [self._subfield(subfield) for subfield in field.subfields.values()],
        }

    def _subfield(self, subfield: SubfieldDefinition) -> dict[str, Any]:
        return {
            "code": subfield.code,
            **_explained(subfield),
            "kind": subfield.kind,
            "choices": _labelled(subfield.choices),
            "control": self.controls.subfield(subfield),
            "coding": self._key(subfield.coding),
        }

    def _relations(self) -> list[tuple[str, str]]:
        """Each relationship in words, after the value of $5 that says it."""
        profile = self.profile
        tag = next((tag for tag in profile.fields if profile.subfield(tag, RELATIONSHIP)), "")
        empty = DataField(tag, BLANK * 2, ())
        return [
            (value, _(relation.label))
            for key, relation in profile.relations.items()
            if (value := with_relation(empty, profile, key).first(RELATIONSHIP))
        ]


def _explained(definition: FieldDefinition | SubfieldDefinition) -> dict[str, Any]:
    return {
        "label": _(definition.label),
        "help": _(definition.help) if definition.help else "",
        "repeatable": definition.repeatable,
        "required": definition.required,
    }


def _coding(coding: Coding) -> dict[str, Any]:
    return {
        "form": CodedForm(coding).as_stencil(),
        "lengths": coding.lengths,
        "shortLengths": coding.short_lengths,
        "initial": coding.default,
        "positions": [_position(position, coding) for position in asked_positions(coding)],
    }


def _position(position: Position, coding: Coding) -> dict[str, Any]:
    is_skippable = len(coding.lengths) > 1 and _NOT_APPLICABLE in position.choices
    # A long summary leaves out the optional codes that are at their default.
    is_minor = (
        len(coding.positions) > 2 and position.kind is PositionKind.CODE and not position.required
    )
    return {
        "key": position.key,
        "label": _(position.label),
        "kind": position.kind,
        "start": position.start,
        "length": position.length,
        "list": position.code_list,
        "choices": [] if position.code_list else _labelled(position.choices),
        "filler": _NOT_APPLICABLE if is_skippable else "",
        "usual": position.default if is_minor else "",
    }


def _labelled(codes: Mapping[str, str]) -> list[tuple[str, str]]:
    """Pairs, because a script would sort an object's numeric keys."""
    return [(code, _(label)) for code, label in codes.items()]
