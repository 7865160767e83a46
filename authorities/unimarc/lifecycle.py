"""What a record says of itself: its identifier, status and dates, from its making onwards."""

from datetime import date, datetime
from enum import StrEnum
from typing import NamedTuple

from .coding import PositionKind
from .errors import VedetteError
from .profile import Profile
from .record import BLANK, ControlField, DataField, Record
from .translation import gettext as _


class Status(StrEnum):
    NEW = "n"
    CORRECTED = "c"
    DELETED = "d"


class Origin(NamedTuple):
    """Who makes a record, and when."""

    agency: str
    country: str
    language: str
    subject_system: str
    today: date


class UnknownType(VedetteError):
    """The profile has no such entity type or record type."""


def identifier(record: Record, profile: Profile) -> str | None:
    return record.control_value(profile.identifier_tag)


def with_identifier(record: Record, profile: Profile, value: str) -> Record:
    return _with_control_field(record, profile.identifier_tag, value)


def _with_control_field(record: Record, tag: str, value: str) -> Record:
    new = ControlField(tag, value)
    for index, field in enumerate(record.fields):
        if field.tag == tag and isinstance(field, ControlField):
            return record if field == new else record.with_field_replaced(index, new)
    return record.with_field_added(new)


def status(record: Record, profile: Profile) -> str:
    """As the record has it, which need not be a `Status`."""
    return profile.elements["status"].read(record)


def lasting_status(record: Record, profile: Profile) -> str:
    """A status that an approval leaves as it is, such as deleted or COMARC's split; or else ""."""
    code = status(record, profile)
    if code in list(Status):
        return code if code == Status.DELETED else ""
    slots = profile.elements["status"].slots
    return code if any(slot.position and code in slot.position.choices for slot in slots) else ""


def with_status(record: Record, profile: Profile, status: str) -> Record:
    return profile.elements["status"].write(record, str(status))


def with_version(record: Record, profile: Profile, moment: datetime) -> Record:
    version = f"{moment:%Y%m%d%H%M%S}.{moment.microsecond // 100_000}"
    for slot in profile.elements["version"].slots:
        record = _with_control_field(record, slot.tag, version)
    return record


def without_stamps(record: Record, profile: Profile) -> Record:
    """For comparing records apart from what approval and export write into them."""
    tags = {slot.tag for slot in profile.elements["version"].slots}
    label = record.label
    if len(label) == profile.label.length:
        for position in profile.label:
            if position.kind is PositionKind.COMPUTED:
                label = position.write(label, position.default)
    fields = (f for f in record.fields if f.tag not in tags or isinstance(f, DataField))
    return with_status(Record(label, tuple(fields)), profile, BLANK)


def new_record(
    profile: Profile, entity_type: str, origin: Origin, record_type: str = "x"
) -> Record:
    """A record with no identifier yet, whose heading is still to be typed."""
    if entity_type not in profile.entity_types:
        raise UnknownType(_("There is no entity type “%(type)s”.") % {"type": entity_type})
    if record_type not in profile.record_types:
        raise UnknownType(_("There is no record type “%(type)s”.") % {"type": record_type})
    entity, kind = profile.entity_types[entity_type], profile.record_types[record_type]
    tags = [tag for tag, field in profile.fields.items() if field.required]
    tags += [entity.tag, *entity.expects, *filter(None, [kind.note])]
    starting = dict.fromkeys(tags, ()) | dict(entity.start)
    if origin.subject_system:
        for slot in profile.elements["subject_system"].slots:
            starting[slot.tag] = (*starting.get(slot.tag, ()), slot.code)
    left_out = {profile.identifier_tag, source_tag(profile), *kind.excluded_tags}
    fields = (
        profile.fields[tag].blank(*starting[tag]) for tag in sorted(starting.keys() - left_out)
    )
    record = with_elements(
        Record(profile.label.default, tuple(fields)),
        profile,
        record_type=record_type,
        entity=entity.code,
        heading_status=next(iter(kind.heading_statuses), ""),
        language=origin.language,
        subject_system=origin.subject_system,
    )
    return _as_new(record, profile, origin)


def copy_record(record: Record, profile: Profile, origin: Origin) -> Record:
    """A new record with the same content, and nothing that identifies the original."""
    left_out = {profile.identifier_tag, *profile.not_copied}
    copy = record.with_fields(field for field in record.fields if field.tag not in left_out)
    for slot in profile.elements["date_entered"].slots:
        if slot.position and slot.read(copy) is None:
            # A value of the wrong length still begins with the original's date.
            copy = slot._replace(lengths=(len(slot.locate(copy)[2] or ""),)).write(
                copy, f"{origin.today:%Y%m%d}"
            )
    return _as_new(copy, profile, origin)


def _as_new(record: Record, profile: Profile, origin: Origin) -> Record:
    today = f"{origin.today:%Y%m%d}"
    record = with_elements(record, profile, status=Status.NEW.value, date_entered=today)
    return with_source(record, profile, origin)


def source_tag(profile: Profile) -> str:
    """Of the field that names the agency which made the record: 801."""
    return next((slot.tag for slot in profile.elements["agency"].slots), "")


def with_source(record: Record, profile: Profile, origin: Origin) -> Record:
    """Adds an 801 that names `origin` as far as it is known."""
    if not (definition := profile.fields.get(source_tag(profile))):
        return record
    indicators = "".join(indicator.default for indicator in definition.indicators)
    source = with_elements(
        Record("", (DataField(definition.tag, indicators, ()),)),
        profile,
        country=origin.country,
        agency=origin.agency,
        transaction_date=f"{origin.today:%Y%m%d}",
    )
    return record.with_field_added(source.fields[0])


def with_elements(record: Record, profile: Profile, **values: str) -> Record:
    """Writes each value that is not empty to the profile's element of that name."""
    for key, value in values.items():
        if value:
            record = profile.elements[key].write(record, value)
    return record
