"""The editor with a screen reader, without colour, and enlarged."""

import pytest
from playwright.sync_api import expect

from tests.authority_file import add, approved
from tests.browser.axe import assert_accessible

FIELDS = ("200 #1$7ba0yba0y$aSand $bGeorge", "400 #7$aDupin", "550 ##$3D$aDrinks", "999 ##$aX")


def test_axe_finds_nothing_serious_in_any_state(open_editor, reviewer):
    add("D", "250 ##$aDrinks")
    add("P", *FIELDS)
    editor = open_editor("/edit/P")
    approved("P", reviewer, replace={FIELDS[0]: "200 #1$aDudevant"}, add=["300 0#$aA note"])
    editor.type("s")
    expect(editor.page.locator("#clashes")).to_be_visible()
    editor.add_field("700", "Sand$8fr")
    expect(editor.row("700")).to_contain_text("not a language code")
    assert_accessible(editor.page)
    editor.click("Keep mine")
    expect(editor.page.locator("#combined")).to_be_visible()
    editor.box("100 $a").press("$")
    assert_accessible(editor.page)
    editor.press("Escape")
    editor.show_text()
    assert_accessible(editor.page)
    editor.press("F1")
    assert_accessible(editor.page)


def test_a_finding_is_announced_and_described_in_words(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.type(" ")
    expect(editor.page.locator("#announcer[role=status]")).to_contain_text("Warning 250$a")
    item = editor.row("250").get_by_role("listitem")
    expect(editor.box("250 $a")).to_have_accessible_description(" ".join(item.inner_text().split()))
    assert "▲" in item.evaluate("item => getComputedStyle(item, '::before').content")


@pytest.mark.parametrize("zoom", [1, 2, 4])
def test_nothing_runs_off_the_side(open_editor, zoom):
    add("P", *FIELDS, "300 0#$a" + "x" * 300)
    editor = open_editor("/edit/P", viewport={"width": 1280 // zoom, "height": 800 // zoom})
    editor.box("100 $a").click()
    editor.add_field("700", "Sand")
    expect(editor.box("700 $a")).to_be_in_viewport(ratio=0.9)
    assert editor.page.evaluate("document.documentElement.scrollWidth") <= 1280 // zoom
    overflow = (
        "rows => rows.filter(row => row.scrollWidth > row.clientWidth).map(r => r.dataset.tag)"
    )
    assert editor.page.locator("#rows > *").evaluate_all(overflow) == []
