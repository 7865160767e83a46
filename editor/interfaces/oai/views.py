"""The OAI-PMH endpoint and its six verbs."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.gzip import gzip_page

from authorities.models import Authority

from .. import repository
from ..gate import QUERYING, as_text, interface
from ..markup import Element, xml_response
from . import items
from .arguments import TOKEN, Arguments, OaiError, checked
from .harvest import Harvest
from .items import oai

_SCHEMA = "http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd"


@interface(as_text, QUERYING)
@gzip_page
def endpoint(request: HttpRequest) -> HttpResponse:
    now = timezone.now()  # Before anything is read: the next harvest may start from it.
    arguments: Arguments = {}
    try:
        arguments = checked(request.POST or request.GET)
        answer = oai(arguments["verb"], *_VERBS[arguments["verb"]](request, arguments))
    except OaiError as error:
        answer = oai("error", str(error), code=error.code)
        if error.code == "badArgument":
            arguments = {}
    root = oai(
        "OAI-PMH",
        oai("responseDate", items.datestamp(now)),
        oai("request", _base_url(request), **arguments),
        answer,
    )
    return xml_response(items.with_schema(root, oai.namespace, _SCHEMA))


def _base_url(request: HttpRequest) -> str:
    return request.build_absolute_uri(request.path)


def _identify(request: HttpRequest, arguments: Arguments) -> Iterator[Element]:
    yield oai("repositoryName", repository.title())
    yield oai("baseURL", _base_url(request))
    yield oai("protocolVersion", "2.0")
    yield oai("adminEmail", settings.VEDETTE_CONTACT or f"postmaster@{items.domain()}")
    yield oai("earliestDatestamp", items.datestamp(_earliest_change()))
    # Not "persistent": undoing an import erases its new records without a trace.
    yield oai("deletedRecord", "transient")
    yield oai("granularity", "YYYY-MM-DDThh:mm:ssZ")
    yield oai("compression", "gzip")


def _earliest_change() -> datetime:
    changed = Authority.objects.filter(changed_at__isnull=False).order_by("changed_at")
    return changed.values_list("changed_at", flat=True).first() or timezone.now()


def _list_metadata_formats(request: HttpRequest, arguments: Arguments) -> Iterator[Element]:
    if "identifier" in arguments:
        items.identified(arguments["identifier"])
    for prefix, form in items.FORMATS.items():
        yield oai(
            "metadataFormat",
            oai("metadataPrefix", prefix),
            oai("schema", form.schema),
            oai("metadataNamespace", form.namespace),
        )


def _list_sets(request: HttpRequest, arguments: Arguments) -> Iterator[Element]:
    if TOKEN in arguments:
        raise OaiError("badResumptionToken", _("This resumption token was not issued here."))
    for key, label in repository.entity_types().items():
        yield oai("set", oai("setSpec", key), oai("setName", label))


def _get_record(request: HttpRequest, arguments: Arguments) -> Iterator[Element]:
    form = items.metadata_format(arguments["metadataPrefix"])
    yield items.record(items.identified(arguments["identifier"]), form, repository.site(request))


def _list(request: HttpRequest, arguments: Arguments) -> Iterator[Element]:
    harvest, site = Harvest.of(arguments), repository.site(request)
    form = items.metadata_format(harvest.prefix)
    with_records = arguments["verb"] == "ListRecords"
    authorities, rest = harvest.page(with_records=with_records)
    if not authorities:
        raise OaiError("noRecordsMatch", _("No record matches these arguments."))
    for authority in authorities:
        yield items.record(authority, form, site) if with_records else items.header(authority)
    if rest or harvest.sent:
        yield oai(TOKEN, rest.token if rest else "", cursor=str(harvest.sent))


_VERBS: dict[str, Callable[[HttpRequest, Arguments], Iterable[Element]]] = {
    "Identify": _identify,
    "ListMetadataFormats": _list_metadata_formats,
    "ListSets": _list_sets,
    "GetRecord": _get_record,
    "ListIdentifiers": _list,
    "ListRecords": _list,
}
