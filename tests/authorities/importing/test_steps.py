"""Who may do what with a batch, and when."""

import gzip

import pytest

from authorities.importing import files, steps
from authorities.models import Batch, Library, Revision
from authorities.models.job import Cancelled
from authorities.workflow import Outdated, Refused
from tests.authority_file import get, make_user
from tests.batches import counts, finished, holdings, imported, previewed, term, terms
from tests.unimarc.formats.files import written

TEA = [term("A", "Tea")]


def test_a_cataloguers_upload_waits_for_a_reviewer(cataloguer, reviewer):
    batch = previewed(TEA, cataloguer)
    with pytest.raises(Refused):
        steps.commit(batch, cataloguer, str(batch.run))
    assert (list(Batch.objects.waiting()), Revision.objects.count()) == ([batch], 0)

    steps.commit(batch, reviewer, str(batch.run))
    revision = get("A").current
    assert (revision.author_name, revision.reviewer_name) == ("cataloguer", "reviewer")
    assert not Batch.objects.waiting()
    with pytest.raises(Refused):
        steps.undo(batch, cataloguer)


def test_a_reader_cannot_upload(reader):
    with pytest.raises(Refused):
        previewed(TEA, reader)


def test_where_two_must_agree_a_reviewer_cannot_commit_their_own_upload(reviewer):
    Library.objects.update_or_create(pk=1, defaults={"four_eyes": True})
    batch = previewed(TEA, reviewer)
    with pytest.raises(Refused):
        steps.commit(batch, reviewer, str(batch.run))
    steps.commit(batch, make_user("other", "reviewer"), str(batch.run))
    assert holdings() == {"A": "Tea"}


def test_a_preview_that_changed_since_it_was_seen_is_not_committed(cataloguer, reviewer):
    batch = previewed(TEA, cataloguer)
    seen = str(batch.run)
    steps.preview_again(batch, cataloguer, on_match="replace")
    with pytest.raises(Outdated):
        steps.commit(batch, reviewer, seen)


def test_two_reviewers_commit_it_once(reviewer):
    batch, stale = previewed(TEA, reviewer), Batch.objects.get()
    steps.commit(batch, reviewer, str(batch.run))
    with pytest.raises(Cancelled):
        steps.commit(stale, reviewer, str(stale.run))
    with pytest.raises(Cancelled):
        steps.discard(stale, reviewer)
    assert counts(finished(batch)) == {"read": 1, "created": 1}


def test_only_its_author_or_a_reviewer_discards_an_upload(cataloguer):
    batch = previewed(TEA, cataloguer)
    with pytest.raises(Refused):
        steps.discard(batch, make_user("other", "cataloguer"))
    steps.discard(batch, cataloguer)
    assert not Batch.objects.exists()
    assert not files.path_of(batch).exists()


def test_an_upload_is_kept_only_for_its_rejected_records(reviewer):
    assert not files.is_available(imported(TEA, reviewer))
    assert files.is_available(imported(written("text", TEA) + b"Nonsense\n", reviewer))


def test_long_work_is_left_to_a_worker_and_can_be_cancelled_before_it_starts(reviewer, monkeypatch):
    monkeypatch.setattr(steps, "QUICK_BYTES", 100)
    batch = previewed(gzip.compress(written("marcxml", terms(3))), reviewer)
    steps.commit(batch, reviewer, str(batch.run))
    assert (batch.status, holdings()) == ("Waiting to start", {})
    steps.cancel(batch, reviewer)
    assert (finished(batch).status, holdings()) == ("Cancelled", {})
    steps.resume(batch, reviewer)
    assert (finished(batch).status, len(holdings())) == ("Done", 3)


def test_an_unexpected_fault_stops_the_batch_and_stores_nothing(reviewer, monkeypatch):
    batch = previewed(TEA, reviewer)
    with monkeypatch.context() as patch:
        patch.setattr("authorities.indexing.write", lambda entries: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            steps.commit(batch, reviewer, str(batch.run))
    assert (finished(batch).status, holdings()) == ("Failed", {})
    steps.resume(batch, reviewer)
    assert holdings() == {"A": "Tea"}
