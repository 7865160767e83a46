"""Who may use the interfaces."""

from urllib.parse import urlencode

import pytest
import requests
from django.urls import reverse

from editor.models import ApiToken
from tests.authority_file import PASSWORD

ADDRESSES = [
    "/api/v1/openapi.json",
    "/api/v1/records",
    "/api/v1/records/T1",
    "/api/v1/suggest?q=edu",
    "/api/v1/schema",
    "/sru",
    "/sru?query=education",
    "/oai?verb=ListRecords&metadataPrefix=marcxml",
    "/oai?verb=ListRecords&metadataPrefix=oai_dc",
    "/reconcile",
    "/reconcile?" + urlencode({"queries": '{"q": {"query": "education"}}'}),
    "/reconcile/suggest/entity?prefix=edu",
    "/reconcile/suggest/type",
    "/reconcile/preview?id=T1",
    "/records/T1",
]
pytestmark = pytest.mark.usefixtures("headings")


def statuses(client, authorization=""):
    headers = {"Accept": "application/json", "Authorization": authorization}
    return {client.get(address, headers=headers).status_code for address in ADDRESSES}


def test_a_private_site_needs_a_token(client, token):
    assert statuses(client) == {401}
    assert statuses(client, f"Bearer {token}") == {200}


def test_a_signed_in_reader_needs_none(client, reader):
    client.force_login(reader, "django.contrib.auth.backends.ModelBackend")
    assert statuses(client) == {200}


def test_a_public_site_needs_none(client, public):
    assert statuses(client) == {200}


@pytest.mark.parametrize(
    "authorization", ["Bearer wrong", "Bearer", "Basic é", "Basic a", "Basic /w==", "Digest a b c"]
)
def test_bad_credentials_are_refused_even_on_a_public_site(client, public, authorization):
    assert statuses(client, authorization) == {401}


def test_a_token_follows_its_user(client, reader, token):
    reader.groups.clear()
    assert statuses(client, f"Bearer {token}") == {403}
    reader.is_active = False
    reader.save()
    assert statuses(client, f"Bearer {token}") == {401}


def test_a_token_does_not_open_the_pages(client, token):
    response = client.get("/records/T1", headers={"Authorization": f"Bearer {token}"})
    assert response.url.startswith(reverse("sign-in"))


def test_a_token_is_a_basic_password_and_the_users_own_is_not(site, token):
    assert requests.get(f"{site}/sru", auth=("anyone", token)).status_code == 200
    refused = requests.get(f"{site}/sru", auth=("reader", PASSWORD))
    assert refused.status_code == 401
    assert refused.headers["WWW-Authenticate"].startswith("Basic ")


def test_only_reconciliation_takes_a_token_in_the_address(client, token):
    assert client.get("/reconcile", {"token": token}).status_code == 200
    assert client.get("/reconcile", {"token": "wrong"}).status_code == 401
    assert client.get("/api/v1/records", {"token": token}).status_code == 401


@pytest.mark.parametrize("address", ADDRESSES)
def test_even_a_cataloguer_is_shown_no_open_work_and_no_names(client, cataloguer, address):
    secret = ApiToken.objects.create(name="Test", user=cataloguer).secret
    headers = {"Accept": "application/json", "Authorization": f"Bearer {secret}"}
    response = client.get(address, headers=headers)
    assert response.status_code == 200
    assert "Secret" not in response.text
    assert "VED000001" not in response.text
    assert "private" in response["Cache-Control"]


def test_other_origins_may_ask_but_not_with_cookies(client):
    for address in ADDRESSES:
        response = client.options(address)
        assert response.status_code == 204
        assert response["Access-Control-Allow-Origin"] == "*"
        assert "Authorization" in response["Access-Control-Allow-Headers"]
        assert "Access-Control-Allow-Credentials" not in response


def test_other_methods_are_refused(client, public):
    for address in ADDRESSES:
        response = client.delete(address, headers={"Accept": "application/json"})
        assert response.status_code == 405
        assert "GET" in response["Allow"]
