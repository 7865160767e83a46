"""An authority as an OAI-PMH item: its identifier, its header and its metadata."""

from datetime import UTC, datetime
from typing import NamedTuple
from urllib.parse import quote, unquote

from django.conf import settings
from django.utils.translation import gettext as _

from authorities.models import Authority
from authorities.unimarc.entry import authority_entry
from authorities.unimarc.formats.errors import UnwritableRecord
from authorities.unimarc.formats.xml_writer import MarcxchangeWriter, MarcxmlWriter
from authorities.unimarc.record import ControlField, Field, Record, Subfield

from .. import repository
from ..markup import Element, Vocabulary, marc_element, permitted
from .arguments import OaiError

oai = Vocabulary("http://www.openarchives.org/OAI/2.0/")
_oai_dc = Vocabulary("http://www.openarchives.org/OAI/2.0/oai_dc/", "oai_dc")
_dc = Vocabulary("http://purl.org/dc/elements/1.1/", "dc")

_KEPT_IN_IDENTIFIERS = ";/?:@&=+$,!*'()"


class MetadataFormat(NamedTuple):
    namespace: str
    schema: str
    writer: type[MarcxmlWriter] | None = None


_DUBLIN_CORE = MetadataFormat(_oai_dc.namespace, "http://www.openarchives.org/OAI/2.0/oai_dc.xsd")
FORMATS = {
    "marcxchange": MetadataFormat(
        MarcxchangeWriter.namespace,
        "https://www.loc.gov/standards/iso25577/marcxchange-2-0.xsd",
        MarcxchangeWriter,
    ),
    "marcxml": MetadataFormat(
        MarcxmlWriter.namespace,
        "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd",
        MarcxmlWriter,
    ),
    "oai_dc": _DUBLIN_CORE,
}


def metadata_format(prefix: str) -> MetadataFormat:
    if prefix not in FORMATS:
        message = _("Use one of these formats: %(names)s.") % {"names": ", ".join(FORMATS)}
        raise OaiError("cannotDisseminateFormat", message)
    return FORMATS[prefix]


def domain() -> str:
    """Never the request's host: an item must keep its identifier however it is reached."""
    return str(settings.VEDETTE_URL.hostname) if settings.VEDETTE_URL else "vedette.localhost"


def identified(name: str) -> Authority:
    start, _prefix, local = name.partition(f"oai:{domain()}:")
    if not start and (authority := repository.find(unquote(local))):
        return authority
    raise OaiError("idDoesNotExist", _("No approved record has this identifier."))


def datestamp(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"


def with_schema(element: Element, namespace: str, schema: str) -> Element:
    element.set(
        "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation", f"{namespace} {schema}"
    )
    return element


def header(authority: Authority) -> Element:
    assert authority.changed_at  # noqa: S101 (approval sets it)
    return oai(
        "header",
        oai("identifier", f"oai:{domain()}:{quote(authority.identifier, _KEPT_IN_IDENTIFIERS)}"),
        oai("datestamp", datestamp(authority.changed_at)),
        *([oai("setSpec", authority.entity_type)] if authority.entity_type else []),
        **({"status": "deleted"} if authority.deleted else {}),
    )


def record(authority: Authority, form: MetadataFormat, site: str) -> Element:
    if authority.deleted:
        return oai("record", header(authority))
    about = []
    if form.writer is None:
        metadata = _dublin_core(authority, site)
    else:
        try:
            metadata = marc_element(authority.record, form.writer)
        except UnwritableRecord as error:
            # A harvester that never saw the record would keep an outdated one, and not know.
            metadata = marc_element(_fitted(authority.record, form.writer), form.writer)
            remark = _("This copy differs from the record. %(reason)s") % {"reason": error}
            about = [oai("about", _with_format(_oai_dc("dc", _dc("description", remark))))]
    return oai("record", header(authority), oai("metadata", _with_format(metadata, form)), *about)


def _with_format(element: Element, form: MetadataFormat = _DUBLIN_CORE) -> Element:
    return with_schema(element, form.namespace, form.schema)


def _dublin_core(authority: Authority, site: str) -> Element:
    entry = authority_entry(authority.record, authority.profile)
    elements = [
        ("title", entry.heading),
        ("identifier", site + authority.get_absolute_url()),
        ("identifier", authority.identifier),
        ("type", authority.entity_type_label),
        *(
            ("subject", form.text)
            for form in entry.other_scripts + entry.variants + entry.parallels
        ),
        *(("description", note.text) for note in entry.notes),
        *(("relation", form.text) for form in entry.related),
    ]
    return _oai_dc("dc", *(_dc(name, text) for name, text in elements if text))


def _fitted(record: Record, writer: type[MarcxmlWriter]) -> Record:
    """With U+FFFD for what XML forbids, and without the fields that the format forbids."""
    label = "".join(c if c.isascii() and c.isprintable() else " " for c in record.label)
    fields = map(_with_permitted_text, record.fields)
    return Record(label, tuple(field for field in fields if _fits(field, writer)))


def _with_permitted_text(field: Field) -> Field:
    if isinstance(field, ControlField):
        return field._replace(value=permitted(field.value))
    return field.with_subfields(Subfield(code, permitted(value)) for code, value in field.subfields)


def _fits(field: Field, writer: type[MarcxmlWriter]) -> bool:
    try:
        writer.standalone(Record("", (field,)))
    except UnwritableRecord:
        return False
    return True
