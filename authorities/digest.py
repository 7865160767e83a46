"""All that the derived tables take from a record, worked out without touching the database."""

from typing import NamedTuple

from .unimarc import heading, lifecycle
from .unimarc.heading import Role
from .unimarc.keys import MAX_KEY_LENGTH, heading_key, sort_key
from .unimarc.profile import Profile
from .unimarc.record import Record
from .unimarc.validation import Finding, Severity, validate

POINT_COLUMNS = ("role", "text", "key", "sort_key", "form_type", "listed")
LINK_COLUMNS = ("reference", "role", "relation", "reciprocal", "entity_type", "text", "key")
FLAG_COLUMNS = ("rule", "severity", "count")


class Digest(NamedTuple):
    heading: str
    sort_key: str
    entity_type: str
    system: str
    deleted: bool
    has_errors: bool
    points: list[tuple[str, str, str, str, str, bool]]
    links: list[tuple[str, str, str, str, str, str, str]]
    flags: list[tuple[str, str, int]]

    @property
    def words(self) -> str:
        """The keys of all the record's forms, each word with a space before it."""
        return "".join(f" {key}" for _role, _text, key, *_rest in self.points)


def is_deleted(record: Record, profile: Profile) -> bool:
    return lifecycle.status(record, profile) == lifecycle.Status.DELETED


def link_reference(point: heading.AccessPoint) -> str:
    """The $3 by which an access point links to another record, or "" if it does not."""
    if not point.reference or point.role not in (Role.RELATED, Role.PARALLEL):
        return ""
    return point.reference.replace("\x00", "").strip()[:MAX_KEY_LENGTH]


def digest(record: Record, profile: Profile, findings: list[Finding] | None = None) -> Digest:
    """A caller that has validated the record already passes its `findings`."""
    if findings is None:
        findings = validate(record, profile)
    counts: dict[tuple[str, str], int] = {}
    for rule, severity, _place, _parameters in findings:
        counts[rule, severity] = counts.get((rule, severity), 0) + 1
    deleted = is_deleted(record, profile)
    all_points = heading.access_points(record, profile)
    points, links = [], []
    for point in all_points:
        role, text = str(point.role), heading.readable(point.text)
        key, is_related = heading_key(point.text), point.role is Role.RELATED
        if key and not is_related:
            order = key if text == point.text else sort_key(point.text)
            listed = not point.suppressed if role == Role.VARIANT else role == Role.AUTHORIZED
            points.append((role, text, key, order, point.entity_type, listed))
        reference = point.reference and link_reference(point)
        if (reference or is_related) and not deleted:
            relation = profile.relations.get(point.relation)
            reciprocal = relation.reciprocal if relation and is_related else ""
            links.append(
                (reference, role, point.relation, reciprocal, point.entity_type, text, key)
            )
    preferred = heading.preferred(all_points)
    return Digest(
        heading=heading.readable(preferred.text) if preferred else "",
        sort_key=sort_key(preferred.text) if preferred else "",
        entity_type=preferred.entity_type if preferred else "",
        system=heading_key(heading.subject_system(record, profile)),
        deleted=deleted,
        has_errors=bool(counts) and any(severity is Severity.ERROR for _rule, severity in counts),
        points=points,
        links=links,
        flags=[(str(rule), str(severity), count) for (rule, severity), count in counts.items()],
    )
