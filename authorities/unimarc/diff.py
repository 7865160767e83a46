"""The difference between two versions of a record, field by field and word by word."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from enum import StrEnum
from typing import NamedTuple

from .record import ControlField, Field, Record

LABEL_TAG = "LDR"

_WORDS = re.compile(r"\w+|\s+|.", re.DOTALL)
_MOST_COMPARISONS = 250_000
"""Beyond this, matching by likeness would keep the reader waiting: order decides instead."""


class Fate(StrEnum):
    KEPT = "kept"
    MOVED = "moved"
    CHANGED = "changed"
    ADDED = "added"
    REMOVED = "removed"


class Piece(NamedTuple):
    """A run of a field's text. Its role is "indicators", "code" or "text"."""

    role: str
    text: str
    differs: bool = False


class FieldChange(NamedTuple):
    fate: Fate
    before: Field | None
    after: Field | None

    @property
    def tag(self) -> str:
        return next(field.tag for field in (self.after, self.before) if field)

    @property
    def marked(self) -> tuple[list[Piece], list[Piece]]:
        return mark_words(self.before, self.after)


def label_field(record: Record) -> ControlField:
    return ControlField(LABEL_TAG, record.label)


def compare(before: Record | None, after: Record) -> list[FieldChange]:
    """Every field of both versions, the label first, in the order of the later version."""
    old = (label_field(before), *before.fields) if before else ()
    new = (label_field(after), *after.fields)
    origins = pair(old, new)
    kept = sorted(origins, key=origins.__getitem__)
    runs = SequenceMatcher(None, kept, sorted(kept), autojunk=False).get_matching_blocks()
    in_place = {index for start, _, size in runs for index in kept[start : start + size]}
    removed = sorted(set(range(len(old))) - set(origins.values()), reverse=True)

    changes = []
    for index, field in enumerate(new):
        origin = origins.get(index)
        while removed and (
            removed[-1] < origins[index] if index in in_place else old[removed[-1]].tag <= field.tag
        ):
            changes.append(FieldChange(Fate.REMOVED, old[removed.pop()], None))
        if origin is None:
            changes.append(FieldChange(Fate.ADDED, None, field))
        elif old[origin] != field:
            changes.append(FieldChange(Fate.CHANGED, old[origin], field))
        else:
            changes.append(
                FieldChange(Fate.KEPT if index in in_place else Fate.MOVED, field, field)
            )
    return changes + [FieldChange(Fate.REMOVED, old[index], None) for index in reversed(removed)]


def pair(before: Sequence[Field], after: Sequence[Field]) -> dict[int, int]:
    """For each field of `after` that stems from one of `before`: its index, and that field's."""
    unclaimed: dict[Field, list[int]] = defaultdict(list)
    for index in reversed(range(len(before))):
        unclaimed[before[index]].append(index)
    origins = {i: unclaimed[field].pop() for i, field in enumerate(after) if unclaimed.get(field)}

    rest: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for index in sorted(index for indexes in unclaimed.values() for index in indexes):
        rest[before[index].tag][0].append(index)
    for index, field in enumerate(after):
        if index not in origins:
            rest[field.tag][1].append(index)
    for old, new in rest.values():
        origins |= _pair_by_likeness({i: before[i] for i in old}, {i: after[i] for i in new})
    return origins


def _pair_by_likeness(old: dict[int, Field], new: dict[int, Field]) -> dict[int, int]:
    if len(old) * len(new) > _MOST_COMPARISONS:
        return dict(zip(new, old, strict=False))
    old_words = {index: set(_words(field)) for index, field in old.items()}
    new_words = {index: set(_words(field)) for index, field in new.items()}
    candidates = sorted(
        (-len(ours & theirs) / (len(ours | theirs) or 1), i, j)
        for i, ours in new_words.items()
        for j, theirs in old_words.items()
    )
    origins: dict[int, int] = {}
    for _, i, j in candidates:
        if i not in origins and old_words.pop(j, None) is not None:
            origins[i] = j
    return origins


def _words(field: Field | None) -> Iterator[Piece]:
    if isinstance(field, ControlField):
        yield from (Piece("text", word) for word in _WORDS.findall(field.value))
    elif field:
        yield Piece("indicators", field.indicators)
        for code, value in field.subfields:
            yield Piece("code", code)
            yield from (Piece("text", word) for word in _WORDS.findall(value))


def mark_words(one: Field | None, other: Field | None) -> tuple[list[Piece], list[Piece]]:
    """Both fields as pieces, with the words that differ marked if both are there."""
    left, right = list(_words(one)), list(_words(other))
    if one and other and one != other:
        is_long = len(left) * len(right) > _MOST_COMPARISONS
        for action, i, j, k, m in SequenceMatcher(None, left, right, is_long).get_opcodes():
            if action != "equal":
                left[i:j] = [piece._replace(differs=True) for piece in left[i:j]]
                right[k:m] = [piece._replace(differs=True) for piece in right[k:m]]
    return _joined(left), _joined(right)


def _joined(pieces: list[Piece]) -> list[Piece]:
    runs: list[Piece] = []
    for piece in pieces:
        if runs and runs[-1].role == piece.role == "text" and runs[-1].differs == piece.differs:
            runs[-1] = piece._replace(text=runs[-1].text + piece.text)
        else:
            runs.append(piece)
    return runs
