"""Links that say nothing which another link in the same record does not say."""

from collections import defaultdict
from collections.abc import Iterable

from ..unimarc.heading import AccessPoint, Role
from ..unimarc.keys import heading_key
from ..unimarc.relations import stated_relation

_RELATOR = "4"


def twins(links: Iterable[AccessPoint]) -> set[int]:
    """The field indexes of the needless ones among these links, which all have one target.

    The fullest of each kind stays, as does one in another script or for another function.
    """
    kept: dict[tuple[str, ...], list[AccessPoint]] = defaultdict(list)
    needless = set()
    for link in sorted(links, key=_fullest_first):
        language = link.language if link.role is Role.PARALLEL else ""
        alike = kept[link.field.tag, heading_key(link.text), language]
        if any(_covers(other, link) for other in alike):
            needless.add(link.index)
        else:
            alike.append(link)
    return needless


def _fullest_first(link: AccessPoint) -> tuple[bool, int]:
    return not stated_relation(link), -len(link.field.subfields)


def _covers(one: AccessPoint, other: AccessPoint) -> bool:
    has_functions = set(one.field.values(_RELATOR)) >= set(other.field.values(_RELATOR))
    return has_functions and stated_relation(other) in ("", stated_relation(one))
