"""Everything that meets a search's criteria, unranked."""

from django.db.models import Q, QuerySet

from ..models import AccessPoint, Authority, Revision
from ..models.authority import AuthorityQuerySet
from .criteria import MOST_WORDS, Criteria


def matching(criteria: Criteria) -> AuthorityQuerySet:
    """Every authority with an approved version that meets the criteria, in no order."""
    authorities = Authority.objects.approved()
    if criteria.is_for_open_work:
        return authorities.filter(pk__in=open_work(criteria).values("authority"))
    authorities = authorities.filter(criteria.filtered())
    if not criteria.query.strip():
        return authorities
    found = Authority.objects.filter(criteria.identified("begins")).values("pk")
    forms = AccessPoint.objects.values("authority")
    if criteria.terms:
        found = found.union(forms.filter(key__has_words=criteria.terms), all=True)
    elif criteria.key:
        found = found.union(forms.keyed(criteria.key, "begins"), all=True)
    return authorities.filter(pk__in=found)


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
