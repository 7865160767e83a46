"""Fixes for the findings that have one right answer. They are offered, never applied unasked."""

from collections.abc import Callable, Container

from ..lifecycle import Origin
from ..profile import Profile
from ..record import Record
from ..validation import Finding, Rule, validate
from . import coded, content
from .fault import Fault, Fix

__all__ = ["FIXABLE_RULES", "Fix", "fix_for", "fixed"]

_FIXERS: dict[Rule, Callable[[Fault], Fix | None]] = {
    Rule.CONTROL_CHARACTER: content.control_character,
    Rule.EMPTY_FIELD: content.empty_field,
    Rule.EMPTY_SUBFIELD: content.empty_subfield,
    Rule.INVALID_INDICATOR: content.undefined_indicator,
    Rule.MISSING_FIELD: content.missing_field,
    Rule.MISSING_SOURCE: content.missing_source,
    Rule.NONREPEATABLE_FIELD: content.repeated_field,
    Rule.NONREPEATABLE_SUBFIELD: content.repeated_subfield,
    Rule.REPEATED_HEADING: content.repeated_field,
    Rule.STRAY_SPACE: content.stray_space,
    Rule.ENTITY_TYPE_MISMATCH: coded.entity,
    Rule.HEADING_STATUS_MISMATCH: coded.suggested,
    Rule.INVALID_GENERAL_DATA: coded.general_data,
    Rule.INVALID_LABEL: coded.label,
    Rule.INVALID_LANGUAGE: coded.suggested,
    Rule.INVALID_LENGTH: coded.surplus_blanks,
    Rule.INVALID_POSITION: coded.suggested,
    Rule.INVALID_RECORD_STATUS: coded.record_status,
    Rule.INVALID_RECORD_TYPE: coded.record_type,
    Rule.SHORT_VALUE: coded.short_value,
    Rule.UNDEFINED_CODE: coded.undefined_code,
    Rule.WRONG_CHARACTER_SET: coded.character_set,
}

FIXABLE_RULES = frozenset(_FIXERS)
"""Some findings of these rules have a fix, and no others do."""


def fix_for(finding: Finding, record: Record, profile: Profile, origin: Origin) -> Fix | None:
    """`finding` must have been made on this very record, since it points into it by index."""
    fixer = _FIXERS.get(finding.rule)
    fix = fixer(Fault(finding, record, profile, origin)) if fixer else None
    return fix if fix and fix.record != record else None


def fixed(
    record: Record, profile: Profile, origin: Origin, rules: Container[str] = FIXABLE_RULES
) -> Record:
    """The record with every fix for these rules applied, one after another."""
    seen = set()
    while record not in seen:
        seen.add(record)
        findings = (finding for finding in validate(record, profile) if finding.rule in rules)
        fixes = (fix_for(finding, record, profile, origin) for finding in findings)
        record = next((fix.record for fix in fixes if fix), record)
    return record
