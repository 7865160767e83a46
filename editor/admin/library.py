"""The library's settings in the admin."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.forms import ModelForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from authorities.models import Library

from ..forms.administration import LibraryForm


@admin.register(Library)
class LibraryAdmin(admin.ModelAdmin[Library]):
    form = LibraryForm

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Library | None = None) -> bool:
        return False

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        return redirect("admin:authorities_library_change", Library.load().pk)

    def save_model(
        self, request: HttpRequest, obj: Library, form: ModelForm[Library], change: bool
    ) -> None:
        # The same row counts the identifiers, and the count may have moved on since it was read.
        obj.save(update_fields=form.changed_data)
