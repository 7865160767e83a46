"""Every finding in the file, in words, for the quality pages and `check_authorities`."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, QuerySet
from django.utils.translation import gettext

from .. import bulk
from ..models import Authority, Flag
from ..unimarc.formats import delimited
from ..unimarc.validation import Severity, describe, validate
from .rules import CHECKS, Breaches


class Line(NamedTuple):
    id: str
    heading: str
    rule: str
    severity: str
    message: str


def records_breaking(rule: str, severity: str = "") -> QuerySet[Any, int]:
    """Their primary keys, in order of creation."""
    rows: Breaches
    if rule in CHECKS:
        rows, column = CHECKS[rule].breaches(), "owner"
    else:
        rows, column = Flag.objects.filter(rule=rule, authority__deleted=False), "authority_id"
        rows = rows.filter(severity=severity) if severity else rows
    return rows.values_list(column, flat=True).order_by(column).distinct()


def lines_of(authorities: Collection[Authority], rule: str, severity: str = "") -> Iterator[Line]:
    """What these records do against one rule."""
    if rule in CHECKS and authorities:
        pks = [authority.pk for authority in authorities]
        return _file_wide(rule, CHECKS[rule].breaches_of(pks))
    found = _validated(authorities)
    return (line for line in found if line.rule == rule and severity in ("", line.severity))


def lines(rule: str = "", severity: str = "") -> Iterator[Line]:
    """The validator's findings record by record, and then each file-wide rule's."""
    if rule not in CHECKS:
        flags = Flag.objects.filter(authority=OuterRef("pk"), **({"rule": rule} if rule else {}))
        flagged = Authority.objects.in_use().filter(Exists(flags)).with_records()
        for chunk in bulk.pages(flagged):
            yield from lines_of(chunk, rule, severity) if rule else _validated(chunk)
    for name, check in CHECKS.items():
        if rule in ("", name):
            yield from _file_wide(name, check.breaches())


def as_csv(found: Iterable[Line]) -> Iterator[bytes]:
    yield delimited.BOM + delimited.encoded([Line._fields])
    yield from map(delimited.encoded, bulk.chunks(found))


def _validated(authorities: Iterable[Authority]) -> Iterator[Line]:
    for authority in authorities:
        for finding in validate(authority.record, authority.profile):
            message = f"{finding.location}: {describe(finding, authority.profile)}"
            rule, severity = finding.rule.value, finding.severity.value
            yield Line(authority.identifier, authority.heading, rule, severity, message)


def _file_wide(rule: str, breaches: Breaches) -> Iterator[Line]:
    sentence = gettext(CHECKS[rule].sentence)
    for chunk in bulk.pages(breaches):
        records = Authority.objects.in_bulk({breach.owner for breach in chunk})
        for breach in chunk:
            if record := records.get(breach.owner):
                message = sentence % {"form": breach.form, "other": breach.other}
                yield Line(record.identifier, record.heading, rule, Severity.WARNING, message)
