"""The file-wide rules, each as one query over the derived tables. All give warnings."""

from collections.abc import Callable, Iterable
from itertools import chain
from typing import Any, NamedTuple

from django.db.models import Count, Exists, F, OuterRef, QuerySet, Subquery, Value
from django.utils.translation import gettext, gettext_noop

from ..conflicts import FileRule
from ..links import hierarchy
from ..models import AccessPoint, Authority, Link
from ..unimarc.heading import Role
from ..unimarc.validation import rule_title

Breaches = QuerySet[Any]
"""A row for each breach, with its `owner` (a primary key), its `form` and the `other` record."""


def _namesakes(own: str, entity_type: str) -> QuerySet[AccessPoint]:
    """Other records' headings with the outer row's key, in its entity type and subject system."""
    return (
        AccessPoint.objects.authorized()
        .in_use()
        .with_key(OuterRef("key"))
        .filter(form_type=OuterRef(entity_type), authority__system=OuterRef(f"{own}__system"))
        .exclude(authority=OuterRef(own))
    )


def _first(namesakes: QuerySet[AccessPoint]) -> Subquery:
    return Subquery(namesakes.values("authority__identifier")[:1])


def _forms_of_others(role: Role, *, one_by_one: bool = False) -> Breaches:
    """PostgreSQL answers EXISTS by hashing every heading, which is best only for the whole file."""
    namesakes = _namesakes("authority", "form_type")
    forms = AccessPoint.objects.in_use().filter(role=role)
    found = forms.annotate(owner=F("authority"), form=F("text"), other=_first(namesakes))
    return found.filter(other__isnull=False) if one_by_one else found.filter(Exists(namesakes))


def _links(other: F | Subquery | None = None) -> QuerySet[Link]:
    other = other or F("target__identifier")
    return Link.objects.related().annotate(owner=F("source"), form=F("text"), other=other)


def _live_links() -> QuerySet[Link]:
    return _links().filter(target__deleted=False).exclude(target=F("source"))


def _unresolved() -> Breaches:
    return _links(F("reference")).filter(target=None).exclude(reference="")


def _stale() -> Breaches:
    headings = AccessPoint.objects.authorized().filter(authority=OuterRef("target"))
    return _live_links().filter(Exists(headings), ~Exists(headings.filter(key=OuterRef("key"))))


def _one_sided() -> Breaches:
    back = Link.objects.related().filter(source=OuterRef("target"), target=OuterRef("source"))
    expecting = _live_links().exclude(reciprocal="")
    return expecting.filter(~Exists(back.filter(relation=OuterRef("reciprocal"))))


def _unlinked() -> Breaches:
    namesakes = _namesakes("source", "entity_type")
    count = namesakes.values("key").annotate(count=Count("authority", distinct=True))
    links = _links(_first(namesakes)).filter(reference="")
    return links.alias(namesakes=Subquery(count.values("count"))).filter(namesakes=1)


def _terms(pks: Iterable[int]) -> Breaches:
    terms = Authority.objects.filter(pk__in=list(pks))
    return terms.annotate(owner=F("pk"), form=F("heading"), other=Value(""))


class Check(NamedTuple):
    title: str
    sentence: str
    breaches: Callable[[], Breaches]
    one_by_one: Callable[[list[int]], Breaches] | None = None
    """At least the rows of these few records, found in a way that is quicker for them."""

    def breaches_of(self, pks: list[int]) -> Breaches:
        found = self.one_by_one(pks) if self.one_by_one else self.breaches()
        return found.filter(owner__in=pks)


CHECKS: dict[str, Check] = {
    FileRule.DUPLICATE_HEADING: Check(
        gettext_noop("Duplicate heading"),
        gettext_noop("“%(form)s” is also the heading of %(other)s. Merge them, or qualify one."),
        lambda: _forms_of_others(Role.AUTHORIZED),
        lambda _pks: _forms_of_others(Role.AUTHORIZED, one_by_one=True),
    ),
    FileRule.VARIANT_CONFLICT: Check(
        gettext_noop("Variant that is another record's heading"),
        gettext_noop("The variant “%(form)s” is the heading of %(other)s."),
        lambda: _forms_of_others(Role.VARIANT),
        lambda _pks: _forms_of_others(Role.VARIANT, one_by_one=True),
    ),
    FileRule.UNRESOLVED_LINK: Check(
        gettext_noop("Link out of this file"),
        gettext_noop("“%(form)s” links to %(other)s, which is not in this file."),
        _unresolved,
    ),
    FileRule.STALE_LINK: Check(
        gettext_noop("Link with an outdated heading"),
        gettext_noop("“%(form)s” is no longer the heading of %(other)s."),
        _stale,
    ),
    FileRule.MISSING_RECIPROCAL: Check(
        gettext_noop("Link with no reciprocal"),
        gettext_noop("“%(form)s” (%(other)s) lacks the reciprocal of this link."),
        _one_sided,
    ),
    FileRule.HIERARCHY_CYCLE: Check(
        gettext_noop("Cycle of broader terms"),
        gettext_noop("“%(form)s” is, through its broader terms, broader than itself."),
        lambda: _terms(chain(*hierarchy.outline().cycles)),
        lambda pks: _terms(hierarchy.in_cycles(pks)),
    ),
    FileRule.SELF_LINK: Check(
        gettext_noop("Link to the record itself"),
        gettext_noop("“%(form)s” links the record to itself."),
        lambda: _links().filter(target=F("source")),
    ),
    FileRule.DELETED_TARGET: Check(
        gettext_noop("Link to a deleted record"),
        gettext_noop("“%(form)s” links to %(other)s, which is deleted."),
        lambda: _links().filter(target__deleted=True),
    ),
    FileRule.UNLINKED_HEADING: Check(
        gettext_noop("Related heading that could be linked"),
        gettext_noop("“%(form)s” has no $3, and is the heading of %(other)s."),
        _unlinked,
    ),
}


def title(rule: str) -> str:
    """Of a file-wide rule or of one of the validator's."""
    return gettext(CHECKS[rule].title) if rule in CHECKS else rule_title(rule)
