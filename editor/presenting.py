"""A record and its findings, arranged for reading."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.utils.translation import gettext as _

from authorities.links.following import Followed
from authorities.models import Authority
from authorities.unimarc import heading, iso
from authorities.unimarc.diff import Fate, FieldChange, compare
from authorities.unimarc.heading import AccessPoint, Role
from authorities.unimarc.profile import Profile
from authorities.unimarc.record import Record
from authorities.unimarc.validation import Finding, Severity, describe


class Line(NamedTuple):
    text: str
    aside: str = ""
    target: Authority | None = None


class Described(NamedTuple):
    severity: Severity
    location: str
    message: str
    times: int


def described(findings: Iterable[Finding], profile: Profile) -> list[Described]:
    """Errors first, and a finding that recurs only once."""
    counts: dict[tuple[Severity, str, str], int] = defaultdict(int)
    for finding in sorted(findings, key=lambda finding: finding.severity is not Severity.ERROR):
        counts[finding.severity, finding.location, describe(finding, profile)] += 1
    return [Described(*finding, count) for finding, count in counts.items()]


def sections(
    record: Record, profile: Profile, links: list[Followed]
) -> list[tuple[str, list[Line]]]:
    """The record's other forms, links and notes under titles, for the readable view."""
    points = heading.access_points(record, profile)
    shown = heading.preferred(points)
    targets = {point.index: target for point, target in links}
    found: dict[str, list[Line]] = defaultdict(list)
    for point in sorted(points, key=lambda point: list(Role).index(point.role)):
        if point is not shown:
            target = targets.get(point.index)
            line = Line(heading.readable(point.text), _aside(point, profile), target)
            found[_title(point, profile)].append(line)
    for note in heading.notes(record, profile):
        found[_("Scope") if note.is_scope else _("Notes")].append(Line(heading.readable(note.text)))
    return list(found.items())


def _title(point: AccessPoint, profile: Profile) -> str:
    if point.role is Role.RELATED and (relation := profile.relations.get(point.relation)):
        return _(relation.label)
    return {
        Role.AUTHORIZED: _("Other scripts"),
        Role.VARIANT: _("Variants"),
        Role.RELATED: _("See also"),
        Role.PARALLEL: _("Other languages"),
    }[point.role]


def _aside(point: AccessPoint, profile: Profile) -> str:
    if point.role is Role.PARALLEL:
        name = iso.languages().get(point.language)
        return _(name) if name else point.language
    relation = profile.relations.get(point.relation) if point.role is Role.VARIANT else None
    return _(relation.label) if relation else ""


class Difference(NamedTuple):
    """What templates/parts/diff.html shows."""

    rows: list[tuple[FieldChange, str]]
    hidden: int
    is_new: bool
    profile: Profile


def difference(
    before: Record | None, after: Record, profile: Profile, most_kept: int = 30
) -> Difference:
    """The unchanged fields are shown too, unless there are more than `most_kept` of them."""
    fates = {
        Fate.ADDED: _("added") if before else "",
        Fate.REMOVED: _("removed"),
        Fate.CHANGED: _("changed"),
        Fate.MOVED: _("moved"),
        Fate.KEPT: "",
    }
    changes = compare(before, after)
    changed = [change for change in changes if change.fate is not Fate.KEPT]
    shown = changes if len(changes) - len(changed) <= most_kept else changed
    rows = [(change, fates[change.fate]) for change in shown]
    return Difference(rows, len(changes) - len(shown), before is None, profile)
