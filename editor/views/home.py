"""The home page: the user's own work, and what the file holds."""

from typing import Any

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.models import Authority, Revision
from authorities.profiles import entity_type_label
from authorities.quality import survey
from authorities.roles import EDIT

from ..access import readable


@readable
def home(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {
        "holdings": [(key, entity_type_label(key), n) for key, n in survey.holdings()],
        "recent": Authority.objects.approved().order_by("-changed_at", "-pk")[:8],
    }
    if isinstance(request.user, User) and request.user.has_perm(EDIT):
        work = Revision.objects.open().by(request.user).for_listing()
        context["work"] = work.prefetch_related("remarks").order_by("-changed_at")
    return render(request, "home.html", context)
