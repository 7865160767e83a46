"""Downloading records."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone
from pytest_django.asserts import assertContains

from authorities.models import Download
from editor.views import exports
from tests.authority_file import load
from tests.batches import finished, term
from tests.unimarc.formats.files import identifiers

BACKEND = "django.contrib.auth.backends.ModelBackend"


@pytest.fixture
def client(client, reader):
    load(term("A/1", "Tea"), term("B", "Coffee", f"300 0#$a{'x' * 10_050}"), term("C", "Cocoa"))
    client.force_login(reader, BACKEND)
    return client


@pytest.fixture
def order(client, monkeypatch):
    """Asks for a file that is prepared in the background."""
    monkeypatch.setattr(exports, "MOST_AT_ONCE", 2)

    def order():
        assertContains(client.get("/export?format=iso2709"), "These 3 records take a while")
        client.post("/export", {"format": "iso2709", "confirmed": "1"})
        return Download.objects.latest("created_at")

    return order


@pytest.mark.parametrize(
    ("query", "name", "found"),
    [
        ("format=marcxml", "authorities.xml", ["A/1", "B", "C"]),
        ("format=csv&q=co", "authorities.csv", ["B", "C"]),
        ("format=iso2709&id=A/1", "a1.mrc", ["A/1"]),
    ],
)
def test_the_whole_file_a_search_or_a_record(client, query, name, found):
    response = client.get(f"/export?{query}")
    assert response["Content-Disposition"] == f'attachment; filename="{name}"'
    assert identifiers(response.getvalue()) == found


@pytest.mark.parametrize(
    ("query", "status"),
    [("", 200), ("format=pdf", 400), ("format=csv&id=Z", 404), ("format=csv&id=%00", 400)],
)
def test_a_request_that_names_no_file(client, query, status):
    response = client.get(f"/export?{query}")
    assert (response.status_code, response.streaming) == (status, False)


def test_no_file_lacks_a_record_unless_the_user_agrees(client):
    assertContains(client.get("/export?format=iso2709"), "10055 bytes", status_code=409)
    response = client.post("/export", {"format": "iso2709", "confirmed": "1"})
    assert identifiers(response.getvalue()) == ["A/1", "C"]


def test_a_large_export_is_prepared_for_its_owner_alone(client, order, reviewer):
    job = order()
    file = reverse("download-file", args=[job.pk])
    assert client.get(reverse("download-progress", args=[job.pk])).json()["active"]
    assert client.get(file).status_code == 404
    assertContains(client.get(finished(job).get_absolute_url()), "10055 bytes")
    assert identifiers(client.get(file).getvalue()) == ["A/1", "C"]
    client.force_login(reviewer, BACKEND)
    assert client.get(file).status_code == client.get(job.get_absolute_url()).status_code == 404


def test_a_cancelled_export_has_no_file_and_can_start_again(client, order):
    job = order()
    client.post(job.get_absolute_url(), {"cancel": "1"})
    assert (finished(job).state, job.path.exists()) == ("cancelled", False)
    client.post(job.get_absolute_url())
    assert (finished(job).state, job.written) == ("done", 2)


def test_old_files_are_cleared_away(order):
    old = finished(order())
    Download.objects.update(created_at=timezone.now() - timedelta(days=3))
    assert [order()] == list(Download.objects.all())
    assert not old.folder.exists()
