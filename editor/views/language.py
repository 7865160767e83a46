"""The language switch."""

from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_POST
from django.views.i18n import set_language

from .. import language


@login_not_required
@require_POST
def switch(request: HttpRequest) -> HttpResponse:
    """Django's cookie serves whoever is not signed in."""
    code = request.POST.get("language", "")
    if isinstance(request.user, User) and language.is_offered(code):
        language.choose(request, request.user, code)
    return set_language(request)
