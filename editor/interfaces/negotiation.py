"""A record's own address serves Turtle, MARCXML or JSON to a client that prefers them."""

from functools import wraps
from http import HTTPStatus
from typing import cast

from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect
from django.utils.cache import patch_vary_headers
from django.utils.translation import gettext as _

from authorities import exporting

from ..access import View
from . import repository
from .gate import Refusal, as_text, interface

_PAGE = "text/html"
_FORMATS = {
    "text/turtle": "skos",
    "application/json": "json",
    "application/marc+json": "json",
    "application/marcxml+xml": "marcxml",
    "application/xml": "marcxml",
    "text/xml": "marcxml",
}
_OFFERED = (_PAGE, *_FORMATS)


def negotiated(page: View) -> View:
    """Put it outside the page's own guard: the data is guarded as every interface is."""

    @wraps(page)
    def view(request: HttpRequest, identifier: str) -> HttpResponseBase:
        media_type = _preferred(request)
        if media_type == _PAGE and request.method != "OPTIONS":
            response = page(request, identifier)
        else:
            response = _data(request, identifier, media_type)
        patch_vary_headers(response, ["Accept"])
        return response

    return cast(View, view)


def _preferred(request: HttpRequest) -> str:
    """Django's `get_preferred_type` finds nothing for `application/json; charset=UTF-8`."""
    if not request.headers.get("Accept", "").strip():
        return _PAGE
    try:
        accepted_types = request.accepted_types
    except ValueError:
        return ""
    for accepted in accepted_types:
        for offer in _OFFERED:
            main, sub = offer.split("/")
            if accepted.main_type in (main, "*") and accepted.sub_type in (sub, "*"):
                return offer
    return ""


@interface(as_text)
def _data(request: HttpRequest, identifier: str, media_type: str) -> HttpResponse:
    authority = repository.approved(identifier)
    if not media_type:
        message = _("Accept one of these types: %(types)s.") % {"types": ", ".join(_OFFERED)}
        raise Refusal(HTTPStatus.NOT_ACCEPTABLE, message)
    if authority.merged_into and "merged" not in request.GET:
        return redirect(authority.merged_into)
    export = exporting.export([authority.pk], _FORMATS[media_type], repository.site(request))
    content = b"".join(export)
    if export.left_out:
        raise Refusal(HTTPStatus.NOT_ACCEPTABLE, export.left_out[0].message)
    charset = "; charset=utf-8" if media_type.startswith("text/") else ""
    return HttpResponse(content, content_type=media_type + charset)
