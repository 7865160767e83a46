"""A change that waits, or comes back from history, while its links' targets move on."""

import pytest

from authorities import workflow
from tests.authority_file import add, approved, get, stored, submitted


@pytest.fixture(autouse=True)
def terms(db):
    add("A", "250 ##$aTea")
    add("B", "250 ##$aChai")


def merge(survivor, loser, reviewer):
    workflow.approve(workflow.merge(get(survivor), get(loser), reviewer), reviewer)


def test_a_link_to_a_record_merged_meanwhile_leads_to_the_survivor(cataloguer, reviewer):
    add("C", "250 ##$aCups")
    waiting = submitted("C", cataloguer, add=["550 ##$3B$5g$aChai"])
    merge("A", "B", reviewer)
    workflow.approve(waiting, reviewer)
    assert stored("C", "5") + stored("A", "5") == ["550 ##$3A$5g$aTea", "550 ##$3C$5h$aCups"]


def test_it_does_not_become_a_twin(cataloguer, reviewer):
    add("C", "250 ##$aCups", "550 ##$3A$5g$aStale")
    waiting = submitted("C", cataloguer, add=["550 ##$3B$5g$aChai"])
    merge("A", "B", reviewer)
    workflow.approve(waiting, reviewer)
    assert stored("C", "5") == ["550 ##$3A$5g$aTea"]


def test_nor_a_link_to_the_record_itself(cataloguer, reviewer):
    submitted("A", cataloguer, add=["550 ##$3B$5g$aChai", "300 0#$aA note"])
    merge("A", "B", reviewer)
    workflow.approve(workflow.open_revision(get("A"), cataloguer), reviewer)
    assert (stored("A", "5"), stored("A", "3")) == ([], ["300 0#$aA note"])


def test_a_waiting_merge_drops_a_link_that_the_survivor_has_gained(cataloguer, reviewer):
    workflow.merge(get("A"), get("B"), cataloguer)
    approved("A", reviewer, add=["550 ##$3B$aChai"])
    workflow.approve(workflow.open_revision(get("A"), cataloguer), reviewer)
    assert stored("A", "5") == []


def test_a_link_made_from_both_ends_at_once_is_there_once(cataloguer, reviewer):
    submitted("A", cataloguer, add=["550 ##$0See also$5g$3B$aChai"])
    approved("B", reviewer, add=["550 ##$3A$5h$aTea"])
    workflow.approve(workflow.open_revision(get("A"), cataloguer), reviewer)
    assert stored("A", "5") + stored("B", "5") == [
        "550 ##$0See also$5g$3B$aChai",
        "550 ##$3A$5h$aTea",
    ]


def test_a_restored_version_quotes_its_targets_as_they_now_are(reviewer):
    earlier = approved("A", reviewer, add=["550 ##$3B$5g$aChai", "450 ##$aCha"])
    approved("A", reviewer, remove=["450 ##$aCha"])
    approved("B", reviewer, replace={"250 ##$aChai": "250 ##$aDrinks"})
    earlier.authority = get("A")
    workflow.approve(workflow.restore(earlier, reviewer), reviewer)
    assert stored("A", "4") + stored("A", "5") == ["450 ##$aCha", "550 ##$3B$5g$aDrinks"]


def test_a_word_typed_into_an_existing_link_stays(reviewer):
    add("C", "250 ##$aCups", "550 ##$3A$aTea")
    approved("C", reviewer, replace={"550 ##$3A$aTea": "550 ##$3A$aTea$xHistory"})
    assert stored("C", "5") == ["550 ##$3A$aTea$xHistory"]


def test_a_heading_that_changed_while_its_record_was_deleted_reaches_the_links(reviewer):
    add("C", "250 ##$aCups", "550 ##$3A$aTea")
    workflow.approve(workflow.delete(get("A"), reviewer), reviewer)
    approved("A", reviewer, replace={"250 ##$aTea": "250 ##$aTeas"})
    workflow.approve(workflow.reinstate(get("A"), reviewer), reviewer)
    assert stored("C", "5") == ["550 ##$3A$aTeas"]
