"""A short cut for a record in the plainest XML, which takes half the time of building its tree.

It gives up at anything that needs a parser's judgement: a comment, a numbered character, an empty
element, or a fault of any kind. The tests hold it to what lxml reads.
"""

import html
import re
from collections.abc import Container
from functools import lru_cache
from itertools import repeat

from ..record import ControlField, DataField, Field, Record, Subfield

_SPACE = r"[ \t\r\n]*+"
_TEXT = r"(?:[^<>&\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]++|&(?:amp|lt|gt|apos|quot);)*+"
_ATTRIBUTE = re.compile(r' ([a-z][a-z0-9]*+)="([\w :/.#|-]*+)"', re.ASCII)
_SUBFIELD = re.compile(r' code="(.)">([^<]*+)')
_SUBFIELDS = repeat(Subfield)
_new = tuple.__new__  # Twice as quick as calling a named tuple, a million times over.


def plain_record(xml: str, prefixes: Container[str] = ()) -> Record | None:
    """`prefixes` are those that were declared around it."""
    prefix = xml[1 : xml.find("record")]
    if prefix and not (prefix.endswith(":") and prefix[:-1] in prefixes):
        return None
    start_pattern, field_pattern, end = _syntax(prefix)
    start = start_pattern.match(xml)
    if not (start and xml.endswith(end)) or (start[1] and _attributes(start[1]) is None):
        return None
    fields: list[Field] = []
    body = xml[start.end() : -len(end)].rstrip(" \t\r\n")
    for attributes, content, tag, value in field_pattern.findall(body):
        if tag:
            fields.append(_new(ControlField, (tag, html.unescape(value))))
        elif opening := _tag_and_indicators(attributes):
            pairs = _SUBFIELD.findall(content)
            if "&" in content:
                pairs = [(code, html.unescape(text)) for code, text in pairs]
            fields.append(_new(DataField, (*opening, tuple(map(_new, _SUBFIELDS, pairs)))))
        else:
            return None
    return Record(html.unescape(start[2]), tuple(fields))


@lru_cache(maxsize=8)
def _syntax(prefix: str) -> tuple[re.Pattern[str], re.Pattern[str], str]:
    """A record's start; a field, or else all that remains; and a record's end."""

    def element(name: str, attributes: str, content: str) -> str:
        name = re.escape(prefix + name)
        return f"{_SPACE}<{name}{attributes}>{content}</{name}>"

    label = element("leader", "", f"({_TEXT})")
    control = element("controlfield", ' tag="([0-9A-Za-z]++)"', f"({_TEXT})")
    subfield = element("subfield", ' code="[0-9A-Za-z]"', _TEXT)
    data = element("datafield", "([^<>]{0,50}+)", f"((?:{subfield})++){_SPACE}")
    start = f"<{re.escape(prefix)}record([^<>]{{0,200}}+)>{label}"
    return re.compile(start), re.compile(f"{data}|{control}|.+", re.DOTALL), f"</{prefix}record>"


def _attributes(text: str) -> dict[str, str] | None:
    values = dict(_ATTRIBUTE.findall(text))
    is_all = "".join(f' {name}="{value}"' for name, value in values.items()) == text
    return values if is_all else None


@lru_cache(maxsize=2048)
def _tag_and_indicators(attributes: str) -> tuple[str, str] | None:
    match _attributes(attributes):
        case {"tag": tag, "ind1": first, "ind2": second, **others} if not others:
            return (tag, first + second) if len(first) == len(second) == 1 else None
    return None
