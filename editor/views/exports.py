"""Downloading records: at once if they are few, and as a job if they are many."""

import tempfile
from typing import IO
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.text import slugify
from django.utils.translation import gettext as _

from authorities import exporting, search, tasks
from authorities.models import Authority, Download
from authorities.roles import EDIT
from authorities.unimarc.formats.registry import FORMATS

from ..access import SignedInRequest, readable
from ..forms.files import ExportForm

MOST_AT_ONCE = 10_000
MOST_NAMED = 200


@readable
def export(request: HttpRequest) -> HttpResponseBase:
    data = request.POST or request.GET
    form = ExportForm(data if "format" in data else None, open_work=request.user.has_perm(EDIT))
    if not form.is_valid():
        form.initial = data.dict()
        status = 400 if form.is_bound else 200
        return render(request, "files/export.html", {"form": form}, status=status)
    if identifier := form.cleaned_data["id"]:
        one = get_object_or_404(Authority.objects.approved(), identifier=identifier)
        authorities = Authority.objects.filter(pk=one.pk)
        return respond(request, authorities, form.cleaned_data["format"], slugify(identifier))
    return respond(request, search.matching(form.criteria()), form.cleaned_data["format"])


def respond(
    request: HttpRequest, authorities: QuerySet[Authority], format_name: str, stem: str = ""
) -> HttpResponseBase:
    """The file; or first a page, whose button repeats the request with `confirmed` added."""
    data = request.POST or request.GET
    keys, base_url = exporting.keys_of(authorities), request.build_absolute_uri("/").rstrip("/")
    context = {"count": len(keys), "format": FORMATS[format_name], "repeated": _repeated(request)}
    if len(keys) > MOST_AT_ONCE:
        if not (request.POST.get("confirmed") and isinstance(request.user, User)):
            return render(request, "files/export_large.html", context)
        job = exporting.order_download(keys, format_name, base_url, request.user)
        tasks.start(tasks.prepare_download, job)
        return redirect(job)

    # A download cannot be told that it lacks a record, so the file is finished before it is sent.
    result = exporting.export(keys, format_name, base_url)
    spool = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    spool.writelines(result)
    if result.left_out and not data.get("confirmed"):
        spool.close()
        context |= {"left_out": result.left_out, "written": result.written, "most": MOST_NAMED}
        return render(request, "files/export_partial.html", context, status=409)
    for identifier, remark in result.adjusted[:3]:
        message = _("In the export of %(identifier)s: %(remark)s")
        messages.info(request, message % {"identifier": identifier, "remark": remark})
    spool.seek(0)
    return _attachment(spool, format_name, stem)


def download(request: SignedInRequest, pk: UUID) -> HttpResponse:
    job = get_object_or_404(request.user.downloads, pk=pk)
    if request.method == "POST":
        if "cancel" in request.POST:
            job.cancel()
        elif not (job.is_active or job.is_done):
            job.queue(progress=0)
            tasks.start(tasks.prepare_download, job)
        return redirect(job)
    context = {"job": job, "format": FORMATS[job.format_name], "most": MOST_NAMED}
    return render(request, "files/download.html", context)


def progress(request: SignedInRequest, pk: UUID) -> JsonResponse:
    job = get_object_or_404(request.user.downloads, pk=pk)
    text = job.get_state_display()
    return JsonResponse({"active": job.is_active, "percent": job.percent, "text": text})


def file(request: SignedInRequest, pk: UUID) -> FileResponse:
    job = get_object_or_404(request.user.downloads, pk=pk, state=Download.State.DONE)
    if not job.path.is_file():
        raise Http404
    return _attachment(job.path.open("rb"), job.format_name)


def _attachment(content: IO[bytes], format_name: str, stem: str = "") -> FileResponse:
    file_format = FORMATS[format_name]
    name = f"{stem or 'authorities'}.{file_format.extension}"
    return FileResponse(
        content, as_attachment=True, filename=name, content_type=file_format.media_type
    )


def _repeated(request: HttpRequest) -> list[tuple[str, str]]:
    data = request.POST or request.GET
    names = [name for name in data if name not in ("csrfmiddlewaretoken", "confirmed")]
    return [(name, value) for name in names for value in data.getlist(name)]
