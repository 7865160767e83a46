"""A record, while its links to one other record are put right."""

from dataclasses import dataclass

from ..digest import link_reference
from ..models import Authority
from ..unimarc.heading import AccessPoint, Role, access_points, preferred_heading
from ..unimarc.keys import heading_key
from ..unimarc.profile import Profile
from ..unimarc.record import Record
from ..unimarc.relations import link_field, refreshed, stated_relation, with_relation
from .following import current_form
from .twins import twins


@dataclass
class Neighbour:
    record: Record
    profile: Profile
    names: set[str]
    """Every $3 that leads to the target."""
    target: Authority
    after: Record
    """The version of the target that the links should quote."""

    def _links(self) -> list[AccessPoint]:
        points = access_points(self.record, self.profile)
        return [point for point in points if link_reference(point) in self.names]

    def _related(self) -> list[AccessPoint]:
        return [point for point in self._links() if point.role is Role.RELATED]

    def _unnumbered(self, relation: str) -> AccessPoint | None:
        """A 5XX that names the target by its heading alone, as Koha's do."""
        if heading := preferred_heading(self.after, self.profile):
            wanted = (Role.RELATED, "", heading.entity_type, heading_key(heading.text))
            for point in access_points(self.record, self.profile):
                found = (point.role, point.reference, point.entity_type, heading_key(point.text))
                if found == wanted and stated_relation(point) in ("", relation):
                    return point
        return None

    def has_relation(self) -> bool:
        return any(map(stated_relation, self._related()))

    def rewrite(self) -> None:
        for point in self._links():
            field = current_form(point, self.target, self.profile, self.after)
            self.record = self.record.with_field_replaced(point.index, field)

    def relate(self, gained: set[str], lost: set[str]) -> None:
        for relation in sorted(gained & self.profile.relations.keys()):
            links = self._related()
            if any(point.relation == relation for point in links):
                continue
            # A link that is there already keeps its place, and only its relationship changes.
            if old := next((p for p in links if stated_relation(p) in {"", *lost}), None):
                field = with_relation(old.field, self.profile, relation)
                self.record = self.record.with_field_replaced(old.index, field)
            elif old := self._unnumbered(relation):
                field = refreshed(old.field, self.after, self.profile, self.target.identifier)
                field = with_relation(field, self.profile, relation)
                self.record = self.record.with_field_replaced(old.index, field)
            elif new := link_field(self.after, self.profile, relation):
                field = refreshed(new, self.after, self.profile, self.target.identifier)
                self.record = self.record.with_field_added(field)
        self.record = self.record.without({p.index for p in self._related() if p.relation in lost})

    def drop_twins(self) -> None:
        self.record = self.record.without(twins(self._links()))
