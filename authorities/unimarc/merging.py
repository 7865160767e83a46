"""Two records made into one: what the survivor takes, and what is left of the other."""

from collections.abc import Collection, Iterator
from datetime import date

from . import lifecycle
from .heading import AccessPoint, Role, access_points, heading_text, readable
from .keys import heading_key
from .profile import EMBEDDED, Profile
from .record import DataField, Field, Record, Subfield
from .relations import as_variant

OTHER_NUMBER_TAG = "035"
DELETION_NOTE_TAG = "835"


def is_fixed(field: Field, profile: Profile) -> bool:
    """Whether the merge decides on this field, and not the cataloguer."""
    definition = profile.fields.get(field.tag)
    return field.tag == profile.identifier_tag or (
        definition is not None and definition.role is Role.AUTHORIZED
    )


def worth_taking(survivor: Record, loser: Record, profile: Profile) -> set[int]:
    """The indexes of the loser's fields that would add something to the survivor."""
    fields, tags = set(survivor.fields), {field.tag for field in survivor.fields}
    forms = _forms(survivor, profile)
    known = {p.index for p in access_points(loser, profile) if _form(p) in forms}

    def adds(field: Field) -> bool:
        definition = profile.fields.get(field.tag)
        repeats = definition.repeatable if definition else isinstance(field, DataField)
        return field not in fields and (repeats or field.tag not in tags)

    return {
        index
        for index, field in enumerate(loser.fields)
        if index not in known and adds(field) and not is_fixed(field, profile)
    }


def merged(
    survivor: Record,
    loser: Record,
    profile: Profile,
    keep: Collection[int] | None = None,
    take: Collection[int] | None = None,
) -> Record:
    """The picked fields, with the losing heading as a variant and its identifier in an 035."""
    take = worth_taking(survivor, loser, profile) if take is None else take
    record = survivor.with_fields(
        field
        for index, field in enumerate(survivor.fields)
        if keep is None or index in keep or is_fixed(field, profile)
    )
    for index, field in enumerate(loser.fields):
        if index in take and not is_fixed(field, profile) and field not in record.fields:
            record = record.with_field_added(field)
    for point, variant in _variants(loser, profile):
        if _form(point) not in _forms(record, profile):
            record = record.with_field_added(variant)
    if identifier := lifecycle.identifier(loser, profile):
        number = DataField(OTHER_NUMBER_TAG, "  ", (Subfield("a", identifier),))
        record = record if number in record.fields else record.with_field_added(number)
    return record


def on_offer(loser: Record, profile: Profile) -> Record:
    """The losing record with all that a merge can take from it."""
    return loser.with_fields((*loser.fields, *(field for _, field in _variants(loser, profile))))


def retired(loser: Record, profile: Profile, survivor: Record, today: date) -> Record:
    """The losing record, marked deleted and naming the record that replaces it."""
    subfields = (
        Subfield("a", lifecycle.identifier(survivor, profile) or ""),
        Subfield("b", readable(heading_text(survivor, profile))),
        Subfield("d", f"{today:%Y%m%d}"),
    )
    note = DataField(DELETION_NOTE_TAG, "  ", tuple(s for s in subfields if s.value))
    return lifecycle.with_status(loser, profile, lifecycle.Status.DELETED).with_field_added(note)


def without_successor(loser: Record, survivor: str) -> Record:
    """Takes out the note that `retired` added, given the surviving record's identifier."""
    notes = [note for note in loser.data_fields(DELETION_NOTE_TAG) if note.first("a") == survivor]
    return loser.with_fields(field for field in loser.fields if field not in notes[-1:])


def _variants(loser: Record, profile: Profile) -> Iterator[tuple[AccessPoint, DataField]]:
    """Each heading with the variant that it becomes, less any empty subfields."""
    for point in access_points(loser, profile):
        if point.text and (variant := as_variant(point.field, profile)):
            filled = (s for s in variant.subfields if s.value.strip() or s.code == EMBEDDED)
            yield point, variant.with_subfields(filled)


def _form(point: AccessPoint) -> tuple[Role, str, str, str]:
    role = Role.VARIANT if point.role is Role.AUTHORIZED else point.role
    leads_to = point.reference + point.relation if role is Role.RELATED else ""
    return role, heading_key(point.text), leads_to, point.language if role is Role.PARALLEL else ""


def _forms(record: Record, profile: Profile) -> set[tuple[Role, str, str, str]]:
    return {_form(point) for point in access_points(record, profile)}
