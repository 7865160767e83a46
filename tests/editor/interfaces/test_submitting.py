"""Submitting records for review through the JSON API."""

import pytest
import requests

from authorities import workflow
from authorities.models import Authority, Library, Revision
from authorities.unimarc.formats.marcjson import to_dict
from tests.authority_file import add, approved, changed, draft, get, stored
from tests.notation import valid_record

from .conftest import token_of

VARIANT = "450 ##$aPedagogy"


@pytest.fixture
def token(cataloguer):
    return token_of(cataloguer)


@pytest.fixture
def put(site, http):
    """Changes the version that was approved when the test began."""
    original = add("T1", "250 ##$aEducation").record
    address = f"{site}/api/v1/records/T1"
    etag = http.get(address).headers["ETag"]

    def put(if_match="{}", **changes):
        document = to_dict(changed(original, **changes))
        return http.put(address, json=document, headers={"If-Match": if_match.format(etag)})

    return put


def test_a_new_record_waits_for_review(site, http, cataloguer, reviewer):
    document = to_dict(valid_record("THEIRS", "250 ##$aLaw"))
    response = http.post(f"{site}/api/v1/records?comment=From+Koha", json=document)
    revision = Revision.objects.submitted().get()
    assert response.status_code == 202
    assert response.json() == {
        "id": "VED000001",
        "state": "submitted",
        "review": site + revision.get_absolute_url(),
        "findings": [],
    }
    assert (revision.author, revision.means, revision.comment) == (cataloguer, "api", "From Koha")
    assert http.get(f"{site}/api/v1/records/VED000001").status_code == 404
    workflow.approve(revision, reviewer)
    assert http.get(f"{site}/api/v1/records/VED000001").status_code == 200


def test_a_record_with_errors_leaves_no_trace(site, http):
    response = http.post(f"{site}/api/v1/records", json=to_dict(valid_record("X", "250 ##$aA$aB")))
    assert response.status_code == 422
    assert [finding["location"] for finding in response.json()["findings"]] == ["250$a"]
    assert not Authority.objects.exists()
    assert Library.load().last_number == 0


def test_submitting_needs_a_cataloguers_token_even_on_a_public_site(site, public, reader):
    address, document = f"{site}/api/v1/records", to_dict(valid_record("X", "250 ##$aLaw"))
    assert requests.post(address, json=document).status_code == 401
    assert requests.post(address, json=document, auth=("", token_of(reader))).status_code == 403
    assert not Revision.objects.exists()


def test_another_sites_form_cannot_submit(client, cataloguer, token):
    document = to_dict(valid_record("X", "250 ##$aLaw"))
    client.force_login(cataloguer, "django.contrib.auth.backends.ModelBackend")
    assert client.post("/api/v1/records", document, "application/json").status_code == 401
    headers = {"Authorization": f"Bearer {token}"}
    assert client.post("/api/v1/records", "{}", "text/plain", headers=headers).status_code == 415
    assert not Revision.objects.exists()


@pytest.mark.parametrize("if_match", ["{}", "W/{}", '"other", {}'])
def test_a_change_waits_for_review(put, reviewer, if_match):
    assert put(if_match, add=[VARIANT]).status_code == 202
    assert stored("T1", "4") == []
    workflow.approve(Revision.objects.submitted().get(means="api"), reviewer)
    assert stored("T1", "4") == [VARIANT]


@pytest.mark.parametrize(("if_match", "status"), [("", 428), ("*", 428), ('"a"', 412), ("a", 412)])
def test_a_change_needs_the_etag(put, if_match, status):
    assert put(if_match, add=[VARIANT]).status_code == status
    assert not Revision.objects.open().exists()


def test_a_change_to_an_outdated_version_is_refused(put, reviewer):
    approved("T1", reviewer, add=["450 ##$aSchooling"])
    assert put(add=[VARIANT]).status_code == 412


def test_an_untouched_record_makes_no_revision(put):
    response = put()
    assert (response.status_code, response.json()["state"]) == (200, "unchanged")
    assert not Revision.objects.open().exists()


@pytest.mark.parametrize("changes", [{"add": ["450 ##$aA$aB"]}, {"replace": {"001 T1": "001 T2"}}])
def test_a_refused_change_leaves_no_draft(put, changes):
    assert put(**changes).status_code == 422
    assert not Revision.objects.open().exists()


def test_a_request_can_be_repeated_but_never_overwrites_a_waiting_change(put):
    assert put(add=[VARIANT]).json() == put(add=[VARIANT]).json()
    assert put(add=["450 ##$aSchooling"]).status_code == 409
    assert Revision.objects.open().get().record == changed(get("T1").record, add=[VARIANT])


def test_the_users_own_draft_is_left_alone(put, cataloguer):
    own = draft("T1", cataloguer, add=["450 ##$aUnfinished"])
    assert put(add=[VARIANT]).status_code == 409
    kept = Revision.objects.open().get()
    assert (kept.state, kept.record) == ("draft", own.record)
