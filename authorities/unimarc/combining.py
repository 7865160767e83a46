"""Combines two people's changes to one record, and finds where they clash."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from .diff import LABEL_TAG, label_field, pair
from .record import ControlField, Field, Record

_Identity = tuple[str, int]
"""Which field this is: the version that it first appears in, and its index there."""


class Side(StrEnum):
    MINE = "mine"
    THEIRS = "theirs"


class Clash(NamedTuple):
    """Both sides changed one field, differently. None stands for its removal."""

    mine: Field | None
    theirs: Field | None

    @property
    def key(self) -> str:
        """Names the clash by its content, so that a choice cannot settle one that was not seen."""
        return hashlib.sha256(repr(self).encode()).hexdigest()[:16]


Choices = Mapping[str, Side]


class Combination(NamedTuple):
    record: Record
    """Where a clash is not settled, it holds my side."""
    clashes: list[Clash]


def combine(base: Record, mine: Record, theirs: Record, choices: Choices) -> Combination:
    """Apply both `mine` and `theirs`, which were each made from `base`."""
    if theirs in (base, mine):
        return Combination(mine, [])
    if mine == base:
        return Combination(theirs, [])
    clashes = []

    def settle(clash: Clash) -> Field | None:
        if clash.key not in choices:
            clashes.append(clash)
        return clash.theirs if choices.get(clash.key) is Side.THEIRS else clash.mine

    label = _combine_labels(base.label, mine.label, theirs.label)
    if label is None:
        chosen = settle(Clash(label_field(mine), label_field(theirs)))
        label = theirs.label if chosen == ControlField(LABEL_TAG, theirs.label) else mine.label

    their_fields = _identify(base.fields, theirs.fields, Side.THEIRS, {})
    my_fields = _identify(base.fields, mine.fields, Side.MINE, their_fields)
    fields = []
    for identity in _order(my_fields, their_fields):
        original = base.fields[identity[1]] if identity[0] == "base" else None
        my_field, their_field = my_fields.get(identity), their_fields.get(identity)
        if their_field in (original, my_field):
            fields.append(my_field)
        elif my_field == original:
            fields.append(their_field)
        else:
            fields.append(settle(Clash(my_field, their_field)))
    return Combination(Record(label, _undoubled(filter(None, fields), mine, theirs)), clashes)


def _undoubled(fields: Iterable[Field], mine: Record, theirs: Record) -> tuple[Field, ...]:
    """One side may have added the very field that the other made by changing an old one."""
    allowed, kept = Counter(mine.fields) | Counter(theirs.fields), []
    for field in fields:
        if allowed[field]:
            allowed[field] -= 1
            kept.append(field)
    return tuple(kept)


def _combine_labels(base: str, mine: str, theirs: str) -> str | None:
    if theirs in (base, mine):
        return mine
    if mine == base:
        return theirs
    if not len(base) == len(mine) == len(theirs):
        return None
    positions = list(zip(base, mine, theirs, strict=True))
    if any(len(set(position)) == 3 for position in positions):
        return None
    return "".join(their if my == original else my for original, my, their in positions)


def _identify(
    base: Sequence[Field], version: Sequence[Field], side: Side, other: dict[_Identity, Field]
) -> dict[_Identity, Field]:
    """A version's fields in order. A field that the other side added too is the same field."""
    origins = pair(base, version)
    added = {field: identity for identity, field in other.items() if identity[0] != "base"}
    return {
        ("base", origins[i]) if i in origins else added.pop(field, (side, i)): field
        for i, field in enumerate(version)
    }


def _order(mine: dict[_Identity, Field], theirs: dict[_Identity, Field]) -> list[_Identity]:
    """Follow the side that moved fields, and put the other's own after their predecessors."""
    inherited = [identity for identity in mine if identity[0] == "base"]
    leading, other = (theirs, mine) if inherited == sorted(inherited) else (mine, theirs)
    order, place = list(leading), 0
    for identity, field in other.items():
        if identity in leading:
            place = order.index(identity) + 1
            continue
        while (
            place < len(order)
            and order[place] not in other
            and leading.get(order[place], field).tag <= field.tag
        ):
            place += 1
        order.insert(place, identity)
        place += 1
    return order
