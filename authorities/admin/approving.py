"""Approving many submissions at once and saying how it went, for the admin and for the queue."""

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from .. import workflow
from ..models import Revision


def approve_and_report(request: HttpRequest, reviewer: User, marks: list[str]) -> None:
    by_pk = {mark.partition("-")[0]: mark for mark in marks}
    revisions = Revision.objects.marked(marks).for_listing().order_by("changed_at", "pk")
    seen = {revision: by_pk.get(str(revision.pk), "") for revision in revisions}
    refusals = workflow.approve_all(seen, reviewer)
    if count := len(seen) - len(refusals):
        text = ngettext("Approved %(count)d submission.", "Approved %(count)d submissions.", count)
        messages.success(request, text % {"count": count})
    for revision, refusal in refusals.items():
        text = _("Not approved: %(heading)s. %(reason)s")
        messages.error(request, text % {"heading": revision, "reason": refusal})
    if len(seen) < len(by_pk):
        messages.warning(request, _("Some submissions have been discarded in the meantime."))
