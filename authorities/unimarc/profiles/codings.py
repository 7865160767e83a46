"""Compiles a profile's code lists, relations and coded positions."""

from collections.abc import Mapping

from .. import iso
from ..coding import Coding, Position, PositionKind, with_blanks
from ..profile import Relation
from ..rules import Rule
from ..translation import gettext as _
from .source import Entry

CodeLists = Mapping[str, Mapping[str, str]]

_RELATIONSHIP_CODING = "relationship"
_LISTS = {
    PositionKind.LANGUAGE: "languages",
    PositionKind.COUNTRY: "countries",
    PositionKind.SCRIPT: "scripts",
}
_LENGTHS = {
    PositionKind.DATE: 8,
    PositionKind.LANGUAGE: 3,
    PositionKind.COUNTRY: 2,
    PositionKind.SCRIPT: 2,
}


def compile_code_lists(source: Entry) -> CodeLists:
    lists = {"languages": iso.languages(), "countries": iso.countries()}
    for name, entry in source["code_lists"].items():
        lists[name] = {**lists.get(name, {}), **_labels(entry)}
    for name, entry in source["restrict"].items():
        if name not in lists:
            message = _("there is no such code list. Use one of: %(names)s.")
            raise entry.fault(message, names=", ".join(lists))
        if not entry.entries():
            raise entry.fault(_("keep at least one code."))
        for item in entry.entries():
            if item.text() not in lists[name]:
                raise item.fault(_("“%(code)s” is not in the list."), code=item.text())
        lists[name] = {code: lists[name][code] for code in entry.texts()}
    return lists


def choices_of(entry: Entry, lists: CodeLists) -> Mapping[str, str]:
    """The value of a `codes` key: the name of a code list, or codes with their labels."""
    return lists[entry.one_of(lists)] if isinstance(entry.value, str) else _labels(entry)


def _labels(entry: Entry) -> dict[str, str]:
    return {with_blanks(code): label.text() for code, label in entry.items()}


def compile_relations(source: Entry) -> dict[str, Relation]:
    entries = dict(source["relations"].items())
    relations = {}
    for key, entry in entries.items():
        entry.allow({"label", "code", "position", "reciprocal", "phrase"})
        if len(entry["code"].text()) != 1:
            raise entry["code"].fault(_("one character is expected here."))
        relations[key] = Relation(
            key=key,
            label=entry["label"].text(),
            reciprocal=entry["reciprocal"].one_of(entries, ""),
            position=int(entry["position"].one_of(["0", "2", "3", "4"], "0")),
            code=entry["code"].text(),
            phrase=entry["phrase"].text(""),
        )
    return relations


def compile_codings(
    source: Entry, lists: CodeLists, relations: Mapping[str, Relation]
) -> dict[str, Coding]:
    return {
        key: _coding(key, entry, lists, relations if key == _RELATIONSHIP_CODING else {})
        for key, entry in source["codings"].items()
    }


def _coding(key: str, entry: Entry, lists: CodeLists, relations: Mapping[str, Relation]) -> Coding:
    entry.allow({"positions", "lengths", "short_lengths", "strict", "length_rule"})
    positions: list[Position] = []
    for name, position in entry["positions"].items():
        start = positions[-1].end if positions else 0
        related = {r.code: r.label for r in relations.values() if r.position == start}
        positions.append(_position(name, position, start, lists, related))
    if not positions:
        raise entry["positions"].fault(_("this key is missing."))
    lengths = {length.number() for length in entry["lengths"].entries()} | {positions[-1].end}
    return Coding(
        key=key,
        positions=tuple(positions),
        lengths=tuple(sorted(lengths)),
        short_lengths=tuple(length.number() for length in entry["short_lengths"].entries()),
        strict=entry["strict"].flag(),
        length_rule=entry["length_rule"].member(Rule, Rule.INVALID_LENGTH),
    )


def _position(
    key: str, entry: Entry, start: int, lists: CodeLists, related: Mapping[str, str]
) -> Position:
    entry.allow({"label", "length", "kind", "codes", "default", "required", "strict"})
    kind = entry["kind"].member(PositionKind, PositionKind.CODE)
    length = entry["length"].number(_LENGTHS.get(kind, 1))
    codes = entry["codes"]
    code_list = codes.value if isinstance(codes.value, str) else "" if codes else _LISTS.get(kind)
    choices = choices_of(codes, lists) if codes else lists.get(code_list or "", {})
    if kind is PositionKind.CODE and not choices:
        raise codes.fault(_("this key is missing."))
    default = with_blanks(entry["default"].text("")).ljust(length)
    if len(default) != length or any(len(code) != length for code in choices):
        raise entry.fault(_("its codes and default must be %(length)d long."), length=length)
    if choices and default.strip() and default not in choices:
        default = next(iter(choices))  # The library has restricted the list.
    return Position(
        key=key,
        label=entry["label"].text(),
        start=start,
        length=length,
        kind=kind,
        choices={**related, **choices} if related else choices,
        code_list=code_list or "",
        default=default,
        required=entry["required"].flag(),
        strict=entry["strict"].flag(),
    )
