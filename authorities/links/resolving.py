"""Which record a $3 points to: by identifier, by the BnF's short form, and through merges."""

import re
from collections.abc import Collection, Iterable

from django.db.models import OuterRef, QuerySet, Subquery

from .. import bulk
from ..models import Authority, Link

_BNF_IDENTIFIER = re.compile(r"FRBNF(\d{8})[\dX]")


def short_identifier(identifier: str) -> str:
    """The BnF links to FRBNF119759959 as 11975995: no prefix and no check character."""
    match = _BNF_IDENTIFIER.fullmatch(identifier)
    return match[1] if match else ""


def resolve(references: Iterable[str]) -> dict[str, int]:
    """The primary key of the authority behind each reference that has one in this file."""
    if not (wanted := set(references) - {""}):
        return {}
    approved = Authority.objects.approved()
    named = approved.filter(identifier__among=wanted)
    rows = list(named.values_list("identifier", "pk", "merged_into"))
    if others := wanted.difference(row[0] for row in rows):
        # The "greater than" lets SQLite see that its partial index applies.
        short = approved.filter(short_identifier__among=others, short_identifier__gt="")
        rows += short.order_by("-pk").values_list("short_identifier", "pk", "merged_into")
    merged = {merged_into for _, _, merged_into in rows if merged_into}
    survivors = _survivors(merged) if merged else {}
    return {reference: survivors.get(merged_into, pk) for reference, pk, merged_into in rows}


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
    targets = resolve(reference for _, reference, _ in rows)
    moved = [(targets.get(ref), pk) for pk, ref, target in rows if targets.get(ref) != target]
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
