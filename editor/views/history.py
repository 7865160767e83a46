"""A record's history, the difference between any two of its versions, and the recent changes."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.models import Revision
from authorities.roles import EDIT

from ..access import requires
from ..forms.review import ChangesForm, ComparisonForm
from ..paging import Page
from ..presenting import difference
from .records import approved_authority


@requires(EDIT)
def history(request: HttpRequest, identifier: str) -> HttpResponse:
    authority = approved_authority(identifier)
    versions = authority.revisions.approved().order_by("-changed_at", "-pk")
    page = Page(request, versions.with_causes(), size=500)
    context: dict[str, object] = {"authority": authority, "page": page}
    if (form := ComparisonForm(request.GET)).is_valid():
        before, after = (versions.filter(pk=pk).first() for pk in form.cleaned_data.values())
        if before and after:
            compared = difference(before.record, after.record, authority.profile)
            context |= {"before": before, "after": after, "difference": compared}
    return render(request, "review/history.html", context)


@requires(EDIT)
def changes(request: HttpRequest) -> HttpResponse:
    form = ChangesForm(request.GET)
    revisions = Revision.objects.approved().order_by("-changed_at", "-pk")
    if not (form.is_valid() and form.cleaned_data["batches"]):
        revisions = revisions.filter(batch=None)
    page = Page(request, revisions.with_causes())
    return render(request, "review/changes.html", {"form": form, "page": page})
