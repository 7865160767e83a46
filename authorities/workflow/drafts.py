"""A cataloguer's steps: save a draft, submit it, withdraw it, discard it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from django.contrib.auth.models import User
from django.utils import timezone
from django.utils.translation import gettext as _

from ..digest import digest
from ..models import Authority, Revision
from ..models.revision import State
from ..roles import APPROVE, EDIT
from ..unimarc import lifecycle
from ..unimarc.combining import Choices, Clash
from ..unimarc.record import Record
from .checks import check_errors, check_merge, check_size, require
from .errors import Clashing, Outdated, Refused
from .publishing import door, kind_of, new_identifiers
from .rebasing import carry_over, is_same, rebase


@dataclass(frozen=True)
class Edit:
    """What an editor sends when it saves."""

    record: Record
    ancestor: Record
    """The version that the editor was given or last saved: `record` was made from it."""
    choices: Choices = field(default_factory=dict)
    """How to settle the clashes that an earlier save reported, by their keys."""
    unread_lines: Sequence[object] = ()


class Saved(NamedTuple):
    revision: Revision | None
    """None where no draft is left, because nothing differs from the approved version."""
    record: Record
    """What the editor now shows, and its next ancestor: the edit with others' changes."""
    clashes: list[Clash]
    """Each is settled by a choice in the next save."""
    is_stored: bool = True
    """False where storing it would overwrite another tab's save. The ancestor then stays."""


def open_revision(authority: Authority, user: User) -> Revision | None:
    return authority.revisions.open().by(user).first()


def create(
    user: User,
    record: Record,
    profile_name: str | None = None,
    *,
    means: Revision.Means = Revision.Means.EDITOR,
    unread_lines: Sequence[object] = (),
) -> Revision:
    """Start a new authority with `record` as its draft, and give it the next identifier."""
    require(user, EDIT)
    with door() as library:
        [identifier] = new_identifiers(library, 1)
        authority = Authority(
            identifier=identifier, profile_name=profile_name or library.default_profile
        )
        record = lifecycle.with_identifier(record, authority.profile, identifier)
        authority.save()
        revision = start(authority, user, means=means, unread_lines=list(unread_lines))
        return store(revision, record)


def start(authority: Authority, user: User, **attributes: object) -> Revision:
    """An unsaved draft on the approved version."""
    return Revision(
        authority=authority,
        author=user,
        author_name=user.get_username(),
        based_on=authority.current,
        **attributes,
    )


def store(revision: Revision, record: Record) -> Revision:
    check_size(record)
    summary = digest(record, revision.authority.profile)
    revision.record = record
    revision.heading, revision.entity_type = summary.heading, summary.entity_type
    revision.words, revision.has_errors = summary.words, summary.has_errors
    revision.kind = kind_of(revision)
    revision.edition += 1
    revision.save()
    return revision


def save_draft(
    authority: Authority, user: User, edit: Edit, *, means: Revision.Means = Revision.Means.EDITOR
) -> Saved:
    """Save the user's draft, whatever its errors. It never overwrites a change they did not see.

    Changing a submitted revision takes it out of the queue.
    """
    require(user, EDIT)
    with door():
        authority = fresh_authority(authority)
        revision = open_revision(authority, user)
        if revision is None:
            if authority.current is None:
                raise Outdated(_("This new record is someone else's draft."))
            revision = start(authority, user, means=means)
            # Based on the version that was edited, the draft can be kept even if it clashes.
            edited = authority.revisions.approved().filter(record=edit.ancestor).last()
            revision.based_on = edited or authority.current
            revision.record = edit.ancestor if edited else authority.record
        return _save(revision, edit)


def amend(revision: Revision, reviewer: User, edit: Edit) -> Saved:
    """Change a submission as its reviewer. What its author submitted is kept beside it.

    Until it is approved, its `reviewer_name` is that of whoever last amended it.
    """
    require(reviewer, APPROVE)
    with door():
        return _save(fresh(revision, State.SUBMITTED), edit, amender=reviewer)


