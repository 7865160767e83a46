"""The editor for someone who has read no manual, and points at things."""

from playwright.sync_api import expect

from tests.authority_file import add


def test_every_field_and_language_can_be_reached_without_typing(open_editor):
    add("T", "250 ##$8engeng$aTea")
    editor = open_editor("/edit/T")
    editor.box("250 $8").click()
    editor.part("Language of this form").click()
    editor.options.filter(has_text="Zulu").click()
    editor.page.get_by_label("Add a field").click()
    editor.options.filter(has_text="830").click()
    expect(editor.box("830 $a")).to_be_focused()
    assert editor.draft("250") == ["250 ##$8engzul$aTea"]


def test_a_subfield_s_code_is_changed_from_its_menu(open_editor):
    add("T", "250 ##$aTea", "999 ##$qLocal")
    editor = open_editor("/edit/T")
    editor.row("999").locator(".code").click()
    editor.options.filter(has_text="Change the subfield").click()
    editor.options.filter(has_text="$r").click()
    expect(editor.row("999").locator(".code")).to_have_text("$r")
    assert editor.draft("999") == ["999 ##$rLocal"]


def test_the_help_gives_way_to_the_preview(open_editor):
    add("T", "210 02$aTea Board", *[f"410 02$aBoard {n}" for n in range(7)])
    editor = open_editor("/edit/T")
    expect(editor.page.locator(".preview-references li").last).to_be_in_viewport(ratio=1)
    expect(editor.page.locator("#help")).to_be_in_viewport(ratio=1)


def test_a_removal_and_a_search_that_finds_nothing_are_told_on_the_screen(open_editor):
    add("T", "250 ##$aTea", "450 ##$aChai")
    editor = open_editor("/edit/T")
    editor.row("450").hover()
    editor.row("450").get_by_label("Remove the field").click()
    expect(editor.page.locator("#hint")).to_contain_text("Undo brings it back")
    editor.page.get_by_label("Add a field").fill("qqq")
    expect(editor.page.locator("#hint")).to_contain_text("No field")
