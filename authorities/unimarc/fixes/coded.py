"""Fixes to the label and to other coded data."""

import re

from ..coding import Coding, with_blanks
from ..formats.label import rebuilt
from ..lifecycle import Status, with_elements
from ..profile import Role
from ..record import BLANK, FILL, Record
from ..translation import gettext as _
from ..validation.coded import check_coded, check_position, is_date
from ..validation.identity import UNICODE, further_sets
from .fault import Fault, Fix

_RIGHT_TO_LEFT = {"fa", "ha"}
_AUTHORITY_RECORD = "x"

# What is left of 100 $a when its run of blanks has been collapsed.
_COLLAPSED_GENERAL_DATA = re.compile(r"(\d{8}[a-z]{5}(?:\d\d)+) +([a-z]{2})([01]?)")

# Koha fills an authority's 100 $a as if it were a bibliographic record's.
_BIBLIOGRAPHIC_LENGTHS = range(34, 37)
_BIBLIOGRAPHIC_POSITIONS = {
    "date_entered": slice(0, 8),
    "language": slice(22, 25),
    "transliteration": slice(25, 26),
    "script": slice(34, 36),
}


def _change(old: str, new: str, record: Record) -> Fix:
    values = {"old": old.replace(BLANK, "#"), "new": new.replace(BLANK, "#")}
    return Fix(_("Change “%(old)s” to “%(new)s”") % values, record)


def suggested(fault: Fault) -> Fix | None:
    parameters = fault.finding.parameters
    if not (suggestion := parameters.get("suggestion")):
        return None
    has_position = fault.finding.place.position
    record = fault.with_part(suggestion) if has_position else fault.with_value(suggestion)
    return _change(parameters["value"], suggestion, record)


def entity(fault: Fault) -> Fix:
    """In every place that has it, since COMARC/A's label is kept in step with its 001."""
    old, new = fault.finding.parameters["value"], fault.finding.parameters["suggestion"]
    return _change(old, new, with_elements(fault.record, fault.profile, entity=new))


def undefined_code(fault: Fault) -> Fix | None:
    slots = [*fault.profile.elements["character_set"].slots, *further_sets(fault.profile)]
    place = fault.finding.place
    if any(s.tag == place.tag and s.position and s.position.key == place.position for s in slots):
        return character_set(fault)
    return suggested(fault)


def character_set(fault: Fault) -> Fix:
    record = with_elements(fault.record, fault.profile, character_set=UNICODE)
    for slot in further_sets(fault.profile):
        record = slot.write(record, BLANK * len(UNICODE))
    return Fix(_("Declare the character set as Unicode"), record)


def record_status(fault: Fault) -> Fix | None:
    if fault.finding.parameters["value"] not in BLANK + FILL:
        return suggested(fault)
    return Fix(_("Set the record status to “new”"), fault.with_part(Status.NEW.value))


def record_type(fault: Fault) -> Fix | None:
    if fault.finding.parameters["value"] not in BLANK + FILL:
        return suggested(fault)
    kind = fault.profile.record_types[_evident_type(fault)]
    description = _("Set the type of record to “%(type)s”") % {"type": _(kind.label)}
    return Fix(description, fault.with_part(kind.code))


def _evident_type(fault: Fault) -> str:
    """A record is an authority record unless it has the note, and only the fields, of another."""
    tags = {field.tag for field in fault.record.fields}
    kinds = fault.profile.record_types.values()
    evident = (k.code for k in kinds if k.note in tags and k.note and not k.excluded_tags & tags)
    return next(evident, _AUTHORITY_RECORD)


def label(fault: Fault) -> Fix | None:
    if fault.finding.place.position:
        return suggested(fault)
    return Fix(_("Rebuild the label"), fault.with_value(rebuilt(fault.value)))


def _assembled(coding: Coding, parts: dict[str, str]) -> str:
    """Each part that is right for its position, and the default in place of the others."""
    value = ""
    for position in coding:
        part = parts.get(position.key, "")
        is_usable = len(part) == position.length and part.strip() and part.isprintable()
        value += part if is_usable and not check_position(position, part) else position.default
    return value


def _direction(script: str) -> str:
    return "1" if script in _RIGHT_TO_LEFT else "0"


def general_data(fault: Fault) -> Fix | None:
    value, coding = with_blanks(fault.value), fault.coding
    if coding is None or not is_date(value[:8]):
        return None
    if fix := surplus_blanks(fault):
        return fix
    if match := _COLLAPSED_GENERAL_DATA.fullmatch(value):
        laid_out = match[1].ljust(21) + match[2] + (match[3] or _direction(match[2]))
    elif len(value) in _BIBLIOGRAPHIC_LENGTHS:
        parts = {key: value[where] for key, where in _BIBLIOGRAPHIC_POSITIONS.items()}
        kind = fault.profile.record_types.get(fault.element("record_type"))
        parts["heading_status"] = next(iter(kind.heading_statuses), "") if kind else ""
        parts["language"] = parts["language"].strip() or fault.origin.language
        parts["direction"] = _direction(parts["script"])
        laid_out = _assembled(coding, parts)
    else:
        return None
    if check_coded(coding, laid_out):
        return None
    return _change(fault.value, laid_out, fault.with_value(laid_out))


def surplus_blanks(fault: Fault) -> Fix | None:
    coding = fault.coding
    if coding is None:
        return None
    for value in (fault.value.strip(BLANK + "#"), fault.value[: coding.length]):
        is_all_there = value.strip(BLANK + "#") == fault.value.strip(BLANK + "#")
        if is_all_there and len(value) in coding.lengths and not check_coded(coding, value):
            return _change(fault.value, value, fault.with_value(value))
    return None


def short_value(fault: Fault) -> Fix | None:
    coding, value = fault.coding, fault.value
    if coding is None:
        return None
    if coding.position("cataloguing_language"):
        # The manual's 7XX examples give the other catalogue's language twice.
        definition = fault.profile.fields.get(fault.finding.place.tag)
        is_parallel = definition and definition.role is Role.PARALLEL
        whole = (value if is_parallel else fault.element("language") or value) + value
    elif coding.position("cataloguing_script"):
        usual = fault.element("script") or value
        whole = f"{usual}{_direction(usual)}{FILL}{value}{_direction(value)}{FILL}"
    else:
        whole = value + _direction(value[-2:])
    if len(whole) != coding.length or check_coded(coding, whole):
        return None
    return _change(value, whole, fault.with_value(whole))
