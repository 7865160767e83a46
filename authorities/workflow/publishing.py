"""The one door: with `admitting`, the only code that changes which version is approved."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from django.db import connection, transaction
from django.db.models import F
from django.utils import timezone

from .. import bulk, indexing
from ..digest import Digest, digest, is_deleted
from ..links import resolving
from ..models import Authority, Library, Link, Revision
from ..turns import turn


@contextmanager
def door() -> Iterator[Library]:
    """A transaction that no other writer shares. Whatever was read before it may be outdated.

    An approval can touch any number of records, so one lock for the whole file is what rules out
    deadlocks and lost updates. SQLite takes it at BEGIN; on PostgreSQL it is the library's row.
    """
    with transaction.atomic():
        yield Library.objects.select_for_update().get_or_create(pk=1)[0]


def new_identifiers(library: Library, count: int) -> list[str]:
    """The library's next identifiers, passing over those that a record has or a link names."""
    identifiers: list[str] = []
    while missing := min(count - len(identifiers), bulk.CHUNK):
        numbers = range(library.last_number + 1, library.last_number + 1 + bulk.CHUNK)
        candidates = {f"{library.identifier_prefix}{number:06}": number for number in numbers}
        taken = {
            *Authority.objects.filter(identifier__in=candidates).values_list(
                "identifier", flat=True
            ),
            *Link.objects.filter(reference__in=candidates).values_list("reference", flat=True),
        }
        free = [identifier for identifier in candidates if identifier not in taken][:missing]
        library.last_number = candidates[free[-1]] if free else numbers[-1]
        identifiers += free
    library.save(update_fields=["last_number"])
    return identifiers


class Change(NamedTuple):
    """A revision that is to become current. Its authority may be new and unsaved."""

    revision: Revision
    digest: Digest
    merged_into: Authority | None = None

    @classmethod
    def of(cls, revision: Revision, merged_into: Authority | None = None) -> "Change":
        return cls(revision, digest(revision.record, revision.authority.profile), merged_into)


def kind_of(revision: Revision) -> Revision.Kind:
    authority = revision.authority
    if authority.current_id is None:
        return Revision.Kind.NEW
    if revision.absorbs_id:
        return Revision.Kind.MERGE
    if is_deleted(revision.record, authority.profile) == authority.deleted:
        return Revision.Kind.EDIT
    return Revision.Kind.REINSTATEMENT if authority.deleted else Revision.Kind.DELETION


def publish(changes: Sequence[Change]) -> None:
    """Approve these revisions as they stand, at most one for each authority.

    Call it inside `door`, with authorities that were read there. It stamps nothing and touches
    no other record.
    """
    for chunk in bulk.chunks(changes):
        _publish(chunk)
        count_change()


def count_change() -> None:
    Library.objects.update(generation=F("generation") + 1)


def _publish(changes: list[Change]) -> None:
    authorities = [change.revision.authority for change in changes]
    unsaved = [authority for authority in authorities if authority.pk is None]
    stored = [authority for authority in authorities if authority.pk is not None]
    arrived = [authority for authority in authorities if authority.current_id is None]
    survivors = [authority.merged_into_id for authority in authorities]

    for change in changes:
        _approve(change)
    Authority.objects.bulk_create(unsaved)
    for revision in (change.revision for change in changes if change.revision.pk):
        revision.save()
    Revision.objects.bulk_create([c.revision for c in changes if c.revision.pk is None])
    for change in changes:
        change.revision.authority.current = change.revision
    bulk.update(Authority, ["current_id"], [(a.current_id, a.pk) for a in unsaved])
    _store(stored)

    indexing.clear(stored)
    if survivors != [authority.merged_into_id for authority in authorities]:
        resolving.retarget(resolving.links_naming(authorities))
        resolving.retarget_merged()
    elif arrived:
        resolving.retarget(resolving.links_naming(arrived))
    indexing.write([(change.revision.authority.pk, change.digest) for change in changes])


def _approve(change: Change) -> None:
    revision, authority = change.revision, change.revision.authority
    revision.kind = kind_of(revision)
    revision.state = Revision.State.APPROVED
    revision.based_on_id = authority.current_id
    revision.changed_at = authority.changed_at = timezone.now()
    revision.heading, revision.entity_type = change.digest.heading, change.digest.entity_type
    revision.words, revision.has_errors = "", change.digest.has_errors
    indexing.summarise(authority, change.digest)
    if change.merged_into or not authority.deleted:
        authority.merged_into = change.merged_into


def _store(authorities: list[Authority]) -> None:
    columns = (
        "profile_name",
        "current_id",
        "merged_into_id",
        "short_identifier",
        *indexing.SUMMARY,
    )
    adapt = connection.ops.adapt_datetimefield_value
    rows = [(*(getattr(a, c) for c in columns), adapt(a.changed_at), a.pk) for a in authorities]
    bulk.update(Authority, (*columns, "changed_at"), rows)


def erase(authorities: Sequence[Authority]) -> None:
    """Remove records with their history, as if they had never come. Call it inside `door`.

    This is for taking back an import. A cataloguer's deletion is a revision like any other.
    """
    for chunk in bulk.chunks(authorities):
        Authority.objects.filter(pk__in=[authority.pk for authority in chunk]).delete()
        resolving.retarget(resolving.links_naming(chunk))
        count_change()


def reindex() -> int:
    """Rebuild everything that is derived from the approved records, and say how many there are."""
    pks = Authority.objects.approved().order_by("pk").values_list("pk", flat=True)
    count = last = 0
    while chunk := list(pks.filter(pk__gt=last)[: bulk.CHUNK]):
        with turn(door()):
            authorities = list(Authority.objects.with_records().filter(pk__in=chunk))
            entries = [(a, digest(a.record, a.profile)) for a in authorities]
            for authority, summary in entries:
                indexing.summarise(authority, summary)
            _store(authorities)
            indexing.clear(authorities)
            indexing.write([(authority.pk, summary) for authority, summary in entries])
            count_change()
        count, last = count + len(chunk), chunk[-1]
    _summarise_open_revisions()
    return count


def _summarise_open_revisions() -> None:
    for chunk in bulk.chunks(list(Revision.objects.open().values_list("pk", flat=True))):
        with door():
            rows = []
            for revision in (
                Revision.objects.open().filter(pk__in=chunk).select_related("authority")
            ):
                d = digest(revision.record, revision.authority.profile)
                rows.append((d.heading, d.entity_type, d.words, d.has_errors, revision.pk))
            bulk.update(Revision, ("heading", "entity_type", "words", "has_errors"), rows)