def _save(revision: Revision, edit: Edit, amender: User | None = None) -> Saved:
    authority, stored = revision.authority, revision.record
    profile = authority.profile
    check_size(edit.record)
    record, clashes = carry_over(edit.ancestor, edit.record, stored, profile, edit.choices)
    if clashes:  # With the same revision, saved from another tab.
        return Saved(revision if revision.pk else None, edit.record, clashes, is_stored=False)
    if authority.current is None:
        record = lifecycle.with_identifier(record, profile, authority.identifier)

    revision.record, base = record, revision.based_on_id
    rebased, clashes = rebase(revision, edit.choices)
    if not clashes:
        record, revision.based_on = rebased, authority.current
    unread_lines = list(edit.unread_lines)
    if not amender and not unread_lines and changes_nothing(revision, record):
        if revision.pk:
            revision.delete()
        return Saved(None, authority.record, [])

    is_edited = edit.record != edit.ancestor or unread_lines != revision.unread_lines
    if amender and (is_edited or edit.choices):
        revision.unamended = revision.unamended or stored
        revision.reviewer_name = amender.get_username()
    elif is_edited:
        revision.changed_at, revision.unamended = timezone.now(), None
        revision.state = State.DRAFT if revision.state == State.SUBMITTED else revision.state
    if is_edited or record != stored or base != revision.based_on_id:
        revision.unread_lines = unread_lines
        store(revision, record)
    return Saved(revision, record, clashes)


def changes_nothing(revision: Revision, record: Record) -> bool:
    authority = revision.authority
    if authority.current is None or revision.absorbs_id:
        return False
    return is_same(record, authority.record, authority.profile)


def submit(revision: Revision, user: User, comment: str = "") -> Revision:
    """Put the user's own draft in the review queue."""
    require(user, EDIT)
    with door():
        edition = revision.edition
        revision = _own(revision, user, State.DRAFT, State.RETURNED, State.SUBMITTED)
        if revision.edition != edition:
            raise Outdated(_("This draft has changed since you last saw it."))
        record, clashes = rebase(revision, {})
        if clashes:
            raise Clashing(clashes)
        if changes_nothing(revision, record):
            raise Refused(_("Nothing differs from the approved version."))
        check_merge(revision)
        check_errors(revision, record)
        revision.based_on = revision.authority.current
        revision.state, revision.changed_at = State.SUBMITTED, timezone.now()
        revision.comment = comment or revision.comment
        revision.reviewer_name = ""  # Its author has taken any amendment on.
        return store(revision, record)


def withdraw(revision: Revision, user: User) -> Revision:
    """Take the user's own submission out of the queue, back to a draft."""
    require(user, EDIT)
    with door():
        revision = _own(revision, user, State.SUBMITTED)
        revision.state = State.DRAFT
        return store(revision, revision.record)


def discard(revision: Revision, user: User) -> None:
    """Throw away the user's own draft. A reviewer may do so for a user who has left."""
    require(user, EDIT)
    with door():
        revision = fresh(revision, State.DRAFT, State.RETURNED)
        if revision.author != user and not (revision.is_abandoned and user.has_perm(APPROVE)):
            raise Refused(_("This is someone else's work."))
        (revision if revision.authority.current_id else revision.authority).delete()


def fresh_authority(authority: Authority) -> Authority:
    try:
        return Authority.objects.with_records().get(pk=authority.pk)
    except Authority.DoesNotExist:
        raise Outdated(_("This record no longer exists.")) from None


def fresh(revision: Revision, *states: State) -> Revision:
    """The revision as it is now that the door is shut, which must be in one of `states`."""
    try:
        found = Revision.objects.select_related("authority__current").get(pk=revision.pk)
    except Revision.DoesNotExist:
        raise Outdated(_("This draft has been discarded.")) from None
    if found.state not in states:
        messages = {
            State.DRAFT: _("This change is a draft, and is not waiting for review."),
            State.SUBMITTED: _("This change is waiting for review."),
            State.RETURNED: _("This change has been returned."),
            State.APPROVED: _("This change has already been approved."),
        }
        raise Outdated(messages[State(found.state)])
    return found


def _own(revision: Revision, user: User, *states: State) -> Revision:
    revision = fresh(revision, *states)
    if revision.author != user:
        raise Refused(_("This is someone else's work."))
    return revision
