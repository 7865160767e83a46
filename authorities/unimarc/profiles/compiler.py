"""Compiles the merged source of a profile."""

import re
from collections.abc import Mapping

from ..coding import Coding
from ..elements import LABEL, Element, Slot
from ..profile import EntityType, FieldDefinition, Profile, RecordType, Role
from ..rules import Rule, Severity
from ..translation import gettext as _
from .codings import compile_code_lists, compile_codings, compile_relations
from .fields import FieldCompiler
from .source import Entry

Fields = Mapping[str, FieldDefinition]

_KEYS = {
    "extends", "title", "help", "label", "identifier", "local_subfields", "not_copied", "elements",
    "record_types", "entity_types", "blocks", "subfields", "families", "fields", "relations",
    "code_lists", "restrict", "codings", "severities",
}  # fmt: skip
_ELEMENTS = (
    "status", "record_type", "entity", "version", "date_entered", "heading_status", "language",
    "character_set", "script", "direction", "subject_system", "country", "agency",
    "transaction_date",
)  # fmt: skip
_SLOT = re.compile(r"(?P<tag>\w{3})(?:\$(?P<code>\w))?(?:/(?P<position>\w+))?")
_LOCATION = re.compile(r"\w{3}(\$.|/[12])?")
_SEVERITIES = {"error": Severity.ERROR, "warning": Severity.WARNING, "ignore": None}


def compile_profile(name: str, source: Entry) -> Profile:
    source.allow(_KEYS)
    source["elements"].allow(_ELEMENTS)
    lists = compile_code_lists(source)
    relations = compile_relations(source)
    codings = compile_codings(source, lists, relations)
    compiler = FieldCompiler(source, codings, lists)
    fields = compiler.fields()
    label = codings[source["label"].one_of(codings)]
    if not fields[_tag(source["identifier"], fields)].is_control:
        raise source["identifier"].fault(_("the identifier must be in a control field."))
    return Profile(
        name=name,
        title=source["title"].text(name),
        description=source["help"].text(""),
        identifier_tag=source["identifier"].text(),
        label=label,
        fields=fields,
        blocks={digit: block["title"].text() for digit, block in source["blocks"].items()},
        shared_subfields=compiler.shared,
        local_subfields=frozenset(source["local_subfields"].texts()),
        entity_types={k: _entity_type(k, e, fields) for k, e in source["entity_types"].items()},
        record_types={k: _record_type(k, e, fields) for k, e in source["record_types"].items()},
        relations=relations,
        code_lists=lists,
        elements={
            key: Element(tuple(_slot(e, label, fields) for e in source["elements"][key].entries()))
            for key in _ELEMENTS
        },
        not_copied=frozenset(source["not_copied"].texts()),
        severities=_severities(source["severities"]),
    )


def _tag(entry: Entry, fields: Fields) -> str:
    if entry.text() not in fields:
        raise entry.fault(_("the profile has no field %(tag)s."), tag=entry.text())
    return entry.text()


def _entity_type(key: str, entry: Entry, fields: Fields) -> EntityType:
    entry.allow({"label", "code", "tag", "start", "expects"})
    tag = _tag(entry["tag"], fields)
    if fields[tag].role is not Role.AUTHORIZED or len(entry["code"].text("")) > 1:
        raise entry.fault(_("an entity type needs the tag of a heading and a one-letter code."))
    return EntityType(
        key=key,
        label=entry["label"].text(),
        code=entry["code"].text(""),
        tag=tag,
        start=tuple(_starting_field(item, fields) for item in entry["start"].entries()),
        expects=tuple(_tag(item, fields) for item in entry["expects"].entries()),
    )


def _starting_field(entry: Entry, fields: Fields) -> tuple[str, tuple[str, ...]]:
    tag, *codes = entry.text().split("$")
    if tag not in fields or not fields[tag].subfields.keys() >= set(codes):
        raise entry.fault(_("the profile does not define %(place)s."), place=entry.text())
    return tag, tuple(codes)


def _record_type(code: str, entry: Entry, fields: Fields) -> RecordType:
    entry.allow({"label", "heading_statuses", "excludes", "allows", "note"})
    prefixes = tuple(tag.rstrip("X") for tag in entry["excludes"].texts())
    excluded = {tag for tag in fields if tag.startswith(prefixes)}
    return RecordType(
        code=code,
        label=entry["label"].text(),
        heading_statuses=tuple(entry["heading_statuses"].texts()),
        excluded_tags=frozenset(excluded.difference(entry["allows"].texts())),
        note=_tag(entry["note"], fields) if entry["note"] else "",
    )


def _slot(entry: Entry, label: Coding, fields: Fields) -> Slot:
    """`152$b`, `005`, `LDR/status` or `100$a/language`."""
    undefined = entry.fault(_("the profile does not define %(place)s."), place=entry.text())
    if not (match := _SLOT.fullmatch(entry.text())):
        raise undefined
    tag, code, key = match.groups(default="")
    field = fields.get(tag)
    holder = field.subfields.get(code) if field and code else field
    if holder is None and tag != LABEL:
        raise undefined
    if not key:
        return Slot(tag, code)
    coding = holder.coding if holder else label
    if not (coding and (position := coding.position(key))):
        raise undefined
    lengths = (*coding.lengths, *coding.short_lengths)
    return Slot(tag, code, position, tuple(n for n in lengths if n >= position.end))


def _severities(source: Entry) -> dict[tuple[str, str], Severity | None]:
    source.allow(list(Rule))
    severities = {}
    for rule, entry in source.items():
        by_location = entry.items() if isinstance(entry.value, dict) else [("", entry)]
        for location, level in by_location:
            if location and not _LOCATION.fullmatch(location):
                raise level.fault(_("a location such as 250, 250$a or 743/2 is expected here."))
            severities[rule, location] = _SEVERITIES[level.one_of(_SEVERITIES)]
    return severities
