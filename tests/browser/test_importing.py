"""The staged import, and downloads."""

from playwright.sync_api import expect

from authorities.importing import steps
from authorities.models import Batch
from tests.authority_file import add
from tests.batches import finished, holdings, term, terms
from tests.browser.axe import assert_accessible
from tests.unimarc.formats.files import identifiers, written


def upload(page, content, name="records.xml"):
    page.goto("/import")
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.locator("[type=file]").set_input_files(file)
    press(page, "Upload and preview")


def press(page, name):
    page.get_by_role("button", name=name).click()


def see(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)
    page.wait_for_load_state()
    assert_accessible(page)


def test_an_upload_is_previewed_committed_and_undone(open_page, cataloguer, reviewer):
    add("OLD", "250 ##$aTea")
    records = [term("OLD", "Teas"), term("A", "Cafés", "750 ##$8fr$aCafé"), term("B", "R & D")]
    page = open_page(cataloguer)
    upload(page, written("marcxml", records).replace(b"&amp;", b"&"))
    page.get_by_label("If an identifier is taken").select_option("replace")
    press(page, "Preview again")
    see(page, "Replacements (1)")

    page = open_page(reviewer)
    page.goto("/")
    page.get_by_role("link", name="Import 1").click()
    see(page, "Waiting for a reviewer")
    for link in ("records.xml", "Replacements", "See the difference"):
        page.get_by_role("link", name=link).click()
    see(page, "This record would be replaced")
    page.get_by_role("link", name="Back to the preview").click()
    press(page, "Import these records")
    see(page, "Imported")
    assert holdings() == {"OLD": "Teas", "A": "Cafés"}
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the rejected records").click()
    assert b"R & D" in download.value.path().read_bytes()

    press(page, "Undo…")
    press(page, "Undo the whole batch")
    see(page, "Put back")
    assert holdings() == {"OLD": "Tea"}


def test_an_ambiguous_encoding_is_asked_for(open_page, reviewer):
    page = open_page(reviewer)
    upload(page, "heading\nčaj\n".encode("cp1250"), "list.csv")
    see(page, "Choose the one that reads right")
    press(page, "Windows-1250")
    press(page, "Import these records")
    see(page, "Imported")
    assert list(holdings().values()) == ["čaj"]


def test_the_page_follows_a_job_that_can_be_cancelled(open_page, reviewer, monkeypatch):
    monkeypatch.setattr(steps, "QUICK_BYTES", 0)
    page = open_page(reviewer)
    upload(page, written("marcxml", terms(3)))
    see(page, "Waiting to start")
    Batch.objects.update(progress=0.4)
    expect(page.get_by_role("progressbar")).to_have_js_property("value", 40)
    press(page, "Cancel")
    see(page, "It stopped at 40%")
    press(page, "Finish it")
    see(page, "Waiting to start")
    finished(Batch.objects.get())
    see(page, "nothing has changed yet")


def test_a_file_over_the_limit_is_not_sent(open_page, reviewer, monkeypatch):
    monkeypatch.setattr(steps, "MAX_UPLOAD_BYTES", 10)
    page = open_page(reviewer)
    upload(page, b"x" * 11)
    assert "larger than the limit" in page.locator("[type=file]").evaluate(
        "e => e.validationMessage"
    )


def test_an_export_that_would_lack_a_record_asks_first(open_page, reader):
    add("A", "250 ##$aTea")
    add("LONG", "250 ##$aCoffee", f"300 0#$a{'x' * 10_050}")
    page = open_page(reader)
    page.goto("/export")
    see(page, "in order of creation")
    page.get_by_label("Format").select_option("iso2709")
    press(page, "Download")
    see(page, "This format cannot carry 1 record")
    with page.expect_download() as download:
        press(page, "Download the other record")
    assert identifiers(download.value.path().read_bytes()) == ["A"]
