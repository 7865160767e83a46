"""A reviewer's steps: approve a submission with all that follows from it, or return it."""

import hashlib
from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _

from ..links.consequences import Consequence, consequences
from ..links.refreshing import with_current_links
from ..models import Authority, Library, Remark, Revision
from ..roles import APPROVE
from ..unimarc import merging
from ..unimarc.combining import Clash, Combination
from ..unimarc.lifecycle import Status, lasting_status, with_status, with_version
from ..unimarc.record import Record
from .checks import check_errors, check_merge, require
from .drafts import changes_nothing, fresh, store
from .errors import Clashing, Outdated, Refused
from .publishing import Change, door, publish
from .rebasing import rebase


class Plan(NamedTuple):
    """What approving a revision now would do."""

    record: Record
    clashes: list[Clash]
    consequences: list[Consequence]


def plan(revision: Revision) -> Plan:
    record, clashes = _outcome(revision)
    others = [] if clashes else consequences(revision.authority, record, revision.loser)
    return Plan(record, clashes, others)


def is_self_contained(revision: Revision) -> bool:
    """Whether approving it would store just what was typed, and concern no other record."""
    record, _clashes, others = plan(revision)
    strands_links = revision.kind == Revision.Kind.DELETION and revision.authority.linked_from()[:1]
    return record == revision.record and not others and not strands_links


def shown_mark(revision: Revision, record: Record) -> str:
    """The revision's `mark`, for a reviewer who is shown that it would give `record`."""
    return f"{revision.mark}/{hashlib.sha256(record.to_json().encode()).hexdigest()[:16]}"


def may_approve(user: User, revision: Revision | None, library: Library) -> bool:
    """Whether the user may approve this revision; with None, one of their own.

    What a reviewer has amended is their own work too.
    """
    is_own = (
        revision is None
        or revision.author_id == user.pk
        or revision.reviewer_name == user.get_username()
    )
    return user.has_perm(APPROVE) and not (is_own and library.four_eyes)


def approve(revision: Revision, reviewer: User, seen: str | None = None) -> Revision:
    """Make a submission the approved version, and update the records linked with it.

    `seen` is its `mark` or `shown_mark` as the reviewer had it; by default, as it is in hand.
    """
    require(reviewer, APPROVE)
    with door() as library:
        revision = _as_seen(revision, seen)
        if not may_approve(reviewer, revision, library):
            raise Refused(_("In this library, someone else must approve your own work."))
        record, clashes, others = plan(revision)
        if clashes:
            raise Clashing(clashes)
        check_merge(revision)
        check_errors(revision, record)
        authority, now = revision.authority, timezone.localtime()
        if changes_nothing(revision, record):
            raise Refused(_("The approved version already holds this change."))

        revision.record = stamped(authority, record, now)
        revision.reviewer_name = reviewer.get_username()
        changes = [Change.of(revision)]
        if loser := revision.loser:
            retired = merging.retired(loser.record, loser.profile, record, now.date())
            effect = _effect(revision, loser, retired, Revision.Means.MERGE, now)
            changes.append(Change.of(effect, merged_into=authority))
        for other, changed in others:
            changes.append(Change.of(_effect(revision, other, changed, Revision.Means.LINK, now)))
        publish(changes)
        return revision


def approve_all(seen: Mapping[Revision, str], reviewer: User) -> dict[Revision, Refused]:
    """Approve each submission that can be, by the mark it was seen with. Returns the rest.

    All the marks are checked first, since one approval may update the record of the next.
    """
    refusals: dict[Revision, Refused] = {}
    with door():
        for revision, mark in seen.items():
            try:
                _as_seen(revision, mark)
            except Refused as refusal:
                refusals[revision] = refusal
        for revision in [revision for revision in seen if revision not in refusals]:
            try:
                approve(fresh(revision, Revision.State.SUBMITTED), reviewer)
            except Refused as refusal:
                refusals[revision] = refusal
    return refusals


def send_back(
    revision: Revision, reviewer: User, comment: str, seen: str | None = None
) -> Revision:
    """Return a submission to its author, with the reason."""
    require(reviewer, APPROVE)
    if not comment.strip():
        raise Refused(_("Say why you are returning it."))
    with door():
        revision = _as_seen(revision, seen)
        Remark.objects.create(revision=revision, author_name=reviewer.get_username(), text=comment)
        revision.state, revision.changed_at = Revision.State.RETURNED, timezone.now()
        return store(revision, revision.record)


def send_all_back(
    seen: Mapping[Revision, str], reviewer: User, comment: str
) -> dict[Revision, Refused]:
    """Return each submission that is still as it was seen. Returns the rest."""
    refusals: dict[Revision, Refused] = {}
    for revision, mark in seen.items():
        try:
            send_back(revision, reviewer, comment, mark)
        except Refused as refusal:
            refusals[revision] = refusal
    return refusals


def stamped(authority: Authority, record: Record, moment: datetime) -> Record:
    """The record with the 005 and the status that an approval gives it."""
    profile = authority.profile
    if not lasting_status(record, profile):
        status = Status.CORRECTED if authority.current_id else Status.NEW
        record = with_status(record, profile, status)
    return with_version(record, profile, moment)


def _outcome(revision: Revision) -> Combination:
    record, clashes = rebase(revision, {})
    return Combination(with_current_links(record, revision.authority, revision.loser), clashes)


def _as_seen(revision: Revision, seen: str | None) -> Revision:
    seen = revision.mark if seen is None else seen
    revision = fresh(revision, Revision.State.SUBMITTED)
    if seen != revision.mark and seen != shown_mark(revision, _outcome(revision).record):
        raise Outdated(_("This change or its record has changed since you saw it. Look again."))
    return revision


def _effect(
    cause: Revision, authority: Authority, record: Record, means: Revision.Means, moment: datetime
) -> Revision:
    return Revision(
        authority=authority,
        record=stamped(authority, record, moment),
        means=means,
        cause=cause,
        author_id=cause.author_id,
        author_name=cause.author_name,
        reviewer_name=cause.reviewer_name,
    )
