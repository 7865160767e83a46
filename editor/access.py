"""Who may call a view. A view with neither decorator still needs a signed-in user."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.conf import settings
from django.contrib.auth.decorators import login_not_required, permission_required
from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from authorities.roles import READ

View = TypeVar("View", bound=Callable[..., HttpResponseBase])


class SignedInRequest(HttpRequest):
    """What a view behind `requires` is given."""

    user: User


def requires(permission: str) -> Callable[[View], View]:
    return permission_required(permission, raise_exception=True)


def may_read(request: HttpRequest) -> bool:
    return settings.VEDETTE_PUBLIC or request.user.has_perm(READ)


def readable(view: View) -> View:
    """For readers, and on a public site for everyone: so it shows approved versions only."""

    @login_not_required
    @wraps(view)
    def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if may_read(request):
            return view(request, *args, **kwargs)
        if request.user.is_authenticated:
            raise PermissionDenied
        return redirect_to_login(request.get_full_path())

    return cast(View, guarded)
