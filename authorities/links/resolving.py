"""Which record a $3 points to: by identifier, by the BnF's short form, and through merges."""

import re
from collections.abc import Collection, Iterable
from operator import attrgetter
from typing import Any

from django.db.models import OuterRef, Q, QuerySet, Subquery

from .. import bulk
from ..models import Authority, Link
from ..models.authority import AuthorityQuerySet

_SHORT_FORM = re.compile(r"\d{8}")
_BNF_IDENTIFIER = re.compile(rf"FRBNF({_SHORT_FORM.pattern})[\dX]")
_NAMING = ("pk", "identifier", "short_identifier", "merged_into_id")


def short_identifier(identifier: str) -> str:
    """The BnF links to FRBNF119759959 as 11975995: no prefix and no check character."""
    match = _BNF_IDENTIFIER.fullmatch(identifier)
    return match[1] if match else ""


def resolve(references: Iterable[str]) -> dict[str, int]:
    """The primary key of the authority behind each reference that has one in this file."""
    if not (wanted := set(references) - {""}):
        return {}
    return _resolved(wanted, list(_bearers(wanted, Authority.objects.all()).values_list(*_NAMING)))


def targets(references: Iterable[str], authorities: AuthorityQuerySet) -> dict[str, Authority]:
    """`resolve`, to instances from `authorities`. It takes one query unless there were merges."""
    if not (wanted := set(references) - {""}):
        return {}
    found = {authority.pk: authority for authority in _bearers(wanted, authorities)}
    pks = _resolved(wanted, list(map(attrgetter(*_NAMING), found.values())))
    found |= authorities.in_bulk(set(pks.values()) - found.keys())
    return {reference: found[pk] for reference, pk in pks.items() if pk in found}


def _bearers(references: set[str], authorities: AuthorityQuerySet) -> AuthorityQuerySet:
    named = Q(identifier__among=references)
    if short_forms := list(filter(_SHORT_FORM.fullmatch, references)):
        # The "greater than" lets SQLite see that its partial index applies.
        named |= Q(short_identifier__among=short_forms, short_identifier__gt="")
    return authorities.approved().filter(named)


def _resolved(references: set[str], bearers: list[tuple[Any, ...]]) -> dict[str, int]:
    """A whole identifier comes before a short form, and of two short forms the older record's."""
    merged = {merged_into for _pk, _whole, _short, merged_into in bearers if merged_into}
    survivors = _survivors(merged) if merged else {}
    by_whole, by_short = {}, {}
    for pk, whole, short, merged_into in sorted(bearers, reverse=True):
        by_whole[whole] = by_short[short] = survivors.get(merged_into, pk)
    return {name: pk for name, pk in (by_short | by_whole).items() if name in references}


def _survivors(pks: set[int]) -> dict[int, int]:
    """Where each authority's chain of merges ends."""
    merged = Authority.objects.filter(merged_into__isnull=False).values_list("pk", "merged_into")
    ends = {pk: pk for pk in pks}
    while steps := dict(merged.filter(pk__in=ends.values())):
        ends = {pk: steps.get(end, end) for pk, end in ends.items()}
    return ends


def retarget(links: QuerySet[Link]) -> None:
    """Resolve these links again, after the records that they may point to have changed."""
    rows = list(links.values_list("pk", "reference", "target"))
    found = resolve(reference for _, reference, _ in rows)
    moved = [(found.get(ref), pk) for pk, ref, target in rows if found.get(ref) != target]
    bulk.update(Link, ["target_id"], moved)


def welcome(identifiers: Collection[str]) -> None:
    """Point at these records, which have just arrived, the links that were waiting for them."""
    named = Authority.objects.filter(identifier=OuterRef("reference")).values("pk")
    Link.objects.filter(reference__among=identifiers).update(target=Subquery(named))
    if short_forms := set(map(short_identifier, identifiers)) - {""}:
        retarget(Link.objects.filter(reference__among=short_forms))


def links_naming(authorities: Iterable[Authority]) -> QuerySet[Link]:
    names = {name for a in authorities for name in (a.identifier, a.short_identifier) if name}
    return Link.objects.filter(reference__among=names)


def retarget_merged() -> None:
    """Resolve again every link whose $3 names a record that was merged away."""
    merged = Authority.objects.filter(merged_into__isnull=False)
    for chunk in bulk.chunks(merged.only("identifier", "short_identifier")):
        retarget(links_naming(chunk))
