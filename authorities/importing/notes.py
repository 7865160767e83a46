"""What the report says of a record."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from .. import bulk
from ..models import Batch, BatchNote
from ..models.batch import Topic
from ..unimarc.formats import delimited
from . import files
from .candidates import Rejection
from .matching import Decision
from .tally import STORED, Outcome

REPORT_COLUMNS = ("position", "identifier", "heading", "topic", "message")
_NOTED = (Outcome.REPLACED, Outcome.SKIPPED, Outcome.REJECTED)


class Note(NamedTuple):
    topic: str
    position: int
    identifier: str
    heading: str
    message: str
    record: str | None = None


def of_rejection(rejection: Rejection) -> Note:
    return Note(Topic.REJECTED, rejection.position, "", "", rejection.problem)


def of_decision(decision: Decision, *, with_record: bool) -> Iterator[Note]:
    candidate, outcome = decision.candidate, decision.outcome

    def note(topic: str, message: str, record: str | None = None) -> Note:
        heading = candidate.digest.heading
        return Note(topic, candidate.position, decision.identifier, heading, message, record)

    if outcome in _NOTED:
        is_comparable = with_record and decision.authority and candidate.identifier
        yield note(outcome.value, decision.reason, candidate.document if is_comparable else None)
    if decision.namesakes:
        others = "; ".join(f"{heading} ({other})" for other, heading in decision.namesakes)
        yield note(Topic.DUPLICATE, _("Possible duplicate of %(others)s.") % {"others": others})
    if outcome in STORED:
        for notice in candidate.notices:
            yield note(Topic.NOTICE, notice)
        if candidate.errors:
            yield note(Topic.ERRORS, candidate.errors)


def store(batch: Batch, notes: Iterable[Note]) -> None:
    # A message may quote the file, and PostgreSQL cannot store U+0000.
    rows = [
        (batch.pk, str(note.topic), *note[1:4], note.message.replace("\x00", "\ufffd"), note.record)
        for note in notes
    ]
    bulk.insert(BatchNote, ("batch_id", *Note._fields), rows)


def report(batch: Batch) -> Iterator[bytes]:
    """A CSV file: what is known of the whole batch, and then every note."""
    facts = [*batch.tally.get("notices", [])]
    facts += [f"{name}: {count}" for name, count in batch.tally.get("counts", {}).items()]
    yield delimited.BOM + delimited.encoded([REPORT_COLUMNS])
    yield delimited.encoded(["", "", "", "file", fact] for fact in facts)
    for topic in Topic:
        rows = batch.notes.filter(topic=topic).order_by("pk").values_list("pk", *REPORT_COLUMNS)
        last = 0
        while chunk := list(rows.filter(pk__gt=last)[: bulk.CHUNK]):
            yield delimited.encoded([str(cell or "") for cell in row[1:]] for row in chunk)
            last = chunk[-1][0]


def rejected_records(batch: Batch) -> Iterator[bytes]:
    positions = set(batch.notes.filter(topic=Topic.REJECTED).values_list("position", flat=True))
    with files.opened(batch) as file:
        yield from file.excerpt(positions)
