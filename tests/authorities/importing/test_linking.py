"""Sheets: new records, linked by heading."""

import pytest

from authorities import bulk
from authorities.models import Authority, Link
from tests.authority_file import add, get, stored
from tests.batches import counts, holdings, imported, notes

DRINKS = """\
heading,broader,narrower,related
Tea,Drinks,,Coffee
Drinks,,Coffee,
Coffee,,,
"""


@pytest.mark.parametrize("size", [1, 500])
def test_terms_are_linked_and_the_hierarchy_both_ways(reviewer, monkeypatch, size):
    monkeypatch.setattr(bulk, "CHUNK", size)
    imported(DRINKS, reviewer)
    assert {heading: sorted(stored(key, "5")) for key, heading in holdings().items()} == {
        "Tea": ["550 ##$3VED000002$5g$aDrinks", "550 ##$3VED000003$aCoffee"],
        "Drinks": ["550 ##$3VED000001$5h$aTea", "550 ##$3VED000003$5h$aCoffee"],
        "Coffee": ["550 ##$3VED000002$5g$aDrinks"],
    }
    assert not Link.objects.filter(target=None)
    assert not Authority.objects.filter(has_errors=True)


def test_a_sheet_loaded_twice_doubles_nothing(reviewer):
    imported(DRINKS, reviewer)
    before = [get(key).current_id for key in holdings()]
    assert "created" not in counts(imported(DRINKS.replace(",", ";"), reviewer, on_match="replace"))
    assert [get(key).current_id for key in holdings()] == before


def test_a_sheet_links_to_an_existing_record_but_never_changes_one(reviewer):
    drinks = add("D", "250 ##$aDrinks$yIndia", "810 ##$aA source").record
    sheet = "id,heading,broader\nD,Beverages,\n,DRINKS -- India,\nT,Tea,drinks -- india\n"
    batch = imported(sheet, reviewer, on_match="replace")
    assert counts(batch) == {"read": 3, "created": 1, "skipped": 2}
    assert get("D").record == drinks
    assert stored("T", "5") == ["550 ##$3D$5g$aDrinks$yIndia"]


def test_accents_choose_between_headings_with_one_key(reviewer):
    imported("heading,broader\nPêche,\nPéché,\nOrgueil,Péché\n", reviewer)
    assert stored("VED000003", "5") == ["550 ##$3VED000002$5g$aPéché"]


def test_a_heading_with_no_owner_or_with_several_stays_unlinked(reviewer):
    add("A", "250 ##$aPlants")
    add("B", "250 ##$aPlants")
    batch = imported("id,heading,broader\nT,Tea,Plants | Drinks\n", reviewer)
    assert stored("T", "5") == ["550 ##$5g$aPlants", "550 ##$5g$aDrinks"]
    assert [message for *_, message in notes(batch, "notice")] == [
        "Several records have the heading “Plants”, so it was left unlinked.",
        "No other record has the heading “Drinks”, so it was left unlinked.",
    ]


@pytest.mark.parametrize("size", [1, 500])
def test_a_repeated_row_is_skipped_and_named(reviewer, monkeypatch, size):
    monkeypatch.setattr(bulk, "CHUNK", size)
    batch = imported("heading,variants\nTea,Chai\nCoffee,\ntea,Cha\nTea,Chai\n", reviewer)
    assert list(holdings().values()) == ["Tea", "Coffee"]
    assert notes(batch, "skipped")[0][0] == 3
