"""Short ways for a test to take a file through the staged import."""

from django.core.files.base import ContentFile
from django_tasks_db.models import DBTaskResult

from authorities.importing import steps
from authorities.importing.tally import COUNTS
from authorities.models import Authority
from tests.notation import valid_record
from tests.unimarc.formats.files import written


def term(identifier, heading, *lines):
    return valid_record(identifier, f"250 ##$a{heading}", *lines)


def unnumbered(heading):
    return term("", heading).with_field_replaced(0)


def terms(count):
    return [term(f"T{number}", f"Term {number}") for number in range(count)]


def previewed(content, user, *, name="records", profile="unimarc-a", **options):
    """`content` is a list of records, or a file's text or bytes."""
    if isinstance(content, list):
        content = written("json", content)
    data = content.encode() if isinstance(content, str) else content
    batch = finished(steps.upload(ContentFile(data, name), user, profile))
    if options:
        steps.preview_again(batch, user, **options)
    return finished(batch)


def imported(content, reviewer, **options):
    """Also checks that the preview told the truth."""
    batch = previewed(content, reviewer, **options)
    foretold = counts(batch)
    steps.commit(batch, reviewer, str(batch.run))
    assert finished(batch).is_done, batch.problem
    assert counts(batch) == foretold
    return batch


def undone(batch, reviewer):
    steps.undo(batch, reviewer)
    assert finished(batch).status == "Undone"
    return batch


def finished(job):
    """The job once a worker has taken all that is on the queue."""
    for queued in DBTaskResult.objects.order_by("enqueued_at"):
        queued.delete()
        queued.task.call(*queued.args_kwargs["args"])
    job.refresh_from_db()
    return job


def counts(batch):
    """Those that are not zero."""
    return {name: n for name in COUNTS if (n := batch.tally.get("counts", {}).get(name))}


def notes(batch, topic):
    rows = batch.notes.filter(topic=topic).order_by("pk")
    return list(rows.values_list("position", "identifier", "message"))


def holdings():
    """Each approved record's heading by its identifier, in order of creation."""
    return dict(Authority.objects.approved().order_by("pk").values_list("identifier", "heading"))
