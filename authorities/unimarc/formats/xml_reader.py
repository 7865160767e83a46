"""Reads MARCXML and MarcXchange, in any namespace and any envelope."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from lxml import etree

from ..record import ControlField, DataField, Field, Record, Subfield
from ..translation import gettext as _
from .base import Notice, Piece, Reader
from .errors import DamagedRecord, UnreadableFile
from .source import original_bytes
from .xml_plain import plain_record
from .xml_scanner import Scanner

Element = etree._Element
_new = tuple.__new__  # Twice as quick as calling a named tuple, a million times over.


class XmlReader(Reader[str]):
    _scanner = Scanner(())

    @staticmethod
    def recognises(head: str) -> bool:
        return head.lstrip().startswith("<")

    def pieces(self) -> Iterator[Piece[str]]:
        self._parser = _safe_parser()
        _refuse_entities(next(self.source.texts()))
        self._scanner = Scanner(self.source.texts())
        return iter(self._scanner)

    def parse(self, piece: Piece[str]) -> Record:
        if record := plain_record(piece.content, self._scanner.prefixes):
            return record
        try:
            xml = f"{_opening(self._scanner.prefixes)}{piece.content}</collection>".encode()
        except UnicodeEncodeError:
            raise self.source.undecodable() from None
        return from_element(_parsed(xml, self._parser, piece.line)[0], self.notices)

    def excerpt(self, pieces: Iterable[Piece[str]]) -> Iterator[bytes]:
        opened = False
        for piece in pieces:
            if not opened:  # By now the scanner has met the envelope's prefixes.
                yield f"{_opening(self._scanner.prefixes)}\n".encode()
                opened = True
            yield original_bytes(piece.content + "\n")
        yield b"</collection>\n" if opened else b"<collection/>\n"


class MarcxchangeReader(XmlReader):
    @staticmethod
    def recognises(head: str) -> bool:
        return XmlReader.recognises(head) and "info:lc/xmlns/marcxchange" in head


def from_element(element: Element, notices: list[Notice]) -> Record:
    label = None
    fields: list[Field] = []
    for child in element:
        name = _local_name(str(child.tag))
        if name == "datafield":
            fields.append(_data_field(child))
        elif name == "controlfield":
            fields.append(ControlField(_attribute(child, "tag"), _text(child)))
        elif name != "leader":
            message = _("The element <%(name)s> is not part of MARC, and was not read.")
            notices.append(Notice("ignoredElement", "", message % {"name": name}))
        elif label is None:
            label = _text(child)
        else:
            raise DamagedRecord(_("It has two labels."))
    return Record(label or "", tuple(fields))


def _data_field(element: Element) -> DataField:
    tag, indicators = _field_start(tuple(element.items()))
    subfields: list[Subfield] = []
    stray = element.text or ""
    for child in element:
        stray += child.tail or ""
        code = child.get("code")
        if code is not None and not len(child):
            subfields.append(_new(Subfield, (code, child.text or "")))
        elif _local_name(str(child.tag)) == "embeddeddata":
            subfields += _embedded(child)
        else:
            subfields.append(Subfield(_attribute(child, "code"), _text(child)))
    if stray.strip():
        raise DamagedRecord(_("Field %(tag)s has text outside its subfields.") % {"tag": tag})
    return _new(DataField, (tag, indicators, tuple(subfields)))


@lru_cache(maxsize=2048)
def _field_start(attributes: tuple[tuple[str, str], ...]) -> tuple[str, str]:
    values = dict(attributes)
    if "tag" not in values:
        raise _missing("datafield", "tag")
    indicators = (values.get("ind1") or " ") + (values.get("ind2") or " ")
    if len(indicators) != 2 or values.get("ind3", "").strip():
        message = _("Field %(tag)s does not have two indicators.")
        raise DamagedRecord(message % {"tag": values["tag"]})
    return values["tag"], indicators


def _embedded(element: Element) -> Iterator[Subfield]:
    """MarcXchange's own form for what UNIMARC writes with $1."""
    for field in from_element(element, []).fields:
        if isinstance(field, ControlField):
            yield Subfield("1", field.tag + field.value)
        else:
            yield Subfield("1", field.tag + field.indicators)
            yield from field.subfields


def _attribute(element: Element, name: str) -> str:
    if (value := element.get(name)) is None:
        raise _missing(_local_name(str(element.tag)), name)
    return value


def _missing(element: str, attribute: str) -> DamagedRecord:
    message = _("A <%(element)s> has no “%(attribute)s” attribute.")
    return DamagedRecord(message % {"element": element, "attribute": attribute})


def _text(element: Element) -> str:
    if len(element):
        message = _("A <%(element)s> holds markup where only text belongs.")
        raise DamagedRecord(message % {"element": _local_name(str(element.tag))})
    return element.text or ""


@lru_cache(maxsize=64)
def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


@lru_cache(maxsize=8)
def _opening(prefixes: frozenset[str]) -> str:
    declarations = (f' xmlns:{p}="http://www.loc.gov/MARC21/slim"' for p in sorted(prefixes))
    return f"<collection{''.join(declarations)}>"


def _safe_parser() -> etree.XMLParser:
    return etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )


def _parsed(xml: bytes, parser: etree.XMLParser, first_line: int) -> Element:
    try:
        return etree.fromstring(xml, parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+(, column \d+)?", "", error.msg or "").strip()
        if re.search("EntityRef|Entity '", cause):
            cause = _("an ampersand has to be written “&amp;”")
        message = _("Its XML is not well-formed at line %(line)d: %(cause)s.")
        line = first_line + (error.lineno or 1) - 1
        raise DamagedRecord(message % {"line": line, "cause": cause}) from None


def _refuse_entities(head: str) -> None:
    if "<!ENTITY" in re.split(r"<[A-Za-z]", head, maxsplit=1)[0]:
        raise UnreadableFile(_("The file declares XML entities, which are not read, for safety."))
