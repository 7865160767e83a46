"""Loading: real files, the quick path, stopping, and damaged files."""

import random
from collections import deque
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone, translation

from authorities import bulk, exporting, search, workflow
from authorities.importing import chunks, files, loading, notes, second_core, steps
from authorities.models import AccessPoint, Authority, Batch, Flag, Link, Revision
from authorities.models.job import Cancelled
from authorities.unimarc.errors import VedetteError
from benchmarks import generator
from tests import batches
from tests.authority_file import add, get, load
from tests.batches import counts, finished, holdings, imported, previewed, term, terms
from tests.shared import shared
from tests.unimarc.formats.files import LOSSLESS, REAL_FILES, THREE, content, mutated, read, written


def exported(name):
    return b"".join(exporting.export(exporting.keys_of(Authority.objects.all()), name))


def tables():
    """Every row, with identifiers for keys and without what says when and by whom."""
    own = {"id", "changed_at", "current", "batch", "author", "author_name", "reviewer_name"}
    return {
        model: list(
            model.objects.order_by("pk").values(
                *(
                    f"{f.name}__identifier" if f.related_model is Authority else f.name
                    for f in model._meta.concrete_fields
                    if f.name not in own
                )
            )
        )
        for model in (Authority, Revision, AccessPoint, Link, Flag)
    }


@pytest.mark.parametrize(("file", "count"), REAL_FILES.items())
def test_real_files_come_out_as_they_went_in(reviewer, file, count):
    data = shared(f"data/{file}").read_bytes()
    assert counts(imported(data, reviewer))["created"] == count
    assert content(read(exported("json"))) == content(read(data))
    if file.endswith(".mrc"):
        assert exported("iso2709") == data


def test_the_quick_way_in_leaves_what_the_ordinary_one_does(reviewer, monkeypatch):
    records = [
        term("E1", "Early", "550 ##$311975995$aLate", "750 ##$8fr$aTôt"),
        *generator.records(60),
        term("FRBNF119759959", "\x98The \x9clate\x00", "550 ##$3NOWHERE$aLost"),
    ]
    load(*records)
    ordinary = tables()
    with workflow.door():
        workflow.erase(list(Authority.objects.all()))
    monkeypatch.setattr(bulk, "CHUNK", 25)
    batch = imported(records, reviewer)
    assert tables() == ordinary
    assert Link.objects.filter(target=None).get().reference == "NOWHERE"
    early = get("E1")
    assert (early.current.batch, early.current.author) == (batch, reviewer)
    assert early.current.authority == early
    assert batch.created_at < early.current.changed_at <= early.changed_at
    assert list(search.matching(search.Criteria("early"))) == [early]


def test_keys_that_an_import_took_are_never_given_again(reviewer):
    batches.undone(imported(terms(3), reviewer), reviewer)
    first = add("A", "250 ##$aTea").pk
    imported(terms(3), reviewer)
    assert first < get("T0").pk < get("T2").pk < add("B", "250 ##$aCoffee").pk


def test_a_chunk_makes_no_query_for_each_record(reviewer):
    batch = previewed(list(generator.records(200)), reviewer)
    with CaptureQueriesContext(connection) as queries:
        steps.commit(batch, reviewer, str(batch.run))
    assert len(holdings()) == 200
    assert len(queries) < 50


def test_another_process_reads_what_this_one_would(db, tmp_path, monkeypatch):
    path = tmp_path / "records"
    text = written("text", [*THREE[:2], term("B", "Thé", "750 ##$8fr$aThé")]).decode()
    path.write_bytes(f"{text}Nonsense".encode("cp1252"))
    batch = files.batch_for(path, encoding="cp1252")
    with translation.override("fr"), files.opened(batch) as file:
        here = list(chunks.chunks(batch, file, after=1))
        monkeypatch.setattr(chunks, "WORTH_A_PROCESS", 0)
        monkeypatch.setattr(chunks.os, "cpu_count", lambda: 2)
        monkeypatch.setattr(chunks, "examine", None)
        assert list(chunks.chunks(batch, file, after=1)) == here
    assert [candidate.identifier for candidate in here[0].candidates] == ["A2", "B"]


def test_a_refusal_in_the_other_process_is_raised_in_this_one(tmp_path):
    batch = Batch(path=str(tmp_path / "gone"))
    with pytest.raises(VedetteError, match="changed or removed"):
        list(second_core.elsewhere(chunks._reopened, batch, "utf-8", None, 0))


