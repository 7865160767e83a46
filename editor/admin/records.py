"""Records and revisions in the admin: to find, to export and to review, but never to alter."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.contrib import admin, messages
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from authorities import search
from authorities.models import Authority, Revision
from authorities.models.revision import RevisionQuerySet

from ..views.exports import respond
from ..views.review import MOST_TOGETHER
from .lists import EntityTypeFilter, OpenWorkFilter, UncountedPaginator

M = TypeVar("M", bound=Model)


class ReadOnlyAdmin(admin.ModelAdmin[M], Generic[M]):
    paginator = UncountedPaginator
    show_full_result_count = False
    show_facets = admin.ShowFacets.NEVER
    sortable_by = ()  # Each list has the one order that an index serves.
    list_per_page = 50

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return False

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest) -> bool:
        # PostgreSQL refuses to look for U+0000.
        return "\x00" not in value and super().lookup_allowed(lookup, value, request)

    def submissions(self, selection: QuerySet[M]) -> RevisionQuerySet:
        raise NotImplementedError

    @admin.action(description=_("Approve the selected submissions…"))
    def approve(self, request: HttpRequest, selection: QuerySet[M]) -> HttpResponseBase | None:
        return self._review(request, selection)

    @admin.action(description=_("Return the selected submissions…"))
    def send_back(self, request: HttpRequest, selection: QuerySet[M]) -> HttpResponseBase | None:
        return self._review(request, selection, "return")

    def _review(
        self, request: HttpRequest, selection: QuerySet[M], anchor: str | None = None
    ) -> HttpResponseBase | None:
        """A list shows no differences, so the decision is taken on the page that does."""
        submissions = self.submissions(selection).for_listing()[: MOST_TOGETHER + 1]
        if marks := [revision.mark for revision in submissions]:
            return redirect(reverse("several", query={"seen": marks}, fragment=anchor))
        messages.warning(request, gettext("None of these is waiting for review."))
        return None


def _export(format_name: str, description: Any) -> Callable[..., HttpResponseBase]:
    def export(_admin: Any, request: HttpRequest, selection: Any) -> HttpResponseBase:
        return respond(request, selection.approved(), format_name)

    export.__name__ = f"export_{format_name}"
    return admin.action(description=description)(export)


def _tagged(revision: Revision) -> str:
    context = {"record": revision.record, "profile": revision.authority.profile}
    return render_to_string("parts/tagged.html", context)


@admin.register(Authority)
class AuthorityAdmin(ReadOnlyAdmin[Authority]):
    list_display = ["identifier", "heading", "kind", "is_valid", "changed_at"]
    list_filter = [EntityTypeFilter, OpenWorkFilter, "deleted", "has_errors"]
    search_fields = ["heading"]
    ordering = ["sort_key", "pk"]
    fields = ["identifier", "heading", "kind", "profile_name", "changed_at", "content"]
    actions = [
        "approve",
        "send_back",
        _export("marcxml", _("Export the selected records as MARCXML")),
        _export("iso2709", _("Export the selected records as ISO 2709")),
        _export("csv", _("Export the selected records as CSV")),
    ]

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Authority], search_term: str
    ) -> tuple[QuerySet[Authority], bool]:
        if not search_term:
            return queryset, False
        matches = search.rank(search.Criteria(search_term))
        return queryset.filter(pk__in=[match.authority_id for match in matches]), False

    def submissions(self, selection: QuerySet[Authority]) -> RevisionQuerySet:
        return Revision.objects.submitted().filter(authority__in=selection)

    @admin.display(description=_("entity type"))
    def kind(self, authority: Authority) -> str:
        if authority.current_id is None:
            return gettext("Not yet approved")
        return gettext("Deleted") if authority.deleted else authority.entity_type_label

    @admin.display(description=_("free of errors"), boolean=True)
    def is_valid(self, authority: Authority) -> bool:
        return not authority.has_errors

    @admin.display(description=_("approved version"))
    def content(self, authority: Authority) -> str:
        return _tagged(authority.current) if authority.current else ""


@admin.register(Revision)
class RevisionAdmin(ReadOnlyAdmin[Revision]):
    list_display = ["heading", "state", "kind", "means", "author_name", "changed_at"]
    list_filter = ["state", "kind", "means"]
    search_fields = ["heading"]
    ordering = ["-pk"]
    fields = [
        "authority",
        "state",
        "kind",
        "means",
        "author_name",
        "reviewer_name",
        "changed_at",
        "comment",
        "content",
    ]
    actions = ["approve", "send_back"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Revision]:
        return Revision.objects.for_listing().order_by(*self.ordering)

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Revision], search_term: str
    ) -> tuple[QuerySet[Revision], bool]:
        if not search_term:
            return queryset, False
        pks = {match.authority_id for match in search.rank(search.Criteria(search_term))}
        for state in (search.State.DRAFT, search.State.SUBMITTED, search.State.RETURNED):
            work = search.open_work(search.Criteria(search_term, state=state))
            pks.update(work.values_list("authority", flat=True)[: search.MOST_HITS])
        return queryset.filter(authority__in=pks), False

    def submissions(self, selection: QuerySet[Revision]) -> RevisionQuerySet:
        return Revision.objects.submitted().filter(pk__in=selection.values("pk"))

    @admin.display(description=_("this version"))
    def content(self, revision: Revision) -> str:
        return _tagged(revision)
