"""A record's links with the authorities that they lead to, and each link's current form."""

from collections.abc import Iterable
from typing import NamedTuple

from .. import bulk
from ..digest import link_reference
from ..models import Authority
from ..unimarc.heading import AccessPoint
from ..unimarc.profile import Profile
from ..unimarc.record import DataField, Record
from ..unimarc.relations import refreshed
from .resolving import targets


class Followed(NamedTuple):
    point: AccessPoint
    target: Authority

    @property
    def is_direct(self) -> bool:
        """False where its $3 names a record that was merged into the target."""
        return link_reference(self.point) in (self.target.identifier, self.target.short_identifier)


def load(pks: Iterable[int]) -> dict[int, Authority]:
    authorities = Authority.objects.with_records().order_by("pk")
    return {a.pk: a for chunk in bulk.chunks(sorted(pks)) for a in authorities.filter(pk__in=chunk)}


def follow(points: Iterable[AccessPoint], *, with_records: bool = True) -> list[Followed]:
    """Those of the access points that link to a record in this file."""
    references = [(point, link_reference(point)) for point in points]
    authorities = Authority.objects.with_records() if with_records else Authority.objects.all()
    found = targets((reference for _, reference in references), authorities)
    return [Followed(point, found[ref]) for point, ref in references if ref in found]


def current_form(
    point: AccessPoint, target: Authority, profile: Profile, record: Record | None = None
) -> DataField:
    """The link with its target's heading, and with its identifier if the $3 predates a merge.

    `record` is the target's coming version, where it is about to change.
    """
    reference = None if Followed(point, target).is_direct else target.identifier
    return refreshed(point.field, record or target.record, profile, reference)
