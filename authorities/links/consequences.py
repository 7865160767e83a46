"""What approving a record does to the records that it links to, and to those that link to it."""

from collections import defaultdict
from typing import NamedTuple

from ..digest import is_deleted, link_reference
from ..models import Authority, Link
from ..unimarc.heading import Role, access_points
from ..unimarc.record import Record
from .following import load
from .neighbour import Neighbour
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
    # A deleted record's heading may have changed with nobody told.
    renamed = not is_deleted(after, profile) and (
        authority.deleted or _headings(authority, before) != _headings(authority, after)
    )
    rewritten = incoming if renamed else incoming.filter(target=loser)
    affected = {
        *rewritten.values_list("source", flat=True),
        *(pk for pk in {*had, *has, *inherited} if had[pk] != has[pk] or inherited[pk]),
    }

    found = []
    for pk, other in load(affected - {one.pk for one in selves}).items():
        if other.deleted:
            continue
        neighbour = Neighbour(other.record, other.profile, names, authority, after)
        if renamed or loser:
            neighbour.rewrite()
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
