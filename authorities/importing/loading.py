"""Takes a file through matching a chunk at a time: as a rehearsal, or for good."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import NamedTuple

from .. import bulk, turns, workflow
from ..models import Batch
from . import files, linking, notes
from .chunks import Chunk, chunks
from .ledger import Ledger
from .matching import Decision, Matcher
from .notes import Note
from .numbering import Numbering
from .storing import store
from .tally import Tally

MOST_CHUNKS = 100
"""In one transaction."""
MANY_RECORDS = 5000


class Progress(NamedTuple):
    fraction: float
    tally: Tally
    notes: list[Note]
    """Those since the last report."""


def rehearse(batch: Batch, ledger: Ledger) -> Iterator[Progress]:
    """Say what loading would do, and write nothing. The batch need not be saved."""
    tally = Tally()
    with files.opened(batch) as file, closing(chunks(batch, file)) as examined:
        tally.describe(file)
        for chunk in examined:
            decisions = _decide(batch, chunk, tally, ledger)
            yield Progress(chunk.fraction, tally, _account(batch, chunk, decisions, tally))


def load(batch: Batch, neighbours: Sequence[Batch] = ()) -> Generator[Progress, None, None]:
    """Load the file from where the batch stands. Run it inside `batch.running()`.

    Records are committed with their place in the file, so the work can stop at any moment.
    `neighbours` are to be loaded next, and no record is given an identifier that they use.
    """
    tally = Tally.from_json(batch.tally)
    with files.opened(batch) as file, closing(chunks(batch, file, batch.position)) as examined:
        tally.describe(file)
        with bulk.tuned_for_loading():
            yield from _load(batch, examined, tally, Numbering([batch, *neighbours]))
    if tally.counts["read"] >= MANY_RECORDS:
        bulk.settle()
    if tally.is_sheet:
        yield from (Progress(1, tally, found) for found in linking.link_by_heading(batch, tally))


def _load(
    batch: Batch, examined: Iterator[Chunk], tally: Tally, numbering: Numbering
) -> Iterator[Progress]:
    ready, undisturbed = list(islice(examined, 1)), 0
    while ready:
        if numbering.is_unprepared_for(ready[0].candidates):
            numbering.prepare()
        found = []
        with turns.turn(workflow.door()) as library, workflow.stamped_on_leaving():
            # The longer nobody else has wanted to write, the more is done in one transaction.
            for more in reversed(range(min(1 + undisturbed // 8, MOST_CHUNKS))):
                chunk = ready.pop()
                decisions = store(batch, _decide(batch, chunk, tally, {}), numbering, library)
                found += _account(batch, chunk, decisions, tally)
                undisturbed = undisturbed + 1 if turns.may_linger() else 0
                if more and undisturbed:
                    ready += islice(examined, 1)
                if not ready or numbering.is_unprepared_for(ready[0].candidates):
                    break
            notes.store(batch, found)
            batch.advance(chunk.fraction, position=chunk.position, tally=tally.to_json())
        yield Progress(batch.progress, tally, found)
        ready = ready or list(islice(examined, 1))


def _decide(
    batch: Batch, chunk: Chunk, tally: Tally, earlier: dict[str, str] | Ledger
) -> list[Decision]:
    matcher = Matcher(batch, chunk.candidates, earlier, from_sheet=tally.is_sheet)
    return [matcher.decide(candidate) for candidate in chunk.candidates]


def _account(batch: Batch, chunk: Chunk, decisions: list[Decision], tally: Tally) -> list[Note]:
    is_preview = batch.step == Batch.Step.PREVIEW
    found = list(map(notes.of_rejection, chunk.rejections))
    tally.count_rejected(len(found))
    for decision in decisions:
        tally.count(decision.candidate, decision.outcome)
        found += notes.of_decision(decision, with_record=is_preview)
    tally.topics.update(note.topic for note in found)
    return sorted(found, key=lambda note: note.position)
