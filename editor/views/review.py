"""The review queue, a revision's page, and the decisions taken there."""

from collections.abc import Callable

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from authorities import workflow
from authorities.models import Library, Revision
from authorities.roles import APPROVE, EDIT

from ..access import SignedInRequest, requires
from ..forms.review import DecisionForm, QueueForm, ReasonForm
from ..paging import Page
from ..reviewing import Review

MOST_TOGETHER = 50


@requires(EDIT)
def queue(request: SignedInRequest) -> HttpResponse:
    form = QueueForm(request.GET)
    page = Page(request, form.submissions().for_listing())
    filters = request.GET.copy()
    filters.pop("page", None)
    return render(request, "review/queue.html", {"form": form, "page": page, "filters": filters})


@requires(APPROVE)
def several(request: SignedInRequest) -> HttpResponse:
    """Shows the picked submissions together, and then approves or returns them as shown."""
    marks = (request.POST or request.GET).getlist("seen")
    form = ReasonForm(request.POST or None)
    if marks and form.is_valid():
        reason = form.cleaned_data["comment"] if "return" in request.POST else None
        if reason != "":
            _decide_several(request, marks, reason)
            return redirect("queue")
        form.add_error("comment", _("Say why you are returning them."))
    picked = list(Revision.objects.submitted().marked(marks)[: MOST_TOGETHER + 1])
    if not picked:
        messages.info(request, _("Tick the submissions to decide on."))
        return redirect("queue")
    if len(picked) > MOST_TOGETHER:
        messages.info(request, _("These are the oldest %(count)d.") % {"count": MOST_TOGETHER})
    context = {"reviews": list(map(Review, picked[:MOST_TOGETHER])), "form": form}
    return render(request, "review/several.html", context)


def _decide_several(request: SignedInRequest, marks: list[str], reason: str | None) -> None:
    by_pk = {mark.partition("-")[0]: mark for mark in marks}
    revisions = Revision.objects.marked(marks).for_listing().order_by("changed_at", "pk")
    seen = {revision: by_pk.get(str(revision.pk), "") for revision in revisions}
    if reason is None:
        refusals = workflow.approve_all(seen, request.user)
        outcome = _("Submissions approved: %(count)d.")
    else:
        refusals = workflow.send_all_back(seen, request.user, reason)
        outcome = _("Submissions returned: %(count)d.")
    if count := len(seen) - len(refusals):
        messages.success(request, outcome % {"count": count})
    for revision, refusal in refusals.items():
        text = _("Left as it was: %(heading)s. %(reason)s")
        messages.error(request, text % {"heading": revision, "reason": refusal})
    if len(seen) < len(by_pk):
        messages.warning(request, _("Some submissions have been discarded in the meantime."))


@requires(EDIT)
def revision(request: SignedInRequest, pk: int) -> HttpResponse:
    return _show(request, _revision(pk))


@require_POST
@requires(APPROVE)
def decide(request: SignedInRequest, pk: int) -> HttpResponse:
    submission, form = _revision(pk), DecisionForm(request.POST)
    if not form.is_valid():
        return _show(request, submission, request.POST.get("comment", ""), status=400)
    seen, comment = form.cleaned_data["seen"], form.cleaned_data["comment"]
    following = QueueForm(request.GET).following(submission)
    try:
        if "return" in request.POST:
            workflow.send_back(submission, request.user, comment, seen)
            outcome = _("Returned: %(heading)s")
        else:
            workflow.approve(submission, request.user, seen)
            outcome = _("Approved: %(heading)s")
    except workflow.Refused as refusal:
        messages.error(request, str(refusal))
        return _show(request, _revision(pk), comment, status=409)
    messages.success(request, outcome % {"heading": submission})
    return redirect(following or reverse("queue", query=request.GET))


@require_POST
@requires(EDIT)
def withdraw(request: SignedInRequest, pk: int) -> HttpResponse:
    return _take_back(request, workflow.withdraw, pk, _("The submission is a draft again."))


@require_POST
@requires(EDIT)
def discard(request: SignedInRequest, pk: int) -> HttpResponse:
    return _take_back(request, workflow.discard, pk, _("The draft has been discarded."))


def _take_back(
    request: SignedInRequest, step: Callable[[Revision, User], object], pk: int, outcome: str
) -> HttpResponse:
    try:
        step(_revision(pk), request.user)
        messages.success(request, outcome)
    except workflow.Refused as refusal:
        messages.error(request, str(refusal))
    return redirect("home")


def _revision(pk: int) -> Revision:
    return get_object_or_404(Revision.objects.select_related("authority__current"), pk=pk)


def _show(
    request: SignedInRequest, revision: Revision, comment: str = "", status: int = 200
) -> HttpResponse:
    context: dict[str, object] = {"revision": revision, "review": Review(revision)}
    if revision.is_approved:
        effects = revision.effects.filter(means__in=[Revision.Means.LINK, Revision.Means.MERGE])
        context |= {"effects": Page(request, effects.for_listing().order_by("pk"))}
        return render(request, "review/approved.html", context, status=status)
    context |= {
        "form": DecisionForm(initial={"seen": revision.mark, "comment": comment}),
        "following": QueueForm(request.GET).following(revision),
        "may_approve": workflow.may_approve(request.user, revision, Library.load()),
    }
    return render(request, "review/open.html", context, status=status)
