"""Writes SKOS in Turtle: a concept for each record, named by the address of its page."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from urllib.parse import quote

import isocodes

from .. import iso, lifecycle
from ..heading import AccessPoint, Role, access_points, notes, preferred, readable
from ..profile import Profile
from ..record import Record
from ..translation import gettext as _
from .base import Writer
from .errors import UnwritableRecord

NAMESPACE = "http://www.w3.org/2004/02/skos/core#"
DEFAULT_SITE = "http://127.0.0.1:8000"

_HIERARCHY = {"broader": "skos:broader", "narrower": "skos:narrower"}
_DOT_SEGMENT = re.compile(r"(\A|/)(~*\.{1,2})(?=/|\Z)")
_KEPT_IN_PATHS = "!$&'()*+,;=/~:@"
_NO_LANGUAGE = {"mis", "mul", "und", "zxx"}

Statement = tuple[str, str]
"""A predicate and an object, in Turtle."""


class SkosWriter(Writer):
    """A $3 is taken for an identifier at this site, so the caller resolves the links first."""

    needs_resolved_links = True

    @property
    def site(self) -> str:
        return self.base_url or DEFAULT_SITE

    def start(self) -> bytes:
        return (
            "@prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
            f"@prefix skos: <{NAMESPACE}> .\n\n"
            f"<{self.site}/> a skos:ConceptScheme .\n"
        ).encode()

    def write(self, record: Record, profile: Profile) -> bytes:
        if not (identifier := (lifecycle.identifier(record, profile) or "").strip()):
            raise UnwritableRecord(_("It has no identifier to make a URI from."))
        points = access_points(record, profile)
        language = profile.elements["language"].read(record)
        statements = [
            ("skos:inScheme", f"<{self.site}/>"),
            ("skos:notation", _literal(identifier)),
            *_labels(points, language),
            *_notes(record, profile, language),
        ]
        if lifecycle.status(record, profile) == lifecycle.Status.DELETED:
            statements.append(("owl:deprecated", "true"))
        else:
            statements += self._relations(points, identifier)
        lines = "".join(f" ;\n  {name} {value}" for name, value in dict.fromkeys(statements))
        return f"\n{self._uri(identifier)} a skos:Concept{lines} .\n".encode()

    def _uri(self, identifier: str) -> str:
        path = quote(_DOT_SEGMENT.sub(r"\1~\2", identifier), safe=_KEPT_IN_PATHS)
        return f"<{self.site}/records/{path}>"

    def _relations(self, points: list[AccessPoint], identifier: str) -> Iterator[Statement]:
        links = [
            p for p in points if p.role is Role.RELATED and p.reference not in ("", identifier)
        ]
        in_hierarchy = {link.reference for link in links if link.relation in _HIERARCHY}
        for link in links:
            if link.relation in _HIERARCHY:
                yield _HIERARCHY[link.relation], self._uri(link.reference)
            elif link.reference not in in_hierarchy:  # SKOS forbids being both.
                yield "skos:related", self._uri(link.reference)


def _labels(points: list[AccessPoint], usual_language: str) -> Iterator[Statement]:
    """SKOS allows one preferred label in a language, and no label that is of both kinds."""
    heading = preferred(points)
    forms = [point for point in points if point.role is not Role.RELATED]
    forms.sort(key=lambda point: (point is not heading, point.role is Role.VARIANT))
    written: set[tuple[str, str]] = set()
    languages: set[str] = set()
    for form in forms:
        text = readable(form.text).strip()
        tag = _tag(form.language or ("" if form.role is Role.PARALLEL else usual_language))
        spelling = (unicodedata.normalize("NFC", text), tag)
        if not text or spelling in written:
            continue
        written.add(spelling)
        if form is heading or (form.role is not Role.VARIANT and tag and tag not in languages):
            languages.add(tag)
            yield "skos:prefLabel", _literal(text, tag)
        else:
            yield "skos:altLabel", _literal(text, tag)


def _notes(record: Record, profile: Profile, language: str) -> Iterator[Statement]:
    for note in notes(record, profile):
        if text := readable(note.text):
            yield "skos:scopeNote" if note.is_scope else "skos:note", _literal(text, _tag(language))


def _literal(text: str, tag: str = "") -> str:
    escaped = readable(text).replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"@{tag}' if tag else f'"{escaped}"'


def _tag(code: str) -> str:
    """The BCP 47 tag for an ISO 639-2 code, `fr` for `fre`; empty if it names no one language."""
    return code if iso.is_local_language(code) else _tags().get(iso.bibliographic_code(code), "")


@cache
def _tags() -> dict[str, str]:
    return {
        each.get("bibliographic", each["alpha_3"]): each.get("alpha_2", each["alpha_3"])
        for each in isocodes.languages.items
        if each["alpha_3"] not in _NO_LANGUAGE
    }
