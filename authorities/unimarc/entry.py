"""The authority entry as a catalogue would print it, and the references that it generates."""

from typing import NamedTuple

from .heading import AccessPoint, Note, access_points, notes, preferred, readable
from .profile import INSTRUCTION, Profile, Role
from .record import Record
from .translation import gettext as _


class Tracing(NamedTuple):
    """A form that is listed under the heading."""

    field: int
    """Its index in the record."""
    text: str
    relation: str
    """In words, and translated: "Broader term". Empty if $5 gives none."""
    language: str
    suppressed: bool


class Reference(NamedTuple):
    """Filed under `source`, it leads the reader to `target`."""

    field: int
    source: str
    instruction: str
    """Translated: "see", "see also the narrower term", or the field's own $0."""
    target: str
    is_see_also: bool


class Entry(NamedTuple):
    heading: str
    other_scripts: list[Tracing]
    parallels: list[Tracing]
    notes: list[Note]
    variants: list[Tracing]
    related: list[Tracing]
    references: list[Reference]


def authority_entry(record: Record, profile: Profile) -> Entry:
    """Leaves out the fields that have no text yet."""
    points = [point for point in access_points(record, profile) if readable(point.text)]
    heading = preferred(points)
    text = readable(heading.text) if heading else ""

    def tracings(role: Role) -> list[Tracing]:
        return [_tracing(p, profile) for p in points if p.role is role and p is not heading]

    # The heading of a reference or explanatory record is not one to send readers to.
    kind = profile.record_types.get(profile.elements["record_type"].read(record))
    excluded = kind.excluded_tags if kind else frozenset()
    return Entry(
        heading=text,
        other_scripts=tracings(Role.AUTHORIZED),
        parallels=tracings(Role.PARALLEL),
        notes=[note._replace(text=readable(note.text)) for note in notes(record, profile)],
        variants=tracings(Role.VARIANT),
        related=tracings(Role.RELATED),
        references=[
            _reference(point, text, profile)
            for point in points
            if point.role in (Role.VARIANT, Role.RELATED)
            and text
            and not point.suppressed
            and point.field.tag not in excluded
        ],
    )


def _tracing(point: AccessPoint, profile: Profile) -> Tracing:
    relation = _(profile.relations[point.relation].label) if point.relation else ""
    return Tracing(point.index, readable(point.text), relation, point.language, point.suppressed)


def _reference(point: AccessPoint, heading: str, profile: Profile) -> Reference:
    is_see_also = point.role is Role.RELATED
    phrase = profile.relations[point.relation].phrase if point.relation else ""
    if own := readable(point.field.first(INSTRUCTION) or "").strip():
        instruction = own
    elif phrase:
        template = _("see also %(phrase)s") if is_see_also else _("see %(phrase)s")
        instruction = template % {"phrase": _(phrase)}
    else:
        instruction = _("see also") if is_see_also else _("see")
    return Reference(point.index, readable(point.text), instruction, heading, is_see_also)
