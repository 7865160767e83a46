"""Brings a change that was made to an older version of a record up to date."""

from ..digest import is_deleted, link_reference
from ..links.following import current_form, follow
from ..models import Revision
from ..unimarc.combining import Choices, Clash, Combination, Side, combine
from ..unimarc.diff import label_field
from ..unimarc.heading import access_points
from ..unimarc.lifecycle import Status, lasting_status, with_status, without_stamps
from ..unimarc.profile import Profile
from ..unimarc.record import Record


def is_same(one: Record, other: Record, profile: Profile) -> bool:
    """Whether two versions are equal apart from what an approval stamps on them."""
    return lasting_status(one, profile) == lasting_status(other, profile) and (
        without_stamps(one, profile) == without_stamps(other, profile)
    )


def rebase(revision: Revision, choices: Choices) -> Combination:
    """An open revision's changes, applied to what is now the approved version."""
    authority = revision.authority
    if revision.based_on_id == authority.current_id or revision.based_on is None:
        return Combination(revision.record, [])
    base, theirs = revision.based_on.record, authority.record
    return carry_over(base, revision.record, theirs, authority.profile, choices)


def carry_over(
    base: Record, mine: Record, theirs: Record, profile: Profile, choices: Choices
) -> Combination:
    """Combine two versions as `combine` does, minding link updates and deletions."""
    if theirs == base or mine == base:
        return combine(base, mine, theirs, choices)
    base, mine = _after_link_updates(base, mine, theirs, profile)
    was, i_delete, they_delete = (is_deleted(record, profile) for record in (base, mine, theirs))
    if was == i_delete == they_delete:
        return combine(base, mine, theirs, choices)

    deleted, clashes = not was, []
    if they_delete and not was and not i_delete:
        # An edit clashes with a deletion, although the two share no field.
        clash = Clash(label_field(mine), label_field(theirs))
        deleted = choices.get(clash.key) is Side.THEIRS
        clashes = [] if clash.key in choices else [clash]
    base, mine, theirs = (with_status(r, profile, Status.CORRECTED) for r in (base, mine, theirs))
    record, more = combine(base, mine, theirs, choices)
    status = Status.DELETED if deleted else Status.CORRECTED
    return Combination(with_status(record, profile, status), clashes + more)


def _after_link_updates(
    base: Record, mine: Record, theirs: Record, profile: Profile
) -> tuple[Record, Record]:
    """Make in `base` and `mine` the link updates that `theirs` has had.

    A linked record's new heading then does not clash with removing the link or changing its $5.
    """
    their_fields = set(theirs.fields)
    gone = [point for point in access_points(base, profile) if point.field not in their_fields]
    updated = {
        (link_reference(point), point.text): target
        for point, target in follow(gone)
        if current_form(point, target, profile) in their_fields
    }

    def update(record: Record) -> Record:
        for point in access_points(record, profile):
            if target := updated.get((link_reference(point), point.text)):
                field = current_form(point, target, profile)
                record = record.with_field_replaced(point.index, field)
        return record

    return (update(base), update(mine)) if updated else (base, mine)
