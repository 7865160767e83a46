"""The one validator, which serves the editor, the importer, review and the command line."""

from collections import Counter
from collections.abc import Hashable, Iterator
from functools import lru_cache

from ..elements import LABEL
from ..lifecycle import source_tag
from ..profile import Profile, Role
from ..record import ControlField, DataField, Field, Record
from ..rules import Rule, Severity
from .fields import check_field
from .findings import Finding, Place, error, fault
from .headings import Defined, check_headings
from .identity import check_character_set, check_entity, check_label, check_record_type
from .messages import describe, rule_title

__all__ = [
    "Finding", "Place", "Rule", "Severity", "blocking", "describe", "rule_title", "validate",
]  # fmt: skip


def validate(record: Record, profile: Profile) -> list[Finding]:
    """The label's findings, then each field's, then what is missing. Never raises."""
    findings = list(check_label(record.label, profile))
    definitions = profile.fields
    points: list[Defined] = []
    seen = set()
    for index, field in enumerate(record.fields):
        tag = field.tag
        definition = definitions.get(tag)
        check_field(field, index, definition, profile, findings)
        if definition:
            if definition.role:
                points.append((index, field, definition))
            if tag not in seen:
                seen.add(tag)
            elif not definition.repeatable and not definition.unchecked:
                is_error = not definition.doubtful
                findings.append(fault(Rule.NONREPEATABLE_FIELD, is_error, Place(tag, index)))
    findings += [missing for tag, missing in _mandatory(profile) if tag not in seen]
    headings = [point for point in points if point[2].role is Role.AUTHORIZED]
    findings += check_headings(record, points, headings, profile)
    if headings:
        findings += check_entity(record, headings[0][2].entity_type, profile)
    findings += check_record_type(record, seen, profile)
    findings += check_character_set(record, profile)
    if profile.severities:
        findings = list(_with_severities(findings, profile))
    findings.sort(key=_order)
    return findings


@lru_cache(maxsize=32)
def _mandatory(profile: Profile) -> list[tuple[str, Finding]]:
    source = source_tag(profile)
    return [
        (tag, error(Rule.MISSING_SOURCE if tag == source else Rule.MISSING_FIELD, Place(tag)))
        for tag, definition in profile.fields.items()
        if definition.required
    ]


def _with_severities(findings: list[Finding], profile: Profile) -> Iterator[Finding]:
    for finding in findings:
        severity: Severity | None = finding.severity
        for location in ("", finding.place.tag, finding.location):
            severity = profile.severities.get((finding.rule, location), severity)
        if severity:
            yield finding._replace(severity=severity)


def _order(finding: Finding) -> float:
    if finding.place.field is not None:
        return finding.place.field
    return -1 if finding.place.tag == LABEL else float("inf")


def blocking(record: Record, approved: Record | None, profile: Profile) -> list[Finding]:
    """The errors that were not inherited unchanged from the approved version."""
    errors = _errors(record, profile)
    if not errors or approved is None:
        return errors
    inherited = Counter(_identity(finding, approved) for finding in _errors(approved, profile))
    # Of two like errors, the one in a field that nobody touched is the inherited one.
    untouched = set(approved.fields)
    new = []
    for finding in sorted(errors, key=lambda f: _field(f, record) not in untouched):
        identity = _identity(finding, record)
        inherited[identity] -= 1
        if inherited[identity] < 0:
            new.append(finding)
    return sorted(new, key=_order)


def _errors(record: Record, profile: Profile) -> list[Finding]:
    return [f for f in validate(record, profile) if f.severity is Severity.ERROR]


def _field(finding: Finding, record: Record) -> Field | None:
    return None if finding.place.field is None else record.fields[finding.place.field]


def _identity(finding: Finding, record: Record) -> Hashable:
    """What makes two errors the same one, wherever the field has moved and whatever is beside."""
    field, place = _field(finding, record), finding.place
    faulty: Hashable = None
    if isinstance(field, ControlField):
        faulty = field
    elif isinstance(field, DataField) and place.subfield is not None and not place.position:
        faulty = field.subfields[place.subfield]
    return finding.rule, finding.location, tuple(finding.parameters.items()), faulty
