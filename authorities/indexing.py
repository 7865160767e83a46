"""Keeps the derived tables in step with the approved records."""

from collections.abc import Sequence

from . import bulk
from .digest import FLAG_COLUMNS, LINK_COLUMNS, POINT_COLUMNS, Digest
from .links import resolving
from .models import AccessPoint, Authority, Flag, Link

SUMMARY = ("heading", "sort_key", "entity_type", "system", "deleted", "has_errors")
"""What an authority's own row repeats of its digest."""


def summarise(authority: Authority, digest: Digest) -> None:
    authority.short_identifier = resolving.short_identifier(authority.identifier)
    for name in SUMMARY:
        setattr(authority, name, getattr(digest, name))


def clear(authorities: Sequence[Authority]) -> None:
    AccessPoint.objects.filter(authority__in=authorities).delete()
    Link.objects.filter(source__in=authorities).delete()
    Flag.objects.filter(authority__in=authorities).delete()


def write(entries: Sequence[tuple[int, Digest]]) -> None:
    """Write the derived rows of the authorities with these primary keys, which have none."""
    points = [(pk, d.entity_type, d.deleted, *row) for pk, d in entries for row in d.points]
    bulk.insert(AccessPoint, ("authority_id", "entity_type", "deleted", *POINT_COLUMNS), points)

    flags = [(pk, *row) for pk, digest in entries for row in digest.flags]
    bulk.insert(Flag, ("authority_id", *FLAG_COLUMNS), flags)

    targets = resolving.resolve(row[0] for _, digest in entries for row in digest.links)
    links = [(pk, targets.get(row[0]), *row) for pk, digest in entries for row in digest.links]
    bulk.insert(Link, ("source_id", "target_id", *LINK_COLUMNS), links)
