"""A sheet names its broader, narrower and related terms by heading. This finds their records."""

from collections import defaultdict
from collections.abc import Iterator

from django.utils.translation import gettext as _

from .. import bulk, workflow
from ..links.following import load
from ..models import AccessPoint, Authority, Batch, Link, Revision
from ..models.batch import Topic
from ..turns import turn
from ..unimarc import heading
from ..unimarc.keys import heading_key
from ..unimarc.relations import link_field, refreshed
from . import notes
from .candidates import spelling
from .notes import Note
from .tally import Tally

MOST_RECIPROCALS = 2000
"""A term with more narrower ones is not given them all. The hierarchy shows them regardless."""


def link_by_heading(batch: Batch, tally: Tally) -> Iterator[list[Note]]:
    """Give a $3 to each 5XX that the batch brought, and then link its own records back."""
    imported = batch.revisions.filter(means=Revision.Means.IMPORT).order_by("pk")
    pks = imported.values_list("pk", "authority")
    for number, work in enumerate((_link, _reciprocate)):
        while chunk := dict(pks.filter(pk__gt=tally.linked_up_to[number])[: bulk.CHUNK]):
            with turn(workflow.door()):
                authorities = load(chunk.values()).values()
                found = work(batch, [a for a in authorities if _is_untouched(a, batch)])
                tally.linked_up_to[number] = max(chunk)
                tally.topics.update(note.topic for note in found)
                notes.store(batch, found)
                batch.advance(1, tally=tally.to_json())
            yield found


def _is_untouched(authority: Authority, batch: Batch) -> bool:
    return authority.current is not None and authority.current.batch_id == batch.pk


def _reciprocate(batch: Batch, authorities: list[Authority]) -> list[Note]:
    """Records that were here before stay as they are: a sheet changes none of them."""
    links = Link.objects.related().order_by("pk")
    held = set(links.filter(source__in=authorities).values_list("source", "target", "relation"))
    incoming = links.filter(target__in=authorities, source__current__batch=batch)
    missing = defaultdict(list)
    for link in incoming.exclude(reciprocal="").values_list("target", "source", "reciprocal"):
        if link not in held:
            held.add(link)
            missing[link[0]].append(link[1:])
    changes = []
    for authority in authorities:
        if 0 < len(wanted := missing[authority.pk]) <= MOST_RECIPROCALS:
            changes.append(_with_links(batch, authority, wanted))
    workflow.publish(changes)
    return []


def _with_links(
    batch: Batch, authority: Authority, links: list[tuple[int, str]]
) -> workflow.Change:
    record, others = authority.record, load({pk for pk, _relation in links})
    for pk, relation in links:
        if field := link_field(others[pk].record, authority.profile, relation):
            record = record.with_field_added(field)
    return workflow.Change.of(batch.revision(authority, record, Revision.Means.LINK))


def _link(batch: Batch, authorities: list[Authority]) -> list[Note]:
    wanted = {authority: _unlinked(authority) for authority in authorities}
    owners = _owners({heading_key(point.text) for points in wanted.values() for point in points})
    changes, found = [], []
    for authority, points in wanted.items():
        record = authority.record
        for point in points:
            targets = _best(owners[heading_key(point.text)], point, authority)
            if len(targets) == 1:
                field = refreshed(
                    point.field, targets[0].record, authority.profile, targets[0].identifier
                )
                record = record.with_field_replaced(point.index, field)
            else:
                found.append(_unlinked_note(authority, point, is_ambiguous=bool(targets)))
        if record != authority.record:
            changes.append(
                workflow.Change.of(batch.revision(authority, record, Revision.Means.LINK))
            )
    workflow.publish(changes)
    return found


def _unlinked(authority: Authority) -> list[heading.AccessPoint]:
    points = heading.access_points(authority.record, authority.profile)
    return [p for p in points if p.role is heading.Role.RELATED and not p.reference]


def _owners(keys: set[str]) -> dict[str, list[Authority]]:
    headings = AccessPoint.objects.authorized().in_use().with_key(keys, "among")
    pairs = list(headings.values_list("key", "authority").distinct())
    authorities = load({pk for _key, pk in pairs})
    owners = defaultdict(list)
    for key, pk in pairs:
        owners[key].append(authorities[pk])
    return owners


def _best(
    owners: list[Authority], point: heading.AccessPoint, source: Authority
) -> list[Authority]:
    """Those most like the source, among the records that have this heading."""

    def likeness(other: Authority) -> tuple[bool, ...]:
        return (
            spelling(other.heading) == spelling(heading.readable(point.text)),
            other.system == source.system,
            other.entity_type == source.entity_type,
        )

    others = [owner for owner in owners if owner != source]
    best = max(map(likeness, others), default=None)
    return [other for other in others if likeness(other) == best]


def _unlinked_note(authority: Authority, point: heading.AccessPoint, *, is_ambiguous: bool) -> Note:
    if is_ambiguous:
        message = _("Several records have the heading “%(heading)s”, so it was left unlinked.")
    else:
        message = _("No other record has the heading “%(heading)s”, so it was left unlinked.")
    message %= {"heading": point.text}
    return Note(Topic.NOTICE, 0, authority.identifier, authority.heading, message)
