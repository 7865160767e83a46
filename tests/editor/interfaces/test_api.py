"""Reading through the JSON API."""

import json

import jsonschema
import pymarc
import pytest

from authorities.models import Authority
from authorities.unimarc.formats import marcjson
from tests.authority_file import add, approved, get, load
from tests.notation import record, valid_record

from .conftest import ODD_IDENTIFIER

pytestmark = pytest.mark.usefixtures("headings")


def found(client, path="records", **parameters):
    return [each["id"] for each in client.get(f"/api/v1/{path}", parameters).json()["results"]]


def test_search(client, public):
    assert found(client) == ["P2", "T1", "T2", "P1", ODD_IDENTIFIER]
    assert found(client, q="ital") == ["T2", ODD_IDENTIFIER]
    assert found(client, q="ital", type="topic") == ["T2"]
    assert found(client, q="secret") == []
    assert found(client, q="obsolete") == []


def test_suggestions_come_best_first_with_the_form_that_matched(client, public):
    assert found(client, "suggest", q="italy") == [ODD_IDENTIFIER, "T2"]
    assert found(client, "suggest", q="italy", limit=1) == [ODD_IDENTIFIER]
    [suggestion] = client.get("/api/v1/suggest?q=pedag").json()["results"]
    assert (suggestion["heading"], suggestion["form"], suggestion["exact"]) == (
        "Education",
        "Pedagogy",
        False,
    )


def test_following_next_meets_each_record_once(site, http):
    load(*(valid_record(f"M{n}", "250 ##$aMany & same") for n in range(7)))
    address, seen = f"{site}/api/v1/records?q=many+%26&limit=3", []
    while address:
        page = http.get(address).json()
        address, seen = page["next"], seen + [each["id"] for each in page["results"]]
        add(f"A{len(seen)}", "250 ##$aA many & earlier")
    assert seen == [f"M{n}" for n in range(7)]


def test_a_page_is_one_query(client, public, django_assert_num_queries):
    following = client.get("/api/v1/records?limit=2").json()["next"]
    with django_assert_num_queries(1) as queries:
        client.get(following)
    assert "OFFSET" not in queries[0]["sql"]


def test_each_result_leads_to_a_record_that_pymarc_reads(site, http):
    results = http.get(f"{site}/api/v1/records").json()["results"]
    records = [next(iter(pymarc.JSONReader(http.get(each["url"]).text))) for each in results]
    assert [each["001"].data for each in records] == ["P2", "T1", "T2", "P1", ODD_IDENTIFIER]


def test_a_record_comes_exactly_as_it_is_stored(client, public):
    odd = record("001 X1", "250 ##$a Cafe\u0301\x00\x1f $Q", "005 late", label="short")
    load(odd)
    assert marcjson.from_dict(client.get("/api/v1/records/X1").json()) == odd


def test_the_etag_changes_with_the_approved_version(client, public, reviewer):
    headers = {"If-None-Match": client.get("/api/v1/records/P1")["ETag"]}
    assert client.get("/api/v1/records/P1", headers=headers).status_code == 304
    approved("P1", reviewer, add=["400 #1$aHugo$bV."])
    assert client.get("/api/v1/records/P1", headers=headers).status_code == 200


def test_a_merged_record_names_its_successor(client, public):
    Authority.objects.filter(identifier="D1").update(merged_into=get("T1"))
    link = client.get("/api/v1/records/D1")["Link"]
    assert link == '<http://testserver/api/v1/records/T1>; rel="successor-version"'


def test_validate(site, http):
    def validated(*fields):
        document = marcjson.to_dict(valid_record("X1", *fields))
        return http.post(f"{site}/api/v1/validate", json=document).json()

    assert validated("250 ##$aLaw") == {"valid": True, "findings": []}
    answer = validated("250 ##$aLaw$aTort")
    [finding] = answer["findings"]
    assert not answer["valid"]
    assert (finding["rule"], finding["location"], finding["field"]) == (
        "nonrepeatableSubfield",
        "250$a",
        2,
    )


def test_the_schema_is_of_the_profile_asked_for(client, public):
    default, comarc = (client.get(f"/api/v1/schema{q}").json() for q in ("", "?profile=comarc-a"))
    assert "000" in comarc["fields"].keys() - default["fields"].keys()


@pytest.mark.parametrize(
    ("address", "status", "cause"),
    [
        ("records?limit=0", 400, "limit"),
        ("records?limit=501", 400, "limit"),
        (f"records?limit={'9' * 5000}", 400, "limit"),
        ("records?q=%00", 400, "q"),
        ("records?type=col%00our", 400, "person"),
        ("records?cursor=é%00", 400, "cursor"),
        ("suggest?limit=x", 400, "limit"),
        ("schema?profile=../x", 400, "unimarc-a"),
        ("records/VED000001", 404, "identifier"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_parameters(client, public, address, status, cause):
    response = client.get(f"/api/v1/{address}")
    assert response.status_code == status
    assert cause in response.json()["detail"]


@pytest.mark.parametrize(
    "body",
    [b"", b"\xff", b"[]", b"[" * 100_000, b'{"fields": [1]}', b'{"fields": [{"001": "\\ud800"}]}',
     b'{"fields": [{"001": "a", "001": "b"}]}'],
    ids=lambda body: str(body[:20]),
)  # fmt: skip
def test_a_malformed_record_is_refused(client, public, body):
    response = client.post("/api/v1/validate", body, content_type="application/json")
    assert response.status_code == 400
    assert response.json()["detail"]


def test_answers_fit_the_openapi_description(site, http):
    description = http.get(f"{site}/api/v1/").json()
    body = json.dumps(marcjson.to_dict(record("250 ##$aLaw")))
    asked = [
        ("get", "records", "records?limit=1"),
        ("get", "records", "records?limit=0"),
        ("post", "records", "records"),
        ("get", "records/{identifier}", "records/T1"),
        ("put", "records/{identifier}", "records/T1"),
        ("get", "suggest", "suggest?q=pedagogy"),
        ("post", "validate", "validate"),
        ("get", "schema", "schema"),
    ]
    paths = description["paths"]
    assert {(m, f"/api/v1/{p}") for m, p, _ in asked} == {(m, p) for p in paths for m in paths[p]}
    for method, path, address in asked:
        response = http.request(method, f"{site}/api/v1/{address}", data=body)
        answer = paths[f"/api/v1/{path}"][method]["responses"][str(response.status_code)]
        schema = answer["content"]["application/json"]["schema"]
        jsonschema.validate(response.json(), schema | {"components": description["components"]})
