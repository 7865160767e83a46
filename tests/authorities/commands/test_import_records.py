"""`import_records`."""

import os
import sys
from threading import Thread

import pytest

from authorities.models import Batch
from tests.authority_file import add, get
from tests.batches import holdings, term, terms, undone, unnumbered
from tests.shared import shared
from tests.unimarc.formats.files import written

pytestmark = pytest.mark.usefixtures("db")

TEA = written("marcxml", [term("A", "Tea")])


@pytest.fixture
def mixed(save):
    add("SAME", "250 ##$aTea")
    add("OTHER", "250 ##$aCoffee")
    records = [term("SAME", "Tea"), term("OTHER", "Cafés"), term("NEW", "Cocoa", "750 ##$8x$aY")]
    return save(written("text", records) + b"Nonsense\n")


@pytest.mark.parametrize("dry_run", [[], ["--dry-run"]])
@pytest.mark.parametrize(("options", "replaced"), [([], 0), (["--on-match", "replace"], 1)])
def test_json_accounts_for_every_record(run, mixed, dry_run, options, replaced):
    result = run("import_records", mixed, "--json", *options, *dry_run)
    assert result.objects == [
        {"read": 4, "created": 1, "replaced": replaced, "unchanged": 1, "skipped": 1 - replaced}
        | {"rejected": 1, "with_errors": 1}
    ]
    assert result.status == 1
    assert "record 4 rejected: Line 20 is not a field." in result.messages
    assert ("NEW" in holdings()) == Batch.objects.exists() == (not dry_run)
    assert holdings()["OTHER"] == ("Cafés" if replaced and not dry_run else "Coffee")


def test_a_dry_run_of_several_files_remembers_the_earlier_ones(run, save):
    [counts] = run("import_records", save(TEA), save(TEA, "again"), "--dry-run", "--json").objects
    assert (counts["created"], counts["unchanged"]) == (1, 1)


def test_what_it_loaded_can_be_undone_in_the_browser(run, save, reviewer):
    result = run("import_records", save(TEA))
    assert (result.status, result.messages) == (0, "")
    assert result.output.startswith(b"1 read: 1 created, 0 replaced")
    undone(Batch.objects.get(), reviewer)
    assert holdings() == {}


def test_a_given_identifier_passes_over_those_of_a_later_file(run, save):
    first = save(written("text", [unnumbered("Tea")]))
    run("import_records", first, save(written("text", [term("VED000001", "Coffee")]), "second"))
    assert holdings() == {"VED000002": "Tea", "VED000001": "Coffee"}


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"", [], "The file is empty."),
        (b"\x89PNG\r\n\x1a\n", [], "not in a known format"),
        (TEA[:200], [], "truncated"),
        (b"heading\n\xe8a\n", [], "Name it with --encoding."),
        (TEA, ["--encoding", "klingon"], "not a known encoding"),
        (TEA, ["--profile", "marc21"], "marc21"),
        (TEA, ["missing.xml"], "missing.xml: The file cannot be opened"),
        (TEA, ["."], "Is a directory"),
    ],
)
def test_one_refused_file_stops_them_all(run, save, content, options, cause):
    result = run("import_records", save(TEA, "sound"), save(content), *options, "--json")
    assert (result.status, result.output) == (2, b"")
    assert cause in result.messages
    assert (holdings(), Batch.objects.count()) == ({}, 0)


def test_real_files_of_other_kinds_are_refused(run):
    for path in shared("data/not-authorities").iterdir():
        result = run("import_records", path)
        assert result.status == 2
        assert ("MARC 21" if "marc21" in path.name else "bibliographic") in result.messages


def test_the_encoding_and_the_profile_can_be_named(run, save):
    sheet = save("id,heading\nA,Čaj\n".encode("cp1250"))
    assert run("import_records", sheet, "--encoding", "cp1250", "--profile", "comarc-a").status == 0
    assert (get("A").heading, get("A").profile_name) == ("Čaj", "comarc-a")


def test_a_pipe_is_read(run, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    Thread(target=(tmp_path / "pipe").write_bytes, args=[TEA], daemon=True).start()
    assert (run("import_records", "pipe").status, holdings()) == (0, {"A": "Tea"})


@pytest.mark.skipif(sys.platform != "linux", reason="others allow no such name")
def test_a_file_whose_name_is_not_unicode_is_read(run, save):
    assert run("import_records", save(TEA, os.fsdecode(b"th\xe9.xml"))).status == 0
    assert Batch.objects.get().name == "th\ufffd.xml"


def test_a_terminal_gets_a_progress_bar(run, save, monkeypatch):
    monkeypatch.setattr("django.core.management.base.OutputWrapper.isatty", lambda self: True)
    result = run("import_records", save(written("marcxml", terms(3))), "--no-color")
    assert "#] 100% 3 read" in result.messages
