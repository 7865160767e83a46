"""What many records become when the faults that have one right fix are mended."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from ..conflicts import FileRule
from ..digest import link_reference
from ..links.following import current_form, load
from ..links.neighbour import Neighbour
from ..models import Authority, Link
from ..unimarc import fixes
from ..unimarc.heading import AccessPoint, Role, access_points
from ..unimarc.keys import heading_key
from ..unimarc.lifecycle import Origin
from ..unimarc.record import Record
from ..unimarc.relations import refreshed
from ..workflow.checks import MAX_FIELDS
from .report import records_breaking
from .rules import CHECKS, Breaches

FIXABLE_RULES: frozenset[str] = fixes.FIXABLE_RULES | {
    FileRule.UNLINKED_HEADING,
    FileRule.STALE_LINK,
    FileRule.MISSING_RECIPROCAL,
}


class Mended(NamedTuple):
    authority: Authority
    record: Record


def candidates(rules: Iterable[str]) -> list[int]:
    """The primary keys of the records that fixing these rules may change, in order."""
    found: set[int] = set()
    for rule in rules:
        if rule == FileRule.MISSING_RECIPROCAL:  # The fix is made at the link's other end.
            found.update(_breaches(rule).values_list("target", flat=True))
        else:
            found.update(records_breaking(rule))
    return sorted(found)


def mend(pks: Collection[int], rules: Collection[str], origin: Origin) -> list[Mended]:
    """Each of these records that is in use, changed or not. It makes no query for each."""
    authorities = [authority for authority in load(pks).values() if not authority.deleted]
    records = {a: fixes.fixed(a.record, a.profile, origin, rules) for a in authorities}
    if FileRule.UNLINKED_HEADING in rules:
        _link(records)
    if FileRule.STALE_LINK in rules:
        _refresh(records)
    if FileRule.MISSING_RECIPROCAL in rules:
        _reciprocate(records)
    return [Mended(*pair) for pair in records.items()]


def _breaches(rule: str) -> Breaches:
    return CHECKS[rule].breaches()


def _fields_behind(link: Link, record: Record, authority: Authority) -> list[AccessPoint]:
    return [
        point
        for point in access_points(record, authority.profile)
        if point.role is Role.RELATED
        and (link_reference(point), point.entity_type) == (link.reference, link.entity_type)
        and heading_key(point.text) == link.key
    ]


def _link(records: dict[Authority, Record]) -> None:
    links = _breaches(FileRule.UNLINKED_HEADING).filter(source__in=records)
    named = Authority.objects.with_records().filter(identifier__in=links.values("other"))
    targets = {target.identifier: target for target in named}
    for link in links.select_related("source"):
        source, target = link.source, targets[link.other]
        for point in _fields_behind(link, records[source], source):
            field = refreshed(point.field, target.record, source.profile, target.identifier)
            records[source] = records[source].with_field_replaced(point.index, field)


def _refresh(records: dict[Authority, Record]) -> None:
    links = _breaches(FileRule.STALE_LINK).filter(source__in=records)
    for link in links.select_related("source", "target__current"):
        source = link.source
        for point in _fields_behind(link, records[source], source):
            field = current_form(point, link.target, source.profile)
            records[source] = records[source].with_field_replaced(point.index, field)


def _reciprocate(records: dict[Authority, Record]) -> None:
    links = _breaches(FileRule.MISSING_RECIPROCAL).filter(target__in=records).order_by("pk")
    owners = {authority.pk: authority for authority in records}
    for link in links.select_related("source__current").iterator():
        owner, source = owners[link.target_id], link.source
        if len(records[owner].fields) >= MAX_FIELDS:
            continue
        names = {source.identifier, source.short_identifier} - {""}
        neighbour = Neighbour(records[owner], owner.profile, names, source, source.record)
        # Where the two records disagree on how they are related, only a person can say.
        if not neighbour.has_relation():
            neighbour.relate(gained={link.reciprocal}, lost=set())
            records[owner] = neighbour.record
