"""The SRU endpoint: explain and searchRetrieve."""

from http import HTTPStatus

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from lxml import etree

from authorities.models import Authority
from authorities.models.authority import AuthorityQuerySet
from authorities.unimarc.formats.errors import UnwritableRecord

from ..gate import QUERYING, Refusal, interface
from ..markup import Element, Vocabulary, marc_element, xml_response
from . import diagnostics, explain
from .diagnostics import Code, Diagnostic
from .parameters import VERSION, Parameters, Schema
from .query import found_by

MOST_SORTED = 1000

srw = Vocabulary("http://www.loc.gov/zing/srw/", "srw")


def _worded(refusal: Refusal) -> HttpResponse:
    is_method = refusal.status is HTTPStatus.METHOD_NOT_ALLOWED
    return _failure(Diagnostic(Code.OPERATION if is_method else Code.AUTHENTICATION, str(refusal)))


@interface(_worded, QUERYING)
def endpoint(request: HttpRequest) -> HttpResponse:
    parameters = Parameters(request.POST or request.GET)
    try:
        if request.method == "POST" and "xml" in (request.content_type or ""):
            raise Diagnostic(Code.OPERATION, _("Use SRU by GET or POST, and not SOAP."))
        parameters.check()
        if parameters.operation == "explain":
            return _explain(request, parameters.version, parameters.packing)
        return _search(parameters)
    except Diagnostic as diagnostic:
        if parameters.operation == "searchRetrieve":
            return _failure(diagnostic, parameters.version)
        if parameters.operation == "scan":
            return _response("scan", parameters.version, _listed(diagnostic))
        return _explain(request, parameters.version, "xml", _listed(diagnostic))


def _explain(request: HttpRequest, version: str, packing: str, *rest: Element) -> HttpResponse:
    record = _record(explain.description(request), explain.zeerex.namespace, packing)
    return _response("explain", version, record, *rest)


def _search(parameters: Parameters) -> HttpResponse:
    start, size = parameters.start, parameters.size
    schema, packing = parameters.schema, parameters.packing
    count, pks = _page(found_by(parameters.query), slice(start - 1, start - 1 + size))

    content = [srw("numberOfRecords", count)]
    if pks:
        authorities = Authority.objects.with_records().in_bulk(pks)
        records = (
            _result(authorities[pk], schema, packing, position)
            for position, pk in enumerate(pks, start)
            if pk in authorities
        )
        content.append(srw("records", *records))
        if start + len(pks) <= count:
            content.append(srw("nextRecordPosition", start + len(pks)))
    elif size and start > 1:
        message = _("The query finds fewer records than startRecord.")
        content.append(_listed(Diagnostic(Code.START_RECORD, message)))
    return _response("searchRetrieve", parameters.version, *content)


def _page(found: AuthorityQuerySet, part: slice) -> tuple[int, list[int]]:
    """How many were found, and the primary keys of some. A large result is not sorted."""
    rows = found.order_by("pk").values_list("sort_key", "pk")
    first = list(rows[: MOST_SORTED + 1])
    if len(first) <= MOST_SORTED:
        return len(first), [pk for _key, pk in sorted(first)[part]]
    return found.count(), [pk for _key, pk in (first if part.stop <= len(first) else rows)[part]]


def _result(authority: Authority, schema: Schema, packing: str, position: int) -> Element:
    try:
        record = _record(marc_element(authority.record, schema.writer), schema.identifier, packing)
    except UnwritableRecord as error:
        message = _("%(identifier)s was left out. %(reason)s")
        message %= {"identifier": authority.identifier, "reason": error}
        surrogate = Diagnostic(Code.RECORD_IN_SCHEMA, message, schema.identifier)
        record = _record(surrogate.element(), diagnostics.SCHEMA, packing)
    record.append(srw("recordPosition", position))
    return record


def _record(data: Element, schema: str, packing: str) -> Element:
    return srw(
        "record",
        srw("recordSchema", schema),
        srw("recordPacking", packing),
        srw("recordData", data if packing == "xml" else etree.tostring(data, encoding="unicode")),
    )


def _listed(diagnostic: Diagnostic) -> Element:
    return srw("diagnostics", diagnostic.element())


def _failure(diagnostic: Diagnostic, version: str = VERSION) -> HttpResponse:
    return _response("searchRetrieve", version, srw("numberOfRecords", 0), _listed(diagnostic))


def _response(operation: str, version: str, *content: Element) -> HttpResponse:
    return xml_response(srw(f"{operation}Response", srw("version", version), *content))
