"""The alphabetical list and the hierarchy."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from authorities import browsing
from authorities.links import hierarchy
from authorities.models import Authority
from authorities.profiles import entity_type_label
from authorities.quality import survey

from ..access import readable
from ..forms.search import BrowseForm
from ..paging import Page
from .records import approved_authority

HIERARCHIES = ("topic", "genre", "place")


def _tabs() -> dict[str, str]:
    return {key: entity_type_label(key) for key in HIERARCHIES}


@readable
def browse(request: HttpRequest) -> HttpResponse:
    form = BrowseForm(request.GET)
    stretch = (
        browsing.stretch(form.position(), form.cleaned_data["type"]) if form.is_valid() else None
    )
    return render(
        request, "records/browse.html", {"form": form, "stretch": stretch, "tabs": _tabs()}
    )


@readable
def top_terms(request: HttpRequest) -> HttpResponse:
    entity_type = request.GET.get("type", HIERARCHIES[0])
    if entity_type not in HIERARCHIES:
        raise Http404
    latest = survey.latest()
    # A cycle may have no term above it, and would then be out of the tree's reach.
    entrances = [cycle[0] for cycle in latest.cycles[:100]]
    context = {
        "tabs": _tabs(),
        "entity_type": entity_type,
        "page": Page(request, hierarchy.top_terms(entity_type, latest.tops), size=100),
        "cycles": Authority.objects.in_use().filter(pk__in=entrances, entity_type=entity_type),
    }
    return render(request, "records/hierarchy.html", context)


@readable
def branch(request: HttpRequest, identifier: str) -> HttpResponse:
    """A term's narrower terms: a page, or with `above` a part of the tree that holds those."""
    term = approved_authority(identifier)
    above = [pk for pk in request.GET.get("above", "").split() if pk.isascii() and pk.isdecimal()]
    context = {
        "term": term,
        "above": [*above, str(term.pk)],
        "page": Page(request, hierarchy.unfoldable(hierarchy.narrower_terms(term)), size=100),
    }
    if "above" in request.GET:
        return render(request, "records/terms.html", context)
    context |= {"tabs": _tabs(), "entity_type": term.entity_type, "paths": hierarchy.paths_to(term)}
    return render(request, "records/hierarchy.html", context)
