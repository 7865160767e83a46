"""The parameters of an SRU request."""

from typing import NamedTuple

from django.http import QueryDict
from django.utils.translation import gettext as _

from authorities.unimarc.formats.xml_writer import MarcxchangeWriter, MarcxmlWriter

from .diagnostics import Code, Diagnostic

VERSION = "1.2"
VERSIONS = ("1.1", VERSION)
DEFAULT_RECORDS = 10
MOST_RECORDS = 100

_ACCEPTED = {
    "operation", "version", "query", "startRecord", "maximumRecords", "recordPacking",
    "recordSchema", "resultSetTTL",
}  # fmt: skip
_UNSUPPORTED = {"recordXPath": Code.XPATH, "sortKeys": Code.SORT, "stylesheet": Code.STYLESHEET}


class Schema(NamedTuple):
    name: str
    title: str
    identifier: str
    writer: type[MarcxmlWriter]


SCHEMAS = (
    Schema("marcxchange", "MarcXchange", MarcxchangeWriter.namespace, MarcxchangeWriter),
    Schema("marcxml", "MARCXML", "info:srw/schema/1/marcxml-v1.1", MarcxmlWriter),
)


class Parameters:
    """Each property raises `Diagnostic` for a value that is not supported."""

    def __init__(self, given: QueryDict) -> None:
        self._given = {name: str(value) for name, value in given.items() if value}

    @property
    def operation(self) -> str:
        implied = "searchRetrieve" if "query" in self._given else "explain"
        return self._given.get("operation", implied)

    @property
    def version(self) -> str:
        """Of the response."""
        asked = self._given.get("version")
        return asked if asked in VERSIONS else VERSION

    def check(self) -> None:
        if self._given.get("version", VERSION) not in VERSIONS:
            raise Diagnostic(Code.VERSION, _("Use version 1.2 or 1.1."), VERSION)
        if self.operation not in ("explain", "searchRetrieve"):
            raise Diagnostic(Code.OPERATION, _("Use searchRetrieve or explain."), self.operation)
        for name in self._given:
            if name not in _ACCEPTED and not name.startswith("x-"):
                message = _("The parameter %(name)s is not supported.") % {"name": name}
                raise Diagnostic(_UNSUPPORTED.get(name, Code.PARAMETER), message, name)

    @property
    def query(self) -> str:
        if "query" not in self._given:
            raise Diagnostic(Code.MISSING_PARAMETER, _("A search needs a query."), "query")
        return self._given["query"]

    @property
    def start(self) -> int:
        return self._number("startRecord", default=1, least=1)

    @property
    def size(self) -> int:
        return min(self._number("maximumRecords", default=DEFAULT_RECORDS, least=0), MOST_RECORDS)

    @property
    def packing(self) -> str:
        packing = self._given.get("recordPacking", "xml")
        if packing not in ("xml", "string"):
            raise Diagnostic(Code.PACKING, _("Use the packing xml or string."), packing)
        return packing

    @property
    def schema(self) -> Schema:
        asked = self._given.get("recordSchema", SCHEMAS[0].name)
        for schema in SCHEMAS:
            if asked.lower() == schema.name or asked in (
                schema.identifier,
                schema.writer.namespace,
            ):
                return schema
        raise Diagnostic(Code.SCHEMA, _("Use the schema marcxchange or marcxml."), asked)

    def _number(self, name: str, *, default: int, least: int) -> int:
        text = self._given.get(name, str(default))
        if text.isdecimal() and len(text) < 19 and int(text) >= least:
            return int(text)
        message = _("%(name)s must be a whole number from %(least)d, of up to 18 digits.")
        raise Diagnostic(Code.PARAMETER_VALUE, message % {"name": name, "least": least}, name)
