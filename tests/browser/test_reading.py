import pytest
from playwright.sync_api import expect

from tests.authority_file import add
from tests.browser.axe import assert_accessible
from tests.editor.pages import furnish


def unfold(page, term):
    page.get_by_role("button", name=f"Narrower terms of {term}").last.click()


def test_the_tree_shows_a_term_under_both_parents_and_ends_at_a_cycle(open_page, reader):
    add("drinks", "250 ##$aDrinks")
    add("plants", "250 ##$aPlants")
    add("tea", "250 ##$aTea", *(f"550 ##$3{n}$5g$a{n}" for n in ("drinks", "plants", "green")))
    add("green", "250 ##$aGreen", "550 ##$3tea$5g$aTea")
    page = open_page(reader)
    page.goto("/hierarchy")
    tree = page.locator("section").first
    for term in ("Drinks", "Plants"):
        unfold(tree, term)
    expect(tree.get_by_role("link", name="Tea")).to_have_count(2)
    for term in ("Tea", "Green"):
        unfold(tree, term)
    expect(tree.get_by_text("Cycle: also above")).to_be_visible()
    unfold(tree, "Plants")
    expect(tree.get_by_role("link", name="Tea")).to_have_count(1)


def test_a_variant_leads_to_its_record_in_both_views(open_page, reader):
    add("a/../b c", "250 ##$aTea", "450 ##$aChaï")
    page = open_page(reader)
    page.goto("/")
    page.get_by_label("Search headings").fill("chai")
    page.keyboard.press("Enter")
    expect(page.get_by_role("cell").first).to_have_text("Chaï see Tea")
    page.get_by_role("link", name="Tea").click()
    page.get_by_role("tab", name="Tagged").click()
    expect(page.get_by_role("row", name="450")).to_contain_text("$aChaï")


@pytest.mark.parametrize("width", [1280, 640], ids=["1280 px", "200% zoom"])
def test_every_page_is_accessible_and_fits_the_window(open_page, cataloguer, administrator, width):
    page = open_page(administrator, viewport={"width": width, "height": 800})
    admin = ["/admin/", "/admin/auth/user/", "/admin/auth/user/add/", "/admin/authorities/library/"]
    for address in (*furnish(cataloguer, administrator), *admin, "/sign-in", "/no-such-page"):
        page.goto(address)
        assert_accessible(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, address
