"""The text view, and passing between it and the form."""

import pytest
from django.core.management import call_command
from playwright.sync_api import expect

from authorities.models import Authority, Revision
from authorities.unimarc.record import Record
from tests.authority_file import add, get, load
from tests.browser.editor.driving import Editor
from tests.notation import valid_record
from tests.shared import shared


def test_findings_are_shown_by_line_and_fixed_there(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.press("Control+e")
    expect(editor.text).to_be_focused()
    editor.type("\n\n750 ##$8engfra$aThé")
    expect(editor.page.locator("#text-lines > .warning")).to_have_text("750 ##$8engfra$aThé")
    expect(editor.page.locator("#line-findings")).to_contain_text("Use “fre”")
    expect(editor.findings.locator(".tag")).to_have_attribute("data-line", "6")
    editor.press("Control+.")
    expect(editor.page.locator("#text-lines")).to_contain_text("$8engfre")
    editor.press("Control+e")
    expect(editor.box("750 $8")).to_have_text("English · French")
    assert editor.draft("750") == ["750 ##$8engfre$aThé"]


def test_a_line_that_cannot_be_read_is_marked_and_kept(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.show_text()
    editor.type("\n45 ##$aChai")
    expect(editor.page.locator("#text-lines > .error")).to_have_text("45 ##$aChai")
    editor.show_form()
    editor.box("250 $a").fill("Teas")
    editor.click("Submit")
    expect(editor.page.locator("#refusal")).to_contain_text("cannot be read")
    editor.page.reload()
    editor.page.get_by_role("button", name="45 ##$aChai").click()
    expect(editor.text).to_be_focused()
    editor.press("Home", "ArrowRight", "ArrowRight", "0")
    editor.submit()
    record = Revision.objects.submitted().get().record
    assert (record.first("250", "a"), record.first("450", "a")) == ("Teas", "Chai")


def test_undo_reaches_across_the_views(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.type("s")
    editor.show_text()
    editor.type("$yIndia")
    editor.show_form()
    expect(editor.box("250 $y")).to_have_value("India")
    editor.press("Control+z", "Control+z")
    expect(editor.box("250 $a")).to_have_value("Tea")


def pass_through_both_views(editor):
    """Each text box and the text view are made to give up their own reading of the record."""
    editor.page.evaluate("""() => {
      for (const box of document.querySelectorAll("#rows :is(textarea, select, input)")) {
        box.dispatchEvent(new Event("input", {bubbles: true}));
      }
    }""")
    editor.show_text()
    editor.text.dispatch_event("input")
    editor.show_form()
    with editor.page.expect_response("**/editor/save") as saving:
        editor.press("Control+s")
    return Record.from_document(saving.value.json()["sent"])


@pytest.mark.parametrize("name", ["bnf_191.xml", "idref_430.xml", "koha_1000.mrc"])
def test_real_records_come_back_identical(open_page, cataloguer, name):
    call_command("import_records", shared(f"data/{name}"))
    authorities = list(Authority.objects.with_records().order_by("pk"))
    page = open_page(cataloguer)
    for authority in authorities[:: len(authorities) // 4]:
        editor = Editor(page, f"/edit/{authority.identifier}")
        assert pass_through_both_views(editor) == authority.record
    assert not Revision.objects.open().exists()


def test_a_record_of_oddities_comes_back_identical(open_editor):
    odd = valid_record(
        "A/B é", "250 ##$a {lcub} {x}\t\r\n\x00\u2028e\u0301 😀 $", "300 |😀$a$a $\nx", "650 ##$a#"
    )
    plain = odd.fields[0]._replace(tag="24", value=" \x1f ")
    load(odd.with_fields((*odd.fields, plain, odd.fields[1]._replace(tag="LDR", subfields=()))))
    assert pass_through_both_views(open_editor("/edit/A/B é")) == get("A/B é").record
    assert not Revision.objects.open().exists()
