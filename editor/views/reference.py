"""The format reference: what a profile says of the label and of each field."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.models import Library
from authorities.profiles import get_profile, profile_names
from authorities.unimarc.coding import Coding
from authorities.unimarc.elements import LABEL
from authorities.unimarc.profile import Profile, Sourcing
from authorities.unimarc.profiles import ProfileError

from ..access import readable

Context = dict[str, Any]

MOST_CODES_IN_PLACE = 40
"""A longer code list is shown once, at the foot of the page."""


@readable
def contents(request: HttpRequest) -> HttpResponse:
    return _page(request, "reference/contents.html", _contents)


@readable
def field(request: HttpRequest, tag: str) -> HttpResponse:
    if tag == LABEL:
        return _page(request, "reference/label.html", _label)
    return _page(request, "reference/field.html", lambda profile: _field(profile, tag))


def _page(
    request: HttpRequest, template: str, describe: Callable[[Profile], Context]
) -> HttpResponse:
    names = profile_names()
    name = request.GET.get("profile") or Library.load().default_profile
    if name not in names:
        raise Http404
    context: Context = {"profile_name": name, "profile_names": names}
    try:
        profile = get_profile(name)
    except ProfileError as fault:
        return render(request, "reference/faulty.html", context | {"fault": fault})
    return render(request, template, context | {"profile": profile} | describe(profile))


def _contents(profile: Profile) -> Context:
    blocks = groupby(profile.fields.values(), key=lambda field: field.tag[0])
    counts = Counter(field.sourcing for field in profile.fields.values())
    return {
        "blocks": [
            (digit, profile.blocks.get(digit, ""), list(fields)) for digit, fields in blocks
        ],
        "sourcings": [(sourcing, counts[sourcing]) for sourcing in Sourcing if counts[sourcing]],
    }


def _label(profile: Profile) -> Context:
    return {"long_lists": _long_lists([profile.label])}


def _field(profile: Profile, tag: str) -> Context:
    if not (field := profile.fields.get(tag)):
        raise Http404
    codings = [field.coding, *(subfield.coding for subfield in field.subfields.values())]
    return {
        "field": field,
        "neighbours": [
            other
            for other in profile.fields.values()
            if (other.family == field.family if field.family else other.tag[0] == tag[0])
        ],
        "long_lists": _long_lists(filter(None, codings)),
    }


def _long_lists(codings: Iterable[Coding]) -> dict[str, Mapping[str, str]]:
    return {
        position.code_list: position.choices
        for coding in codings
        for position in coding
        if position.code_list and len(position.choices) > MOST_CODES_IN_PLACE
    }
