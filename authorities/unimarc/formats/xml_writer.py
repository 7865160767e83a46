"""Writes MARCXML and MarcXchange, as strings: building a tree takes several times as long."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..profile import Profile
from ..record import ControlField, Field, Record
from ..translation import gettext as _
from . import label
from .base import Writer
from .errors import UnwritableRecord

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_FORBIDDEN_BYTES = bytes(set(range(0x20)) - set(b"\t\n\r"))
_IN_ATTRIBUTES = str.maketrans({'"': "&quot;", "\t": "&#9;", "\n": "&#10;"})
_TAG = re.compile("(?!000)[0-9A-Za-z]{3}")
_CODE = re.compile("[\x00-\xff]{0,8}")


class MarcxmlWriter(Writer):
    namespace = "http://www.loc.gov/MARC21/slim"
    label_ending = "4500"
    attributes = ""

    def start(self) -> bytes:
        declaration = '<?xml version="1.0" encoding="UTF-8"?>'
        return f'{declaration}\n<collection xmlns="{self.namespace}">\n'.encode()

    def write(self, record: Record, profile: Profile) -> bytes:
        return self.element(record)

    def finish(self) -> Iterable[bytes]:
        return (b"</collection>\n",)

    @classmethod
    def standalone(cls, record: Record) -> bytes:
        """One `record` element in UTF-8, with its namespace. Raises `UnwritableRecord`."""
        return cls().element(record, f' xmlns="{cls.namespace}"')

    def element(self, record: Record, namespace: str = "") -> bytes:
        leader = label.for_writing(record.label, self.notices)
        leader = _escaped(label.with_structure(leader, self.label_ending))
        control = [f"<record{namespace}{self.attributes}>\n  <leader>{leader}</leader>\n"]
        data: list[str] = []
        moved = False
        for field in record.fields:
            if isinstance(field, ControlField):
                moved = moved or bool(data)
                control.append(
                    f"{_control_start(field.tag)}{_escaped(field.value)}</controlfield>\n"
                )
                continue
            data.append(_data_start(field.tag, field.indicators))
            for code, value in field.subfields:
                if "&" in value or "<" in value or ">" in value or "\r" in value:
                    value = _escaped(value)
                data.append(f"{_subfield_start(code)}{value}</subfield>\n")
            data.append("  </datafield>\n")
        xml = f"{''.join(control)}{''.join(data)}</record>\n".encode()
        if len(xml.translate(None, _FORBIDDEN_BYTES)) < len(xml) or b"\xef\xbf" in xml:
            _check_characters(record)
        if moved:
            self.notices.append(_("Control fields were written first, as the XML schema demands."))
        return xml


class MarcxchangeWriter(MarcxmlWriter):
    """Unlike MARCXML, it was made for UNIMARC, so nothing that fails its schema is written."""

    namespace = "info:lc/xmlns/marcxchange-v2"
    label_ending = "450 "
    attributes = ' format="UNIMARC" type="Authority"'

    def element(self, record: Record, namespace: str = "") -> bytes:
        if not record.label.isascii():
            raise UnwritableRecord(_("Its label holds a character that is not plain ASCII."))
        for field in record.fields:
            if not _fits_marcxchange(field):
                message = _("The MarcXchange schema forbids field %(tag)s as it is. Use MARCXML.")
                raise UnwritableRecord(message % {"tag": field.tag})
        return super().element(record, namespace)


def _fits_marcxchange(field: Field) -> bool:
    if not _TAG.fullmatch(field.tag):
        return False
    if isinstance(field, ControlField):
        return field.tag.startswith("00")
    return (
        bool(field.subfields)
        and field.indicators.isascii()
        and all(_CODE.fullmatch(code) for code, _value in field.subfields)
    )


def _check_characters(record: Record) -> None:
    places = [("LDR", record.label[5:10] + record.label[17:20])]
    places += [(field.tag, _all_text(field)) for field in record.fields]
    if len(record.label) != label.LENGTH:
        places.append(("LDR", record.label))
    for tag, text in places:
        if match := _FORBIDDEN.search(text):
            message = _("Field %(tag)s holds U+%(code)04X, which XML cannot carry.")
            raise UnwritableRecord(
                message % {"tag": _FORBIDDEN.sub("?", tag), "code": ord(match[0])}
            )


def _all_text(field: Field) -> str:
    if isinstance(field, ControlField):
        return field.tag + field.value
    return field.tag + field.indicators + "".join(map("".join, field.subfields))


def _escaped(text: str) -> str:
    # A parser turns a bare carriage return into a line feed.
    text = text.replace("&", "&amp;").replace("\r", "&#13;")
    return text.replace("<", "&lt;").replace(">", "&gt;")


def _quoted(text: str) -> str:
    return f'"{_escaped(text).translate(_IN_ATTRIBUTES)}"'


@lru_cache(maxsize=64)
def _control_start(tag: str) -> str:
    return f"  <controlfield tag={_quoted(tag)}>"


@lru_cache(maxsize=2048)
def _data_start(tag: str, indicators: str) -> str:
    first, second = map(_quoted, indicators)
    return f"  <datafield tag={_quoted(tag)} ind1={first} ind2={second}>\n"


@lru_cache(maxsize=256)
def _subfield_start(code: str) -> str:
    return f"    <subfield code={_quoted(code)}>"
