"""Compiles a profile's fields, each from its own entry, its family and its block."""

from collections.abc import Mapping
from dataclasses import replace

from ..coding import Coding, with_blanks
from ..profile import (
    UNDEFINED_INDICATOR,
    FieldDefinition,
    IndicatorDefinition,
    Punctuation,
    Role,
    Sourcing,
    SubfieldDefinition,
    SubfieldKind,
    is_subfield_code,
    is_tag,
)
from ..record import BLANK
from ..translation import gettext as _
from .codings import CodeLists, choices_of
from .source import Entry

_BLOCK_KEYS = {"title", "role", "label", "help", "shared"}
_FAMILY_KEYS = {"label", "tag", "entity_type", "help", "indicators", "subfields", "shared"}
_FIELD_KEYS = {
    "family", "label", "help", "example", "sourcing", "control", "coding", "required",
    "repeatable", "strict", "strict_indicators", "tolerated", "unchecked", "scope_note",
    "refers_to_reference_record", "indicators", "subfields", "shared", "without", "doubtful",
}  # fmt: skip
_SUBFIELD_KEYS = {
    "label", "help", "kind", "required", "repeatable", "stand_in", "coding", "codes", "open",
    "punctuation",
}  # fmt: skip


class FieldCompiler:
    def __init__(self, source: Entry, codings: Mapping[str, Coding], lists: CodeLists) -> None:
        self.source = source
        self.codings = codings
        self.lists = lists
        self.restricted = [name for name, _codes in source["restrict"].items()]
        self.families = dict(source["families"].items())
        self.entity_types = dict(source["entity_types"].items())
        self.shared = {
            code: self._subfield(code, entry, SubfieldKind.TEXT)
            for code, entry in source["subfields"].items()
        }
        for family in self.families.values():
            family.allow(_FAMILY_KEYS)
        for _digit, block in source["blocks"].items():
            block.allow(_BLOCK_KEYS)

    def fields(self) -> dict[str, FieldDefinition]:
        entries = dict(self.source["fields"].items())
        return {tag: self._field(tag, entries[tag]) for tag in sorted(entries)}

    def _field(self, tag: str, entry: Entry) -> FieldDefinition:
        entry.allow(_FIELD_KEYS)
        if not is_tag(tag):
            raise entry.fault(_("a tag is three digits or letters."))
        family = block = entry["family"]
        if derived := bool(family):
            family = self.families[family.one_of(self.families)]
            block = self.source["blocks"][tag[0]]
        label = block["label"].text("").replace("{family}", family["label"].text(""))
        help_text = block["help"].text("").replace("{family}", family["help"].text(""))
        doubtful = entry["repeatable"].value == "doubtful"
        indicators = family["indicators"].extended(entry["indicators"])
        indicators.allow({"1", "2"})
        definition = FieldDefinition(
            tag=tag,
            label=entry["label"].text(label or None),
            help=entry["help"].text(help_text),
            example=f"{tag} {entry['example'].text()}" if entry["example"] else "",
            sourcing=entry["sourcing"].member(Sourcing, Sourcing.LOCAL),
            repeatable=not doubtful and entry["repeatable"].flag(default=derived),
            required=entry["required"].flag(),
            doubtful=doubtful,
            is_control=entry["control"].flag(),
            coding=self._coding(entry),
            indicators=(self._indicator(indicators["1"]), self._indicator(indicators["2"])),
            subfields=self._subfields(entry, family, block),
            role=block["role"].member(Role) if block["role"] else None,
            family=family["tag"].text() if derived else "",
            entity_type=family["entity_type"].one_of(self.entity_types) if derived else "",
            strict=entry["strict"].flag(),
            strict_indicators=entry["strict"].flag() or entry["strict_indicators"].flag(),
            tolerated=frozenset(entry["tolerated"].texts()),
            unchecked=entry["unchecked"].flag(),
            refers_to_reference_record=entry["refers_to_reference_record"].flag(),
            is_scope_note=entry["scope_note"].flag(),
        )
        if not (definition.subfields or definition.is_control or definition.unchecked):
            raise entry["subfields"].fault(_("give the field subfields, or say “control: yes”."))
        return definition

    def _coding(self, entry: Entry) -> Coding | None:
        return self.codings[entry["coding"].one_of(self.codings)] if entry["coding"] else None

    def _indicator(self, entry: Entry) -> IndicatorDefinition:
        if not entry:
            return UNDEFINED_INDICATOR
        entry.allow({"label", "codes", "default", "open"})
        choices = choices_of(entry["codes"], self.lists)
        if any(len(value) != 1 for value in choices):
            raise entry["codes"].fault(_("one character is expected here."))
        default = with_blanks(entry["default"].text(next(iter(choices), BLANK)))
        if default not in (choices or {BLANK}):
            raise entry["default"].fault(_("“%(code)s” is not in the list."), code=default)
        return IndicatorDefinition(entry["label"].text(), choices, default, entry["open"].flag())

    def _subfields(
        self, field: Entry, family: Entry, block: Entry
    ) -> dict[str, SubfieldDefinition]:
        own = dict(family["subfields"].extended(field["subfields"]).items())
        shared = {
            item.one_of(self.source["subfields"].names())
            for entry in (family, block, field)
            for item in entry["shared"].entries()
        }
        kind = SubfieldKind.HEADING if family else SubfieldKind.TEXT
        subfields = {c: self._subfield(c, e, kind) for c, e in own.items() if c not in shared}
        for code, definition in self.shared.items():
            if code in shared and code in own:
                entry = self.source["subfields"][code].extended(own[code])
                subfields[code] = self._subfield(code, entry, definition.kind)
            elif code in shared:
                subfields[code] = definition
        for code in field["without"].texts():
            subfields.pop(code, None)
        for code in subfields.keys() & field["doubtful"].texts():
            subfields[code] = replace(subfields[code], doubtful=True)
        return subfields

    def _subfield(self, code: str, entry: Entry, kind: SubfieldKind) -> SubfieldDefinition:
        entry.allow(_SUBFIELD_KEYS)
        if not is_subfield_code(code):
            raise entry.fault(_("a subfield code is one letter or digit."))
        coding = self._coding(entry)
        kind = entry["kind"].member(SubfieldKind, SubfieldKind.CODED if coding else kind)
        usual = Punctuation.DASH if kind is SubfieldKind.SUBDIVISION else Punctuation.STOP
        return SubfieldDefinition(
            code=code,
            label=entry["label"].text(),
            help=entry["help"].text(""),
            kind=kind,
            repeatable=entry["repeatable"].flag(),
            required=entry["required"].flag(),
            doubtful=False,
            stand_in=entry["stand_in"].text(""),
            coding=coding,
            choices=choices_of(entry["codes"], self.lists),
            open=entry["open"].flag() and entry["codes"].value not in self.restricted,
            punctuation=entry["punctuation"].member(Punctuation, usual),
            in_heading=kind in {SubfieldKind.HEADING, SubfieldKind.SUBDIVISION},
        )
