"""Counts over the whole file. A small file is counted when asked, and a large one by a job."""

from datetime import timedelta
from itertools import chain

from django.db.models import Count, Q
from django.utils import timezone
from django_tasks import task

from ..conflicts import FileRule
from ..links import hierarchy
from ..models import Authority, Flag, Library, Survey
from ..unimarc.validation import Severity
from .rules import CHECKS

MOST_COUNTED_AT_ONCE = 5000
MOST_TOPS = 5000
MOST_LISTED = 2001
REST = timedelta(minutes=10)
"""The least time between two jobs that nobody asked for, so that imports get the worker too."""


def latest() -> Survey:
    """It is `is_current` unless the file is large and has changed since the last job."""
    survey = Survey.objects.get_or_create(pk=1)[0]
    if survey.is_current:
        return survey
    if _is_small():
        return _take()
    _request(unless_within=REST)
    return survey


def holdings() -> list[tuple[str, int]]:
    """Each entity type with the number of its records in use, the commonest first."""
    return _holdings() if _is_small() else latest().holdings


def listed(survey: Survey, rule: str, wanted: int) -> list[int] | None:
    """The first records that broke a file-wide rule, or None if the survey has too few of them."""
    pks: list[int] | None = survey.breaking.get(rule)
    return None if pks is None or MOST_LISTED <= len(pks) < wanted else pks


def recount() -> None:
    if not latest().is_current:
        _request(unless_within=timedelta(seconds=30))


def _is_small() -> bool:
    return not Authority.objects.all()[MOST_COUNTED_AT_ONCE:].exists()


def _request(unless_within: timedelta) -> None:
    now = timezone.now()
    due = Survey.objects.filter(Q(requested_at=None) | Q(requested_at__lt=now - unless_within))
    # Asking first keeps a page from waiting for SQLite's write lock when there is nothing to write.
    if due.exists() and due.update(requested_at=now):
        take_survey.enqueue()


@task(priority=-1)
def take_survey() -> None:
    if not Survey.objects.get_or_create(pk=1)[0].is_current:
        _take()


def _take() -> Survey:
    survey = Survey(pk=1, generation=Library.load().generation, taken_at=timezone.now())
    tops, survey.cycles = hierarchy.outline()
    survey.tops = tops if len(tops) <= MOST_TOPS else None
    survey.holdings = _holdings()
    flags = Flag.objects.filter(authority__deleted=False).values_list("rule", "severity")
    counts = list(flags.annotate(records=Count("*")))
    for rule, check in CHECKS.items():
        if rule == FileRule.HIERARCHY_CYCLE:
            pks = sorted(chain(*survey.cycles))
        else:
            pks = sorted(check.breaches().values_list("owner", flat=True).distinct().iterator())
        counts.append((rule, Severity.WARNING, len(pks)))
        survey.breaking[rule] = pks[:MOST_LISTED]
    survey.counts = sorted(counts, key=lambda row: (row[1] != Severity.ERROR, -row[2], row[0]))
    found = ["holdings", "counts", "breaking", "cycles", "tops"]
    survey.save(update_fields=["generation", "taken_at", *found])
    return survey


def _holdings() -> list[tuple[str, int]]:
    counts = Authority.objects.in_use().values_list("entity_type").annotate(records=Count("*"))
    return list(counts.order_by("-records", "entity_type"))
