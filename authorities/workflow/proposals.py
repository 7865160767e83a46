"""Changes that are asked for rather than typed: delete, reinstate, restore and merge.

Each becomes a submission, and is reviewed like any other.
"""

from collections.abc import Collection

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from ..digest import is_deleted
from ..links.following import follow
from ..links.refreshing import with_current_links
from ..models import Authority, Revision
from ..roles import EDIT
from ..unimarc import merging
from ..unimarc.heading import access_points
from ..unimarc.lifecycle import Status, with_status
from ..unimarc.record import Record
from .checks import require
from .drafts import fresh_authority, open_revision, start, store, submit
from .errors import Outdated, Refused
from .publishing import door


def delete(authority: Authority, user: User, comment: str = "") -> Revision:
    if authority.deleted:
        raise Refused(_("This record is deleted already."))
    return _propose(authority, user, _marked_deleted(authority), comment)


def reinstate(authority: Authority, user: User, comment: str = "") -> Revision:
    """Undo a deletion, or the losing side of a merge. Links to deleted records stay behind."""
    if not authority.deleted:
        raise Refused(_("This record is not deleted."))
    record, profile = authority.record, authority.profile
    if authority.merged_into:
        record = merging.without_successor(record, authority.merged_into.identifier)
    dead = {p.index for p, target in follow(access_points(record, profile)) if target.deleted}
    record = with_status(record.without(dead), profile, Status.CORRECTED)
    return _propose(authority, user, record, comment)


def restore(revision: Revision, user: User, comment: str = "") -> Revision:
    """Bring back an earlier approved version, as a new revision."""
    if not revision.is_approved:
        raise Refused(_("Only an approved version can be restored."))
    means = Revision.Means.RESTORE
    return _propose(revision.authority, user, revision.record, comment, means=means, cause=revision)


def merge(
    survivor: Authority,
    loser: Authority,
    user: User,
    *,
    keep: Collection[int] | None = None,
    take: Collection[int] | None = None,
    comment: str = "",
) -> Revision:
    """Merge `loser` into `survivor`.

    `keep` and `take` are the indexes of the survivor's and the loser's fields that go into the
    result. By default it has all of the first, and those of the second that add something.
    """
    if survivor == loser:
        raise Refused(_("A record cannot be merged with itself."))
    if survivor.deleted or loser.deleted:
        raise Refused(_("A deleted record cannot be merged."))
    if survivor.profile_name != loser.profile_name:
        raise Refused(_("Records of different profiles cannot be merged."))
    _marked_deleted(loser)
    record = merging.merged(survivor.record, loser.record, survivor.profile, keep, take)
    with door():
        record = with_current_links(record, survivor, loser)
        means, absorbs = Revision.Means.MERGE, _unchanged(loser).current
        return _propose(survivor, user, record, comment, means=means, absorbs=absorbs)


def _marked_deleted(authority: Authority) -> Record:
    """Refuses a record whose label has no place for the status."""
    record = with_status(authority.record, authority.profile, Status.DELETED)
    if not is_deleted(record, authority.profile):
        message = _("%(identifier)s cannot be marked as deleted until its label is corrected.")
        raise Refused(message % {"identifier": authority.identifier})
    return record


def _propose(
    authority: Authority, user: User, record: Record, comment: str, **attributes: object
) -> Revision:
    require(user, EDIT)
    with door():
        authority = _unchanged(authority)
        if open_revision(authority, user):
            raise Refused(_("You have a change under way on this record. Finish or discard it."))
        return submit(store(start(authority, user, **attributes), record), user, comment)


def _unchanged(authority: Authority) -> Authority:
    now = fresh_authority(authority)
    if now.current_id != authority.current_id:
        raise Outdated.record()
    return now
