"""Takes back what a batch did, but never what anyone has done since."""

from collections import defaultdict
from typing import NamedTuple

from django.utils.translation import gettext as _

from .. import bulk, workflow
from ..links.following import load
from ..models import Batch, Revision
from ..models.batch import Topic
from ..turns import turn
from . import notes
from .notes import Note
from .tally import Tally


class _Version(NamedTuple):
    pk: int
    based_on: int | None
    batch: int | None
    state: str


def undo(batch: Batch) -> None:
    """Erase the records that it created, and restore those that it changed. It can be resumed."""
    tally = Tally.from_json(batch.tally)
    made = batch.revisions.exclude(means=Revision.Means.UNDO).order_by("pk")
    last = made.values_list("pk", flat=True).last() or 0
    start, done = (made.values_list("pk", flat=True).first() or 1) - 1, batch.progress
    while chunk := dict(
        made.filter(pk__gt=batch.position).values_list("pk", "authority")[: bulk.CHUNK]
    ):
        with turn(workflow.door()):
            _undo_chunk(batch, chunk, tally)
            progress = max(done, (max(chunk) - start) / (last - start))
            batch.advance(progress, position=max(chunk), tally=tally.to_json())


def _undo_chunk(batch: Batch, chunk: dict[int, int], tally: Tally) -> None:
    histories: dict[int, list[_Version]] = defaultdict(list)
    revisions = Revision.objects.filter(authority__in=chunk.values()).order_by("pk")
    for row in revisions.values_list("authority", "pk", "based_on", "batch", "state"):
        histories[row[0]].append(_Version(*row[1:]))
    undone = set(Batch.objects.filter(step=Batch.Step.UNDO).values_list("pk", flat=True))

    merging = Revision.objects.open().filter(absorbs__authority__in=histories)
    being_merged = set(merging.values_list("absorbs__authority", flat=True))

    erased, restored, kept = [], {}, []
    for pk, authority in load(histories).items():
        first = next(version for version in histories[pk] if version.batch == batch.pk)
        if first.pk not in chunk:  # It was dealt with at the batch's first revision of it.
            continue
        if pk in being_merged or _is_edited(histories[pk], first, authority.current_id, undone):
            message = _("It has been edited since, so it was left as it is.")
            kept.append(Note(Topic.KEPT, 0, authority.identifier, authority.heading, message))
        elif first.based_on:
            restored[first.based_on] = authority
        else:
            erased.append(authority)

    changes = []
    for pk, earlier in Revision.objects.in_bulk(restored).items():
        revision = batch.revision(restored[pk], earlier.record, Revision.Means.UNDO)
        revision.cause = earlier
        survivor = earlier.cause if earlier.means == Revision.Means.MERGE else None
        changes.append(workflow.Change.of(revision, survivor.authority if survivor else None))
    workflow.publish(changes)
    workflow.erase(erased)
    notes.store(batch, kept)
    tally.topics[Topic.KEPT] += len(kept)
    tally.counts.update(erased=len(erased), restored=len(restored))


def _is_edited(
    history: list[_Version], first: _Version, current: int | None, undone: set[int]
) -> bool:
    """Whether there is a draft, or a later version that no undone batch made."""
    drafts = [version for version in history if version.state != Revision.State.APPROVED]
    if any(first.based_on is None or draft.pk > first.pk for draft in drafts):
        return True
    versions = {version.pk: version for version in history}
    while current and current != first.pk:
        if versions[current].batch not in undone:
            return True
        current = versions[current].based_on
    return False
