"""Applies a batch fix, a chunk of records at a time. It can stop at any moment, and resume."""

from django.utils import timezone

from .. import bulk, workflow
from ..importing.tally import Tally
from ..models import Batch, Revision
from ..turns import turn
from .mending import candidates, mend


def fix(batch: Batch) -> None:
    tally = Tally.from_json(batch.tally)
    pending = [pk for pk in candidates(tally.rules) if pk > batch.position]
    total = tally.counts["read"] + len(pending)
    for chunk in bulk.chunks(pending):
        with turn(workflow.door()) as library:
            now = timezone.localtime()
            revisions = [
                batch.revision(one, workflow.stamped(one, record, now), Revision.Means.FIX)
                for one, record in mend(chunk, tally.rules, library.origin)
                if record != one.record
            ]
            workflow.publish([workflow.Change.of(revision) for revision in revisions])
            tally.counts.update(read=len(chunk), replaced=len(revisions))
            batch.advance(tally.counts["read"] / total, position=chunk[-1], tally=tally.to_json())
