"""The editor's page, worked as a cataloguer works it."""

import re

from playwright.sync_api import expect

from authorities.models import Revision
from tests.notation import lines

expect.set_options(timeout=15_000)

PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
  if (document.activeElement.dispatchEvent(event)) document.execCommand("insertText", false, text);
}"""


class Editor:
    def __init__(self, page, path=None):
        self.page = page
        self.summary = page.locator("#summary")
        self.findings = page.locator("#findings > li")
        self.options = page.get_by_role("listbox").get_by_role("option")
        self.text = page.get_by_label("The record as text")
        self.focused = page.locator(":focus")
        if path:
            page.goto(path)
        self.wait_until_open()

    def wait_until_open(self):
        expect(self.summary).not_to_have_attribute("data-verdict", "unknown")

    def row(self, tag, index=0):
        return self.page.locator(f"#rows > [data-tag='{tag}']").nth(index)

    def tags(self):
        return self.page.locator("#rows > *").evaluate_all("rows => rows.map(r => r.dataset.tag)")

    def box(self, name, index=0):
        """The control whose name starts so: `250 $a`, `200 indicator 2`."""
        return self.page.locator(f"#rows [data-widget][aria-label^='{name}']").nth(index)

    def part(self, name):
        """A named part of the coded value that is unfolded."""
        return self.page.locator(".parts").get_by_label(name)

    def type(self, text):
        self.page.keyboard.type(text)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def paste(self, text):
        self.page.evaluate(PASTE, text)

    def add_field(self, tag_or_name, text=""):
        """`text` is typed into it, where `$x` starts a subfield."""
        self.page.get_by_label("Add a field").focus()
        self.type(tag_or_name)
        self.press("Enter")
        self.type(text)

    def click(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def wait_until_saved(self):
        expect(self.page.locator("#saved")).to_have_attribute("data-progress", "saved")

    def save(self):
        with self.page.expect_response("**/editor/save*"):
            self.press("Control+s")
        self.wait_until_saved()

    def submit(self):
        self.press("Control+Enter")
        self.page.wait_for_url(re.compile(r"/revisions/\d+(\?|$)"))

    def approve(self):
        self.press("Control+Shift+Enter")
        self.page.wait_for_url(re.compile(r"/records/|/revisions/\d+(\?|$)|/review"))

    def show_text(self):
        self.click("Text")
        expect(self.text).to_be_focused()

    def show_form(self):
        self.click("Form")
        expect(self.text).to_be_hidden()

    def draft(self, block=""):
        """Saves, and gives the stored draft's fields in the manual's notation."""
        self.save()
        return lines(Revision.objects.open().latest("changed_at").record, block)
