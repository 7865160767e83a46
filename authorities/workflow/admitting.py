"""The door's quick way in for records that are new: it leaves the rows that `publish` would."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta
from operator import attrgetter
from typing import NamedTuple

from django.utils import timezone

from .. import bulk, indexing
from ..digest import Digest
from ..links import resolving
from ..models import Authority, Revision
from .publishing import count_change

_REVISION_SUMMARY = ("heading", "entity_type", "has_errors")
_A_MOMENT = timedelta(seconds=2)


class Arrival(NamedTuple):
    identifier: str
    fingerprint: str
    document: str
    """As `Record.to_json` gives it."""
    digest: Digest


def admit(arrivals: Sequence[Arrival], pattern: Revision) -> None:
    """Approve records whose identifiers are free. Call it inside `door`.

    `pattern` is an unsaved revision of an unsaved authority, with all that they have in common.
    """
    if not arrivals:
        return
    pattern.kind, pattern.state = Revision.Kind.NEW, Revision.State.APPROVED
    pattern.changed_at = pattern.authority.changed_at = timezone.now()
    keys = bulk.reserve(Authority, len(arrivals))
    of_authority, of_revision = attrgetter(*indexing.SUMMARY), attrgetter(*_REVISION_SUMMARY)
    authorities, revisions = [], []
    for pk, current, arrival in zip(keys, bulk.reserve(Revision, len(keys)), arrivals, strict=True):
        identifier, fingerprint, document, digest = arrival
        short = resolving.short_identifier(identifier)
        authorities.append((pk, current, identifier, short, fingerprint, *of_authority(digest)))
        revisions.append((current, pk, document, *of_revision(digest)))

    columns = ("id", "current_id", "identifier", "short_identifier", "fingerprint")
    bulk.insert(Authority, (*columns, *indexing.SUMMARY), authorities, like=pattern.authority)
    own = ("id", "authority_id", "record", *_REVISION_SUMMARY)
    bulk.insert(Revision, own, revisions, like=pattern)
    resolving.welcome([arrival.identifier for arrival in arrivals])
    indexing.write([(pk, arrival.digest) for pk, arrival in zip(keys, arrivals, strict=True)])
    count_change()


@contextmanager
def stamped_on_leaving() -> Iterator[None]:
    """For a long stay inside `door`, whose changes a harvester that asks by date would miss."""
    entered = timezone.now()
    yield
    if (now := timezone.now()) - entered > _A_MOMENT:
        Authority.objects.filter(changed_at__gte=entered).update(changed_at=now)
