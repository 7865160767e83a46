"""The records that a reconciliation query may mean, scored from 0 to 100."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from authorities import search
from authorities.models import AccessPoint, Authority
from authorities.search import Criteria, Hit, Match, State
from authorities.unimarc.heading import Role
from authorities.unimarc.keys import heading_key

MOST_CANDIDATES = 25

_EXACT_SCORES: dict[str, float] = {Role.AUTHORIZED: 100, Role.VARIANT: 95, Role.PARALLEL: 90}
_BEST_INEXACT_SCORE = 85


class Candidate(NamedTuple):
    authority: Authority
    form: str
    """The variant or other-language form that matched, if any."""
    score: float
    is_match: bool


def candidates(query: str, entity_types: Sequence[str], limit: int) -> list[Candidate]:
    """The best first. With no entity types, records of every type."""
    matches: list[Match] = []
    for entity_type in entity_types or [""]:
        matches += search.rank(Criteria(query, entity_type, State.APPROVED), MOST_CANDIDATES)
    key = heading_key(query)
    certain = _only_bearer(key, entity_types) if any(m.is_exact for m in matches) else None
    found = [
        Candidate(hit.authority, hit.match.form, _score(key, hit), hit.authority.pk == certain)
        for hit in search.hits(matches)
    ]
    return sorted(found, key=lambda candidate: (-candidate.score, not candidate.is_match))[:limit]


def _only_bearer(key: str, entity_types: Sequence[str]) -> int | None:
    """The primary key of the record with this heading or variant, if there is just one."""
    forms = AccessPoint.objects.in_use().keyed(key)
    if entity_types:
        forms = forms.filter(authority__entity_type__unindexed__in=entity_types)
    bearers = forms.exclude(role=Role.PARALLEL).values_list("authority", flat=True).distinct()[:2]
    return bearers[0] if len(bearers) == 1 else None


def _score(key: str, hit: Hit) -> float:
    if hit.match.is_exact:
        return _EXACT_SCORES[hit.match.role]
    # With the words in order, "Victor Hugo" is close to "Hugo, Victor".
    asked, found = (
        " ".join(sorted(text.split()))
        for text in (key, heading_key(hit.match.form or hit.authority.heading))
    )
    return round(_BEST_INEXACT_SCORE * SequenceMatcher(None, asked, found).ratio(), 1)
