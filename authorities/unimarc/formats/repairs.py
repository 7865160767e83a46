"""What is mended or pointed out in a record as it is read. Each step leaves a notice."""

import re

from ..record import ControlField, DataField, Record, Subfield
from ..translation import gettext as _
from . import encodings, label
from .base import Notice

_UNICODE_SETS = "50      "
# UTF-8 bytes that were taken for Latin-1 or Windows-1252, and encoded again.
_AS_BYTES = {ord(bytes([b]).decode("cp1252", "ignore") or chr(b)): b for b in range(0x80, 0xA0)}
_TRAIL = "[\x80-\xbf" + "".join(map(chr, _AS_BYTES)) + "]"
_ENCODED_TWICE = re.compile(f"[ÂÃÄÅÌÎÏÐÑ×ØÙ]{_TRAIL}|[à-ï]{_TRAIL}{{2}}")


def with_whole_label(record: Record, notices: list[Notice]) -> Record:
    if len(record.label) == label.LENGTH:
        return record
    values = {"found": record.label[:60], "label": label.rebuilt(record.label)}
    if record.label.strip():
        message = _(
            "The label “%(found)s” did not have 24 characters, and was rebuilt: “%(label)s”."
        )
    else:
        message = _("The record had no label, and was given “%(label)s”.")
    notices.append(Notice("rebuiltLabel", "LDR", message % values))
    return record._replace(label=values["label"])


def declaring_unicode(record: Record, encoding: str, notices: list[Notice]) -> Record:
    """A record that was converted from `encoding`, with its character sets in 100 $a to match."""
    for index, field in enumerate(record.fields):
        if field.tag == "100" and isinstance(field, DataField) and (old := field.first("a")):
            # Koha lays this subfield out as in a bibliographic record.
            start = 26 if len(old) >= 34 else 13
            sets = old[start : start + len(_UNICODE_SETS)]
            if len(sets) < len(_UNICODE_SETS) or sets.startswith("50"):
                break
            new = Subfield("a", old[:start] + _UNICODE_SETS + old[start + len(sets) :])
            at = field.subfields.index(Subfield("a", old))
            changed = field.with_subfields((*field.subfields[:at], new, *field.subfields[at + 1 :]))
            message = _(
                "Converted from %(encoding)s to Unicode: 100 $a now declares the character set "
                "“50” instead of “%(sets)s”."
            ) % {"encoding": encodings.title(encoding), "sets": sets.rstrip()}
            notices.append(Notice("convertedEncoding", "100$a", message))
            return record.with_field_replaced(index, changed)
    return record


def note_double_encoding(record: Record, notices: list[Notice]) -> None:
    for field in record.fields:
        if isinstance(field, ControlField):
            continue
        for code, value in field.subfields:
            if not value.isascii() and _ENCODED_TWICE.search(value) and (meant := _meant(value)):
                message = _(
                    "“%(found)s” seems to have been encoded as UTF-8 twice, and to mean "
                    "“%(meant)s”. It was left as it is."
                ) % {"found": value[:60], "meant": meant[:60]}
                notices.append(Notice("doubleEncoding", f"{field.tag}${code}", message))
                return


def _meant(value: str) -> str | None:
    try:
        return value.translate(_AS_BYTES).encode("latin-1").decode()
    except UnicodeError:
        return None
