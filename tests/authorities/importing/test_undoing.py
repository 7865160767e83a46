"""Undoing a batch."""

import pytest

from authorities import bulk, search, workflow
from authorities.models import AccessPoint, Flag, Link, Revision
from tests.authority_file import add, approved, draft, get, stored
from tests.batches import counts, holdings, imported, notes, term, terms, undone, unnumbered


@pytest.mark.parametrize("size", [2, 500])
def test_new_records_go_and_replaced_ones_come_back(reviewer, monkeypatch, size):
    monkeypatch.setattr(bulk, "CHUNK", size)
    before = add("OLD", "250 ##$aTea", "550 ##$3T1$aTerm 1").record
    file = [term("OLD", "Once"), *terms(3), term("X", "Odd", "777 ##$aY"), term("OLD", "Twice")]
    batch = undone(imported(file, reviewer, on_match="replace"), reviewer)

    assert holdings() == {"OLD": "Tea"}
    assert get("OLD").record == before
    assert [r.heading for r in Revision.objects.order_by("pk")] == ["Tea", "Once", "Twice", "Tea"]
    assert (batch.tally["counts"]["erased"], batch.tally["counts"]["restored"]) == (4, 1)
    assert (AccessPoint.objects.count(), Flag.objects.count()) == (1, 0)
    assert Link.objects.get().target_id is None
    assert not search.matching(search.Criteria("term"))


def test_records_worked_on_since_are_left_alone_and_listed(cataloguer, reviewer):
    add("OLD", "250 ##$aTea")
    add("SURVIVOR", "250 ##$aTerms")
    batch = imported([*terms(4), term("OLD", "Teas")], reviewer, on_match="replace")
    approved("T0", reviewer, add=["450 ##$aEdited"])
    draft("T1", cataloguer, add=["450 ##$aDrafted"])
    workflow.merge(get("SURVIVOR"), get("T2"), cataloguer)
    approved("OLD", reviewer, add=["450 ##$aChai"])
    undone(batch, reviewer)

    assert list(holdings()) == ["OLD", "SURVIVOR", "T0", "T1", "T2"]
    assert stored("OLD", "2") + stored("OLD", "4") == ["250 ##$aTeas", "450 ##$aChai"]
    assert sorted(note[1] for note in notes(batch, "kept")) == ["OLD", "T0", "T1", "T2"]


def test_a_merged_record_that_was_replaced_leads_to_its_survivor_again(reviewer):
    survivor, loser = add("A", "250 ##$aTea"), add("B", "250 ##$aChai")
    workflow.approve(workflow.merge(survivor, loser, reviewer), reviewer)
    batch = imported([term("A", "Teas"), term("B", "Chai")], reviewer, on_match="replace")
    assert get("B").merged_into is None
    undone(batch, reviewer)
    assert (get("A").merged_into, get("B").merged_into, get("B").deleted) == (None, survivor, True)


def test_batches_can_be_undone_from_the_last_to_the_first(reviewer):
    first = imported([term("A", "One")], reviewer)
    undone(imported([term("A", "Two")], reviewer, on_match="replace"), reviewer)
    assert holdings() == {"A": "One"}
    undone(first, reviewer)
    assert holdings() == {}


def test_a_later_batch_counts_as_an_edit(reviewer):
    first = imported([term("A", "One")], reviewer)
    imported([term("A", "Two")], reviewer, on_match="replace")
    undone(first, reviewer)
    assert holdings() == {"A": "Two"}


def test_a_file_that_was_undone_can_be_loaded_again(reviewer):
    file = [term("A", "Tea"), unnumbered("Coffee")]
    undone(imported(file, reviewer), reviewer)
    assert counts(imported(file, reviewer)) == {"read": 2, "created": 2}


def test_a_sheet_goes_with_the_links_that_it_made(reviewer):
    undone(imported("heading,broader\nTea,Drinks\nDrinks,\n", reviewer), reviewer)
    assert (holdings(), Link.objects.count(), Revision.objects.count()) == ({}, 0, 0)
