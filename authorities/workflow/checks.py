"""What a step asks of the user who takes it, and of the record."""

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from ..models import Revision
from ..unimarc import lifecycle, merging
from ..unimarc.record import Record
from ..unimarc.validation import Finding, blocking
from .errors import Blocked, Outdated, Refused

MAX_FIELDS = 20_000
MAX_RECORD_BYTES = 4 * 2**20


def require(user: User, permission: str) -> None:
    if not user.has_perm(permission):
        raise Refused(_("Your role does not allow this."))


def check_size(record: Record) -> None:
    if len(record.fields) > MAX_FIELDS:
        message = _("The record has %(count)d fields; the limit is %(limit)d.")
        raise Refused(message % {"count": len(record.fields), "limit": MAX_FIELDS})
    if len(record.to_json().encode()) > MAX_RECORD_BYTES:
        message = _("The record is larger than the limit of %(limit)d MB.")
        raise Refused(message % {"limit": MAX_RECORD_BYTES // 2**20})


def blocking_errors(revision: Revision, record: Record) -> list[Finding]:
    """The errors in `record` that it does not inherit from an approved version."""
    authority = revision.authority
    errors = blocking(record, authority.record if authority.current else None, authority.profile)
    if errors and (source := _source(revision)):
        not_from_source = blocking(record, source, authority.profile)
        errors = [error for error in errors if error in not_from_source]
    return errors


def _source(revision: Revision) -> Record | None:
    """A restored version, or what a merge can take over. Both were approved as they are."""
    if revision.absorbs:
        return merging.on_offer(revision.absorbs.record, revision.authority.profile)
    return revision.cause.record if revision.cause else None


def check_merge(revision: Revision) -> None:
    """What the losing record has gained since the merge was made would be lost with it."""
    if (seen := revision.absorbs) and (
        seen.authority.current_id != seen.pk or revision.authority.deleted
    ):
        raise Outdated(
            _("One of the two records has changed since this merge was made. Merge them afresh.")
        )


def check_errors(revision: Revision, record: Record) -> None:
    authority = revision.authority
    profile = authority.profile
    if revision.unread_lines:
        raise Refused(_("Some lines of the text view cannot be read. Correct or remove them."))
    if errors := blocking_errors(revision, record):
        raise Blocked(errors, profile)
    kept = lifecycle.identifier(authority.record, profile) if authority.current else None
    if lifecycle.identifier(record, profile) not in (authority.identifier, kept):
        message = _("A record keeps its identifier. Put %(identifier)s back in field %(tag)s.")
        raise Refused(message % {"identifier": authority.identifier, "tag": profile.identifier_tag})
