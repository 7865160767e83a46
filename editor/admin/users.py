"""Users in the admin, each with one role in the place of Django's groups and permissions."""

from typing import Any

from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group, User
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from ..forms.administration import NewUserForm, UserForm, role_of

admin.site.unregister([User, Group])


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin[User]):
    form = UserForm
    add_form = NewUserForm
    fieldsets = [
        (None, {"fields": ["username", "password", "role", "is_active"]}),
        (_("Personal details"), {"fields": ["first_name", "last_name", "email"]}),
    ]
    add_fieldsets = [(None, {"fields": ["username", "password1", "password2", "role"]})]
    list_display = ["username", "role", "is_active", "first_name", "last_name", "last_login"]
    list_filter = [("groups", admin.RelatedOnlyFieldListFilter), "is_active"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return super().get_queryset(request).prefetch_related("groups")

    @admin.display(description=_("role"))
    def role(self, user: User) -> str | None:
        role = role_of(user)
        return str(role.label) if role else None

    # Administrators cannot lock themselves out, so a site always keeps one.

    def get_form(
        self, request: HttpRequest, obj: User | None = None, *args: Any, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, *args, **kwargs)
        return type(form.__name__, (form,), {"is_own": obj == request.user})

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return obj != request.user and super().has_delete_permission(request, obj)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        form.save_role()
