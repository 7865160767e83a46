"""Saves the editor's content through the workflow, and takes the step that was asked for."""

import hashlib
from dataclasses import replace
from typing import Any

from django.contrib import messages
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _

from authorities import workflow
from authorities.digest import is_deleted
from authorities.models import Authority, Library, Revision
from authorities.unimarc import lifecycle
from authorities.unimarc.combining import Clash
from authorities.unimarc.diff import LABEL_TAG, Fate, FieldChange
from authorities.unimarc.profile import Profile
from authorities.unimarc.record import ControlField, Record
from authorities.workflow.rebasing import is_same

from ..access import SignedInRequest
from ..forms.review import QueueForm
from ..presenting import difference
from .content import Content
from .desk import Desk
from .requests import SaveForm


def save(request: SignedInRequest, form: SaveForm) -> dict[str, Any]:
    """static/js/editor/saver.js describes the answer."""
    data = form.cleaned_data
    content: Content = data["content"]
    edit = workflow.Edit(content.record, data["ancestor"], data["choices"], content.unread_lines)
    with workflow.door() as library:
        desk, saved = _store(form.desk, edit)
        combined = _combined(desk, edit.record, saved.record)
        stored = Content.of(saved.record, edit.unread_lines)
        answer = {
            "standing": desk.standing(saved.revision),
            "isStored": saved.is_stored,
            "sent": edit.record,
            "record": saved.record,
            "document": stored.document,
            "text": stored.text,
            "combined": combined,
            "clashes": _clashes(saved.clashes, desk.profile),
        }
        # Nobody submits or approves a version that they have not seen.
        if data["step"] and not (combined or saved.clashes):
            if saved.revision is None:
                raise workflow.Refused(_("Nothing differs from the approved version."))
            answer["next"] = _step(request, form, saved.revision, library)
        return answer


def _store(desk: Desk, edit: workflow.Edit) -> tuple[Desk, workflow.Saved]:
    if desk.submission:
        return desk, workflow.amend(
            desk.submission, desk.user, _numbered(edit, desk.submission.authority)
        )
    if authority := desk.authority or _created_earlier(desk):
        saved = workflow.save_draft(authority, desk.user, _numbered(edit, authority))
        return replace(desk, authority=authority), saved
    draft = workflow.create(
        desk.user, edit.record, desk.profile.name, unread_lines=edit.unread_lines
    )
    if desk.token:
        draft.authority.fingerprint = _fingerprint(desk)
        draft.authority.save(update_fields=["fingerprint"])
    return replace(desk, authority=draft.authority), workflow.Saved(draft, draft.record, [])


def _numbered(edit: workflow.Edit, authority: Authority) -> workflow.Edit:
    """The page may not have a new record's identifier yet, and must not clash with it."""
    if authority.current_id:
        return edit
    record, ancestor = (
        lifecycle.with_identifier(version, authority.profile, authority.identifier)
        for version in (edit.record, edit.ancestor)
    )
    return replace(edit, record=record, ancestor=ancestor)


def _created_earlier(desk: Desk) -> Authority | None:
    """The record that an earlier try at this save made, if its answer was lost."""
    # The "greater than" lets SQLite see that its partial index applies.
    return Authority.objects.filter(fingerprint=_fingerprint(desk), fingerprint__gt="").first()


def _fingerprint(desk: Desk) -> str:
    return hashlib.sha256(f"editor {desk.user.pk} {desk.token}".encode()).hexdigest()


def _combined(desk: Desk, sent: Record, stored: Record) -> str:
    """What came into the record from elsewhere, as HTML; empty if nothing did."""
    profile = desk.profile
    if desk.authority and lifecycle.identifier(stored, profile) == desk.authority.identifier:
        sent = lifecycle.with_identifier(sent, profile, desk.authority.identifier)
    if is_same(sent, stored, profile):
        return ""
    before, after = (lifecycle.without_stamps(record, profile) for record in (sent, stored))
    context = {
        "difference": difference(before, after, profile, most_kept=0),
        "is_deleted": is_deleted(stored, profile) and not is_deleted(sent, profile),
    }
    return render_to_string("editing/combined.html", context)


def _clashes(clashes: list[Clash], profile: Profile) -> str:
    rows = [
        (clash.key, FieldChange(Fate.CHANGED, clash.theirs, clash.mine), _deletes(clash, profile))
        for clash in clashes
    ]
    return render_to_string("editing/clashes.html", {"rows": rows}) if rows else ""


def _deletes(clash: Clash, profile: Profile) -> bool:
    match clash.theirs:
        case ControlField(tag, label) if tag == LABEL_TAG:
            return is_deleted(Record(label, ()), profile)
    return False


def _step(request: SignedInRequest, form: SaveForm, revision: Revision, library: Library) -> str:
    """Submits or approves, and gives the address to go on to."""
    user, is_amending = request.user, form.desk.submission is not None
    approves = form.cleaned_data["step"] == "approve"
    if approves and not workflow.may_approve(user, revision, library):
        raise workflow.Refused(_("Someone else must approve this change."))
    if not is_amending:
        revision = workflow.submit(revision, user, form.cleaned_data["comment"])
    page = reverse("revision", args=[revision.pk], query=request.GET)
    if not approves:
        if not is_amending:
            messages.success(request, _("Submitted: %(heading)s") % {"heading": revision})
        return page
    if not workflow.is_self_contained(revision):
        messages.info(request, _("This affects links or other records. Look, then approve."))
        return page
    workflow.approve(revision, user)
    messages.success(request, _("Approved: %(heading)s") % {"heading": revision})
    if is_amending:
        return QueueForm(request.GET).following(revision) or reverse("queue", query=request.GET)
    return revision.authority.get_absolute_url()
