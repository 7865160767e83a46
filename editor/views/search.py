"""The search page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import urlencode

from authorities import search as searching
from authorities.roles import EDIT
from authorities.search import Criteria, Hit, Match, State

from ..access import readable
from ..forms.search import SearchForm
from ..paging import SIZE, Page, page_number


@readable
def search(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET, open_work=request.user.has_perm(EDIT))
    if not form.is_valid():
        return render(request, "records/search.html", {"form": form}, status=400)
    criteria = form.criteria(default_state=State.APPROVED)
    selection = urlencode(request.GET.dict() | {"state": criteria.state})
    context = {"form": form, "selection": selection, **_results(request, criteria)}
    return render(request, "records/search.html", context)


def _results(request: HttpRequest, criteria: Criteria) -> dict[str, Any]:
    if criteria.is_for_open_work:
        return {"page": Page(request, searching.open_work(criteria))}
    if criteria.query:
        limit = min(max(page_number(request) * SIZE, searching.FIRST_HITS), searching.MOST_HITS)
        matches = Page(request, searching.rank(criteria, limit + 1), most_counted=limit)
        return {"page": matches, "hits": searching.hits(matches.items)}
    page = Page(request, searching.matching(criteria).order_by("sort_key", "pk"))
    return {"page": page, "hits": [Hit(authority, Match(authority.pk)) for authority in page.items]}
