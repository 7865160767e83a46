"""Brings up to date the links that a change adds, whose targets may have moved on since."""

from collections import Counter, defaultdict

from ..digest import is_deleted, link_reference
from ..models import Authority, Revision
from ..unimarc.heading import AccessPoint, access_points, readable
from ..unimarc.profile import Profile
from ..unimarc.record import Record
from .following import Followed, current_form, follow
from .twins import twins


def with_current_links(
    record: Record, authority: Authority, loser: Authority | None = None
) -> Record:
    """The coming version of `authority`, which absorbs `loser` if that is given.

    Its new links quote their targets as they now are, and none is a twin, or leads through a
    merge to the record itself. Links that it inherits stay as they are, right or wrong.
    """
    profile = authority.profile
    if is_deleted(record, profile):
        return record
    # While a record is deleted its links are not kept current, so they all count as new.
    is_in_use = authority.current and not authority.deleted
    inherited = access_points(authority.record, profile) if is_in_use else []
    coming = [point for point in access_points(record, profile) if link_reference(point)]
    added = Counter(point.field for point in coming) - Counter(point.field for point in inherited)
    if not (added or loser):
        return record
    links = follow(coming)
    new = [link for link in links if link.point.field in added]

    outdated = _outdated(new, set(map(link_reference, inherited)))
    for point, target in links:
        if target in outdated:
            record = record.with_field_replaced(point.index, current_form(point, target, profile))

    if loser:
        loops = {point.index for point, target in links if target in (authority, loser)}
    else:
        loops = {
            link.point.index for link in new if link.target == authority and not link.is_direct
        }
    return record.without(loops | _twins(record, profile, links, {link.target for link in new}))


def _twins(
    record: Record, profile: Profile, links: list[Followed], targets: set[Authority]
) -> set[int]:
    """Among the links to these targets, as `record` now words them."""
    points = {point.index: point for point in access_points(record, profile)}
    by_target: dict[Authority, list[AccessPoint]] = defaultdict(list)
    for point, target in links:
        by_target[target].append(points[point.index])
    return {index for target in targets for index in twins(by_target[target])}


def _outdated(new: list[Followed], inherited_references: set[str]) -> set[Authority]:
    """The targets that are newly linked to, or are quoted by a heading that they once had."""
    edited = [link for link in new if link_reference(link.point) in inherited_references]
    versions = Revision.objects.approved().filter(authority__in={link.target for link in edited})
    headings = set(versions.values_list("authority", "heading").distinct())
    return {link.target for link in set(new) - set(edited)} | {
        target
        for point, target in edited
        if (text := readable(point.text)) != target.heading and (target.pk, text) in headings
    }
