"""Staged import: upload, preview, commit, report and undo."""

from django.contrib import messages
from django.http import Http404, HttpResponse, JsonResponse, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from authorities.importing import files, notes, steps
from authorities.importing.candidates import content
from authorities.importing.tally import Tally
from authorities.models import Authority, Batch, Library
from authorities.roles import APPROVE, EDIT
from authorities.unimarc.errors import VedetteError
from authorities.unimarc.formats.registry import FORMATS

from .. import batches, presenting
from ..access import SignedInRequest, requires
from ..downloads import streamed
from ..forms.files import OptionsForm, UploadForm, upload_limit
from ..paging import Page


@requires(EDIT)
def imports(request: SignedInRequest) -> HttpResponse:
    form = UploadForm(initial={"profile_name": Library.load().default_profile})
    if request.method == "POST":
        form = UploadForm(request.POST, request.FILES)
        if form.is_valid():
            data = form.cleaned_data
            return redirect(steps.upload(data["file"], request.user, data["profile_name"]))
    page = Page(request, Batch.objects.order_by("-pk"), size=25)
    context = {"form": form, "page": page, "limit": upload_limit()}
    return render(request, "files/imports.html", context, status=400 if form.errors else 200)


@require_POST
@requires(APPROVE)
def demo(request: SignedInRequest) -> HttpResponse:
    loaded = steps.load_demo(request.user)
    if not loaded.is_done:
        return redirect(loaded)
    messages.success(request, _("The demo records are loaded. The Import page can undo that."))
    return redirect("home")


@requires(EDIT)
def batch(request: SignedInRequest, pk: int) -> HttpResponse:
    shown = get_object_or_404(Batch, pk=pk)
    context = {
        "batch": shown,
        "is_active": shown.is_active,
        "form": OptionsForm(initial=vars(shown)),
        "may_change": steps.may_change(request.user, shown),
        "may_commit": steps.may_commit(request.user, shown),
        "has_file": files.is_available(shown),
        **batches.summary(shown),
        **batches.notes(request, shown),
    }
    return render(request, "files/batch.html", context)


@require_POST
@requires(EDIT)
def act(request: SignedInRequest, pk: int) -> HttpResponse:
    target, user = get_object_or_404(Batch, pk=pk), request.user
    try:
        match request.POST.get("action"):
            case "preview" if (form := OptionsForm(request.POST)).is_valid():
                steps.preview_again(target, user, **form.cleaned_data)
            case "commit":
                steps.commit(target, user, request.POST.get("seen", ""))
            case "cancel":
                steps.cancel(target, user)
            case "resume":
                steps.resume(target, user)
            case "undo":
                steps.undo(target, user)
            case "discard":
                steps.discard(target, user)
                return redirect("imports")
            case _:
                messages.error(request, _("The form was not understood. Try again."))
    except VedetteError as error:
        messages.error(request, str(error))
    return redirect(target)


@requires(EDIT)
def progress(request: SignedInRequest, pk: int) -> JsonResponse:
    job = get_object_or_404(Batch, pk=pk)
    count = Tally.from_json(job.tally).counts["read"] if job.step != Batch.Step.UNDO else 0
    text = _("%(count)d read") % {"count": count} if count else job.status
    return JsonResponse({"active": job.is_active, "percent": job.percent, "text": text})


@requires(EDIT)
def difference(request: SignedInRequest, pk: int, note: int) -> HttpResponse:
    shown = get_object_or_404(Batch, pk=pk)
    match = get_object_or_404(shown.notes, pk=note, record__isnull=False)
    authority = get_object_or_404(Authority.objects.approved(), identifier=match.identifier)
    ours, theirs = authority.record, match.record
    if content(theirs).label == content(ours).label:
        theirs = theirs._replace(label=ours.label)  # The rest only describes the file.
    changes = presenting.difference(ours, theirs, authority.profile)
    context = {"batch": shown, "note": match, "authority": authority, "difference": changes}
    return render(request, "files/difference.html", context)


@requires(EDIT)
def report(request: SignedInRequest, pk: int) -> StreamingHttpResponse:
    return streamed(notes.report(get_object_or_404(Batch, pk=pk)), f"import-{pk}-report.csv")


@requires(EDIT)
def rejected(request: SignedInRequest, pk: int) -> StreamingHttpResponse:
    shown = get_object_or_404(Batch, pk=pk)
    file_format = FORMATS.get(Tally.from_json(shown.tally).format_name)
    if not (file_format and files.is_available(shown)):
        raise Http404
    file_format = file_format if file_format.lossless else FORMATS["csv"]
    name = f"import-{pk}-rejected.{file_format.extension}"
    return streamed(notes.rejected_records(shown), name, file_format.media_type)
