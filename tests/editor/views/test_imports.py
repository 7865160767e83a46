"""The pages of the staged import."""

import csv

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from pytest_django.asserts import assertContains, assertNotContains

from authorities.importing import steps
from authorities.models import Batch
from tests.authority_file import add
from tests.batches import holdings, imported, previewed, term
from tests.unimarc.formats.files import identifiers, written

TEA = [term("A", "Tea")]


@pytest.fixture
def client(client, reviewer):
    client.force_login(reviewer, "django.contrib.auth.backends.ModelBackend")
    return client


def upload(client, content, name="records.xml"):
    data = {"file": SimpleUploadedFile(name, content), "profile_name": "unimarc-a"}
    return client.post(reverse("imports"), data, follow=True)


def act(client, batch, action, **data):
    data |= {"action": action, "seen": batch.run}
    return client.post(reverse("batch-action", args=[batch.pk]), data, follow=True)


def test_the_preview_says_what_would_happen_and_changes_nothing(client):
    add("OLD", "250 ##$aTea")
    records = [term("OLD", "Teas"), term("A", "Thé <b>", "750 ##$8x$aY"), term("B", "Tea")]
    page = upload(client, written("marcxml", records), "<i>.xml")
    assert dict(page.context["counts"]) == {
        "Read": 3, "New": 2, "Replacing": 0, "Unchanged": 0, "Skipped": 1, "Rejected": 0,
        "With errors": 1,
    }  # fmt: skip
    for text in ("MARCXML · UTF-8", "Thé &lt;b&gt;", "&lt;i&gt;.xml", "Possible duplicates (1)"):
        assertContains(page, text)
    assert [severity for severity, _title, _count in page.context["findings"]] == ["error"]
    assert holdings() == {"OLD": "Tea"}


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [
        (b"", 400, "The file is empty."),
        (b"x" * 101, 400, "the limit"),
        (b"Hi", 200, "known format"),
    ],
)
def test_a_useless_upload_gets_a_sentence(client, monkeypatch, content, status, cause):
    monkeypatch.setattr(steps, "MAX_UPLOAD_BYTES", 100)
    page = upload(client, content)
    assertContains(page, cause, status_code=status)
    assertNotContains(page, 'value="commit"', status_code=status)


def test_a_difference_is_of_the_records_and_not_of_their_files(client, reviewer):
    add("A", "250 ##$aTeas")
    note = previewed(written("iso2709", TEA), reviewer).notes.get()
    page = client.get(reverse("batch-difference", args=[note.batch_id, note.pk]))
    assert [change.after.tag for change, fate in page.context["difference"][0] if fate] == ["250"]


def test_uploads_that_wait_are_counted_in_the_navigation(client, cataloguer):
    badge = 'Import <span class="badge rounded-pill waiting">%d</span>'
    first, second = previewed(TEA, cataloguer), previewed(TEA, cataloguer)
    previewed("Unreadable", cataloguer)
    assertContains(client.get("/"), badge % 2)
    assertContains(act(client, first, "commit"), badge % 1)
    assertNotContains(act(client, second, "discard"), "Import <span")


def test_a_cataloguer_is_not_offered_the_commit_and_cannot_force_it(client, cataloguer):
    client.force_login(cataloguer, "django.contrib.auth.backends.ModelBackend")
    assertNotContains(upload(client, written("marcxml", TEA)), 'value="commit"')
    assertContains(act(client, Batch.objects.get(), "commit"), "must approve this batch")
    assert holdings() == {}


@pytest.mark.parametrize("action", ["commit", "discard", "resume", "preview", "dance"])
def test_an_action_that_does_not_apply_gets_a_message(client, reviewer, action):
    page = act(client, imported(TEA, reviewer), action, profile_name="unimarc-a", on_match="skip")
    assert [message.level_tag for message in page.context["messages"]] in (["error"], ["danger"])
    assert (Batch.objects.get().status, holdings()) == ("Done", {"A": "Tea"})


def test_the_report_names_each_record_and_runs_no_formula(client, reviewer):
    add("A", "250 ##$aTea")
    batch = imported(written("text", [term("A", "=1+1")]) + b"Nonsense\n", reviewer)
    text = client.get(reverse("batch-report", args=[batch.pk])).getvalue().decode("utf-8-sig")
    rows = list(csv.reader(text.splitlines()))
    assert ["", "", "", "file", "read: 2"] in rows
    assert [row[:4] for row in rows[-2:]] == [
        ["2", "", "", "rejected"],
        ["1", "A", "'=1+1", "skipped"],
    ]


def test_the_rejected_records_can_be_mended_and_loaded(client, reviewer):
    file = written("marcxml", [*TEA, term("B", "Tom & Jerry")]).replace(b"&amp;", b"&")
    response = client.get(reverse("batch-rejected", args=[imported(file, reviewer).pk]))
    assert response["Content-Disposition"].endswith('rejected.xml"')
    assert identifiers(response.getvalue().replace(b"&", b"&amp;")) == ["B"]


def test_there_is_no_file_of_rejected_records_if_none_was_rejected(client, reviewer):
    address = reverse("batch-rejected", args=[imported(TEA, reviewer).pk])
    assert client.get(address).status_code == 404
