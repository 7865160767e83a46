"""Links as they are typed: the records that they may lead to, and those that they misquote."""

from collections.abc import Iterator
from typing import Any

from authorities import models, search
from authorities.links.following import Followed, load
from authorities.unimarc.heading import AccessPoint, Role, access_points, readable
from authorities.unimarc.keys import heading_key
from authorities.unimarc.profile import REFERENCE, Profile
from authorities.unimarc.record import DataField, Record
from authorities.unimarc.relations import link_field, refreshed

from .desk import Desk

MOST_SUGGESTIONS = 8


def misquoted(links: list[Followed]) -> list[Followed]:
    """The links whose text is none of their target's headings, with that target's record."""
    links = [
        Followed(point, target)
        for point, target in links
        if readable(point.text) not in ("", target.heading) and not target.deleted
    ]
    if not links:
        return []
    headings = models.AccessPoint.objects.authorized().filter(
        authority__in={target.pk for _point, target in links}
    )
    keys = set(headings.values_list("authority", "key"))
    titled = {pk for pk, _key in keys}
    wrong = [
        (p, t.pk) for p, t in links if t.pk in titled and (t.pk, heading_key(p.text)) not in keys
    ]
    targets = load({pk for _point, pk in wrong})
    return [Followed(point, targets[pk]) for point, pk in wrong]


def suggestions(desk: Desk, record: Record) -> list[dict[str, Any]]:
    """For the first field of `record` that can be a link."""
    points = access_points(record, desk.profile)
    point = next((p for p in points if p.role in (Role.RELATED, Role.PARALLEL) and p.text), None)
    return list(_suggestions(desk, point))[:MOST_SUGGESTIONS] if point else []


def _suggestions(desk: Desk, point: AccessPoint) -> Iterator[dict[str, Any]]:
    matches: dict[int, search.Match] = {}
    # The tag that was typed says which kind of record is most likely meant.
    for entity_type in (point.entity_type, ""):
        criteria = search.Criteria(readable(point.text), entity_type, search.State.APPROVED)
        for match in search.rank(criteria, MOST_SUGGESTIONS + 1):
            matches.setdefault(match.authority_id, match)
    targets = load(matches)
    for match in sorted(matches.values(), key=lambda match: not match.is_exact):
        target = targets.get(match.authority_id)
        if target is None or target == desk.authority:
            continue
        if field := _linked(point, target.record, target.identifier, desk.profile):
            yield {
                "heading": target.heading,
                "form": match.form,
                "about": f"{target.entity_type_label} · {target.identifier}",
                "field": field,
            }


def _linked(
    point: AccessPoint, target: Record, identifier: str, profile: Profile
) -> DataField | None:
    """The field with the target's heading, and with the control subfields that it already had."""
    plain = link_field(target, profile, role=point.role)
    if plain is None:
        return None
    reference = identifier if profile.subfield(plain.tag, REFERENCE) else None
    return refreshed(point.field, target, profile, reference)
