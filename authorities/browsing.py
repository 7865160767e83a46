"""The alphabetical list of headings, with the references from their variants in place."""

from typing import NamedTuple

from django.db.models import F
from django.db.models.lookups import Exact, GreaterThanOrEqual, LessThanOrEqual

from .models import AccessPoint, Authority
from .models.fields import Unindexed

_SHOWN = (
    "role", "text", "sort_key",
    "authority__identifier", "authority__heading", "authority__entity_type",
)  # fmt: skip


class Position(NamedTuple):
    """A gap in the list: just before the entry with this key and primary key."""

    key: str = ""
    pk: int = 0


class Stretch(NamedTuple):
    entries: list[AccessPoint]
    previous: Position | None
    next: Position | None


def stretch(start: Position, entity_type: str = "", size: int = 50) -> Stretch:
    """The entries from `start` on. It costs the same anywhere in the list."""
    entries = AccessPoint.objects.in_use().filter(listed=True)
    order: F | Unindexed = F("sort_key")
    if (few := Authority.objects.if_few({"entity_type": entity_type})) is not None:
        entries, order = entries.filter(authority__in=few), Unindexed("sort_key")
    elif entity_type:
        entries = entries.filter(entity_type=entity_type)
    tied = Exact(order, start.key)
    later = entries.filter(GreaterThanOrEqual(order, start.key)).exclude(tied, pk__lt=start.pk)
    earlier = entries.filter(LessThanOrEqual(order, start.key)).exclude(tied, pk__gte=start.pk)
    later = later.select_related("authority").only(*_SHOWN)
    shown = list(later.order_by(order, "pk")[: size + 1])
    before = list(earlier.order_by(order.desc(), "-pk").values_list("sort_key", "pk")[:size])
    return Stretch(
        shown[:size],
        Position(*before[-1]) if before else None,
        Position(shown[size].sort_key, shown[size].pk) if len(shown) > size else None,
    )
