"""The JSON API's operations. Their docstrings go into its OpenAPI description."""

from http import HTTPStatus
from typing import Annotated, Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.http.response import HttpResponseBase
from django.utils.cache import get_conditional_response
from django.utils.translation import gettext as _
from ninja import Header, Query, Router, Status

from authorities import search
from authorities.models import Library, Revision
from authorities.profiles import get_profile
from authorities.search import Criteria, State
from authorities.unimarc.avram import avram_schema
from authorities.unimarc.formats import marcjson
from authorities.unimarc.profile import Profile
from authorities.unimarc.validation import Severity, validate
from authorities.workflow.checks import check_size

from .. import cursors, repository
from ..gate import Refusal
from . import schemas, submitting
from .schemas import RECORD_BODY, Submission, Text

RECORD = "records/{identifier:identifier}"

IfMatch = Annotated[str, Header(alias="If-Match", description="The record's `ETag`. Required.")]

router = Router()


def _answers(successes: dict[int, Any], *errors: int) -> dict[int, Any]:
    return successes | dict.fromkeys((400, 401, 403, *errors), schemas.Problem)


def _profile(name: str) -> Profile:
    return get_profile(name) if name else Library.load().profile


@router.get("records", response=_answers({200: schemas.Page}), url_name="records")
def search_records(request: HttpRequest, asked: Query[schemas.Searching]) -> schemas.Page:
    """Every match, in the order of the headings. Follow `next` until it is null."""
    criteria, start = Criteria(asked.q, asked.type, State.APPROVED), Q()
    if asked.cursor:
        if (place := cursors.opened(__name__, asked.cursor)) is None:
            raise Refusal(HTTPStatus.BAD_REQUEST, _("This cursor was not issued here."))
        start = cursors.after("sort_key", *place)
    page, following = search.alphabetical(criteria, start, asked.limit + 1), None
    if len(page) > asked.limit:
        page.pop()
        query = request.GET.copy()
        query["cursor"] = cursors.sealed(__name__, page[-1].sort_key, page[-1].pk)
        following = request.build_absolute_uri(f"?{query.urlencode()}")
    site = repository.site(request)
    return schemas.Page(results=[schemas.Summary.of(each, site) for each in page], next=following)


@router.get("suggest", response=_answers({200: schemas.Suggestions}))
def suggest(request: HttpRequest, asked: Query[schemas.Suggesting]) -> schemas.Suggestions:
    """The best matches for what has been typed so far, exact ones first."""
    matches = search.rank(Criteria(asked.q, asked.type, State.APPROVED), asked.limit)
    site = repository.site(request)
    results = [
        schemas.Suggestion.of(authority, site, form=match.form or None, exact=match.is_exact)
        for authority, match in search.hits(matches)
    ]
    return schemas.Suggestions(results=results)


@router.get(RECORD, response=_answers({200: schemas.MarcRecord, 304: None}, 404), url_name="record")
def get_record(request: HttpRequest, identifier: str) -> HttpResponseBase:
    """The approved version, with an `ETag`. A merged record has a `Link` to its successor."""
    authority = repository.approved(identifier)
    response = JsonResponse(
        marcjson.to_dict(authority.record), json_dumps_params={"ensure_ascii": False}
    )
    response["ETag"] = submitting.etag(authority.record)
    if authority.merged_into:
        successor = schemas.record_url(authority.merged_into, repository.site(request))
        response["Link"] = f'<{successor}>; rel="successor-version"'
    return get_conditional_response(request, response["ETag"], response=response) or response


@router.post(
    "records",
    response=_answers({202: Submission}, 415, 422),
    url_name="records",
    openapi_extra=RECORD_BODY,
)
def submit_record(
    request: HttpRequest, profile: Text = "", comment: Text = ""
) -> Status[Submission]:
    """Submit a new record for review. It is given the library's next identifier."""
    revision = submitting.submit_new(request, _profile(profile), comment)
    return Status(HTTPStatus.ACCEPTED, _submitted(request, revision))


@router.put(
    RECORD,
    response=_answers({200: Submission, 202: Submission}, 404, 409, 412, 415, 422, 428),
    url_name="record",
    openapi_extra=RECORD_BODY,
)
def submit_change(
    request: HttpRequest,
    identifier: str,
    comment: Text = "",
    if_match: IfMatch = "",
) -> Status[Submission]:
    """Submit a changed record for review. The approved version stays until that is approved."""
    if revision := submitting.submit_change(request, identifier, if_match, comment):
        return Status(HTTPStatus.ACCEPTED, _submitted(request, revision))
    return Status(
        HTTPStatus.OK, Submission(id=identifier, state="unchanged", review=None, findings=[])
    )


def _submitted(request: HttpRequest, revision: Revision) -> Submission:
    profile = revision.authority.profile
    return Submission(
        id=revision.authority.identifier,
        state="submitted",
        review=request.build_absolute_uri(revision.get_absolute_url()),
        findings=schemas.findings(validate(revision.record, profile), profile),
    )


@router.post(
    "validate",
    response=_answers({200: schemas.Validation}, 422),
    url_name="validate",
    openapi_extra=RECORD_BODY,
)
def validate_record(request: HttpRequest, profile: Text = "") -> schemas.Validation:
    """Check a record against a profile, by default the library's. Nothing is stored."""
    record, rules = marcjson.from_text(request.body), _profile(profile)
    check_size(record)
    found = validate(record, rules)
    is_valid = all(finding.severity is not Severity.ERROR for finding in found)
    return schemas.Validation(valid=is_valid, findings=schemas.findings(found, rules))


@router.get("schema", response=_answers({200: dict[str, Any]}), url_name="schema")
def get_schema(request: HttpRequest, profile: Text = "") -> HttpResponse:
    """A profile, by default the library's, as an Avram schema."""
    return JsonResponse(avram_schema(_profile(profile)))
