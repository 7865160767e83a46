"""What users do with a batch: upload, preview, commit, cancel, resume, undo and discard it."""

import secrets
from collections.abc import Collection
from pathlib import Path

from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext as _

from .. import tasks
from ..models import Authority, Batch, Library
from ..quality.rules import title
from ..roles import APPROVE, EDIT
from ..workflow import Outdated, Refused
from ..workflow.checks import require
from . import files
from .tally import Tally

DEMO = Path(__file__).resolve().parent.parent / "demo.txt"
MAX_UPLOAD_BYTES = 2 * 2**30

# Work of a second or so is done at once, rather than queued behind someone's million records.
QUICK_BYTES = 300_000
QUICK_RECORDS = 1000


def upload(file: File[bytes], user: User, profile_name: str) -> Batch:
    """Keep the file, and make its preview."""
    require(user, EDIT)
    batch = Batch.objects.create(
        name=file.name or "",
        path=default_storage.save(secrets.token_hex(16), file),
        profile_name=profile_name,
        author=user,
        author_name=user.get_username(),
        step=Batch.Step.PREVIEW,
        state=Batch.State.QUEUED,
    )
    start(batch)
    return batch


def load_demo(user: User) -> Batch:
    """The demo records are Vedette's own work, so they need no preview and no second reviewer."""
    require(user, APPROVE)
    name = user.get_username()
    batch = files.batch_for(DEMO, name=_("Demo records"), author=user, author_name=name)
    batch.reviewer_name = name
    batch.save()
    start(batch)
    return batch


def propose_fix(rules: Collection[str], user: User) -> Batch:
    """Fix these rules' faults throughout the file: now, or once a second reviewer agrees."""
    require(user, APPROVE)
    batch = Batch.objects.create(
        kind=Batch.Kind.FIX,
        name=", ".join(map(title, rules)),
        author=user,
        author_name=user.get_username(),
        step=Batch.Step.PREVIEW,
        tally=Tally(rules=list(rules)).to_json(),
    )
    if may_commit(user, batch):
        commit(batch, user, str(batch.run))
    return batch


def may_change(user: User, batch: Batch) -> bool:
    """An upload is its author's to adjust until it is committed. The rest takes a reviewer."""
    is_own_upload = batch.step == Batch.Step.PREVIEW and batch.author_id == user.pk
    return user.has_perm(APPROVE) or (is_own_upload and user.has_perm(EDIT))


def may_commit(user: User, batch: Batch) -> bool:
    return user.has_perm(APPROVE) and not (batch.author_id == user.pk and Library.load().four_eyes)


def preview_again(batch: Batch, user: User, **options: str) -> None:
    """With another `format_name`, `encoding`, `profile_name` or `on_match`."""
    _check(batch, user, Batch.Step.PREVIEW)
    start(batch, progress=0, **options)


def commit(batch: Batch, user: User, seen: str) -> None:
    """`seen` is the batch's `run` as the reviewer was shown it."""
    _check(batch, user, Batch.Step.PREVIEW)
    if not may_commit(user, batch):
        raise Refused(_("Someone else, who is a reviewer, must approve this batch."))
    if str(batch.run) != seen or not batch.is_done:
        raise Outdated(_("The preview has changed since you saw it. Look again."))
    is_quick = _is_quick(batch)
    with transaction.atomic():
        tally = Tally(rules=Tally.from_json(batch.tally).rules).to_json()
        name = user.get_username()
        batch.queue(step=Batch.Step.LOAD, reviewer_name=name, progress=0, tally=tally)
        batch.notes.all().delete()
    tasks.start(tasks.run_batch, batch, at_once=is_quick)


def cancel(batch: Batch, user: User) -> None:
    if not may_change(user, batch):
        raise Refused(_("Your role does not allow this."))
    batch.cancel()


def resume(batch: Batch, user: User) -> None:
    _check(batch, user, batch.step)
    if batch.is_done:
        raise Outdated(_("There is nothing left to do."))
    start(batch)


def undo(batch: Batch, user: User) -> None:
    _check(batch, user, Batch.Step.LOAD)
    start(batch, step=Batch.Step.UNDO, undoer_name=user.get_username(), position=0, progress=0)


def discard(batch: Batch, user: User) -> None:
    """Drop an upload that was never committed."""
    _check(batch, user, Batch.Step.PREVIEW)
    with transaction.atomic():
        batch.queue()  # Fails if it was committed meanwhile, and keeps that from happening now.
        batch.delete()
    files.remove_upload(batch)


def _check(batch: Batch, user: User, step: str) -> None:
    if not may_change(user, batch):
        raise Refused(_("Your role does not allow this."))
    if batch.step != step or batch.is_active:
        raise Outdated(_("This batch has moved on since you saw it. Look again."))


def start(batch: Batch, **values: object) -> None:
    """Queue the batch's step with these changes to it."""
    batch.queue(**values)
    tasks.start(tasks.run_batch, batch, at_once=_is_quick(batch))


def _is_quick(batch: Batch) -> bool:
    if batch.step == Batch.Step.UNDO:
        return not batch.revisions.all()[QUICK_RECORDS:].exists()
    if batch.kind == Batch.Kind.FIX:
        return not Authority.objects.all()[QUICK_RECORDS:].exists()
    if not files.is_available(batch):
        return False
    with files.path_of(batch).open("rb") as file:
        head = file.read(QUICK_BYTES + 1)
    is_packed = head.startswith((b"\x1f\x8b", b"PK"))
    return len(head) <= (QUICK_BYTES // 20 if is_packed else QUICK_BYTES)
