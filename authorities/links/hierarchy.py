"""The broader/narrower hierarchy. A link from either side is enough to place a term."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from django.db import connection
from django.db.models import Exists, F, OuterRef, Q, QuerySet
from django.db.models.expressions import RawSQL

from ..models import Authority, Link

BROADER, NARROWER = "broader", "narrower"

Graph = Mapping[int, Collection[int]]
"""The primary keys of each term's broader terms."""


def _links(relation: str) -> QuerySet[Link]:
    return Link.objects.related().filter(relation=relation, target__deleted=False)


def _has(relation: str, inverse: str) -> Q:
    named = _links(relation).filter(source=OuterRef("pk"))
    naming = _links(inverse).filter(target=OuterRef("pk"))
    return Q(Exists(named)) | Q(Exists(naming))


# Every record's page asks, and the ORM takes far longer to build this than it takes to run.
_NARROWER_TERMS = """
    SELECT CASE relation WHEN 'narrower' THEN target_id ELSE source_id END
    FROM authorities_link JOIN authorities_authority AS target ON target.id = target_id
    WHERE role = 'related' AND NOT target.deleted
        AND (source_id = %s AND relation = 'narrower' OR target_id = %s AND relation = 'broader')
"""


def narrower_terms(authority: Authority) -> QuerySet[Authority]:
    pks = RawSQL(_NARROWER_TERMS, [authority.pk] * 2)  # noqa: S611
    return Authority.objects.filter(pk__in=pks).order_by("sort_key", "pk")


def unfoldable(terms: QuerySet[Authority]) -> QuerySet[Authority]:
    """The same terms, each with `has_narrower`."""
    return terms.annotate(has_narrower=_has(NARROWER, BROADER))


def top_terms(entity_type: str, among: Collection[int] | None = None) -> QuerySet[Authority]:
    """The terms of a type that have narrower terms and no broader one, with `has_narrower`.

    Finding a few of them means reading every term, unless `among` says where to look.
    """
    terms = Authority.objects.in_use().order_by("sort_key", "pk")
    if among is None:
        terms = terms.filter(entity_type=entity_type)
    else:
        terms = terms.filter(pk__in=among, entity_type__unindexed=entity_type)
    return unfoldable(terms.filter(_has(NARROWER, BROADER), ~_has(BROADER, NARROWER)))


def _edges() -> Iterator[tuple[int, int]]:
    up = _links(BROADER).values_list("source", "target")
    return up.union(_links(NARROWER).values_list("target", "source")).iterator()


# The ORM has no recursion, and a query for each level would be made at every keystroke.
_ANCESTRY = """
    WITH RECURSIVE edge (child, parent) AS (
        SELECT id, id FROM authorities_authority WHERE id IN ({terms})
        UNION
        SELECT parent, CASE relation WHEN 'broader' THEN target_id ELSE source_id END
        FROM edge
        JOIN authorities_link ON (source_id = parent AND relation = 'broader')
            OR (target_id = parent AND relation = 'narrower')
        JOIN authorities_authority AS target ON target.id = target_id
        WHERE role = 'related' AND NOT target.deleted AND parent <> %s
    )
    SELECT child, parent FROM edge
"""


def ancestry(terms: Collection[int], ignoring: int | None = None) -> Graph:
    """The graph above these terms, of which there is at least one. No term is its own parent."""
    graph: dict[int, list[int]] = defaultdict(list)
    with connection.cursor() as cursor:
        query = _ANCESTRY.format(terms=", ".join(["%s"] * len(terms)))
        cursor.execute(query, [*terms, ignoring or 0])
        for child, parent in cursor.fetchall():
            if parent not in (child, ignoring):
                graph[child].append(parent)
    return graph


def reachable(graph: Graph, start: Iterable[int]) -> set[int]:
    found, pending = set(), list(start)
    while pending:
        if (term := pending.pop()) not in found:
            found.add(term)
            pending.extend(graph.get(term, ()))
    return found


def paths_to(authority: Authority, most: int = 12) -> list[list[Authority]]:
    """The chains of broader terms above a term, top first. A chain ends where it would repeat."""
    graph = ancestry([authority.pk])
    chains: list[list[int]] = []
    pending = [[authority.pk]]
    while pending and len(chains) < most:
        chain = pending.pop()
        if parents := sorted(set(graph[chain[0]]) - set(chain), reverse=True):
            pending += [[parent, *chain] for parent in parents]
        else:
            chains.append(chain[:-1])
    terms = Authority.objects.in_bulk({pk for chain in chains for pk in chain})
    return [[terms[pk] for pk in chain] for chain in chains if chain]


class Outline(NamedTuple):
    """Of the whole hierarchy, by primary key."""

    tops: list[int]
    cycles: list[list[int]]
    """Every group of terms that are all broader than one another."""


def outline() -> Outline:
    return _outline(_edges())


def in_cycles(terms: Collection[int]) -> set[int]:
    """Those of these terms, at least one, that lie on a cycle. It reads only what is above them."""
    edges = [(child, parent) for child, above in ancestry(terms).items() for parent in above]
    to_itself = (_links(BROADER) | _links(NARROWER)).filter(source__in=terms, target=F("source"))
    cycles = _outline([*edges, *to_itself.values_list("source", "target")]).cycles
    return {term for cycle in cycles for term in cycle if term in terms}


def _outline(edges: Iterable[tuple[int, int]]) -> Outline:
    parents: dict[int, list[int]] = defaultdict(list)
    children: dict[int, list[int]] = defaultdict(list)
    for child, parent in edges:
        parents[child].append(parent)
        children[parent].append(child)
    inner = {term: above for term, above in parents.items() if term in children}
    return Outline(sorted(children.keys() - parents.keys()), _cycles(inner, children))


def _cycles(parents: Graph, children: Graph) -> list[list[int]]:
    """Kosaraju's algorithm, over the terms that are in `parents`."""
    groups, placed = [], set()
    for root in reversed(_finishing_order(parents)):
        group, pending = [], [root]
        while pending:
            if (term := pending.pop()) in parents and term not in placed:
                placed.add(term)
                group.append(term)
                pending.extend(children.get(term, ()))
        if len(group) > 1 or (group and root in parents.get(root, ())):
            groups.append(sorted(group))
    return sorted(groups)


def _finishing_order(graph: Graph) -> list[int]:
    """The terms as a depth-first walk finishes with them. No recursion: chains can be long."""
    order, seen = [], set()
    pending = [(term, False) for term in graph]
    while pending:
        term, is_finished = pending.pop()
        if is_finished:
            order.append(term)
        elif term not in seen:
            seen.add(term)
            pending += [(term, True), *((parent, False) for parent in graph.get(term, ()))]
    return order
