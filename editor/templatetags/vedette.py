"""Showing records in pages."""

import re
from typing import Any

from django import template
from django.template.defaultfilters import stringfilter, truncatechars
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from authorities.models import Authority, Revision
from authorities.unimarc.diff import Piece, mark_words
from authorities.unimarc.record import Field

register = template.Library()

_LONGEST_HEADING = 300
_INVISIBLE = re.compile("[\x00-\x1f\x7f-\xa0\xad\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]")
_NAMES = {"\x98": "NSB", "\x88": "NSB", "\x9c": "NSE", "\x89": "NSE", "\xa0": "NBSP"}
_ADDRESS = re.compile(r"https?://[^\s<>\"\x00-\x1f\x7f-\x9f]+", re.IGNORECASE)


@register.filter
@stringfilter
def shortened(heading: str) -> str:
    """`truncatechars` looks at each character, even of a text that is plainly short enough."""
    return heading if len(heading) <= _LONGEST_HEADING else truncatechars(heading, _LONGEST_HEADING)


@register.filter
def heading_link(of: Authority | Revision) -> SafeString:
    text = shortened(of.heading) or gettext("(no heading)")
    return format_html('<a href="{}"><bdi>{}</bdi></a>', of.get_absolute_url(), text)


@register.filter
def visible(text: str) -> SafeString:
    """The text, with a named mark in the place of each character that cannot be seen."""

    def mark(match: re.Match[str]) -> str:
        name = _NAMES.get(match[0], f"U+{ord(match[0]):04X}")
        return f'<span class="invisible-character">{name}</span>'

    return mark_safe(_INVISIBLE.sub(mark, escape(text)))  # noqa: S308


@register.filter
def linked(text: str) -> SafeString:
    """A link if the whole value is an http(s) address, and otherwise text."""
    if _ADDRESS.fullmatch(text):
        return format_html('<a href="{0}" rel="noreferrer nofollow">{0}</a>', text)
    return visible(text)


@register.filter
def notation(content: Field | list[Piece]) -> SafeString:
    """A field without its tag, or the marked pieces of one, as the manual writes it."""
    pieces = content if isinstance(content, list) else mark_words(content, None)[0]
    return mark_safe("".join(map(_piece, pieces)))  # noqa: S308


def _piece(piece: Piece) -> SafeString:
    if piece.role == "indicators":
        html = format_html(
            '<span class="indicators">{}</span>', visible(piece.text.replace(" ", "#"))
        )
    elif piece.role == "code":
        html = format_html('<span class="code">${}</span>', visible(piece.text))
    else:
        html = format_html("<bdi>{}</bdi>", linked(piece.text))
    return format_html("<mark>{}</mark>", html) if piece.differs else html


@register.filter
def field_label(tag: str, profile: Any) -> str:
    definition = profile.fields.get(tag)
    return gettext(definition.label) if definition else ""
