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
from ..unimarc.validation import Finding, Severity, validate
from ..workflow import Refused
from ..workflow.checks import check_size

STAND_IN = "?"
"""For the identifier that a record will be given, whose lack is therefore no error."""


class Candidate(NamedTuple):
    entry: Entry
    record: Record
    identifier: str
    """Empty if it came with none."""
    fingerprint: str
    """What it is known by in that case."""
    digest: Digest
    errors: list[Finding]

    @property
    def heading_keys(self) -> list[str]:
        return [key for role, _text, key, *_rest in self.digest.points if role == Role.AUTHORIZED]


class Rejection(NamedTuple):
    entry: Entry
    problem: str


def examine(entry: Entry, profile: Profile, *, from_sheet: bool) -> Candidate | Rejection:
    if (record := entry.record) is None:
        return Rejection(entry, entry.problem)
    identifier = (lifecycle.identifier(record, profile) or "").strip()
    if len(identifier) > MAX_IDENTIFIER_LENGTH:
        message = _("Its identifier is longer than %(limit)d characters.")
        return Rejection(entry, message % {"limit": MAX_IDENTIFIER_LENGTH})
    if not identifier.isprintable() and any(unicodedata.category(c) == "Cc" for c in identifier):
        return Rejection(entry, _("Its identifier holds a control character."))
    try:
        check_size(record)
    except Refused as error:
        return Rejection(entry, str(error))
    if not identifier:
        record = lifecycle.with_identifier(record, profile, STAND_IN)
    findings = validate(record, profile)
    summary = digest(record, profile, findings)
    fingerprint = ""
    if not identifier:
        # A row becomes a record that bears today's date, so only its heading stays the same.
        row = f"{summary.entity_type}\n{summary.system}\n{spelling(summary.heading)}"
        fingerprint = hashlib.sha256(
            (row if from_sheet else content(record).to_json()).encode()
        ).hexdigest()
    errors = [finding for finding in findings if finding.severity is Severity.ERROR]
    return Candidate(entry, record, identifier, fingerprint, summary, errors)


def content(record: Record) -> Record:
    """The record without the label positions that describe the file it came in."""
    return Record(record.label[5:10] + record.label[17:20], record.fields)


def spelling(heading: str) -> str:
    """Stricter than the heading key, under which "Pêche" and "Péché" are the same."""
    return " ".join(unicodedata.normalize("NFC", heading).casefold().split())
