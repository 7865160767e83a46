"""`validate_records`. These tests may not touch the database, and neither may it."""

import io

import pytest
from django.core.management import call_command

from tests.batches import term
from tests.unimarc.formats.files import written

SOUND = written("marcxml", [term("A", "Tea")])


def test_a_sound_file_has_no_findings(run, save):
    assert run("validate_records", save(SOUND), "--json")[:2] == (0, b"")


def test_json_has_a_line_for_each_finding(run, save):
    records = [term("A", "Tea"), term("B", "Law", "743 #9$aX").with_field_replaced(2)]
    result = run("validate_records", save(written("text", records) + b"Nonsense"), "--json")
    assert result.status == 1
    assert [list(line) for line in result.objects] == [
        ["record", "id", "severity", "rule", "location", "message"]
    ] * 3
    assert [(f["record"], f["id"], f["severity"], f["location"]) for f in result.objects] == [
        (2, "B", "error", "743/2"),
        (2, "B", "error", "2XX"),
        (3, None, "error", "LDR"),
    ]


def test_warnings_do_not_fail_it(run, save):
    result = run("validate_records", save(written("mrk", [term("A", "Tea", "450 ##$aTea")])))
    assert result.status == 0
    assert result.output.startswith(b"records:1 A warning 450")


@pytest.mark.parametrize("unreadable", ["empty", "missing"])
def test_an_unreadable_file_is_named_and_the_others_are_checked(run, save, unreadable):
    save(b"", "empty")
    result = run("validate_records", unreadable, save("250 ##$aTea\n"), "--json")
    assert result.status == 2
    assert result.messages.startswith(f"{unreadable}: The file ")
    assert {line["file"] for line in result.objects} == {"records"}


def test_a_terminal_that_knows_only_ascii_gets_escapes(save, tmp_path):
    output = io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True)
    name = save(written("text", [term("É", "Tea", "450 ##$aTea")]))
    call_command("validate_records", tmp_path / name, stdout=output, stderr=io.StringIO())
    assert rb"\xc9 warning" in output.buffer.getvalue()
