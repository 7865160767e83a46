from playwright.sync_api import expect

from authorities.models import Revision
from tests.authority_file import add, get, stored, submitted


def heading(page):
    return page.get_by_role("heading", level=1)


def test_the_queue_is_worked_by_keyboard(open_page, cataloguer, reviewer):
    for name in ("Tea", "Coffee", "Cocoa"):
        add(name, f"250 ##$a{name}")
        submitted(name, cataloguer, add=["450 ##$aA drink"])
    page = open_page(reviewer)
    page.goto("/review")
    for key, following in ("n", "Tea"), ("n", "Coffee"), ("a", "Cocoa"):
        page.keyboard.press(key)
        expect(heading(page)).to_have_text(following)
        page.wait_for_load_state()
    page.keyboard.press("r")
    page.keyboard.type("a name, and an era")  # Each of these letters is also a shortcut.
    page.keyboard.press("Control+Enter")
    expect(heading(page)).to_have_text("Tea")

    assert stored("Coffee", "4") == ["450 ##$aA drink"]
    assert Revision.objects.get(state="returned").remarks.get().text == "a name, and an era"


def test_all_are_ticked_and_approved_at_once(open_page, cataloguer, reviewer):
    for name in ("Tea", "Coffee"):
        add(name, f"250 ##$a{name}")
        submitted(name, cataloguer, add=["450 ##$aA drink"])
    page = open_page(reviewer)
    page.goto("/review")
    page.get_by_label("Tick all").check()
    page.get_by_role("button", name="Approve or return the ticked").click()
    page.get_by_role("button", name="Approve the ticked").click()
    expect(page.get_by_text("Nothing is waiting.")).to_be_visible()
    assert stored("Tea", "4") == stored("Coffee", "4") == ["450 ##$aA drink"]


def test_two_records_are_merged_with_the_picked_fields(open_page, reviewer):
    add("A", "250 ##$aTea", "300 0#$aOur note")
    add("B", "250 ##$aTea plant", "300 0#$aTheir note")
    add("C", "250 ##$aCups", "550 ##$3B$aTea plant")
    page = open_page(reviewer)
    page.goto("/merge/A")
    page.get_by_role("link", name="Compare").click()
    page.get_by_role("checkbox", name="Our note").uncheck()
    page.get_by_role("button", name="Submit for review").click()
    expect(page.get_by_text("1 other record will change")).to_be_visible()
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_text("Approved: Tea")).to_be_visible()

    assert stored("A", "3") + stored("A", "4") == ["300 0#$aTheir note", "450 ##$aTea plant"]
    assert get("B").merged_into == get("A")
