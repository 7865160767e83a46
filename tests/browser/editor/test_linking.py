"""Links and duplicates, while typing."""

import pytest
from playwright.sync_api import expect

from tests.authority_file import add, stored


def test_picking_a_broader_term_fills_the_whole_field(open_editor):
    """Koha 21453."""
    add("D", "250 ##$aDrinks$xHistory$yAsia", "450 ##$aBeverages")
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("550", "bever")
    expect(editor.options).to_contain_text(["found as Beverages"])
    editor.press("ArrowDown", "Enter")
    expect(editor.page.get_by_role("combobox", name="Relationship")).to_be_focused()
    editor.type("broad\n")
    expect(editor.box("550 $5")).to_have_text("Broader term")
    expect(editor.row("550").get_by_role("link")).to_have_attribute("href", "/records/D")
    assert editor.draft("550") == ["550 ##$3D$5g$aDrinks$xHistory$yAsia"]


def test_picking_another_kind_of_record_sets_the_tag_and_indicators(open_editor):
    add("B", "210 02$aTea Board$cIndia")
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("550", "Tea")
    expect(editor.options).to_have_count(1)
    editor.options.click()
    assert editor.draft("5") == ["510 02$3B$aTea Board$cIndia"]


def test_text_that_is_typed_past_the_suggestions_stays(open_editor):
    add("D", "250 ##$aDrinks")
    editor = open_editor("/new/topic")
    editor.add_field("550", "Drink")
    expect(editor.options).to_have_count(1)
    editor.type("\n450\nChai")
    assert editor.draft()[3:5] == ["450 ##$aChai", "550 ##$aDrink"]


@pytest.mark.parametrize("typed", [" Hugo", "Hugo\xa0"])
def test_a_duplicate_is_reported_with_a_link(open_editor, typed):
    """dlx-rest 1610."""
    add("H", "200 #1$aHugo")
    editor = open_editor("/new/person")
    editor.type(typed)
    warning = editor.findings.filter(has_text="This heading exists already")
    expect(warning.get_by_role("link")).to_have_attribute("href", "/records/H")


def test_save_and_approve_first_shows_the_other_records_that_change(open_editor, reviewer):
    add("D", "250 ##$aDrinks", "550 ##$3T$5h$aTea")
    add("T", "250 ##$aTea", "550 ##$3D$5g$aDrinks")
    editor = open_editor("/edit/T", reviewer)
    editor.type("s")
    editor.approve()
    expect(editor.page.get_by_text("1 other record will change")).to_be_visible()
    assert stored("T", "250") == ["250 ##$aTea"]
    editor.click("Approve")
    expect(editor.page.get_by_text("Approved: Teas")).to_be_visible()
    assert stored("D", "550") == ["550 ##$3T$5h$aTeas"]
