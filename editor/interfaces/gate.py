"""What stands before every interface: the token, the role, and access from other origins."""

from base64 import b64decode
from collections.abc import Callable, Sequence
from functools import wraps
from http import HTTPStatus
from typing import Any, cast

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.utils.cache import patch_cache_control
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt

from authorities.unimarc.errors import VedetteError

from ..access import View, may_read
from ..models import ApiToken

READING = ("GET", "HEAD")
QUERYING = (*READING, "POST")


class Refusal(VedetteError):
    """A request that ends in an HTTP error, whose body each protocol words in its own way."""

    def __init__(self, status: HTTPStatus, message: str) -> None:
        super().__init__(message)
        self.status = status


def as_json(refusal: Refusal) -> HttpResponse:
    return JsonResponse({"detail": str(refusal)})


def as_text(refusal: Refusal) -> HttpResponse:
    return HttpResponse(f"{refusal}\n", content_type="text/plain; charset=utf-8")


def interface(
    worded: Callable[[Refusal], HttpResponse],
    methods: Sequence[str] = READING,
    token_parameter: str = "",
) -> Callable[[View], View]:
    """A view for readers, known by token or by session, and on a public site for everyone.

    It has no CSRF check, so a view that changes anything must ask `has_token`.
    """

    def decorator(view: View) -> View:
        @csrf_exempt
        @login_not_required
        @wraps(view)
        def gated(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if request.method == "OPTIONS":
                return _shared(_preflight(methods))
            try:
                _admit(request, methods, token_parameter)
                return _shared(view(request, *args, **kwargs))
            except Refusal as refusal:
                return _shared(_refused(refusal, worded, methods))

        return cast(View, gated)

    return decorator


def has_token(request: HttpRequest) -> bool:
    """Behind `interface`, which has refused any credentials that are not a valid token."""
    return bool(request.headers.get("Authorization"))


def _admit(request: HttpRequest, methods: Sequence[str], token_parameter: str) -> None:
    if request.method not in methods:
        message = _("Use one of these methods: %(methods)s.") % {"methods": ", ".join(methods)}
        raise Refusal(HTTPStatus.METHOD_NOT_ALLOWED, message)
    in_address = request.GET.get(token_parameter, "") if token_parameter else ""
    if in_address or has_token(request):
        holder = ApiToken.holder(in_address or _secret(request.headers["Authorization"]))
        if holder is None:
            raise Refusal(HTTPStatus.UNAUTHORIZED, _("The API token is wrong or was revoked."))
        request.user = holder
    if may_read(request):
        return
    if request.user.is_authenticated:
        raise Refusal(HTTPStatus.FORBIDDEN, _("Your role does not allow this."))
    raise Refusal(HTTPStatus.UNAUTHORIZED, _("This needs an API token."))


def _secret(authorization: str) -> str:
    """A Bearer token, or the password of Basic credentials."""
    match authorization.split():
        case [scheme, token] if scheme.lower() == "bearer":
            return token
        case [scheme, credentials] if scheme.lower() == "basic":
            try:
                return b64decode(credentials).decode("latin-1").partition(":")[2]
            except ValueError:
                return ""
    return ""


def _refused(
    refusal: Refusal, worded: Callable[[Refusal], HttpResponse], methods: Sequence[str]
) -> HttpResponse:
    response = worded(refusal)
    response.status_code = refusal.status
    match refusal.status:
        case HTTPStatus.UNAUTHORIZED:
            response["WWW-Authenticate"] = 'Basic realm="Vedette", Bearer realm="Vedette"'
        case HTTPStatus.METHOD_NOT_ALLOWED:
            response["Allow"] = ", ".join(methods)
        case HTTPStatus.SERVICE_UNAVAILABLE:
            response["Retry-After"] = "60"
    return response


def _preflight(methods: Sequence[str]) -> HttpResponse:
    headers = {
        "Access-Control-Allow-Methods": ", ".join(methods),
        "Access-Control-Allow-Headers": "Authorization, Content-Type, If-Match, If-None-Match",
        "Access-Control-Max-Age": "86400",
    }
    return HttpResponse(status=HTTPStatus.NO_CONTENT, headers=headers)


def _shared(response: HttpResponseBase) -> HttpResponseBase:
    # Under "*" a browser shows another origin nothing that it fetched with a session's cookie.
    response["Access-Control-Allow-Origin"] = "*"
    response["Access-Control-Expose-Headers"] = "ETag, Link, Location"
    if not settings.VEDETTE_PUBLIC:
        patch_cache_control(response, private=True)
    return response
