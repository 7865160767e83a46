import pytest

from authorities import workflow
from authorities.models import Revision
from authorities.workflow import Outdated, Refused
from tests.authority_file import add, approved, draft, get, load, stored
from tests.notation import lines, valid_record


def merge(survivor, loser, reviewer, **picked):
    return workflow.approve(workflow.merge(get(survivor), get(loser), reviewer, **picked), reviewer)


def test_a_deletion_waits_for_review_keeps_the_record_and_can_be_undone(cataloguer, reviewer):
    tea = add("tea", "250 ##$aTea")
    deletion = workflow.delete(tea, cataloguer, "Unused")
    assert (deletion.kind, get("tea").deleted) == ("deletion", False)

    workflow.approve(deletion, reviewer)
    assert (get("tea").record.label[5], stored("tea", "2")) == ("d", ["250 ##$aTea"])

    undoing = workflow.approve(workflow.reinstate(get("tea"), cataloguer), reviewer)
    assert (undoing.kind, get("tea").deleted, undoing.record.label[5]) == (
        "reinstatement",
        False,
        "c",
    )


def test_the_first_version_comes_back_as_a_new_revision(reviewer):
    first = add("tea", "250 ##$aTea", "450 9#$aFaulty").current
    approved("tea", reviewer, remove=["450 9#$aFaulty"])
    approved("tea", reviewer, add=["450 ##$aChai"])
    with workflow.door():
        imported = Revision(authority=get("tea"), record=valid_record("tea", "250 ##$aTeas"))
        workflow.publish([workflow.Change.of(imported)])

    restored = workflow.approve(
        workflow.restore(Revision.objects.get(pk=first.pk), reviewer), reviewer
    )
    assert [line for line in stored("tea") if line[:3] != "005"] == lines(first.record)
    assert (restored.means, restored.cause, get("tea").revisions.count()) == ("restore", first, 5)


def test_a_proposal_never_replaces_the_users_draft(cataloguer):
    tea = add("tea", "250 ##$aTea")
    draft("tea", cataloguer, add=["450 ##$aChai"])
    with pytest.raises(Refused, match="under way"):
        workflow.delete(tea, cataloguer)


def test_a_merge_keeps_the_losing_heading_and_retires_its_record(reviewer):
    add("A", "250 ##$aTea", "450 ##$aCha")
    add("B", "250 ##$aChai", "450 ##$aCHA", "750 ##$8engfre$aThé")
    merge("A", "B", reviewer)
    assert stored("A", "035") + stored("A", "4") + stored("A", "7") == [
        "035 ##$aB", "450 ##$aCha", "450 ##$aChai", "750 ##$8engfre$aThé",
    ]  # fmt: skip
    loser = get("B")
    assert (loser.deleted, loser.merged_into, loser.record.first("835", "a")) == (
        True,
        get("A"),
        "A",
    )


def test_only_the_picked_fields_are_merged(reviewer):
    add("A", "250 ##$aTea", "300 0#$aOurs")
    add("B", "250 ##$aChai", "300 0#$aTheirs", "450 ##$aCha")
    merge("A", "B", reviewer, keep={1, 4}, take={3})
    assert stored("A", "3") + stored("A", "4") == ["300 0#$aTheirs", "450 ##$aChai"]


def test_a_merge_leaves_no_twin_and_no_link_to_itself(reviewer):
    add("A", "250 ##$aTea", "550 ##$3B$5z$aChai")
    add("B", "250 ##$aChai", "550 ##$3A$5z$aTea")
    add("C", "250 ##$aCups", "550 ##$3A$aTea", "550 ##$3B$aChai")
    merge("A", "B", reviewer)
    assert (stored("C", "5"), stored("A", "5")) == (["550 ##$3A$aTea"], [])


def test_the_order_of_subdivisions_holds_through_a_merge_and_a_rename(reviewer):
    add("A", "250 ##$aTea$xTrade$z1800$xLaw")
    add("B", "250 ##$aChai")
    add("C", "250 ##$aCups", "550 ##$3B$aChai")
    merge("A", "B", reviewer)
    assert stored("C", "5") == ["550 ##$3A$aTea$xTrade$z1800$xLaw"]
    approved("A", reviewer, replace={"250 ##$aTea$xTrade$z1800$xLaw": "250 ##$aT$xB$z1$xA"})
    assert stored("C", "5") == ["550 ##$3A$aT$xB$z1$xA"]


def test_a_merge_is_refused_if_the_losing_record_changed_meanwhile(cataloguer, reviewer):
    proposal = workflow.merge(add("A", "250 ##$aTea"), add("B", "250 ##$aChai"), cataloguer)
    approved("B", reviewer, add=["300 0#$aWould be lost"])
    with pytest.raises(Outdated):
        workflow.approve(proposal, reviewer)
    assert not get("B").deleted


def test_the_losing_record_can_be_reinstated(reviewer):
    add("A", "250 ##$aTea")
    add("B", "250 ##$aChai")
    merge("A", "B", reviewer)
    workflow.approve(workflow.reinstate(get("B"), reviewer), reviewer)
    assert (get("B").deleted, get("B").merged_into, stored("B", "835")) == (False, None, [])


def test_a_record_is_not_merged_with_itself_or_a_deleted_one(reviewer):
    tea = add("A", "250 ##$aTea")
    workflow.approve(workflow.delete(add("B", "250 ##$aChai"), reviewer), reviewer)
    for other, cause in ((tea, "itself"), (get("B"), "deleted")):
        with pytest.raises(Refused, match=cause):
            workflow.merge(tea, other, reviewer)


def test_reinstating_keeps_what_was_changed_after_the_merge(reviewer):
    add("A", "250 ##$aTea")
    add("B", "250 ##$aChai", "835 ##$aAn older note")
    merge("A", "B", reviewer)
    approved("B", reviewer, add=["300 0#$aLater"])
    workflow.approve(workflow.reinstate(get("B"), reviewer), reviewer)
    assert stored("B", "3") + stored("B", "835") == ["300 0#$aLater", "835 ##$aAn older note"]


@pytest.mark.parametrize(
    ("heading", "variant"),
    [("200 ##$a$bAlbaut", "400 ##$bAlbaut"), ("200 #7$aAlbaut", "400 #7$aAlbaut")],
)
def test_a_faulty_heading_can_be_merged_away(reviewer, heading, variant):
    add("A", "200 #1$aAlbaut$bCorinne")
    assert add("B", heading).has_errors
    merge("A", "B", reviewer)
    assert stored("A", "4") == [variant]


def test_an_outdated_merge_cannot_be_submitted_again(cataloguer, reviewer):
    proposal = workflow.merge(add("A", "250 ##$aTea"), add("B", "250 ##$aChai"), cataloguer)
    approved("B", reviewer, add=["300 0#$aWould be lost"])
    with pytest.raises(Outdated, match="afresh"):
        workflow.submit(workflow.withdraw(proposal, cataloguer), cataloguer)


def test_a_record_whose_label_cannot_say_deleted_is_neither_deleted_nor_merged_away(reviewer):
    [faulty] = load(valid_record("B", "250 ##$aChai", label="nx j"))
    with pytest.raises(Refused, match="its label is corrected"):
        workflow.delete(faulty, reviewer)
    with pytest.raises(Refused, match="its label is corrected"):
        workflow.merge(add("A", "250 ##$aTea"), faulty, reviewer)
