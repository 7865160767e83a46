"""Finding authorities by any of their forms or by identifier, best matches first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.db import models
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from .models import AccessPoint, Authority, Revision
from .models.authority import AuthorityQuerySet
from .unimarc.heading import Role
from .unimarc.keys import heading_key

MOST_HITS = 1000
"""How many matches are ranked. `matching` has no such limit."""
FIRST_HITS = 200
"""Any limit from here up gives the same order, so a page need only rank as far as it shows."""
MOST_WORDS = 20


class State(models.TextChoices):
    APPROVED = "approved", _("Approved")
    DELETED = "deleted", _("Deleted")
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")


@dataclass(frozen=True)
class Criteria:
    query: str = ""
    entity_type: str = ""
    state: str = ""
    """One of `State`. With none: every approved version, deleted or not."""
    has_errors: bool = False

    @property
    def is_for_open_work(self) -> bool:
        return self.state in (State.DRAFT, State.SUBMITTED, State.RETURNED)


class Match(NamedTuple):
    authority_id: int
    form: str = ""
    """The variant or other-language form that matched; empty if it was the heading."""
    role: str = Role.AUTHORIZED
    is_exact: bool = False


class Hit(NamedTuple):
    authority: Authority
    match: Match


def words_of(query: str) -> list[str]:
    return heading_key(query).split()[:MOST_WORDS]


def matching(criteria: Criteria) -> AuthorityQuerySet:
    """Every authority with an approved version that meets the criteria, in no order."""
    authorities = Authority.objects.approved()
    if criteria.is_for_open_work:
        return authorities.filter(pk__in=open_work(criteria).values("authority"))
    authorities = authorities.filter(_conditions(criteria))
    if not criteria.query.strip():
        return authorities
    key, prefixes = heading_key(criteria.query), [f"{w}*" for w in words_of(criteria.query)]
    forms = AccessPoint.objects.filter(Q(key__has_words=prefixes) | Q(key=key) if key else Q(pk=0))
    by_identifier = Authority.objects.filter(_identified(criteria.query, "begins")).values("pk")
    return authorities.filter(pk__in=forms.values("authority").union(by_identifier))


def open_work(criteria: Criteria) -> QuerySet[Revision]:
    """The drafts, submissions or returned revisions that meet the criteria, new records too."""
    revisions = Revision.objects.filter(state=criteria.state).for_listing()
    if criteria.entity_type:
        revisions = revisions.filter(entity_type=criteria.entity_type)
    if criteria.has_errors:
        revisions = revisions.filter(has_errors=True)
    if criteria.query.strip():
        by_words = Q(*(Q(words__contains=f" {word}") for word in words_of(criteria.query)))
        revisions = revisions.filter(
            by_words | _identified(criteria.query, "begins", "authority__")
        )
    return revisions.order_by("-changed_at")


def rank(criteria: Criteria, limit: int = MOST_HITS) -> list[Match]:
    """The best match of each of the best `limit` authorities, in order."""
    best: dict[int, Match] = {}
    for match in _matches(criteria, limit):
        best.setdefault(match.authority_id, match)
        if len(best) == limit:
            break
    return list(best.values())


def hits(matches: Sequence[Match]) -> list[Hit]:
    authorities = Authority.objects.in_bulk([match.authority_id for match in matches])
    return [Hit(authorities[m.authority_id], m) for m in matches if m.authority_id in authorities]


def _matches(criteria: Criteria, limit: int) -> Iterator[Match]:
    """Matches from the best kind to the worst. A kind is looked for only if more are needed."""
    query, key, words = criteria.query, heading_key(criteria.query), words_of(criteria.query)
    pks = Authority.objects.approved().filter(_conditions(criteria)).values_list("pk", flat=True)
    forms = AccessPoint.objects.filter(_conditions(criteria, of_forms=True))
    in_order = AccessPoint.objects.filter(_conditions(criteria, of_forms=True, in_order=True))
    if key:
        yield from _matches_among(forms.keyed(key), key, limit)
    yield from (Match(pk, is_exact=True) for pk in pks.filter(_identified(query, "exact")))
    if key:
        beginning = in_order.filter(listed=True, sort_key__begins=key).order_by("sort_key", "pk")
        for found in (
            beginning.authorized(),
            beginning.filter(role=Role.VARIANT),
            forms.filter(listed=False, key__begins=key).order_by("key"),
            forms.filter(key__has_words=words),
            forms.filter(key__has_words=[f"{word}*" for word in words]),
        ):
            yield from _matches_among(found, key, limit)
    yield from map(Match, pks.filter(_identified(query, "begins"))[:limit])


def _matches_among(forms: QuerySet[AccessPoint], key: str, limit: int) -> Iterator[Match]:
    """Headings first, then alphabetically. Many matches are sorted only as far as they are read."""
    columns = forms.values_list("role", "sort_key", "key", "authority", "text")
    room = min(limit, FIRST_HITS) + 20
    while True:
        rows = sorted(columns[:room], key=lambda row: (row[0] != Role.AUTHORIZED, row[1], row[3]))
        for role, order, own_key, pk, text in rows:
            yield Match(pk, "" if role == Role.AUTHORIZED else text, role, key in (order, own_key))
        if len(rows) < room:
            return
        room *= 4  # Records match by several of their forms, so these were too few.


def _conditions(criteria: Criteria, *, of_forms: bool = False, in_order: bool = False) -> Q:
    """`in_order` is for a walk along an alphabetical index, which holds the entity type too."""
    values: dict[str, object] = {}
    if criteria.entity_type:
        # Words narrow a search far more than a type, which may hold most of the file.
        is_weak = criteria.query.strip() and not in_order
        values["entity_type__unindexed" if is_weak else "entity_type"] = criteria.entity_type
    if criteria.state:
        values["deleted"] = criteria.state == State.DELETED
    if criteria.has_errors:
        values["authority__has_errors" if of_forms else "has_errors"] = True
    return Q(**values)


def _identified(query: str, lookup: str, prefix: str = "") -> Q:
    typed = query.replace("\x00", "").strip()
    if not typed:
        return Q(pk__in=[])
    condition = Q(**{f"{prefix}short_identifier": typed, f"{prefix}short_identifier__gt": ""})
    for spelling in sorted({typed, typed.upper(), typed.lower()}):
        condition |= Q(**{f"{prefix}identifier__{lookup}": spelling})
    return condition
