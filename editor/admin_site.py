"""The admin site, entered by role and through the site's own sign-in page."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.utils.translation import gettext_lazy as _


class AdminSite(admin.AdminSite):
    site_header = _("Vedette administration")
    enable_nav_sidebar = False
    site_title = "Vedette"
    index_title = _("Administration")

    def has_permission(self, request: HttpRequest) -> bool:
        # The admin site is built before the apps are ready.
        from authorities.roles import APPROVE

        return request.user.has_perm(APPROVE)

    @method_decorator(login_not_required)
    def login(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        if self.has_permission(request):
            return redirect("admin:index")
        if request.user.is_authenticated:
            raise PermissionDenied
        following = request.GET.get("next") or reverse("admin:index")
        return redirect(reverse("sign-in", query={"next": following}))