def test_long_records_make_short_chunks(reviewer):
    batch = previewed([term(f"T{n}", "x" * 600_000) for n in range(4)], reviewer)
    with files.opened(batch) as file:
        assert [chunk.position for chunk in chunks.chunks(batch, file)] == [2, 4]


@pytest.fixture
def cancelled(reviewer, tmp_path, monkeypatch):
    """An import of five records that was cancelled after the first two."""
    monkeypatch.setattr(bulk, "CHUNK", 2)
    (tmp_path / "records").write_bytes(written("marcxml", terms(5)))
    batch = files.batch_for(tmp_path / "records")
    batch.save()
    work = loading.load(batch)
    with pytest.raises(Cancelled), batch.running():  # noqa: PT012
        next(work)
        steps.cancel(Batch.objects.get(), reviewer)
        deque(work)
    batch.refresh_from_db()
    assert (batch.status, counts(batch)) == ("Cancelled", {"read": 2, "created": 2})
    assert list(holdings()) == ["T0", "T1"]
    return batch


def test_a_cancelled_import_can_be_finished(cancelled, reviewer):
    steps.resume(cancelled, reviewer)
    assert counts(finished(cancelled)) == {"read": 5, "created": 5}
    assert list(holdings()) == ["T0", "T1", "T2", "T3", "T4"]


def test_a_cancelled_import_can_be_undone(cancelled, reviewer):
    batches.undone(cancelled, reviewer)
    assert holdings() == {}


def test_an_import_is_not_finished_from_a_file_that_has_changed(cancelled, reviewer):
    files.path_of(cancelled).write_bytes(written("marcxml", terms(9)))
    steps.resume(cancelled, reviewer)
    assert "changed or removed" in finished(cancelled).problem
    assert len(holdings()) == 2


@pytest.mark.parametrize("is_alone", [True, False])
def test_transactions_lengthen_only_while_nobody_waits(db, tmp_path, monkeypatch, is_alone):
    monkeypatch.setattr(bulk, "CHUNK", 1)
    monkeypatch.setattr("authorities.turns.may_linger", lambda: is_alone)
    records = [*terms(11), batches.unnumbered("Tea"), term("VED000001", "Coffee")]
    (tmp_path / "records").write_bytes(written("text", records))
    batch = files.batch_for(tmp_path / "records")
    batch.save()
    with batch.running():
        positions = [batch.position for _progress in loading.load(batch)]
    assert positions[7:] == ([8, 10, 11, 13] if is_alone else [8, 9, 10, 11, 12, 13])
    assert list(holdings())[10:] == ["T10", "VED000002", "VED000001"]


def test_a_long_transaction_dates_its_records_by_its_end(db, monkeypatch):
    monkeypatch.setattr("authorities.workflow.admitting._A_MOMENT", timedelta(0))
    earlier = add("EARLIER", "250 ##$aTea").changed_at
    with workflow.door(), workflow.stamped_on_leaving():
        add("A", "250 ##$aCoffee")
        meanwhile = timezone.now()
    assert get("EARLIER").changed_at == earlier < meanwhile <= get("A").changed_at


def test_a_converted_record_says_so_in_the_report(reviewer):
    text = written("text", [term("A", "Théâtre")]).decode().replace("y50##", "y0103")
    batch = imported(text.encode("cp1252"), reviewer, encoding="cp1252")
    assert get("A").record.first("100", "a") == "20260105aengy50      ba0"
    assert "Converted from Windows-1252" in b"".join(notes.report(batch)).decode()


@pytest.mark.parametrize("name", [*LOSSLESS, "csv"])
def test_whatever_is_read_from_a_mutated_file_can_be_stored_and_written(reviewer, name):
    chance, sound = random.Random(name), written(name, THREE)
    for _ in range(12):
        batch = previewed(mutated(sound, chance) or b" ", reviewer, on_match="replace")
        if batch.is_done:
            steps.commit(batch, reviewer, str(batch.run))
            outcomes = counts(finished(batch)) | {"with_errors": 0}
            assert batch.is_done
            assert sum(outcomes.values()) == 2 * outcomes["read"]
        else:
            assert batch.problem.endswith((".", "?", "tion"))
    assert len(read(exported("json"))) == len(holdings()) > 0
