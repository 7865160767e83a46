"""A record's page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import urlencode

from authorities.conflicts import conflicts
from authorities.links import hierarchy
from authorities.links.following import follow
from authorities.models import Authority
from authorities.roles import EDIT
from authorities.unimarc.heading import access_points
from authorities.unimarc.validation import validate

from ..access import readable
from ..interfaces.negotiation import negotiated
from ..paging import Page
from ..presenting import described, sections


def approved_authority(identifier: str) -> Authority:
    return get_object_or_404(Authority.objects.approved().with_records(), identifier=identifier)


@negotiated
@readable
def record(request: HttpRequest, identifier: str) -> HttpResponse:
    is_cataloguer = request.user.has_perm(EDIT)
    authorities = Authority.objects.all() if is_cataloguer else Authority.objects.approved()
    authority = get_object_or_404(authorities.with_records(), identifier=identifier)
    if authority.current is None:
        return redirect(get_object_or_404(authority.revisions.open()))
    if authority.merged_into and "merged" not in request.GET:
        return redirect(authority.merged_into)

    content, profile = authority.record, authority.profile
    links = follow(access_points(content, profile), with_records=False)
    context: dict[str, Any] = {
        "authority": authority,
        "sections": sections(content, profile, links),
        "paths": hierarchy.paths_to(authority),
        "narrower": Page(request, hierarchy.narrower_terms(authority)),
        "linking": Page(request, authority.linked_from()),
        "selection": urlencode({"id": authority.identifier}),
        "absorbed": authority.absorbed.all(),
    }
    if is_cataloguer:
        context |= {
            "findings": described(validate(content, profile), profile),
            "conflicts": conflicts(content, profile, authority, links),
            "work": authority.revisions.under_way(),
        }
    return render(request, "records/record.html", context)
