"""One record, changed from two places, one after the other."""

import pytest

from authorities import workflow
from authorities.models import Revision
from authorities.unimarc.combining import Side
from authorities.workflow import Clashing, Edit
from tests.authority_file import add, approved, changed, draft, get, stored, submitted
from tests.notation import field, lines

MINE = {"250 ##$aTea": "250 ##$aMy tea"}
THEIRS = {"250 ##$aTea": "250 ##$aTheir tea"}


@pytest.fixture
def tea(db):
    return add("tea", "250 ##$aTea")


def save(tea, user, choices=None, **changes):
    """From a tab that was opened on the first version."""
    edit = Edit(changed(tea.record, **changes), tea.record, choices or {})
    return workflow.save_draft(tea, user, edit)


def test_a_save_from_an_outdated_tab_takes_in_what_was_approved(tea, cataloguer, reviewer):
    approved("tea", reviewer, add=["750 ##$aThé"])
    saved = save(tea, cataloguer, add=["450 ##$aChai"])
    assert {"450 ##$aChai", "750 ##$aThé"} <= set(lines(saved.record))
    assert (saved.clashes, saved.revision.based_on) == ([], get("tea").current)


def test_two_tabs_of_one_user_are_combined(tea, cataloguer):
    save(tea, cataloguer, add=["450 ##$aChai"])
    saved = save(tea, cataloguer, add=["750 ##$aThé"])
    assert {"450 ##$aChai", "750 ##$aThé"} <= set(lines(Revision.objects.open().get().record))
    assert saved.is_stored


def test_the_second_tab_is_told_of_a_clash_and_keeps_its_text(tea, cataloguer):
    save(tea, cataloguer, replace=THEIRS)
    saved = save(tea, cataloguer, replace=MINE)
    assert saved.clashes == [(field("250 ##$aMy tea"), field("250 ##$aTheir tea"))]
    assert lines(saved.record, "2") == ["250 ##$aMy tea"]
    assert lines(Revision.objects.open().get().record, "2") == ["250 ##$aTheir tea"]

    save(tea, cataloguer, {saved.clashes[0].key: Side.MINE}, replace=MINE)
    assert lines(Revision.objects.open().get().record, "2") == ["250 ##$aMy tea"]


def test_a_draft_that_clashes_with_an_approval_is_kept_but_not_submitted(tea, cataloguer, reviewer):
    approved("tea", reviewer, replace=THEIRS)
    saved = save(tea, cataloguer, replace=MINE)
    assert lines(Revision.objects.open().get().record, "2") == ["250 ##$aMy tea"]
    with pytest.raises(Clashing):
        workflow.submit(saved.revision, cataloguer)

    settled = Edit(saved.record, saved.record, {saved.clashes[0].key: Side.MINE})
    revision = workflow.save_draft(tea, cataloguer, settled).revision
    workflow.approve(workflow.submit(revision, cataloguer), reviewer)
    assert stored("tea", "2") == ["250 ##$aMy tea"]


def test_an_edit_of_a_record_deleted_meanwhile_is_a_clash(tea, cataloguer, reviewer):
    workflow.approve(workflow.delete(tea, reviewer), reviewer)
    saved = save(tea, cataloguer, add=["450 ##$aChai"])
    assert [clash.theirs.value[5] for clash in saved.clashes] == ["d"]
    assert lines(saved.revision.record, "4") == ["450 ##$aChai"]
    assert get("tea").deleted


def test_rival_submissions_are_combined_unless_they_clash(tea, cataloguer, reviewer, administrator):
    rivals = [
        submitted("tea", reviewer, replace=THEIRS),
        submitted("tea", administrator, add=["450 ##$aChai"]),
        submitted("tea", cataloguer, replace=MINE),
    ]
    refusals = workflow.approve_all({rival: rival.mark for rival in rivals}, reviewer)
    assert {rival: type(why) for rival, why in refusals.items()} == {rivals[2]: Clashing}
    assert stored("tea", "2") + stored("tea", "4") == ["250 ##$aTheir tea", "450 ##$aChai"]


def test_a_draft_stays_usable_when_its_link_is_rewritten(tea, cataloguer, reviewer):
    add("green", "250 ##$aGreen tea", "550 ##$3tea$5g$aTea")
    pending = draft("green", cataloguer, replace={"550 ##$3tea$5g$aTea": "550 ##$3tea$5z$aTea"})
    approved("tea", reviewer, replace=THEIRS)
    pending = Revision.objects.get(pk=pending.pk)
    workflow.approve(workflow.submit(pending, cataloguer), reviewer)
    assert stored("green", "5") == ["550 ##$3tea$5z$aTheir tea"]
