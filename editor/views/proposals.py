"""Pages that ask for a deletion, a reinstatement, an earlier version or a merge."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from authorities import search, workflow
from authorities.models import Authority, Revision
from authorities.roles import EDIT
from authorities.unimarc import merging
from authorities.unimarc.record import Field

from ..access import SignedInRequest, requires
from ..forms.review import MergeForm, ProposalForm
from ..paging import Page
from ..presenting import difference
from .records import approved_authority


class Pick(NamedTuple):
    field: Field
    is_picked: bool
    is_fixed: bool


@requires(EDIT)
def delete(request: SignedInRequest, identifier: str) -> HttpResponse:
    authority = approved_authority(identifier)
    return _propose(
        request,
        "review/delete.html",
        {"authority": authority, "linking": Page(request, authority.linked_from())},
        lambda comment: workflow.delete(authority, request.user, comment),
    )


@requires(EDIT)
def reinstate(request: SignedInRequest, identifier: str) -> HttpResponse:
    authority = approved_authority(identifier)
    return _propose(
        request,
        "review/reinstate.html",
        {"authority": authority},
        lambda comment: workflow.reinstate(authority, request.user, comment),
    )


@requires(EDIT)
def restore(request: SignedInRequest, pk: int) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.approved(), pk=pk)
    authority = revision.authority
    change = difference(authority.record, revision.record, authority.profile)
    return _propose(
        request,
        "review/restore.html",
        {"authority": authority, "revision": revision, "difference": change},
        lambda comment: workflow.restore(revision, request.user, comment),
    )


@requires(EDIT)
def merge(request: SignedInRequest, identifier: str) -> HttpResponse:
    survivor = approved_authority(identifier)
    if "with" not in request.GET:
        return _choose_loser(request, survivor)
    loser = approved_authority(request.GET["with"].replace("\x00", ""))
    kept = set(range(len(survivor.record.fields)))
    taken = merging.worth_taking(survivor.record, loser.record, survivor.profile)
    sent = MergeForm(request.POST)
    if sent.is_valid() and sent.cleaned_data["seen"] == _versions(survivor, loser):
        # A refused merge is shown again as it was ticked.
        kept, taken = sent.cleaned_data["keep"], sent.cleaned_data["take"]
    sides = [("keep", survivor, _picks(survivor, kept)), ("take", loser, _picks(loser, taken))]
    return _propose(
        request,
        "review/merge.html",
        {"authority": survivor, "other": loser, "sides": sides},
        lambda **picked: workflow.merge(survivor, loser, request.user, **picked),
        MergeForm,
        keep=" ".join(map(str, kept)),
        take=" ".join(map(str, taken)),
    )


def _choose_loser(request: SignedInRequest, survivor: Authority) -> HttpResponse:
    query = request.GET.get("q", survivor.heading).replace("\x00", "")
    matches = search.rank(search.Criteria(query, state=search.State.APPROVED), limit=30)
    hits = [hit for hit in search.hits(matches) if hit.authority != survivor]
    context = {"authority": survivor, "query": query, "hits": hits}
    return render(request, "review/merge_choice.html", context)


def _picks(authority: Authority, picked: set[int]) -> list[Pick]:
    return [
        Pick(field, index in picked, merging.is_fixed(field, authority.profile))
        for index, field in enumerate(authority.record.fields)
    ]


def _versions(*authorities: Authority) -> str:
    return "-".join(str(authority.current_id) for authority in authorities)


def _propose(
    request: SignedInRequest,
    template: str,
    context: dict[str, Any],
    step: Callable[..., Revision],
    form_class: type[ProposalForm] = ProposalForm,
    **initial: str,
) -> HttpResponse:
    """Show the page, and take the step if the records on it are still as they were shown."""
    seen = _versions(*(context[key] for key in ("authority", "other") if key in context))
    form = form_class(request.POST)
    if request.method == "POST" and form.is_valid():
        try:
            if form.cleaned_data.pop("seen") != seen:
                raise workflow.Outdated.record()
            revision = step(**form.cleaned_data)
        except workflow.Refused as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, _("Submitted for review."))
            return redirect(revision)
    elif request.method == "POST":
        messages.error(request, " ".join(str(e) for errors in form.errors.values() for e in errors))
    form = form_class(initial={"seen": seen, "comment": request.POST.get("comment"), **initial})
    return render(request, template, context | {"form": form})
