"""Warnings that need the rest of the file: duplicates, and links that lead somewhere wrong."""

from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from django.db.models import Q
from django.utils.translation import gettext, gettext_noop

from .digest import is_deleted, link_reference
from .links import hierarchy
from .links.following import Followed, follow
from .links.hierarchy import BROADER, NARROWER
from .models import AccessPoint, Authority, Link
from .models.derived import AccessPointQuerySet
from .unimarc import heading
from .unimarc.heading import Role
from .unimarc.keys import heading_key
from .unimarc.profile import Profile
from .unimarc.record import Record

MOST_DUPLICATES = 5
"""How many other records are named for one form."""


class FileRule(StrEnum):
    DUPLICATE_HEADING = "duplicateHeading"
    VARIANT_CONFLICT = "variantConflict"
    UNRESOLVED_LINK = "unresolvedLink"
    STALE_LINK = "staleLink"
    MISSING_RECIPROCAL = "missingReciprocal"
    HIERARCHY_CYCLE = "hierarchyCycle"
    SELF_LINK = "selfLink"
    DELETED_TARGET = "deletedTarget"
    UNLINKED_HEADING = "unlinkedHeading"


_MESSAGES = {
    FileRule.DUPLICATE_HEADING: gettext_noop("This heading exists already: %(other)s."),
    FileRule.VARIANT_CONFLICT: gettext_noop("This variant is the heading of %(other)s."),
    FileRule.SELF_LINK: gettext_noop("This links the record to itself."),
    FileRule.DELETED_TARGET: gettext_noop("This links to a deleted record: %(other)s."),
    FileRule.HIERARCHY_CYCLE: gettext_noop(
        "This would make %(other)s both broader and narrower than this record."
    ),
}


class Conflict(NamedTuple):
    """Always a warning."""

    rule: FileRule
    point: heading.AccessPoint
    other: Authority

    @property
    def message(self) -> str:
        other = f"{self.other.heading} ({self.other.identifier})"
        return gettext(_MESSAGES[self.rule]) % {"other": other}


def conflicts(
    record: Record,
    profile: Profile,
    authority: Authority | None = None,
    links: list[Followed] | None = None,
) -> list[Conflict]:
    """How a record would sit among the others, if it became the version of `authority`.

    A caller that has followed the record's links already passes them.
    """
    if is_deleted(record, profile):
        return []
    points = heading.access_points(record, profile)
    links = follow(points, with_records=False) if links is None else links
    if authority and authority.current_id is None:  # No link resolves to it yet.
        own = (point for point in points if link_reference(point) == authority.identifier)
        links = [*links, *(Followed(point, authority) for point in own)]
    system = heading_key(heading.subject_system(record, profile))
    pk = authority.pk if authority else None
    found = [*_duplicates(points, system, pk), *_wrong_links(links, pk)]
    return sorted(found, key=lambda conflict: conflict.point.index)


def _duplicates(
    points: list[heading.AccessPoint], system: str, own: int | None
) -> Iterator[Conflict]:
    rules = {Role.AUTHORIZED: FileRule.DUPLICATE_HEADING, Role.VARIANT: FileRule.VARIANT_CONFLICT}
    forms = [(point, heading_key(point.text)) for point in points if point.role in rules]
    headings = AccessPoint.objects.authorized().in_use().filter(authority__system=system)
    owners = _owners(headings.exclude(authority=own), {(key, p.entity_type) for p, key in forms})
    others = Authority.objects.in_bulk({pk for pks in owners.values() for pk in pks})
    for point, key in forms:
        for pk in owners.get((key, point.entity_type), ()):
            if pk in others:
                yield Conflict(rules[point.role], point, others[pk])


def _owners(
    headings: AccessPointQuerySet, wanted: set[tuple[str, str]]
) -> dict[tuple[str, str], list[int]]:
    """For each key and entity type, the first few records that have such a heading."""
    found: dict[tuple[str, str], set[int]] = defaultdict(set)
    rows = headings.with_key({key for key, _type in wanted}, "among")
    for key, form_type, pk in rows.values_list("key", "form_type", "authority"):
        found[key, form_type].add(pk)
    return {form: sorted(pks)[:MOST_DUPLICATES] for form, pks in found.items() if form in wanted}


def _wrong_links(links: list[Followed], own: int | None) -> Iterator[Conflict]:
    in_cycle = _closing_a_cycle([(point, t.pk) for point, t in links if t.pk != own], own)
    for point, target in links:
        if target.pk == own:
            yield Conflict(FileRule.SELF_LINK, point, target)
        elif target.deleted:
            yield Conflict(FileRule.DELETED_TARGET, point, target)
        elif point.index in in_cycle:
            yield Conflict(FileRule.HIERARCHY_CYCLE, point, target)


def _closing_a_cycle(links: list[tuple[heading.AccessPoint, int]], own: int | None) -> set[int]:
    """The field indexes of the links that lie on a broader/narrower cycle through the record."""
    links = [
        (p, pk) for p, pk in links if p.role is Role.RELATED and p.relation in (BROADER, NARROWER)
    ]
    terms = {r: {pk for point, pk in links if point.relation == r} for r in (BROADER, NARROWER)}
    if links and own:
        # Others place this record too. Where that only mirrors its own link, it goes with the link.
        stored = Link.objects.related().filter(Q(source=own) | Q(target=own), relation__in=terms)
        rows = list(stored.values_list("source", "target", "relation", "reciprocal"))
        mirrored = {(relation, target) for source, target, relation, _ in rows if source == own}
        for source, _target, _relation, reciprocal in rows:
            if source != own and reciprocal in terms and (reciprocal, source) not in mirrored:
                terms[reciprocal].add(source)
    if not (terms[BROADER] and terms[NARROWER]):
        return set()
    graph = hierarchy.ancestry(terms[BROADER], ignoring=own)
    above = hierarchy.reachable(graph, terms[BROADER])
    return {
        point.index
        for point, pk in links
        if (
            hierarchy.reachable(graph, [pk]) & terms[NARROWER]
            if point.relation == BROADER
            else pk in above
        )
    }
