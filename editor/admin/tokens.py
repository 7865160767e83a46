"""API tokens in the admin: made, shown once, and revoked by deleting them."""

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.translation import gettext as _

from ..models import ApiToken


@admin.register(ApiToken)
class ApiTokenAdmin(admin.ModelAdmin[ApiToken]):
    list_display = ["name", "user", "ending", "created_at"]
    list_select_related = ["user"]
    ordering = ["name"]

    def get_readonly_fields(self, request: HttpRequest, obj: ApiToken | None = None) -> list[str]:
        return ["user", "ending", "created_at"] if obj else []

    def response_add(
        self, request: HttpRequest, obj: ApiToken, post_url_continue: str | None = None
    ) -> HttpResponse:
        # A page, not a message: messages are kept in a cookie or in the session.
        context = self.admin_site.each_context(request) | {
            "title": _("New API token"),
            "token": obj,
        }
        return TemplateResponse(request, "interfaces/new_token.html", context)
