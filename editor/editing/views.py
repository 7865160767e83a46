"""The editor's page, opened in four ways, and the requests that it makes."""

import secrets
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import etag, require_POST, require_safe

from authorities import workflow
from authorities.models import Authority, Library, Revision
from authorities.profiles import get_profile, profile_names
from authorities.roles import APPROVE, EDIT
from authorities.unimarc import heading, lifecycle
from authorities.unimarc.errors import VedetteError
from authorities.unimarc.profile import Profile
from authorities.unimarc.record import Record

from ..access import SignedInRequest, requires
from . import linking, saving
from .checking import Check
from .content import Content
from .desk import Desk
from .requests import CheckForm, DeskForm, SaveForm
from .stencils import Stencils, stencils
from .wording import words


@never_cache
@requires(EDIT)
def edit(request: SignedInRequest, identifier: str) -> HttpResponse:
    authority = get_object_or_404(Authority.objects.with_records(), identifier=identifier)
    draft = workflow.open_revision(authority, request.user)
    if draft is None and authority.current is None:
        messages.info(request, _("This new record is someone else's draft."))
        return redirect(get_object_or_404(authority.revisions.open()))
    content = Content.of_revision(draft) if draft else Content.of(authority.record)
    return _page(request, Desk(request.user, authority.profile, authority), content, draft)


@never_cache
@requires(APPROVE)
def amend(request: SignedInRequest, pk: int) -> HttpResponse:
    submission = get_object_or_404(Revision.objects.select_related("authority__current"), pk=pk)
    if submission.state != Revision.State.SUBMITTED:
        messages.info(request, _("This change is not waiting for review."))
        return redirect(submission)
    desk = Desk(request.user, submission.authority.profile, submission.authority, submission)
    return _page(request, desk, Content.of_revision(submission), submission)


@never_cache
@requires(EDIT)
def new(request: SignedInRequest, entity_type: str) -> HttpResponse:
    library = Library.load()
    record_type = request.GET.get("record_type", "x")
    try:
        record = lifecycle.new_record(library.profile, entity_type, library.origin, record_type)
    except lifecycle.UnknownType as error:
        raise Http404(error) from None
    return _unsaved_page(request, record, library.profile)


@never_cache
@requires(EDIT)
def copy(request: SignedInRequest, identifier: str) -> HttpResponse:
    source = get_object_or_404(Authority.objects.approved().with_records(), identifier=identifier)
    record = lifecycle.copy_record(source.record, source.profile, Library.load().origin)
    return _unsaved_page(request, record, source.profile)


def _unsaved_page(request: SignedInRequest, record: Record, profile: Profile) -> HttpResponse:
    """Nothing is stored until the page saves. The identifier's field waits for that, empty."""
    desk = Desk(request.user, profile, token=secrets.token_hex(16))
    return _page(request, desk, Content.of(lifecycle.with_identifier(record, profile, "")))


def _page(
    request: SignedInRequest, desk: Desk, content: Content, revision: Revision | None = None
) -> HttpResponse:
    record, profile, library = content.record, desk.profile, Library.load()
    entity_type = heading.entity_type(record, profile)
    opening = {
        "standing": desk.standing(revision),
        "document": content.document,
        "ancestor": record,
        "isBehind": bool(revision and revision.based_on_id != revision.authority.current_id),
        "words": words(),
        "urls": {
            "format": reverse("editor-format", args=[profile.name]),
            "check": reverse("editor-check"),
            "suggest": reverse("editor-suggest"),
            "save": reverse("editor-save", query=request.GET if desk.submission else None),
        },
    }
    context = {
        "desk": desk,
        "revision": revision,
        "opening": opening,
        "heading": heading.readable(heading.heading_text(record, profile)),
        "entity_type": entity_type if entity_type in library.profile.entity_types else "",
        "may_approve": workflow.may_approve(desk.user, None, library),
    }
    return render(request, "editing/editor.html", context)


def _stencils(name: str) -> Stencils:
    if name not in profile_names():
        raise Http404
    return stencils(get_profile(name), get_language())


@require_safe
@requires(EDIT)
@gzip_page
@cache_control(private=True, no_cache=True)
@etag(lambda request, name: _stencils(name).version)
def profile_format(request: HttpRequest, name: str) -> HttpResponse:
    return HttpResponse(_stencils(name).json, content_type="application/json")


def _endpoint(view: Callable[[SignedInRequest], Any]) -> Callable[..., HttpResponse]:
    """Answers in JSON, and gives a refusal as a sentence for the cataloguer."""

    @require_POST
    @requires(EDIT)
    @wraps(view)
    def answering(request: SignedInRequest) -> HttpResponse:
        try:
            return JsonResponse(view(request), json_dumps_params={"ensure_ascii": False})
        except (BadRequest, VedetteError) as error:
            status = 409 if isinstance(error, workflow.Refused) else 400
            return JsonResponse({"refusal": str(error)}, status=status)

    return answering


@_endpoint
def check(request: SignedInRequest) -> dict[str, Any]:
    form = CheckForm.read(request)
    return Check(form.desk, form.cleaned_data["content"], form.cleaned_data["untouched"]).as_json()


@_endpoint
def suggest(request: SignedInRequest) -> dict[str, Any]:
    form = DeskForm.read(request)
    return {"suggestions": linking.suggestions(form.desk, form.cleaned_data["content"].record)}


@_endpoint
def save(request: SignedInRequest) -> dict[str, Any]:
    return saving.save(request, SaveForm.read(request))
