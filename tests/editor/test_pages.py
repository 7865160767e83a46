"""What holds for every page."""

from urllib.parse import urljoin

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from lxml import html

from authorities import workflow
from tests.authority_file import add, approved, submitted
from tests.editor.pages import furnish

MARKUP = "\"'></script></textarea><blink onclick=x>{{7}}"


def test_users_text_stays_text_and_no_script_or_style_is_inline(client, cataloguer, reviewer):
    client.force_login(reviewer)
    for address in furnish(cataloguer, reviewer, identifier=MARKUP, text=MARKUP):
        response = client.get(address)
        assert response.status_code == 200, address
        assert "default-src 'self'" in response["Content-Security-Policy"]
        assert "unsafe" not in response["Content-Security-Policy"]
        page = html.fromstring(response.content)
        inline = "//script[not(@src or @type='application/json')] | //style"
        assert not page.xpath(f"//blink | //@*[starts-with(name(), 'on')] | {inline}"), address


def test_only_http_addresses_become_links(client, reader):
    values = ["javascript:alert(1)", "data:text/html,x", "//example.org", "https://example.org/a"]
    add("A", "250 ##$aTea", *(f"856 4#$u{value}" for value in values))
    client.force_login(reader)
    links = html.fromstring(client.get("/records/A").content).xpath("//a/@href")
    assert set(values) & set(links) == {"https://example.org/a"}


@pytest.mark.parametrize(
    "identifier", ["ark:/12148/cb1", "a b", "é́ü", "50%?#&+", "a/../b", "..", "/a/", "a\\b", "~."]
)
def test_any_identifier_works_in_every_address(client, cataloguer, reviewer, identifier):
    client.force_login(reviewer)
    for address in furnish(cataloguer, reviewer, identifier):
        assert client.get(urljoin("http://testserver/", address)).status_code == 200, address
    download = client.get(reverse("export"), {"id": identifier, "format": "csv"})
    assert download["Content-Disposition"].isascii()
    assert identifier in download.getvalue().decode()


@pytest.mark.parametrize("value", ["\x00", "9" * 30, "-1", "²", "x" * 2000])
def test_no_parameter_brings_a_server_error(client, cataloguer, reviewer, value):
    client.force_login(reviewer)
    names = "q page type start entry above with before after seen rule severity author_name id"
    for address in furnish(cataloguer, reviewer):
        query = dict.fromkeys(names.split(), value)
        assert client.get(address.partition("?")[0], query).status_code < 500, address


def test_a_public_site_shows_no_draft_comment_or_name(client, cataloguer, reviewer, settings):
    settings.VEDETTE_PUBLIC = True
    cataloguer.username, reviewer.username = "secret-one", "secret-two"
    addresses = furnish(cataloguer, reviewer)
    add("open", "250 ##$aOpen")
    workflow.send_back(submitted("open", cataloguer, add=["450 ##$asecret"]), reviewer, "secret")
    new = workflow.create(cataloguer, add("model", "250 ##$aModel").record)
    assert client.get(new.authority.get_absolute_url()).status_code == 404
    for address in (*addresses, "/records/open", "/search?state=returned", "/export?format=csv"):
        assert b"secret" not in client.get(address).getvalue(), address


def test_an_outsized_request_is_refused_with_the_limit(client, cataloguer):
    client.force_login(cataloguer)
    response = client.post("/search", b"x" * (16 * 2**20 + 1), "application/json")
    assert (response.status_code, "16" in response.text) == (413, True)


@pytest.mark.parametrize(
    ("address", "most"),
    [
        ("/", 12),
        ("/search?q=tea", 16),
        ("/search", 8),
        ("/browse", 9),
        ("/hierarchy/tea", 11),
        ("/records/tea", 26),
        ("/history/tea", 9),
        ("/changes", 8),
        ("/review", 10),
        ("/quality", 11),
        ("/quality/rules/duplicateHeading", 12),
        ("/admin/authorities/authority/", 7),
        ("/admin/authorities/revision/", 7),
    ],
)
def test_more_records_cost_no_more_queries(client, cataloguer, reviewer, address, most):
    client.force_login(reviewer)
    add("tea", "250 ##$aTea")

    def queries_after_adding(numbers):
        for number in numbers:
            add(f"n{number}", "250 ##$aGreen tea")
            approved(f"n{number}", reviewer, add=["550 ##$3tea$5g$aTea"])
            submitted(f"n{number}", reviewer, add=["450 ##$aMatcha"])
        client.get(address)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(address).status_code == 200
        return len(queries)

    assert queries_after_adding(range(2)) == queries_after_adding(range(2, 7)) <= most
