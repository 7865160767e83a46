"""Two tabs or two people on one record, and a reviewer's amendments."""

import pytest
from playwright.sync_api import expect

from authorities import workflow
from authorities.models import Revision
from tests.authority_file import add, approved, draft, get, stored, submitted
from tests.browser.editor.driving import Editor
from tests.notation import lines

TEA, COFFEE = "250 ##$aTea", "250 ##$aCoffee"


def test_the_editor_says_who_else_is_on_the_record(open_editor, reviewer):
    add("T", TEA)
    editor = open_editor("/edit/T")
    draft("T", reviewer, add=["450 ##$aChai"])
    editor.type("s")
    expect(editor.page.get_by_role("link", name="reviewer has a draft")).to_be_visible()


def test_changes_to_different_fields_are_combined_and_shown(open_editor, reviewer):
    add("T", TEA)
    editor = open_editor("/edit/T")
    approved("T", reviewer, add=["450 ##$aChai"])
    editor.type("s")
    editor.click("Submit")
    expect(editor.page.locator("#combined")).to_contain_text("Chai")
    expect(editor.box("450 $a")).to_have_value("Chai")
    assert not Revision.objects.submitted().exists()
    editor.press("Control+z")
    editor.submit()
    assert lines(Revision.objects.submitted().get().record)[3:5] == [TEA + "s", "450 ##$aChai"]


def test_a_draft_catches_up_when_it_is_opened(open_editor, cataloguer, reviewer):
    add("T", TEA)
    draft("T", cataloguer, add=["300 0#$aMine"])
    approved("T", reviewer, replace={TEA: COFFEE})
    editor = open_editor("/edit/T")
    expect(editor.page.locator("#combined")).to_contain_text("Coffee")
    expect(editor.box("300 $a")).to_have_value("Mine")


@pytest.mark.parametrize(("choice", "heading"), [("Keep mine", "Teas"), ("Take this", "Coffee")])
def test_the_second_tab_sees_the_clash_and_keeps_its_text(open_editor, choice, heading):
    """FOLIO UIQM-562."""
    add("T", TEA)
    first = open_editor("/edit/T")
    second = Editor(first.page.context.new_page(), "/edit/T")
    first.box("250 $a").fill("Coffee")
    first.save()
    second.box("250 $a").fill("Teas")
    expect(second.page.locator("#clashes .notation")).to_have_text(["##$aCoffee", "##$aTeas"])
    expect(second.box("250 $a")).to_have_value("Teas")
    expect(second.page.locator("#saved")).to_have_text("Not saved")
    assert Revision.objects.open().get().heading == "Coffee"
    second.click(choice)
    second.wait_until_saved()
    expect(second.box("250 $a")).to_have_value(heading)
    expect(second.page.locator("#clashes")).to_be_hidden()
    assert Revision.objects.open().get().heading == heading


def test_an_edit_of_a_record_deleted_meanwhile_is_told_and_kept(open_editor, reviewer):
    """FOLIO UIQM-562."""
    add("T", TEA)
    editor = open_editor("/edit/T", reviewer)
    workflow.approve(workflow.delete(get("T"), reviewer), reviewer)
    editor.type("s")
    editor.click("Save and approve")
    expect(editor.page.locator("#clashes")).to_contain_text("The record has been deleted.")
    expect(editor.box("250 $a")).to_have_value("Teas")
    assert get("T").deleted
    editor.click("Keep mine")
    expect(editor.page.locator("#clashes")).to_be_hidden()
    editor.approve()
    assert (get("T").heading, get("T").deleted) == ("Teas", False)


def test_a_reviewer_amends_and_approves(open_page, cataloguer, reviewer):
    add("T", TEA)
    submission = submitted("T", cataloguer, add=["450 ##$aChia"])
    page = open_page(reviewer)
    page.goto(submission.get_absolute_url())
    page.get_by_role("link", name="Amend").click()
    editor = Editor(page)
    editor.box("450 $a").fill("Chai")
    editor.approve()
    assert stored("T", "450") == ["450 ##$aChai"]
    current = get("T").current
    assert (current.author_name, current.reviewer_name) == ("cataloguer", "reviewer")
    assert lines(current.unamended, "450") == ["450 ##$aChia"]


def test_a_returned_draft_shows_why(open_editor, cataloguer, reviewer):
    add("T", TEA)
    workflow.send_back(submitted("T", cataloguer, add=["450 ##$aChia"]), reviewer, "Spelling?")
    editor = open_editor("/edit/T")
    expect(editor.page.locator(".remark")).to_contain_text("Spelling?")
    expect(editor.page.get_by_role("button", name="Save and approve")).to_have_count(0)
