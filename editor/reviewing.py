"""A revision as a reviewer is shown it."""

from dataclasses import dataclass
from functools import cached_property

from authorities import workflow
from authorities.conflicts import Conflict, conflicts
from authorities.models import Authority, Revision
from authorities.unimarc.diff import Fate, FieldChange
from authorities.unimarc.keys import heading_key
from authorities.unimarc.lifecycle import without_stamps
from authorities.unimarc.validation import Finding, validate
from authorities.workflow.checks import blocking_errors, check_merge

from .presenting import Described, Difference, described, difference

MOST_DETAILED = 20
"""How many of the other records that would change are shown with their difference."""
MOST_LINKING = 50


@dataclass
class Review:
    """For an open revision, what approving it now would do; for an approved one, what it did."""

    revision: Revision

    @cached_property
    def plan(self) -> workflow.Plan:
        if self.revision.is_approved:
            return workflow.Plan(self.revision.record, [], [])
        return workflow.plan(self.revision)

    @property
    def authority(self) -> Authority:
        return self.revision.authority

    @cached_property
    def difference(self) -> Difference:
        before = self.revision.based_on if self.revision.is_approved else self.authority.current
        return difference(
            before.record if before else None, self.plan.record, self.authority.profile
        )

    @cached_property
    def amendment(self) -> Difference | None:
        if self.revision.unamended is None:
            return None
        versions, profile = (self.revision.unamended, self.revision.record), self.authority.profile
        before, after = (without_stamps(version, profile) for version in versions)
        return difference(before, after, profile, most_kept=0)

    @property
    def is_combined(self) -> bool:
        """Whether it has been laid over a version that was approved after it was made."""
        return (
            not self.revision.is_approved and self.revision.based_on_id != self.authority.current_id
        )

    @cached_property
    def blocking(self) -> list[Finding]:
        return blocking_errors(self.revision, self.plan.record)

    @cached_property
    def obstacle(self) -> str:
        """Why an open merge can no longer be approved, if that is so."""
        try:
            check_merge(self.revision)
        except workflow.Outdated as outdated:
            return str(outdated)
        return ""

    @property
    def is_approvable(self) -> bool:
        return not (
            self.plan.clashes or self.blocking or self.obstacle or self.revision.unread_lines
        )

    @property
    def mark(self) -> str:
        return workflow.shown_mark(self.revision, self.plan.record)

    def clashes(self) -> list[FieldChange]:
        return [FieldChange(Fate.CHANGED, clash.theirs, clash.mine) for clash in self.plan.clashes]

    def findings(self) -> list[Described]:
        return described(validate(self.plan.record, self.authority.profile), self.authority.profile)

    def conflicts(self) -> list[Conflict]:
        found = conflicts(self.plan.record, self.authority.profile, self.authority)
        return [conflict for conflict in found if conflict.other != self.revision.loser]

    def linking(self) -> list[Authority]:
        """For an open deletion, the first of the records that link to its record."""
        if self.revision.is_approved or self.revision.kind != Revision.Kind.DELETION:
            return []
        return list(self.authority.linked_from()[:MOST_LINKING])

    def rivals(self) -> list[Revision]:
        """Submissions on other records that would give them the same heading."""
        key, submitted = heading_key(self.revision.heading), Revision.objects.submitted()
        alike = submitted.filter(entity_type=self.revision.entity_type, words__contains=key)
        return [
            other
            for other in alike.exclude(authority=self.authority).for_listing()
            if key and heading_key(other.heading) == key != heading_key(other.authority.heading)
        ]

    def consequences(self) -> list[tuple[Authority, Difference]]:
        return [
            (other, difference(other.record, record, other.profile, most_kept=0))
            for other, record in self.plan.consequences[:MOST_DETAILED]
        ]

    def further_consequences(self) -> list[Authority]:
        return [other for other, _ in self.plan.consequences[MOST_DETAILED:]]
