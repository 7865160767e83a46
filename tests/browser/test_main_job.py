"""The main job, from an empty data folder to an export, on the real server."""

import csv
from pathlib import Path

from playwright.sync_api import expect
from pymarc import MARCReader, parse_xml_to_array

from tests.authority_file import PASSWORD, add, stored
from tests.browser.axe import assert_accessible
from tests.browser.editor.driving import Editor
from tests.shared import shared

SLOW = 120_000


def fields(record):
    """As pymarc reads them, so that none of our own readers vouches for our writer."""
    return [
        (f.tag, f.data) if f.is_control_field() else (f.tag, *f.indicators, *f.subfields)
        for f in record.fields
    ]


def set_up(page, link):
    page.goto(link)
    assert_accessible(page)
    page.get_by_label("Username").fill("first")
    for name in ("password1", "password2"):
        page.fill(f"[name={name}]", PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_text("you are its administrator")).to_be_visible()


def import_file(page, path):
    page.get_by_role("link", name="Import", exact=True).first.click()
    page.set_input_files("[type=file]", path)
    page.get_by_role("button", name="Upload and preview").click()
    page.get_by_role("button", name="Import these records").click(timeout=SLOW)
    expect(page.get_by_role("heading", name="Imported")).to_be_visible(timeout=SLOW)


def download(page, title):
    page.get_by_role("link", name="Vedette").click()
    page.get_by_role("button", name="Export the whole file").click()
    with page.expect_download(timeout=SLOW) as started:
        page.get_by_role("link", name=title).first.click()
    return Path(started.value.path())


def test_load_edit_approve_and_export(open_page, new_site):
    idref, koha = shared("data/idref_430.xml"), shared("data/koha_1000.mrc")
    imported = [*parse_xml_to_array(str(idref)), *MARCReader(koha.read_bytes(), force_utf8=True)]
    subject = next(record for record in imported if "250" in record)
    identifier = subject["001"].data

    page = open_page()
    set_up(page, new_site().serve().setup_link())
    for path in (idref, koha):
        import_file(page, path)

    page.get_by_label("Search headings").fill(subject["250"]["a"])
    page.keyboard.press("Enter")
    page.get_by_role("row").filter(has_text=identifier).get_by_role("link").first.click()
    page.get_by_role("link", name="Edit", exact=True).click()
    editor = Editor(page)
    editor.add_field("450", "Une variante")
    editor.add_field("750", "An equivalent$8zzz")
    parallel = editor.row("750", -1)
    expect(parallel).to_contain_text("is not a language code")
    editor.part("Language of cataloguing").fill("eng")
    editor.press("Tab")
    expect(parallel).not_to_contain_text("is not a language code")
    editor.submit()

    page.get_by_role("link", name="Review").click()
    page.get_by_role("link", name="Start with the oldest").click()
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_text("Nothing is waiting.")).to_be_visible()

    exported = parse_xml_to_array(str(download(page, "MARCXML")))
    [(before, after)] = [
        (old, new)
        for old, new in zip(imported, exported, strict=True)
        if fields(old) != fields(new)
    ]
    assert before is subject
    assert [f[0] for f in fields(after) if f not in fields(before)] == ["005", "450", "750"]
    assert [f for f in fields(before) if f not in fields(after) and f[0] != "005"] == []

    with download(page, "CSV").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    assert len(rows) == 1430
    assert "Une variante" in rows[identifier]["variants"]
    assert "An equivalent" in rows[identifier]["other_languages"]


def test_a_change_is_returned_corrected_and_approved(open_page, cataloguer, reviewer):
    add("tea", "250 ##$aTea")
    theirs, ours = open_page(reviewer), open_page(cataloguer)
    editor = Editor(ours, "/edit/tea")
    editor.add_field("450", "Chia")
    editor.submit()

    theirs.goto("/review")
    theirs.get_by_role("link", name="Tea").click()
    theirs.get_by_label("Reason for returning").fill("Do you mean chai?")
    theirs.get_by_role("button", name="Return").click()
    expect(theirs.get_by_text("Returned: Tea")).to_be_visible()

    ours.goto("/")
    expect(ours.get_by_text("Do you mean chai?")).to_be_visible()
    ours.get_by_role("link", name="Continue").click()
    editor = Editor(ours)
    editor.box("450 $a").fill("Chai")
    editor.submit()
    assert stored("tea", "4") == []

    theirs.reload()
    theirs.get_by_role("link", name="Tea").click()
    theirs.get_by_role("button", name="Approve").click()
    expect(theirs.get_by_text("Approved: Tea")).to_be_visible()
    assert stored("tea", "4") == ["450 ##$aChai"]
