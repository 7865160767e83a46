"""A search's best matches, in order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..models import Authority
from ..unimarc.heading import Role
from .criteria import Criteria
from .queries import Form, Kind, Queries

MOST_HITS = 1000
"""How many matches are ranked. `matching` has no such limit."""
FIRST_HITS = 200
"""Any limit from here up gives the same order, so a page need only rank as far as it shows."""


class Match(NamedTuple):
    authority_id: int
    form: str = ""
    """The variant or other-language form that matched; empty if it was the heading."""
    role: str = Role.AUTHORIZED
    is_exact: bool = False


class Hit(NamedTuple):
    authority: Authority
    match: Match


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
    key, queries = criteria.key, Queries(criteria)
    pks = Authority.objects.approved().filter(criteria.filtered()).values_list("pk", flat=True)
    if key:
        yield from (_match(form, key) for form in _forms(queries, queries.exact, limit))
    yield from (Match(pk, is_exact=True) for pk in pks.filter(criteria.identified("exact")))
    if (few := Authority.objects.if_few(criteria.filters)) is not None:
        pks = pks.filter(pk__in=few)
        yield from (_match(form, key) for form in (queries.of_records(few) if key else ()))
    elif key:
        for kind in queries.inexact:
            yield from (_match(form, key) for form in _forms(queries, kind, limit))
    yield from map(Match, pks.filter(criteria.identified("begins"))[:limit])


def _forms(queries: Queries, kind: Kind, limit: int) -> Iterator[Form]:
    """Many forms are sorted only as far as they are read."""
    room = min(limit, FIRST_HITS) + 20
    while True:
        forms = queries.of_kind(kind, room)
        yield from forms
        if len(forms) < room:
            return
        room *= 4  # Records match by several of their forms, so these were too few.


def _match(form: Form, key: str) -> Match:
    text = "" if form.role == Role.AUTHORIZED else form.text
    return Match(form.authority_id, text, form.role, key in (form.sort_key, form.key))
