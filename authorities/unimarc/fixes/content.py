"""Fixes to a record's text and to which fields and subfields it has."""

import re

from ..heading import entity_type
from ..lifecycle import Status, new_record, with_source
from ..profile import EMBEDDED, Role
from ..record import BLANK, DataField
from ..translation import gettext as _
from ..validation import Severity
from ..validation.fields import CONTROL_CHARACTER
from .fault import Fault, Fix

_BREAKS = re.compile(r" *[\t\n\v\f\r\x85][ \t\n\v\f\r\x85]*")


def stray_space(fault: Fault) -> Fix:
    value = re.sub(" {2,}", " ", fault.value.strip())
    return Fix(_("Remove the stray spaces"), fault.with_value(value))


def control_character(fault: Fault) -> Fix | None:
    if fault.finding.place.tag == fault.profile.identifier_tag:
        return None  # Other records quote it.
    # A line break or a tab parts two words, so a space takes its place.
    joined = " ".join(filter(None, _BREAKS.split(fault.value)))
    value = CONTROL_CHARACTER.sub("", joined)
    return Fix(_("Remove the control characters"), fault.with_value(value))


def empty_subfield(fault: Fault) -> Fix | None:
    field, subfield, code = fault.field, fault.subfield, fault.finding.place.code
    if not isinstance(field, DataField):
        return None
    filled = {code for code, value in field.subfields if value.strip()}
    if not filled and (fix := empty_field(fault)):
        return fix
    is_needed = subfield and subfield.required and not filled & {code, subfield.stand_in}
    if is_needed or code == EMBEDDED or len(field.subfields) == 1:
        return None
    return Fix(_("Remove the empty $%(code)s") % {"code": code}, fault.without_subfield())


def empty_field(fault: Fault) -> Fix | None:
    tag = fault.finding.place.tag
    definition = fault.profile.fields.get(tag)
    is_needed = definition and (definition.required or definition.role is Role.AUTHORIZED)
    if is_needed and sum(field.tag == tag for field in fault.record.fields) == 1:
        return None
    return Fix(_("Remove the empty %(tag)s") % {"tag": tag}, fault.with_field())


def repeated_subfield(fault: Fault) -> Fix | None:
    field, place = fault.field, fault.finding.place
    if not isinstance(field, DataField) or place.subfield is None or field.first(EMBEDDED):
        return None
    if field.subfields[place.subfield] not in field.subfields[: place.subfield]:
        return None
    description = _("Remove the second, identical $%(code)s") % {"code": place.code}
    return Fix(description, fault.without_subfield())


def repeated_field(fault: Fault) -> Fix | None:
    field = fault.field
    if field is None or field not in fault.record.fields[: fault.finding.place.field]:
        return None
    return Fix(_("Remove the second, identical %(tag)s") % {"tag": field.tag}, fault.with_field())


def undefined_indicator(fault: Fault) -> Fix | None:
    """Only for an error: in a field that we know less well, the value may mean something."""
    field, number = fault.field, fault.finding.place.indicator
    if not (isinstance(field, DataField) and number and fault.finding.severity is Severity.ERROR):
        return None
    definition = fault.profile.fields.get(field.tag)
    if definition is None or definition.indicators[number - 1].is_defined:
        return None
    indicators = field.indicators[: number - 1] + BLANK + field.indicators[number:]
    description = _("Make indicator %(number)d blank") % {"number": number}
    return Fix(description, fault.with_field(field._replace(indicators=indicators)))


def missing_source(fault: Fault) -> Fix:
    description = _("Add an %(tag)s that names this library") % {"tag": fault.finding.place.tag}
    return Fix(description, with_source(fault.record, fault.profile, fault.origin))


def missing_field(fault: Fault) -> Fix | None:
    """A field that a new record is given whole, such as 100."""
    profile, tag = fault.profile, fault.finding.place.tag
    entity, record_type = entity_type(fault.record, profile), fault.element("record_type")
    holders = {slot.tag for element in profile.elements.values() for slot in element.slots}
    if not entity or tag not in holders or record_type not in profile.record_types:
        return None
    fresh = new_record(profile, entity, fault.origin, record_type)
    fresh = profile.elements["status"].write(
        fresh, fault.element("status").strip() or Status.NEW.value
    )
    field = next(fresh.data_fields(tag), None)
    if field is None or not all(value for _code, value in field.subfields):
        return None
    description = _("Add a %(tag)s with this library's defaults") % {"tag": tag}
    return Fix(description, fault.record.with_field_added(field))
