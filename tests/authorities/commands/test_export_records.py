"""`export_records`."""

import pytest
from lxml import etree

from authorities import bulk, workflow
from authorities.unimarc.formats.registry import FORMATS
from tests.authority_file import add, approved, get, load, submitted
from tests.batches import term, terms, unnumbered
from tests.notation import field
from tests.shared import shared
from tests.unimarc.formats.files import identifiers, read

pytestmark = pytest.mark.usefixtures("db")


def test_approved_versions_come_in_order_of_creation(run, cataloguer, reviewer, monkeypatch):
    monkeypatch.setattr(bulk, "CHUNK", 2)
    load(term("Z", "Zinc"), term("M", "Mercury"), term("A", "Argon"))
    approved("Z", reviewer, add=["450 ##$aZn"])
    workflow.approve(workflow.delete(get("M"), reviewer), reviewer)
    submitted("A", cataloguer, add=["450 ##$aWaiting"])
    workflow.create(cataloguer, unnumbered("Draft"))

    result = run("export_records", "--format", "text")
    assert (result.status, result.messages) == (0, "3 written, 0 left out.\n")
    assert read(result.output) == [get(identifier).record for identifier in "ZMA"]
    assert [record.label[5] for record in read(result.output)] == ["c", "d", "n"]


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_is_written_even_with_no_records(run, tmp_path, name):
    assert run("export_records", "--format", name, "--output", "out").status == 0
    empty = (tmp_path / "out").read_bytes()
    load(*terms(2))
    assert run("export_records", "--format", name, "--output", "out").status == 0
    assert len((tmp_path / "out").read_bytes()) > len(empty)
    if FORMATS[name].reader:
        assert identifiers((tmp_path / "out").read_bytes()) == ["T0", "T1"]


@pytest.mark.parametrize(
    ("options", "found"),
    [
        (["--query", "the"], ["TEA", "FAULTY"]),
        (["--type", "person"], ["HUGO"]),
        (["--has-errors"], ["FAULTY"]),
        (["--state", "submitted"], ["HUGO"]),
    ],
)
def test_the_search_filters_apply(run, cataloguer, options, found):
    load(term("TEA", "Thé"), term("FAULTY", "Theatre", "750 ##$8x$aY"))
    add("HUGO", "200 #1$aHugo")
    submitted("HUGO", cataloguer, add=["400 #1$aOlympio"])
    assert identifiers(run("export_records", "--format", "mrk", *options).output) == found


def test_an_unknown_type_is_refused(run):
    result = run("export_records", "--format", "csv", "--type", "animal")
    assert (result.status, result.output) == (2, b"")
    assert "topic" in result.messages


def test_a_record_that_the_format_cannot_carry_is_named_and_left_out(run):
    long = term("LONG", "Tea", f"300 0#$a{'x' * 10_050}")
    load(term("A", "Cocoa"), long, term("B", "Coffee"))
    result = run("export_records", "--format", "iso2709")
    assert (result.status, identifiers(result.output)) == (1, ["A", "B"])
    assert "LONG was left out. Field 300 has 10055 bytes" in result.messages
    assert read(run("export_records", "--format", "marcxml").output)[1].fields == long.fields


def test_a_control_field_that_was_added_last_passes_the_schema(run):
    record = term("A", "Tea")
    load(record.with_fields([*record.fields, field("005 20260105120000.0")]))
    result = run("export_records", "--format", "marcxml")
    schema = shared("schemas/MARC21slim.xsd")
    etree.XMLSchema(file=schema).assertValid(etree.fromstring(result.output))
    assert "A: Control fields were written first" in result.messages


@pytest.mark.parametrize(
    ("fault", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
@pytest.mark.parametrize("before", [{}, {"out.xml": b"Last week's"}])
def test_a_failed_export_leaves_no_partial_file(run, tmp_path, monkeypatch, fault, status, before):
    def fail(self):
        raise fault

    load(*terms(3))
    for name, content in before.items():
        (tmp_path / name).write_bytes(content)
    monkeypatch.setattr(FORMATS["marcxml"].writer, "finish", fail)
    assert run("export_records", "--format", "marcxml", "--output", "out.xml").status == status
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_folder_that_is_not_there_is_named(run):
    result = run("export_records", "--format", "csv", "--output", "nowhere/out.csv")
    assert result.status == 2
    assert "nowhere/out.csv cannot be written" in result.messages
