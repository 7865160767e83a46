"""A compiled profile: what the format says of each field. All its labels are in English."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from .coding import Coding
from .elements import LABEL, Element
from .record import BLANK, ControlField, DataField, Field, Subfield
from .rules import Severity

# The control subfields mean the same in every field that has them.
INSTRUCTION = "0"
EMBEDDED = "1"
SOURCE = "2"
REFERENCE = "3"
RELATIONSHIP = "5"
SCRIPTS = "7"
LANGUAGES = "8"


class Role(StrEnum):
    AUTHORIZED = "authorized"
    VARIANT = "variant"
    RELATED = "related"
    PARALLEL = "parallel"


class SubfieldKind(StrEnum):
    TEXT = "text"
    LONG_TEXT = "long-text"
    HEADING = "heading"
    SUBDIVISION = "subdivision"
    CODED = "coded"
    CONTROL = "control"
    """Stands before the data. It may have a coding too, as $5, $7 and $8 do."""
    EMBEDDED = "embedded"
    """$1: a tag and two indicators. The subfields after it are that field's."""


class Sourcing(StrEnum):
    """How well a field's definition is attested, best first."""

    MANUAL = "manual"
    TWO_SOURCES = "two-sources"
    ONE_SOURCE = "one-source"
    RECALLED = "recalled"
    LOCAL = "local"


class Punctuation(StrEnum):
    """How a subfield of a heading is set off from the text before it."""

    STOP = "stop"
    COMMA = "comma"
    SPACE = "space"
    BRACKETS = "brackets"
    DASH = "dash"


@dataclass(frozen=True, slots=True, eq=False)
class IndicatorDefinition:
    label: str
    choices: Mapping[str, str]
    """Labels by value, a blank being a space. Empty where the indicator is undefined."""
    default: str
    open: bool
    """The list is known to be incomplete, so any value passes."""

    @property
    def is_defined(self) -> bool:
        return bool(self.choices)


UNDEFINED_INDICATOR = IndicatorDefinition("Undefined", {}, BLANK, open=False)


@dataclass(frozen=True, slots=True, eq=False)
class SubfieldDefinition:
    code: str
    label: str
    help: str
    kind: SubfieldKind
    repeatable: bool
    required: bool
    doubtful: bool
    """The row is unconfirmed or its sources disagree, so a repeat is only a warning."""
    stand_in: str
    """The code of a subfield that may take the place of this required one."""
    coding: Coding | None
    choices: Mapping[str, str]
    """Labels by value, where the whole value comes from a list."""
    open: bool
    """Other values are right too: `choices` are suggestions, or the field's $2 names a list."""
    punctuation: Punctuation
    in_heading: bool
    """It is of a kind that spells the heading."""


@dataclass(frozen=True, slots=True, eq=False)
class FieldDefinition:
    tag: str
    label: str
    help: str
    example: str
    """A whole line in the manual's notation, tag included."""
    sourcing: Sourcing
    repeatable: bool
    required: bool
    doubtful: bool
    is_control: bool
    coding: Coding | None
    indicators: tuple[IndicatorDefinition, IndicatorDefinition]
    subfields: Mapping[str, SubfieldDefinition]
    role: Role | None
    family: str
    """The tag of the 2XX that it derives from; empty if none."""
    entity_type: str
    strict: bool
    strict_indicators: bool
    tolerated: frozenset[str]
    """Undefined subfields that only get a warning, although the field is strict."""
    unchecked: bool
    """Only its name is known, so it is treated as a local field."""
    refers_to_reference_record: bool
    """Its $3 goes with a $2 and a suppressed reference."""
    is_scope_note: bool

    def blank(self, *codes: str) -> Field:
        """The field as it starts: default indicators, its required subfields and `codes`."""
        if self.is_control:
            return ControlField(self.tag, "")
        every = list(self.subfields.values())
        wanted = [s for s in every if s.required or s.code in codes] or every[:1]
        wanted.sort(key=lambda subfield: subfield.kind is not SubfieldKind.CONTROL)
        return DataField(
            self.tag,
            "".join(indicator.default for indicator in self.indicators),
            tuple(Subfield(s.code, s.coding.default if s.coding else "") for s in wanted)
            or (Subfield("a", ""),),
        )


class EntityType(NamedTuple):
    key: str
    label: str
    code: str
    """Of label/09; empty where none is established."""
    tag: str
    """Of the heading that a new record starts with."""
    start: tuple[tuple[str, tuple[str, ...]], ...]
    """The tags that a new record starts with, each with the codes of any optional subfields."""
    expects: tuple[str, ...]
    """Tags whose absence gets a warning."""


class RecordType(NamedTuple):
    code: str
    label: str
    heading_statuses: tuple[str, ...]
    excluded_tags: frozenset[str]
    note: str
    """The tag of the note that is the point of such a record; empty if none."""


class Relation(NamedTuple):
    """What the access point in a 4XX or 5XX is to the heading of its record."""

    key: str
    label: str
    reciprocal: str
    position: int
    """Where in $5 its code stands."""
    code: str
    phrase: str
    """Leads from that access point back to the heading, as in "the later name"; may be empty."""


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    name: str
    title: str
    description: str
    identifier_tag: str
    label: Coding
    fields: Mapping[str, FieldDefinition]
    """In tag order."""
    blocks: Mapping[str, str]
    """Titles by the first digit of the tag."""
    shared_subfields: Mapping[str, SubfieldDefinition]
    local_subfields: frozenset[str]
    entity_types: Mapping[str, EntityType]
    record_types: Mapping[str, RecordType]
    relations: Mapping[str, Relation]
    code_lists: Mapping[str, Mapping[str, str]]
    elements: Mapping[str, Element]
    not_copied: frozenset[str]
    """Tags that say which record this is, and so stay out of a copy."""
    severities: Mapping[tuple[str, str], Severity | None]
    """By rule and location, "" being anywhere. None silences the rule."""

    def subfield(self, tag: str, code: str) -> SubfieldDefinition | None:
        field = self.fields.get(tag)
        return field.subfields.get(code) if field else None

    def tag_for(self, family: str, role: Role) -> str | None:
        """The plain field of a family in a block: 550 for a related 250."""
        fields = self.fields.values()
        return next((f.tag for f in fields if f.family == family and f.role is role), None)


def is_local_tag(tag: str) -> bool:
    return "9" in tag


def is_tag(tag: str) -> bool:
    """Whether the exchange formats can carry it."""
    return len(tag) == 3 and tag.isascii() and tag.isalnum() and tag != LABEL


def is_subfield_code(code: str) -> bool:
    """Whether the exchange formats can carry it."""
    return len(code) == 1 and "!" <= code <= "~"
