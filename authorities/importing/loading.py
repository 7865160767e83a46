"""Takes a file through matching a chunk at a time: as a rehearsal, or for good."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .. import bulk, workflow
from ..models import Authority, Batch, Revision
from ..profiles import get_profile
from ..unimarc.formats.reading import RecordFile
from ..unimarc.lifecycle import with_identifier
from . import files, linking, notes
from .candidates import Candidate, Rejection, examine
from .ledger import Ledger
from .matching import Decision, Matcher
from .notes import Note
from .numbering import Numbering
from .tally import Outcome, Tally

MOST_FIELDS = 20_000
"""A chunk of very long records ends early, so that it does not hold the door for long."""


class Progress(NamedTuple):
    fraction: float
    tally: Tally
    notes: list[Note]
    """Those of the last chunk."""


Chunk = list[Candidate | Rejection]


def rehearse(batch: Batch, ledger: Ledger) -> Iterator[Progress]:
    """Say what loading would do, and write nothing. The batch need not be saved."""
    tally = Tally()
    with files.opened(batch) as file:
        tally.describe(file)
        for chunk in _chunks(batch, file):
            decisions = _decide(batch, file, chunk, ledger)
            yield Progress(
                file.source.fraction_read, tally, _account(batch, chunk, decisions, tally)
            )


def load(batch: Batch, neighbours: Sequence[Batch] = ()) -> Iterator[Progress]:
    """Load the file from where the batch stands. Run it inside `batch.running()`.

    Each chunk is committed with its place in the file, so the work can stop at any moment.
    `neighbours` are to be loaded next, and no record is given an identifier that they use.
    """
    tally = Tally.from_json(batch.tally)
    numbering = Numbering([batch, *neighbours])
    with files.opened(batch) as file:
        tally.describe(file)
        # Reading and validating take most of the time, and the door is open to others meanwhile.
        for chunk in _chunks(batch, file, batch.position):
            if any(isinstance(each, Candidate) and not each.identifier for each in chunk):
                numbering.prepare()
            with workflow.door() as library:
                decisions = _decide(batch, file, chunk, {})
                count = sum(
                    d.outcome is Outcome.CREATED and not d.candidate.identifier for d in decisions
                )
                decisions = _publish(batch, decisions, iter(numbering.take(library, count)))
                found = _account(batch, chunk, decisions, tally)
                notes.store(batch, found)
                position = chunk[-1].entry.position
                batch.advance(file.source.fraction_read, position=position, tally=tally.to_json())
            yield Progress(batch.progress, tally, found)
        is_sheet = not file.format.lossless
    if is_sheet:
        yield from (Progress(1, tally, found) for found in linking.link_by_heading(batch, tally))


def _chunks(batch: Batch, file: RecordFile, after: int = 0) -> Iterator[Chunk]:
    profile, from_sheet = get_profile(batch.profile_name), not file.format.lossless
    chunk: Chunk = []
    size = 0
    for entry in file.entries(after):
        chunk.append(examine(entry, profile, from_sheet=from_sheet))
        size += len(entry.record.fields) if entry.record else 0
        if len(chunk) == bulk.CHUNK or size > MOST_FIELDS:
            yield chunk
            chunk, size = [], 0
    if chunk:
        yield chunk


def _decide(
    batch: Batch, file: RecordFile, chunk: Chunk, earlier: dict[str, str] | Ledger
) -> list[Decision]:
    candidates = [each for each in chunk if isinstance(each, Candidate)]
    matcher = Matcher(batch, candidates, earlier, from_sheet=not file.format.lossless)
    return [matcher.decide(candidate) for candidate in candidates]


def _publish(batch: Batch, decisions: list[Decision], fresh: Iterator[str]) -> list[Decision]:
    """Approve what is new or replaces something. The decisions come back with their authorities."""
    profile = get_profile(batch.profile_name)
    authorities: dict[str, Authority] = {}
    changes: dict[str, workflow.Change] = {}
    settled = []
    for decision in decisions:
        candidate = decision.candidate
        if decision.outcome not in (Outcome.CREATED, Outcome.REPLACED):
            settled.append(decision)
            continue
        record, identifier = candidate.record, candidate.identifier
        if not identifier:
            identifier = next(fresh)
            record = with_identifier(record, profile, identifier)
        if identifier in changes:  # The file has it twice, and each version gets its revision.
            workflow.publish(list(changes.values()))
            changes.clear()
        authority = authorities[identifier] = (
            authorities.get(identifier)
            or decision.authority
            or Authority(
                identifier=identifier, profile_name=profile.name, fingerprint=candidate.fingerprint
            )
        )
        revision = batch.revision(authority, record, Revision.Means.IMPORT)
        changes[identifier] = workflow.Change(revision, candidate.digest)
        settled.append(decision._replace(authority=authority))
    workflow.publish(list(changes.values()))
    return settled


def _account(batch: Batch, chunk: Chunk, decisions: list[Decision], tally: Tally) -> list[Note]:
    profile, is_preview = get_profile(batch.profile_name), batch.step == Batch.Step.PREVIEW
    found = [notes.of_rejection(each) for each in chunk if isinstance(each, Rejection)]
    tally.count_rejected(len(found))
    for decision in decisions:
        tally.count(decision.candidate, decision.outcome)
        found += notes.of_decision(decision, profile, with_record=is_preview)
    tally.topics.update(note.topic for note in found)
    return sorted(found, key=lambda note: note.position)
