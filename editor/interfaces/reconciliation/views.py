"""The reconciliation service: its manifest, queries, suggestions and previews."""

from http import HTTPStatus
from typing import Any

import pydantic
from csp.decorators import csp_replace
from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.clickjacking import xframe_options_exempt

from authorities import search
from authorities.models import Authority
from authorities.search import Criteria, State
from authorities.unimarc.entry import authority_entry
from authorities.unimarc.formats import skos
from authorities.unimarc.keys import heading_key

from .. import repository
from ..gate import QUERYING, Refusal, as_json, as_text, interface
from .candidates import candidates

BATCH_SIZE = 50
SUGGESTIONS = 10
TOKEN = "token"  # noqa: S105
"""OpenRefine is given a service's address and nothing else, so the token may stand in that."""

Json = dict[str, Any]


class Query(pydantic.BaseModel):
    """Its `properties` and `type_strict` are accepted and not used."""

    query: str = ""
    type: str | list[str] | None = None
    limit: pydantic.PositiveInt | None = None


_BATCH = pydantic.TypeAdapter(dict[str, Query])


@interface(as_json, QUERYING, TOKEN)
def service(request: HttpRequest) -> HttpResponse:
    text = request.POST.get("queries", request.GET.get("queries"))
    if text is None and request.method != "POST":
        return JsonResponse(_manifest(request))
    known = repository.entity_types()
    batch = _batch(text or "")
    return JsonResponse({name: {"result": _result(query, known)} for name, query in batch.items()})


def _manifest(request: HttpRequest) -> Json:
    site = repository.site(request)
    # The gate has checked it, so it holds nothing that needs escaping.
    token = f"?{TOKEN}={request.GET[TOKEN]}" if request.GET.get(TOKEN) else ""
    preview = f"{site}{reverse('reconcile-preview')}{token}{'&' if token else '?'}id={{{{id}}}}"
    manifest = {
        "versions": ["0.2"],
        "name": repository.title(),
        "identifierSpace": f"{site}/records/",
        "schemaSpace": f"{skos.NAMESPACE}Concept",
        "defaultTypes": [
            {"id": key, "name": name} for key, name in repository.entity_types().items()
        ],
        "batchSize": BATCH_SIZE,
        "view": {"url": f"{site}/records/{{{{id}}}}"},
        "preview": {"url": preview, "width": 420, "height": 200},
        "suggest": {
            kind: {"service_url": site, "service_path": reverse(f"reconcile-{kind}") + token}
            for kind in ("entity", "type")
        },
    }
    if not settings.VEDETTE_PUBLIC:
        manifest["authentication"] = {"type": "apiKey", "name": TOKEN, "in": "query"}
    return manifest


def _batch(text: str) -> dict[str, Query]:
    try:
        batch = _BATCH.validate_json(text)
    except pydantic.ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, ("queries", *first["loc"][:2])))
        raise Refusal(HTTPStatus.BAD_REQUEST, f"{place}: {first['msg']}") from None
    if len(batch) > BATCH_SIZE:
        message = _("A batch can have %(limit)d queries.") % {"limit": BATCH_SIZE}
        raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, message)
    return batch


def _result(query: Query, known: dict[str, str]) -> list[Json]:
    asked = set(filter(None, query.type if isinstance(query.type, list) else [query.type]))
    entity_types = [key for key in known if key in asked]
    if asked and not entity_types:
        return []
    return [
        _entity(each.authority, each.form)
        | {"type": _types(each.authority), "score": each.score, "match": each.is_match}
        for each in candidates(query.query, entity_types, query.limit or SUGGESTIONS)
    ]


def _entity(authority: Authority, form: str) -> Json:
    description = authority.entity_type_label
    if form:
        description = _("%(type)s, found as “%(form)s”") % {"type": description, "form": form}
    return {"id": authority.identifier, "name": str(authority), "description": description}


def _types(authority: Authority) -> list[Json]:
    kind = {"id": authority.entity_type, "name": authority.entity_type_label}
    return [kind] if authority.entity_type else []


@interface(as_json, token_parameter=TOKEN)
def suggest_entity(request: HttpRequest) -> HttpResponse:
    skipped, asked = _cursor(request), request.GET.get("type", "")
    entity_type = asked if asked in repository.entity_types() else ""
    criteria = Criteria(request.GET.get("prefix", ""), entity_type, State.APPROVED)
    matches = search.rank(criteria, min(skipped + SUGGESTIONS, search.MOST_HITS))[skipped:]
    result = [
        _entity(authority, match.form) | {"notable": _types(authority)}
        for authority, match in search.hits(matches)
    ]
    return JsonResponse({"result": result})


@interface(as_json, token_parameter=TOKEN)
def suggest_type(request: HttpRequest) -> HttpResponse:
    prefix = heading_key(request.GET.get("prefix", ""))
    result = [
        {"id": key, "name": name}
        for key, name in repository.entity_types().items()
        if f" {prefix}" in f" {heading_key(name)} {heading_key(key)}"
    ]
    return JsonResponse({"result": result[_cursor(request) :]})


def _cursor(request: HttpRequest) -> int:
    text = request.GET.get("cursor") or "0"
    if not text.isdecimal() or len(text) > 9:
        raise Refusal(HTTPStatus.BAD_REQUEST, _("The cursor must be a number of up to 9 digits."))
    return int(text)


@xframe_options_exempt
@csp_replace({"frame-ancestors": ["*"]})
@interface(as_text, token_parameter=TOKEN)
def preview(request: HttpRequest) -> HttpResponse:
    authority = repository.approved(request.GET.get("id", ""))
    context = {
        "authority": authority,
        "entry": authority_entry(authority.record, authority.profile),
    }
    return HttpResponse(render_to_string("interfaces/preview.html", context))
