"""What an operator watches: a health check, and a line in the log for each request."""

import logging
import time

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.http.response import HttpResponseBase
from django.utils.encoding import escape_uri_path

from authorities.models import Library

from .middleware import Handler

logger = logging.getLogger(__name__)

SLOW = 5
"""The seconds after which a request is worth a warning."""


def health_check(get_response: Handler) -> Handler:
    """Not a view, because a load balancer calls by address, over plain HTTP, with no session."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if request.path_info != "/health":
            return get_response(request)
        headers = {"Cache-Control": "no-store"}
        try:
            Library.objects.exists()
        except Error as error:
            logger.error("The database cannot be used: %s", error)
            return JsonResponse({"status": "no database"}, status=503, headers=headers)
        return JsonResponse({"status": "ok"}, headers=headers)

    return middleware


def request_log(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        start = time.monotonic()
        response = get_response(request)
        seconds = time.monotonic() - start
        logger.log(
            logging.WARNING if seconds > SLOW else logging.INFO,
            "%s %s %s %d %d ms",
            request.META.get("REMOTE_ADDR"),
            request.method,
            _path_without_secrets(request),
            response.status_code,
            seconds * 1000,
        )
        return response

    return middleware


def _path_without_secrets(request: HttpRequest) -> str:
    match = request.resolver_match
    return f"/{match.route}" if match and "token" in match.kwargs else escape_uri_path(request.path)
