"""What approving a record does to the records that it links to, and to those that link to it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from ..digest import is_deleted, link_reference
from ..models import Authority, Link
from ..unimarc.heading import AccessPoint, Role, access_points
from ..unimarc.record import Record
from ..unimarc.relations import link_field, refreshed, with_relation
from .following import current_form, load
from .resolving import resolve


class Consequence(NamedTuple):
    authority: Authority
    record: Record


def consequences(
    authority: Authority, after: Record, loser: Authority | None = None
) -> list[Consequence]:
    """The other records that must change if `after` is approved, absorbing `loser` if given."""
    profile = authority.profile
    before = authority.record if authority.current else None
    had, has = _reciprocals(authority, before), _reciprocals(authority, after)
    inherited = _reciprocals(loser, loser.record) if loser else defaultdict(set)
    selves = [authority, loser] if loser else [authority]

    incoming = Link.objects.filter(target__in=selves)
    names = {authority.identifier, *incoming.values_list("reference", flat=True).distinct()}
    renamed = _headings(authority, before) != _headings(authority, after)
    renamed = renamed and not is_deleted(after, profile)
    rewritten = incoming if renamed else incoming.filter(target=loser)
    affected = {
        *rewritten.values_list("source", flat=True),
        *(pk for pk in {*had, *has, *inherited} if had[pk] != has[pk] or inherited[pk]),
    }
    own_names = set(incoming.filter(target=authority).values_list("reference", flat=True))

    found = []
    for pk, other in load(affected - {one.pk for one in selves}).items():
        if other.deleted:
            continue
        neighbour = _Neighbour(other, names, authority, after)
        neighbour.rewrite(names if renamed else names - own_names)
        neighbour.relate(gained=has[pk] - had[pk], lost=(had[pk] | inherited[pk]) - has[pk])
        if loser:
            neighbour.drop_twins()
        if neighbour.record != other.record:
            found.append(Consequence(other, neighbour.record))
    return found


def _headings(authority: Authority, record: Record | None) -> list[object]:
    points = access_points(record, authority.profile) if record else []
    return [point.field for point in points if point.role is Role.AUTHORIZED]


def _reciprocals(authority: Authority, record: Record | None) -> dict[int, set[str]]:
    """By target, the relations in which that record should link back to this one."""
    profile = authority.profile
    expected: dict[int, set[str]] = defaultdict(set)
    if record is None or is_deleted(record, profile):
        return expected
    links = [
        (link_reference(point), profile.relations[point.relation].reciprocal)
        for point in access_points(record, profile)
        if point.role is Role.RELATED and point.relation in profile.relations
    ]
    targets = resolve(reference for reference, _ in links)
    for reference, reciprocal in links:
        if reciprocal and reference in targets:
            expected[targets[reference]].add(reciprocal)
    return expected


class _Neighbour:
    """Another record, while its links to the one being approved are put right."""

    def __init__(self, other: Authority, names: set[str], target: Authority, after: Record) -> None:
        self.record, self.profile = other.record, other.profile
        self.names, self.target, self.after = names, target, after

    def _links(self, names: set[str]) -> list[AccessPoint]:
        return [p for p in access_points(self.record, self.profile) if link_reference(p) in names]

    def _related(self) -> list[AccessPoint]:
        return [point for point in self._links(self.names) if point.role is Role.RELATED]

    def _remove(self, points: Iterable[AccessPoint]) -> None:
        gone = {point.index for point in points}
        self.record = self.record.with_fields(
            field for index, field in enumerate(self.record.fields) if index not in gone
        )

    def rewrite(self, names: set[str]) -> None:
        for point in self._links(names):
            field = current_form(point, self.target, self.profile, self.after)
            self.record = self.record.with_field_replaced(point.index, field)

    def relate(self, gained: set[str], lost: set[str]) -> None:
        for relation in sorted(gained & self.profile.relations.keys()):
            links = self._related()
            if any(point.relation == relation for point in links):
                continue
            # A link that is there already keeps its place, and only its relationship changes.
            if old := next((p for p in links if p.relation in lost or not p.relation), None):
                field = with_relation(old.field, self.profile, relation)
                self.record = self.record.with_field_replaced(old.index, field)
            elif new := link_field(self.after, self.profile, relation):
                field = refreshed(new, self.after, self.profile, self.target.identifier)
                self.record = self.record.with_field_added(field)
        self._remove(point for point in self._related() if point.relation in lost)

    def drop_twins(self) -> None:
        links = self._links(self.names)
        first = {(point.role, point.field.tag, point.relation): point for point in reversed(links)}
        self._remove(point for point in links if point not in first.values())
