"""The pages of the interfaces: a new token, and the preview that OpenRefine frames."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from editor.models import ApiToken
from tests.authority_file import add
from tests.browser.axe import assert_accessible


@pytest.fixture
def other_origin(tmp_path):
    (tmp_path / "index.html").write_text("<iframe width='420' height='200'></iframe>")
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


def test_another_origin_uses_a_new_token_to_frame_a_preview(
    open_page, live_server, other_origin, administrator, reader
):
    add("T1", "250 ##$aEducation", "330 1#$aIn general", "450 ##$aPedagogy", "550 ##$aSchools")
    admin = open_page(administrator)
    admin.goto(reverse("admin:editor_apitoken_add"))
    admin.get_by_label("Name").fill("OpenRefine")
    admin.get_by_label("User", exact=False).select_option(label="reader")
    admin.get_by_role("button", name="Save", exact=True).click()
    token = admin.locator("#token").input_value()
    assert ApiToken.holder(token) == reader

    page = open_page()
    page.goto(other_origin)
    page.evaluate(
        """async (address) => {
            const manifest = await (await fetch(address)).json();
            document.querySelector("iframe").src = manifest.preview.url.replace("{{id}}", "T1");
        }""",
        f"{live_server.url}/reconcile?token={token}",
    )
    expect(page.frame_locator("iframe").get_by_text("Pedagogy")).to_be_visible()

    page.goto(page.locator("iframe").get_attribute("src"))
    assert_accessible(page)
