"""Building the XML of SRU and OAI-PMH responses, from text that may hold anything."""

import re
from collections.abc import Mapping

from django.http import HttpResponse
from lxml import etree

from authorities.unimarc.formats.xml_writer import MarcxmlWriter
from authorities.unimarc.record import Record

Element = etree._Element

_FORBIDDEN = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def permitted(text: str) -> str:
    """With U+FFFD in the place of each character that XML forbids."""
    return _FORBIDDEN.sub("\ufffd", text)


class Vocabulary:
    """Makes the elements of one namespace: `dc("title", "Education")`."""

    def __init__(self, namespace: str, prefix: str | None = None) -> None:
        self.namespace = namespace
        self._prefixes: Mapping[str | None, str] = {prefix: namespace}

    def __call__(self, tag: str, /, *content: Element | str | int, **attributes: str) -> Element:
        element = etree.Element(f"{{{self.namespace}}}{tag}", nsmap=self._prefixes)
        for name, value in attributes.items():
            element.set(name, permitted(value))
        for item in content:
            if isinstance(item, str | int):
                element.text = permitted(str(item))
            else:
                element.append(item)
        return element


def marc_element(record: Record, writer: type[MarcxmlWriter]) -> Element:
    """Raises `UnwritableRecord`."""
    return etree.fromstring(writer.standalone(record))


def xml_response(root: Element) -> HttpResponse:
    content = etree.tostring(root, xml_declaration=True, encoding="UTF-8")
    return HttpResponse(content, content_type="text/xml; charset=utf-8")
