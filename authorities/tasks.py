"""The jobs that a worker takes from the queue. Each leaves its outcome on its own row."""

from collections import deque
from contextlib import suppress
from typing import Any

from django_tasks import task
from django_tasks.base import Task

from . import bulk, exporting
from .importing import files, loading, previewing, undoing
from .models import Batch, Download
from .models.job import Job
from .quality import fixing
from .unimarc.errors import VedetteError


def start(work: Task[..., None], job: Job, *, at_once: bool = False) -> None:
    """For a job that has just been queued."""
    arguments: tuple[Any, ...] = (str(job.pk), job.run)
    if at_once:
        work.call(*arguments)
        job.refresh_from_db()
    else:
        work.enqueue(*arguments)


@task
def run_batch(pk: str, run: int) -> None:
    if not (batch := Batch.objects.filter(pk=int(pk), run=run, state=Job.State.QUEUED).first()):
        return
    with suppress(VedetteError), batch.running():
        match batch.kind, batch.step:
            case _, Batch.Step.UNDO:
                with bulk.tuned_for_loading():
                    undoing.undo(batch)
            case Batch.Kind.FIX, Batch.Step.LOAD:
                fixing.fix(batch)
            case Batch.Kind.IMPORT, Batch.Step.PREVIEW:
                previewing.preview(batch)
            case Batch.Kind.IMPORT, Batch.Step.LOAD:
                deque(loading.load(batch), maxlen=0)
    is_spent = batch.is_done and batch.step != Batch.Step.PREVIEW
    if is_spent and not batch.notes.filter(topic="rejected").exists():
        files.remove_upload(batch)


@task
def prepare_download(pk: str, run: int) -> None:
    if download := Download.objects.filter(pk=pk, run=run, state=Job.State.QUEUED).first():
        with suppress(VedetteError), download.running():
            exporting.prepare(download)
