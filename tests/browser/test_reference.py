"""The format reference in a browser."""

import pytest
from playwright.sync_api import expect

from tests.browser.axe import assert_accessible


def test_a_reader_finds_a_field_of_another_profile(open_page, reader):
    page = open_page(reader)
    page.goto("/")
    page.get_by_role("link", name="Format", exact=True).click()
    page.get_by_role("link", name="comarc-a").click()
    assert_accessible(page)
    page.get_by_role("link", name="Form or genre, other language").click()
    expect(page.locator("#positions-9")).to_contain_text("Language of this form")
    assert_accessible(page)


@pytest.mark.parametrize("address", ["/format", "/format/LDR", "/format/443"])
def test_pages_fit_the_window_at_double_zoom(open_page, reader, address):
    page = open_page(reader, viewport={"width": 640, "height": 400})
    page.goto(address)
    assert page.evaluate("document.documentElement.scrollWidth") <= 640
    assert_accessible(page)
