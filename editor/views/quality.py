"""Counts by rule, the records behind each count, and fixing many records at once."""

from collections import defaultdict

from django.contrib import messages
from django.http import Http404, HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from authorities.importing import steps
from authorities.links.following import load
from authorities.models import Batch, Library
from authorities.quality import mending, report, survey
from authorities.quality.rules import CHECKS, title
from authorities.roles import APPROVE, EDIT
from authorities.unimarc.validation import Rule, Severity

from ..access import SignedInRequest, requires
from ..downloads import streamed
from ..paging import SIZE, Page, page_number
from ..presenting import difference


@requires(EDIT)
def overview(request: SignedInRequest) -> HttpResponse:
    if request.method == "POST":
        survey.recount()
        messages.info(request, _("The file is being counted again. Come back in a moment."))
        return redirect("quality")
    latest = survey.latest()
    rows = [
        (rule, title(rule), severity, count, rule in mending.FIXABLE_RULES)
        for rule, severity, count in latest.counts
        if count
    ]
    batches = Batch.objects.filter(kind=Batch.Kind.FIX).order_by("-pk")[:5]
    context = {"survey": latest, "rows": rows, "batches": batches}
    return render(request, "quality/overview.html", context)


@requires(EDIT)
def breaches(request: SignedInRequest, rule: str) -> HttpResponse:
    severity = _severity(request)
    latest = survey.latest() if _known(rule) in CHECKS else None
    # To find even a page of them afresh can mean reading the whole file.
    pks = survey.listed(latest, rule, page_number(request) * SIZE + 1) if latest else None
    page = Page(request, report.records_breaking(rule, severity) if pks is None else pks)
    authorities = load(page.items).values()
    said = defaultdict(list)
    for line in report.lines_of(authorities, rule, severity):
        said[line.id].append(line)
    context = {
        "rule": rule,
        "title": title(rule),
        "is_fixable": rule in mending.FIXABLE_RULES,
        "survey": None if pks is None else latest,
        "page": page,
        "rows": [(one, said[one.identifier]) for one in authorities if one.identifier in said],
    }
    return render(request, "quality/breaches.html", context)


@requires(EDIT)
def download(request: SignedInRequest) -> StreamingHttpResponse:
    rule = request.GET.get("rule", "")
    lines = report.lines(rule and _known(rule), _severity(request))
    return streamed(report.as_csv(lines), f"{rule or 'quality'}.csv")


@requires(APPROVE)
def fix(request: SignedInRequest) -> HttpResponse:
    """Shows what fixing the chosen rules would change, and then changes it."""
    rules = sorted(mending.FIXABLE_RULES.intersection(request.GET.getlist("rule")))
    if not rules:
        messages.info(request, _("Tick the rules to fix."))
        return redirect("quality")
    if request.method == "POST":
        return redirect(steps.propose_fix(rules, request.user))
    pks, library = mending.candidates(rules), Library.load()
    page = Page(request, pks, size=20)
    rows = [
        (authority, difference(authority.record, record, authority.profile, most_kept=0))
        for authority, record in mending.mend(page.items, rules, library.origin)
    ]
    context = {"titles": list(map(title, rules)), "count": len(pks), "page": page, "rows": rows}
    return render(request, "quality/fix.html", context | {"four_eyes": library.four_eyes})


def _known(rule: str) -> str:
    if rule not in CHECKS and rule not in list(Rule):
        raise Http404
    return rule


def _severity(request: SignedInRequest) -> str:
    asked = request.GET.get("severity", "")
    return asked if asked in list(Severity) else ""
