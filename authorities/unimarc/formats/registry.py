"""The formats by name. A new one is a reader, a writer or both, and a line here."""

from ..translation import gettext as _
from ..translation import gettext_noop
from .base import Format
from .csv_fields import CsvFieldsReader, CsvFieldsWriter
from .csv_sheet import CsvReader, CsvWriter
from .errors import UnreadableFile
from .iso2709 import Iso2709Reader, Iso2709Writer
from .marcjson import JsonReader, JsonWriter
from .mrk import MrkReader, MrkWriter
from .skos import SkosWriter
from .text import TextReader, TextWriter
from .xlsx import XlsxReader, XlsxWriter
from .xml_reader import MarcxchangeReader, XmlReader
from .xml_writer import MarcxchangeWriter, MarcxmlWriter

_CSV = "text/csv; charset=utf-8"
_TEXT = "text/plain; charset=utf-8"
_TURTLE = "text/turtle; charset=utf-8"
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

# In the order in which they are offered.
_FORMATS = (
    Format("marcxml", "MARCXML", "xml", "application/marcxml+xml", MarcxmlWriter, XmlReader),
    Format("iso2709", "ISO 2709", "mrc", "application/marc", Iso2709Writer, Iso2709Reader),
    Format("csv", gettext_noop("CSV, a row per record"), "csv", _CSV, CsvWriter, CsvReader, False),
    Format("xlsx", gettext_noop("Excel workbook"), "xlsx", _XLSX, XlsxWriter, XlsxReader, False),
    Format(
        "marcxchange", "MarcXchange", "xml", "application/xml", MarcxchangeWriter, MarcxchangeReader
    ),
    Format("text", gettext_noop("Text, as in the manual"), "txt", _TEXT, TextWriter, TextReader),
    Format("mrk", gettext_noop("MarcEdit text"), "mrk", _TEXT, MrkWriter, MrkReader),
    Format("json", "MARC-in-JSON", "jsonl", "application/x-ndjson", JsonWriter, JsonReader),
    Format(
        "csv-fields",
        gettext_noop("CSV, a row per subfield"),
        "csv",
        _CSV,
        CsvFieldsWriter,
        CsvFieldsReader,
    ),
    Format("skos", "SKOS (Turtle)", "ttl", _TURTLE, SkosWriter, lossless=False),
)
FORMATS = {each.name: each for each in _FORMATS}

# From the surest sign to the weakest.
_DETECTION_ORDER = (
    "xlsx", "iso2709", "marcxchange", "marcxml", "json", "csv-fields", "csv", "mrk", "text",
)  # fmt: skip


def recognised(head: str) -> Format:
    """The format of a file that starts with this text. Its name plays no part."""
    for name in _DETECTION_ORDER:
        reader = FORMATS[name].reader
        if reader and reader.recognises(head):
            return FORMATS[name]
    raise UnreadableFile(
        _(
            "The file is not in a known format: it is not MARC in XML, ISO 2709, JSON or text, "
            "nor a CSV or XLSX sheet with a column named “heading”."
        )
    )
