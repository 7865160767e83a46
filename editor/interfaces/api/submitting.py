"""Puts a record from another system in the review queue, or else leaves no trace."""

import hashlib
from http import HTTPStatus
from typing import cast

from django.contrib.auth.models import User
from django.http import HttpRequest
from django.utils.http import parse_etags, quote_etag
from django.utils.translation import gettext as _

from authorities import workflow
from authorities.models import Authority, Revision
from authorities.roles import EDIT
from authorities.unimarc.formats import marcjson
from authorities.unimarc.profile import Profile
from authorities.unimarc.record import Record

from .. import repository
from ..gate import Refusal, has_token
from . import schemas


class Rejected(Refusal):
    """The record has errors that block its submission."""

    def __init__(self, blocked: workflow.Blocked, profile: Profile) -> None:
        super().__init__(HTTPStatus.UNPROCESSABLE_ENTITY, str(blocked))
        self.findings = schemas.findings(blocked.findings, profile)


def etag(record: Record) -> str:
    return quote_etag(hashlib.sha256(record.to_json().encode()).hexdigest()[:32])


def submit_new(request: HttpRequest, profile: Profile, comment: str) -> Revision:
    author, record = _author(request), _record(request)
    with workflow.door():
        draft = workflow.create(author, record, profile.name, means=Revision.Means.API)
        return _submit(draft, author, comment)


def submit_change(
    request: HttpRequest, identifier: str, if_match: str, comment: str
) -> Revision | None:
    """None if the record does not differ from the approved version."""
    author, record = _author(request), _record(request)
    with workflow.door():
        authority = repository.approved(identifier)
        _check_version(authority, if_match)
        if waiting := workflow.open_revision(authority, author):
            if waiting.state == Revision.State.SUBMITTED and waiting.record == record:
                return waiting  # The same request again, after its answer was lost.
            # Saving would mix this change with a draft that the client has never seen.
            message = _("The token's user has an open change to this record: %(address)s")
            address = request.build_absolute_uri(waiting.get_absolute_url())
            raise Refusal(HTTPStatus.CONFLICT, message % {"address": address})
        edit = workflow.Edit(record, authority.record)
        draft = workflow.save_draft(authority, author, edit, means=Revision.Means.API).revision
        return draft and _submit(draft, author, comment)


def _author(request: HttpRequest) -> User:
    if not has_token(request):
        raise Refusal(HTTPStatus.UNAUTHORIZED, _("This needs an API token."))
    if not request.user.has_perm(EDIT):
        raise Refusal(HTTPStatus.FORBIDDEN, _("Your role does not allow this."))
    return cast(User, request.user)


def _record(request: HttpRequest) -> Record:
    # No other site's form can send this type, with a password that the browser remembers.
    if request.content_type not in ("application/json", "application/marc+json"):
        message = _("Send the record as MARC-in-JSON, with the type application/json.")
        raise Refusal(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, message)
    return marcjson.from_text(request.body)


def _check_version(authority: Authority, if_match: str) -> None:
    if if_match.strip() in ("", "*"):
        message = _("Send the ETag of the version that you changed in If-Match.")
        raise Refusal(HTTPStatus.PRECONDITION_REQUIRED, message)
    # A proxy that compresses the response marks its ETag as weak.
    if etag(authority.record) not in (tag.removeprefix("W/") for tag in parse_etags(if_match)):
        raise Refusal(HTTPStatus.PRECONDITION_FAILED, str(workflow.Outdated.record()))


def _submit(draft: Revision, author: User, comment: str) -> Revision:
    try:
        return workflow.submit(draft, author, comment)
    except workflow.Blocked as blocked:
        raise Rejected(blocked, draft.authority.profile) from blocked
