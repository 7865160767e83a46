"""Coded values by their named parts, and the fixes that are offered for them."""

import pytest
from playwright.sync_api import expect

from authorities.models import Revision
from tests.authority_file import add, load
from tests.notation import GENERAL_DATA, SOURCE, record, valid_record


def test_a_position_is_changed_by_name_and_the_rest_stays(open_editor):
    load(record("001 T", "100 ##$a20260105aengy50##    ba0", "250 ##$aTea", SOURCE))
    editor = open_editor("/edit/T")
    expect(editor.box("100 $a")).to_contain_text("2026-01-05 · English")
    editor.box("100 $a").press("Enter")
    editor.part("Status of the heading").select_option(label="c Provisional")
    editor.part("Language of cataloguing").fill("")
    editor.type("welxx")
    editor.press("Backspace", "Backspace")
    editor.type("s")
    editor.press("Enter", "Enter")
    expect(editor.box("100 $a")).to_be_focused()
    expect(editor.box("100 $a")).to_contain_text("Provisional · Welsh")
    assert editor.draft("100") == ["100 ##$a20260105cwely50##    ba0"]


def test_the_label_has_named_parts(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.box("LDR").click()
    editor.part("Encoding level").select_option(label="3 Partial")
    editor.save()
    assert Revision.objects.open().get().record.label == "00000nx  j22000003  45  "


def test_countries_and_languages_are_picked_by_name_or_code(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("102", "Portug")
    editor.add_field("750", "Thé$8engfre")
    editor.add_field("750", "Tee$8ger")
    editor.press("Tab")
    editor.type("German")
    expect(editor.page.locator(".parts")).to_have_count(1)
    draft = editor.draft()
    assert draft[2] == "102 ##$aPT"
    assert draft[4:6] == ["750 ##$8engfre$aThé", "750 ##$8gerger$aTee"]


def test_a_later_position_fills_the_ones_before_it(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("450", "Char$5")
    editor.part("Reference").select_option(label="0 Suppressed")
    assert editor.draft("450") == ["450 ##$5x0$aChar"]


def test_the_raw_value_is_one_key_away(open_editor):
    add("T", "250 ##$8engeng$aTea")
    editor = open_editor("/edit/T")
    editor.box("250 $8").press("=")
    editor.type("freger")
    expect(editor.box("250 $8")).to_have_text("French · German")
    assert editor.draft("250") == ["250 ##$8freger$aTea"]


def test_a_hash_is_typed_for_a_blank_and_one_that_was_stored_stays(open_editor):
    load(record("001 T", "100 ##$a20260105aengy50#     ba0", "250 ##$aTea", SOURCE))
    editor = open_editor("/edit/T")
    editor.box("100 $a").press("=")
    expect(editor.focused).to_have_value("20260105aengy50{hash}#####ba0")
    editor.type("20260314aengy50######ba0")
    editor.add_field("999", "x")
    editor.box("999 indicator 1").press("#")
    editor.save()
    stored = Revision.objects.open().get().record
    assert stored.first("100", "a") == "20260314aengy50      ba0"
    assert stored.fields[-1].indicators == "  "


@pytest.mark.parametrize(
    ("tag", "typed", "stored"),
    [
        ("450", "Chai$7ba0yca0y", "450 ##$7ba0yca0y$aChai"),
        ("450", "Chai$5z0", "450 ##$5z0$aChai"),
        ("440", "$1200#1$aSand", "440 ##$1200 1$aSand"),
    ],
)
def test_a_coded_value_is_typed_straight_through(open_editor, tag, typed, stored):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field(tag, typed)
    assert editor.draft(tag) == [stored]


def test_a_slip_in_one_part_leaves_the_next_alone(open_editor):
    add("T", "250 ##$8engfre$aTea")
    editor = open_editor("/edit/T")
    editor.box("250 $8").press("Enter")
    editor.type("gerx")
    editor.press("Backspace")
    editor.box("100 $a").press("Enter")
    editor.part("Language of cataloguing").fill("eng5")
    assert editor.draft()[1:3] == [GENERAL_DATA, "250 ##$8gerfre$aTea"]


def test_a_malformed_value_is_shown_raw_and_left_alone(open_editor):
    general = "100 ##$a20080609afrey50 ba0"
    load(record("001 T", general, "250 ##$aTea", SOURCE))
    editor = open_editor("/edit/T")
    editor.type("s")
    expect(editor.box("100 $a")).to_have_text("20080609afrey50#ba0")
    editor.box("100 $a").press("Enter")
    expect(editor.part("Raw value")).to_be_focused()
    expect(editor.part("Date entered")).to_be_hidden()
    assert editor.draft("100") == [general]


def test_a_wrong_language_is_reported_beside_it_and_fixed_in_one_key(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("750", "Thé$8fr")
    expect(editor.row("750")).to_contain_text("“fr” is not a language code")
    assert editor.draft("750") == ["750 ##$8fr$aThé"]
    editor.press("Control+.")
    expect(editor.row("750")).to_contain_text("only 3")
    editor.press("Control+.")
    expect(editor.summary).to_have_text("No errors or warnings")
    assert editor.draft("750") == ["750 ##$8frefre$aThé"]


FAULTY = {
    "terminology code": valid_record("T", "250 ##$aTea", "750 ##$8engfra$aThé"),
    "label/09": valid_record("T", "215 ##$aAssam"),
    "stray space": valid_record("T", "250 ##$a Tea"),
    "empty subfield": valid_record("T", "250 ##$aTea$x"),
    "no 801": record("001 T", GENERAL_DATA, "250 ##$aTea"),
    "Koha's 100": record(
        "001 T", "100 ##$a20080609afrey50      ba0           ", "250 ##$aTea", SOURCE
    ),
    "character set": record("001 T", "100 ##$a20260105aengy01      ba0", "250 ##$aThé", SOURCE),
}


@pytest.mark.parametrize("fault", FAULTY)
def test_a_fault_is_reached_and_fixed_by_keyboard(open_editor, fault):
    load(FAULTY[fault])
    editor = open_editor("/edit/T")
    expect(editor.findings).to_have_count(1)
    editor.press("F8", "Control+.")
    expect(editor.summary).to_have_text("No errors or warnings")
    editor.press("Control+z")
    expect(editor.findings).to_have_count(1)


def test_a_pasted_control_character_is_shown_and_fixed(open_editor):
    """Koha 33270."""
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("300")
    editor.paste("\x98A \x9cleaf\x0bfrom\x1f China")
    expect(editor.box("300 $a")).to_have_value("{nsb}A {nse}leaf{U+000B}from{U+001F} China")
    editor.row("300").get_by_role("button", name="Remove the control characters").click()
    expect(editor.summary).to_have_text("No errors or warnings")
    assert editor.draft("300")[0].endswith("$a\x98A \x9cleaf from China")


def test_all_fixes_are_applied_as_one_step(open_editor):
    general = "100 ##$a20121025              frey50       "
    load(record("001 T", general, "250 ##$aTea $x", label="00171    a2200073   4500"))
    editor = open_editor("/edit/T")
    before = editor.summary.inner_text()
    editor.click("Apply all fixes")
    expect(editor.summary).to_have_text("No errors or warnings")
    editor.press("Control+z")
    expect(editor.summary).to_have_text(before)
    editor.save()
    assert not Revision.objects.open().exists()
