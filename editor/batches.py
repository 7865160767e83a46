"""A batch's tally and notes, arranged for its page."""

from typing import Any

from django.http import HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from authorities.importing.tally import Tally
from authorities.models import Authority, Batch
from authorities.models.batch import Topic
from authorities.unimarc.formats import encodings
from authorities.unimarc.formats.registry import FORMATS
from authorities.unimarc.validation import rule_title

from .paging import Page


def summary(batch: Batch) -> dict[str, Any]:
    tally = Tally.from_json(batch.tally)
    findings = [(key.split(), count) for key, count in tally.findings.most_common()]
    findings.sort(key=lambda finding: finding[0][0])  # Errors first.
    return {
        "tally": tally,
        "counts": _counts(batch, tally),
        "format": FORMATS.get(tally.format_name),
        "encoding": encodings.title(tally.encoding),
        "readings": [(name, encodings.title(name), text) for name, text in tally.readings.items()],
        "findings": [(severity, rule_title(rule), count) for (severity, rule), count in findings],
    }


def _counts(batch: Batch, tally: Tally) -> list[tuple[str, int]]:
    counts = tally.counts
    if batch.step == Batch.Step.UNDO:
        return [
            (_("Removed"), counts["erased"]),
            (_("Put back"), counts["restored"]),
            (_("Left alone"), tally.topics[Topic.KEPT]),
        ]
    if batch.kind == Batch.Kind.FIX:
        fixed = [(_("Read"), counts["read"]), (_("Changed"), counts["replaced"])]
        return fixed if batch.step == Batch.Step.LOAD else []
    labels = {
        "read": _("Read"),
        "created": pgettext("count of records", "New"),
        "replaced": _("Replacing") if batch.step == Batch.Step.PREVIEW else _("Replaced"),
        "unchanged": _("Unchanged"),
        "skipped": _("Skipped"),
        "rejected": _("Rejected"),
        "with_errors": _("With errors"),
    }
    return [(label, counts[name]) for name, label in labels.items()] if counts["read"] else []


def notes(request: HttpRequest, batch: Batch) -> dict[str, Any]:
    """One page of one topic: by default, the gravest."""
    counts = Tally.from_json(batch.tally).topics
    topics = {topic: counts[topic] for topic in Topic if counts[topic]}
    if not topics:
        return {}
    asked = request.GET.get("topic", "")
    topic = asked if asked in topics else next(iter(topics))
    page = Page(request, batch.notes.filter(topic=topic).order_by("pk"), size=25)
    stored = Authority.objects.approved().filter(identifier__in=[n.identifier for n in page.items])
    known = set(stored.values_list("identifier", flat=True))
    return {"topics": list(topics.items()), "topic": topic, "page": page, "known": known}
