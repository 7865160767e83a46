"""Tells UNIMARC authorities from the other MARC records that travel in the same formats."""

from ..record import Record
from ..translation import gettext as _

_BIBLIOGRAPHIC_TYPES = frozenset("abcdefgijklmoprt")
_BIBLIOGRAPHIC_LEVELS = frozenset("abcdims")
_MARC21_HEADINGS = frozenset({"100", "110", "111", "130", "147", "148", "150", "151", "155", "180"})
_HOLDINGS = frozenset({"170", "171", "252", "256", "852", "853", "863", "866"})


def foreign_kind(record: Record) -> str | None:
    """What the record appears to be, if not a UNIMARC authority.

    The label alone cannot tell: Koha leaves the type of record blank, and MARC 21 gives x, y and z
    meanings of its own. A record that is merely faulty gets the benefit of the doubt.
    """
    kind, level = record.label[6], record.label[7]
    tags = {field.tag for field in record.fields}
    if kind == "x" and tags.isdisjoint(_HOLDINGS):
        return None
    blocks = {tag for tag in tags if tag[:1] == "2" and "9" not in tag}
    is_unimarc = (record.first("100", "a") or "")[:6].isdigit() or "801" in tags or "152" in tags
    has_marc21_codes = len(record.control_value("008") or "") > 30 or "040" in tags
    described = kind in _BIBLIOGRAPHIC_TYPES and level in _BIBLIOGRAPHIC_LEVELS

    if tags & _HOLDINGS and not blocks - _HOLDINGS and not described:
        return _("a holdings record")
    if not is_unimarc and "245" in tags and (described or has_marc21_codes):
        return _("a MARC 21 bibliographic record")
    if not is_unimarc and not blocks - {"260"} and not described:
        if tags & _MARC21_HEADINGS and (kind == "z" or has_marc21_codes):
            return _("a MARC 21 authority record")
        if kind in {"u", "v", "y"} and "004" in tags:
            return _("a holdings record")
        if has_marc21_codes:
            return _("a MARC 21 record")
    if described or (kind not in "xyz" and _has_title_and_imprint(record, tags)):
        return _("a UNIMARC bibliographic record") if is_unimarc else _("a bibliographic record")
    return None


def _has_title_and_imprint(record: Record, tags: set[str]) -> bool:
    has_imprint = record.first("210", "d") or record.first("214", "d") or "215" in tags
    return "200" in tags and bool(has_imprint) and "152" not in tags
