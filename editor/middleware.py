"""Plain refusals, made before any of a request is read."""

from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.template.defaultfilters import filesizeformat
from django.utils.translation import gettext as _

Handler = Callable[[HttpRequest], HttpResponseBase]


def known_hosts_only(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        try:
            request.get_host()
        except DisallowedHost:
            message = _("This site does not answer to that name. Add it to VEDETTE_HOSTS.")
            return _refusal(message, 400)
        return get_response(request)

    return middleware


def request_size_limit(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        length = request.headers.get("Content-Length", "")
        is_upload = request.content_type == "multipart/form-data"  # These have their own limit.
        if not is_upload and length.isdecimal() and int(length) > limit:
            message = _("The request is larger than the limit of %(limit)s.")
            return _refusal(message % {"limit": filesizeformat(limit)}, 413)
        return get_response(request)

    return middleware


def _refusal(message: str, status: int) -> HttpResponse:
    return HttpResponse(message, status=status, content_type="text/plain; charset=utf-8")
