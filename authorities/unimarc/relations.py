"""Makes and updates the fields that quote another record's heading."""

from collections.abc import Iterable

from .coding import with_blanks
from .embedded import parts
from .heading import AccessPoint, preferred_heading, relation_of
from .lifecycle import identifier
from .profile import EMBEDDED, REFERENCE, RELATIONSHIP, SCRIPTS, Profile, Role
from .record import BLANK, FILL, DataField, Record, Subfield
from .spelling import heading_parts

_UNUSED = "x"
_UNKNOWN = "u"


def link_field(
    target: Record, profile: Profile, relation: str = "", role: Role = Role.RELATED
) -> DataField | None:
    """None if the target has no heading, or the format no such field for its kind of heading."""
    heading = preferred_heading(target, profile)
    if heading is None or not heading.text:
        return None
    tag = profile.tag_for(profile.fields[heading.field.tag].family, role)
    if tag is None:
        return None
    field = DataField(tag, heading.field.indicators, _spelling(heading.field, profile))
    if (reference := identifier(target, profile)) and profile.subfield(tag, REFERENCE):
        field = _with_control(field, REFERENCE, reference)
    return with_relation(field, profile, relation)


def refreshed(
    field: DataField, target: Record, profile: Profile, reference: str | None = None
) -> DataField:
    """The field with the target's heading in place of its own, and all else left where it is."""
    if reference is not None:
        field = _with_control(field, REFERENCE, reference)
    definition = profile.fields.get(field.tag)
    heading = _heading_in_script(target, field.first(SCRIPTS) or "", profile)
    if heading is None or definition is None or definition.role is None:
        return field
    tag, family = field.tag, profile.fields[heading.tag].family
    if family != definition.family:
        tag = profile.tag_for(family, definition.role) or ""
    old, spelling = _spelling_indexes(field, profile), _spelling(heading, profile)
    if not tag or not spelling:
        return field
    if tag == field.tag and tuple(field.subfields[n] for n in old) == spelling:
        return field._replace(indicators=_kept_indicators(field, heading))
    kept = [subfield for n, subfield in enumerate(field.subfields) if n not in old]
    if profile.subfield(tag, EMBEDDED) and _embeds(kept):
        return field  # Under the new tag, a stray $1 would swallow the heading.
    # Whatever followed an embedded field would become part of it.
    at = old[0] if old and not _embeds(spelling) else len(kept)
    indicators = _kept_indicators(field, heading) if tag == field.tag else heading.indicators
    return DataField(tag, indicators, (*kept[:at], *spelling, *kept[at:]))


def _embeds(subfields: Iterable[Subfield]) -> bool:
    return any(subfield.code == EMBEDDED for subfield in subfields)


def _heading_in_script(target: Record, scripts: str, profile: Profile) -> DataField | None:
    """A link that was made to the Cyrillic form of a heading stays in Cyrillic."""
    heading = preferred_heading(target, profile)
    if heading is None:
        return None
    if scripts and heading.field.first(SCRIPTS) != scripts:
        same = (f for f in target.data_fields(heading.field.tag) if f.first(SCRIPTS) == scripts)
        return next(same, heading.field)
    return heading.field


def _kept_indicators(field: DataField, heading: DataField) -> str:
    """The heading's indicators, but for those that it leaves uncoded."""
    pairs = zip(field.indicators, heading.indicators, strict=False)
    return "".join(old if with_blanks(new) in BLANK + FILL else new for old, new in pairs)


def _spelling_indexes(field: DataField, profile: Profile) -> list[int]:
    own, *embedded = parts(field, profile)
    indexes = [index for index, _ in heading_parts(field, profile) if index < own.end]
    return indexes + (list(range(own.end, len(field.subfields))) if embedded else [])


def _spelling(heading: DataField, profile: Profile) -> tuple[Subfield, ...]:
    subfields = (heading.subfields[index] for index in _spelling_indexes(heading, profile))
    # Without its $1, even an empty one, an embedded field's subfields would become the host's.
    return tuple(s for s in subfields if s.value.strip() or s.code == EMBEDDED)


def as_variant(field: DataField, profile: Profile) -> DataField | None:
    """A 2XX as a 4XX. Its $3 is left out, since in a 4XX that would mean a reference record."""
    definition = profile.fields.get(field.tag)
    if definition is None or definition.role is not Role.AUTHORIZED:
        return None
    tag = profile.tag_for(definition.family, Role.VARIANT)
    if tag is None:
        return None
    return _with_control(field._replace(tag=tag), REFERENCE, "")


def stated_relation(link: AccessPoint) -> str:
    """Its relation, or else any codes in its $5 that the profile does not know, as IdRef's `r`."""
    codes = with_blanks(link.field.first(RELATIONSHIP) or "")
    # Position 1 only suppresses the reference.
    return link.relation or (codes[:1] + codes[2:]).strip(_UNUSED + _UNKNOWN + FILL + BLANK)


def with_relation(field: DataField, profile: Profile, relation: str) -> DataField:
    """Sets the relation in $5, or clears it with "". A suppressed reference stays so."""
    old = field.first(RELATIONSHIP) or ""
    if profile.subfield(field.tag, RELATIONSHIP) is None or relation_of(old, profile) == relation:
        return field
    codes = list(old)
    # Clearing one position can bring to light another that it outranked.
    while (current := relation_of("".join(codes), profile)) not in ("", relation):
        codes[profile.relations[current].position] = _UNUSED
    if relation:
        new = profile.relations[relation]
        codes += _UNUSED * (new.position + 1 - len(codes))
        codes[new.position] = new.code
    value = "".join(codes).rstrip(_UNUSED + FILL + BLANK)
    return _with_control(field, RELATIONSHIP, value)


def _with_control(field: DataField, code: str, value: str) -> DataField:
    """Sets the field's own subfield of that code, or with no value removes it."""
    subfields = list(field.subfields)
    new = [Subfield(code, value)] if value else []
    for index, subfield in enumerate(subfields):
        if subfield.code == EMBEDDED:
            break
        if subfield.code == code:
            subfields[index : index + 1] = new
            return field.with_subfields(subfields)
    later = (n for n, other in enumerate(subfields) if other.code > code or other.code == EMBEDDED)
    at = next(later, len(subfields))
    return field.with_subfields((*subfields[:at], *new, *subfields[at:]))
