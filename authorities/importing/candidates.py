"""A record from a file, with all that can be known of it without the database."""

import hashlib
import unicodedata
from typing import NamedTuple

from django.utils.translation import gettext as _

from ..digest import Digest, digest
from ..models.authority import MAX_IDENTIFIER_LENGTH
from ..unimarc import lifecycle
from ..unimarc.formats.reading import Entry
from ..unimarc.heading import Role
from ..unimarc.profile import Profile
from ..unimarc.record import Record
from ..unimarc.validation import Finding, Severity, describe, validate
from ..workflow import Refused
from ..workflow.checks import MAX_FIELDS, MAX_RECORD_BYTES, check_size

STAND_IN = "?"
"""For the identifier that a record will be given, whose lack is therefore no error."""

MOST_ERRORS = 3
"""How many of a record's errors are spelt out. Its own page has them all."""

_AUTHORIZED = Role.AUTHORIZED.value


class Candidate(NamedTuple):
    """Plain values only, which pass quickly from one process to another."""

    position: int
    document: str
    identifier: str
    """Empty if it came with none."""
    fingerprint: str
    """What it is known by in that case."""
    checksum: str
    digest: Digest
    heading_keys: list[str]
    notices: list[str]
    errors: str

    @property
    def record(self) -> Record:
        return Record.from_json(self.document)


class Rejection(NamedTuple):
    position: int
    problem: str


def examine(entry: Entry, profile: Profile, *, from_sheet: bool) -> Candidate | Rejection:
    if entry.record is None:
        return Rejection(entry.position, entry.located_problem)
    try:
        return _candidate(entry, entry.record, profile, from_sheet)
    except Refused as error:
        return Rejection(entry.position, entry._replace(problem=str(error)).located_problem)


def _candidate(entry: Entry, record: Record, profile: Profile, from_sheet: bool) -> Candidate:
    identifier = _identifier(record, profile)
    if not identifier:
        record = lifecycle.with_identifier(record, profile, STAND_IN)
    document = record.to_json()
    if len(document) > MAX_RECORD_BYTES // 4 or len(record.fields) > MAX_FIELDS:
        check_size(record)
    findings = validate(record, profile)
    summary = digest(record, profile, findings)
    fields = document[document.index('",[', len(record.label)) :]
    fingerprint = checksum = _hash(_own_codes(record.label) + fields)
    if from_sheet:
        # A row becomes a record that bears today's date, so only its heading stays the same.
        fingerprint = _hash(f"{summary.entity_type}\n{summary.system}\n{spelling(summary.heading)}")
    return Candidate(
        entry.position,
        document,
        identifier,
        "" if identifier else fingerprint,
        checksum,
        summary,
        [point[2] for point in summary.points if point[0] == _AUTHORIZED],
        [notice.message for notice in entry.notices],
        _described(findings, profile) if summary.has_errors else "",
    )


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _identifier(record: Record, profile: Profile) -> str:
    identifier = (lifecycle.identifier(record, profile) or "").strip()
    if len(identifier) > MAX_IDENTIFIER_LENGTH:
        message = _("Its identifier is longer than %(limit)d characters.")
        raise Refused(message % {"limit": MAX_IDENTIFIER_LENGTH})
    if not identifier.isprintable() and any(unicodedata.category(c) == "Cc" for c in identifier):
        raise Refused(_("Its identifier holds a control character."))
    return identifier


def _described(findings: list[Finding], profile: Profile) -> str:
    errors = [finding for finding in findings if finding.severity is Severity.ERROR]
    sentences = [f"{error.location}: {describe(error, profile)}" for error in errors[:MOST_ERRORS]]
    return " ".join(sentences) + " …" * (len(errors) > MOST_ERRORS)


def content(record: Record) -> Record:
    """The record without the label positions that describe the file it came in."""
    return Record(_own_codes(record.label), record.fields)


def _own_codes(label: str) -> str:
    return label[5:10] + label[17:20]


def spelling(heading: str) -> str:
    """Stricter than the heading key, under which "Pêche" and "Péché" are the same."""
    return " ".join(unicodedata.normalize("NFC", heading).casefold().split())
