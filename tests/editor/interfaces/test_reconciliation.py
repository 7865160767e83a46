"""The reconciliation service, used as OpenRefine uses it: by what its manifest says."""

import json
from urllib.parse import quote

import pytest
import requests

from tests.authority_file import add

from .conftest import ODD_IDENTIFIER

pytestmark = pytest.mark.usefixtures("headings")


@pytest.fixture
def reconcile(client, public):
    def reconcile(query, **options):
        response = client.post(
            "/reconcile", {"queries": json.dumps({"q": {"query": query} | options})}
        )
        return [(each["id"], each["match"]) for each in response.json()["q"]["result"]]

    return reconcile


def test_a_client_that_has_only_an_address_with_a_token_can_do_everything(site, token):
    address = f"{site}/reconcile?token={token}"
    manifest = requests.get(address).json()
    assert manifest["versions"] == ["0.2"]
    assert manifest["identifierSpace"] == f"{site}/records/"
    assert manifest["authentication"] == {"type": "apiKey", "name": "token", "in": "query"}
    assert {"id": "person", "name": "Person"} in manifest["defaultTypes"]

    batch = {
        "queries": json.dumps({"q0": {"query": "ITALY", "type": "place"}, "q1": {"query": "x"}})
    }
    posted = requests.post(address, batch)
    assert posted.headers["Access-Control-Allow-Origin"] == "*"
    assert posted.json() == requests.get(address, batch).json()
    italy = {"id": ODD_IDENTIFIER, "name": "Italy", "description": "Place"}
    types = [{"id": "place", "name": "Place"}]
    assert posted.json() == {
        "q0": {"result": [italy | {"type": types, "score": 100, "match": True}]},
        "q1": {"result": []},
    }

    def suggested(kind, **parameters):
        service = manifest["suggest"][kind]
        return requests.get(service["service_url"] + service["service_path"], parameters).json()[
            "result"
        ]

    assert suggested("entity", prefix="ita")[0] == italy | {"notable": types}
    assert [each["id"] for each in suggested("entity", prefix="ita", cursor=1)] == ["T2"]
    assert suggested("type", prefix="subj") == [{"id": "topic", "name": "Topical subject"}]

    preview = requests.get(manifest["preview"]["url"].replace("{{id}}", quote(ODD_IDENTIFIER, "")))
    assert ">Italy</a>" in preview.text
    assert "X-Frame-Options" not in preview.headers
    assert "frame-ancestors *" in preview.headers["Content-Security-Policy"]


def test_the_view_template_leads_to_the_page(site, public):
    manifest = requests.get(f"{site}/reconcile").json()
    assert "authentication" not in manifest
    page = requests.get(manifest["view"]["url"].replace("{{id}}", quote(ODD_IDENTIFIER, "")))
    assert page.status_code == 200
    assert "Italy" in page.text


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("Education", [("T1", True), ("T2", False)]),
        ("pedagogy", [("T1", True)]),
        ("Dvorak, Antonin", [("P2", True)]),
        ("Erziehung", [("T1", False)]),
        ("Victor Hugo", [("P1", False)]),
        ("P1", [("P1", False)]),
        ("Education, Obsolete", []),
        ("Secret", []),
        *((odd, []) for odd in ["", " ", "\x00", "*", "«.»", '"', "'", "\\", "z " * 5000]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_only_an_exact_heading_or_variant_is_a_match(reconcile, query, expected):
    assert reconcile(query) == expected


def test_a_form_that_two_records_share_is_no_match_whatever_the_limit(reconcile):
    add("W1", "230 ##$aÉmile", "430 ##$aEducation")
    assert reconcile("Education") == [("T1", False), ("W1", False), ("T2", False)]
    assert reconcile("Education", limit=1) == [("T1", False)]
    assert reconcile("Education", type="title") == [("W1", True)]
    assert reconcile("Education", type=["title", "person"]) == [("W1", True)]
    assert reconcile("Education", type=["title", "topic"], limit=1) == [("T1", False)]
    assert reconcile("Education", type="col\x00our") == []


@pytest.mark.parametrize("name", ["!!!", "«.»", "*", '"?"'])
def test_a_name_that_is_all_punctuation_is_matched(reconcile, name):
    add("B1", f"210 02$a{name}")
    assert reconcile(name) == [("B1", True)]


def test_one_record_with_the_form_twice_is_a_match(reconcile):
    add("W1", "230 ##$aÉmile", "430 ##$aEmile")
    options = {"properties": [{"pid": "a", "v": 1}], "type_strict": "should", "limit": 10**30}
    assert reconcile("emile", **options) == [("W1", True)]


@pytest.mark.parametrize(
    "queries",
    ["", "{", "[]", "[" * 100_000, '{"q": 1}', '{"q": {"query": 1}}', '{"q": {"query": "\\ud800"}}',
     '{"q": {"query": "a", "limit": 0}}', '{"q": {"query": "a", "type": {}}}'],
    ids=lambda value: value[:30],
)  # fmt: skip
def test_a_malformed_batch_is_refused(client, public, queries):
    response = client.post("/reconcile", {"queries": queries})
    assert response.status_code == 400
    assert response.json()["detail"].startswith("queries")


def test_a_batch_is_capped_at_the_size_that_the_manifest_gives(client, public):
    size = client.get("/reconcile").json()["batchSize"]
    for count, status in ((size, 200), (size + 1, 413)):
        batch = json.dumps({n: {"query": "hugo"} for n in range(count)})
        assert client.post("/reconcile", {"queries": batch}).status_code == status


@pytest.mark.parametrize(
    ("address", "status"),
    [
        ("suggest/entity?prefix=a&cursor=-1", 400),
        ("suggest/entity?prefix=a&cursor=999999999", 200),
        ("suggest/entity?prefix=%00&type=%00", 200),
        (f"suggest/type?cursor={'9' * 50}", 400),
        ("preview?id=%00", 404),
        ("preview?id=VED000001", 404),
        ("preview", 404),
    ],
)
def test_bad_parameters(client, public, address, status):
    assert client.get(f"/reconcile/{address}").status_code == status


def test_a_preview_shows_text_as_text(client, public):
    add("X1", "250 ##$a<script>a</script>", "450 ##$a<b>bold</b>")
    page = client.get("/reconcile/preview?id=X1").text
    assert "&lt;b&gt;bold" in page
    assert "<script" not in page
