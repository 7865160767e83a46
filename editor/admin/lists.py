"""Filters and paging for admin lists that stay quick over a million rows."""

from functools import cached_property
from typing import Any

from django.contrib import admin
from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from authorities.models import Authority, Revision
from authorities.models.revision import OPEN_STATES
from authorities.profiles import entity_type_choices

MOST_LISTED = 10_000


class UncountedPaginator(Paginator[Any]):
    """Lists the first `MOST_LISTED` rows. "Select all" still takes every one."""

    object_list: Any

    @cached_property
    def count(self) -> int:
        return int(self.object_list.order_by()[:MOST_LISTED].count())


class EntityTypeFilter(admin.SimpleListFilter):
    title = _("entity type")
    parameter_name = "type"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return entity_type_choices()

    def queryset(self, request: HttpRequest, queryset: QuerySet[Authority]) -> QuerySet[Authority]:
        return queryset.filter(entity_type=self.value()) if self.value() else queryset


class OpenWorkFilter(admin.SimpleListFilter):
    title = _("work under way")
    parameter_name = "work"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(state.value, str(state.label)) for state in OPEN_STATES]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Authority]) -> QuerySet[Authority]:
        work = Revision.objects.filter(state=self.value()).values("authority")
        return queryset.filter(pk__in=work) if self.value() else queryset
