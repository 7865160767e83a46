"""Everything that meets a search's criteria, unranked."""

from django.db.models import Exists, OuterRef, Q, QuerySet

from ..models import AccessPoint, Authority, Revision
from ..models.authority import AuthorityQuerySet
from .criteria import MOST_WORDS, Criteria
from .statistics import weighed

_STRETCHES = (20, 300)
"""How many records are read for each that is wanted: at first, and if that finds a fair share."""


def matching(criteria: Criteria) -> AuthorityQuerySet:
    """Every authority with an approved version that meets the criteria, in no order."""
    authorities = Authority.objects.approved()
    if criteria.is_for_open_work:
        return authorities.filter(pk__in=open_work(criteria).values("authority"))
    authorities = authorities.filter(criteria.filtered())
    if not criteria.query.strip():
        return authorities
    found = Authority.objects.filter(criteria.identified("begins")).values("pk")
    if criteria.terms:
        forms = AccessPoint.objects.filter(key__has_words=weighed(criteria.terms))
        found = found.union(forms.values("authority"), all=True)
    elif criteria.key:
        forms = AccessPoint.objects.keyed(criteria.key, "begins")
        found = found.union(forms.values("authority"), all=True)
    return authorities.filter(pk__in=found)


def alphabetical(criteria: Criteria, start: Q, count: int) -> list[Authority]:
    """The first of `matching` that meet `start`, by sort key and then by primary key."""
    terms = criteria.terms
    if terms and not criteria.is_for_open_work and all(term.is_common for term in weighed(terms)):
        # Sooner than sort a large part of the file, look for enough at the start of the alphabet.
        for stretch in _STRETCHES:
            found = _among_next(criteria, start, count, stretch * count)
            if len(found) == count:
                return found
            if len(found) * _STRETCHES[-1] < 2 * count * stretch:  # It might well fall short too.
                break
    return list(matching(criteria).filter(start).order_by("sort_key", "pk")[:count])


def _among_next(criteria: Criteria, start: Q, count: int, stretch: int) -> list[Authority]:
    ahead = Authority.objects.filter(start).order_by("sort_key", "pk")
    if criteria.entity_type:
        ahead = ahead.filter(entity_type=criteria.entity_type)
    for end in ahead.values_list("sort_key", flat=True)[stretch : stretch + 1]:
        ahead = ahead.filter(sort_key__lte=end)
    forms = AccessPoint.objects.filter(authority=OuterRef("pk"), key__holds_words=criteria.terms)
    matches = Q(Exists(forms)) | criteria.identified("begins")
    return list(ahead.approved().filter(matches, **criteria.filters)[:count])


def open_work(criteria: Criteria) -> QuerySet[Revision]:
    """The drafts, submissions or returned revisions that meet the criteria, new records too."""
    revisions = Revision.objects.filter(state=criteria.state).for_listing()
    if criteria.entity_type:
        revisions = revisions.filter(entity_type=criteria.entity_type)
    if criteria.has_errors:
        revisions = revisions.filter(has_errors=True)
    if criteria.query.strip():
        words = criteria.key.split()[:MOST_WORDS]
        by_words = Q(*(Q(words__contains=f" {word}") for word in words))
        revisions = revisions.filter(by_words | criteria.identified("begins", "authority__"))
    return revisions.order_by("-changed_at")
