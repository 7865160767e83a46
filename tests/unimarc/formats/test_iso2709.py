"""ISO 2709, and the traps of pymarc."""

import shutil
import subprocess

import pytest

from tests.notation import lines, valid_record
from tests.shared import shared

from .files import THREE, content, export_of, identifiers, iso2709, opened, read, written


def law(identifier, heading=b"Law"):
    return iso2709(("001", identifier.encode()), ("250", b"  \x1fa" + heading))


def test_name_and_type_of_entity_stay_intact():
    """pymarc 114."""
    data = iso2709(("001", b"A"), ("210", "02\x1faDvořák Society".encode()), label="nx  b22")
    [parsed] = read(data)
    assert (parsed.label[9], parsed.first("210", "a")) == ("b", "Dvořák Society")
    assert written("iso2709", [parsed]) == data


def test_empty_subfields_and_odd_codes_are_kept():
    data = iso2709(("001", b"A"), ("250", "  \x1fa\x1féx\x1f".encode()))
    assert read(data)[0].fields[1].subfields == (("a", ""), ("é", "x"), ("", ""))
    assert written("iso2709", read(data)) == data


@pytest.mark.parametrize("notes", [["é" * 5025], ["x" * 9000] * 12])
def test_record_that_is_too_long_is_named_and_left_out(notes):
    """pymarc 42."""
    long = valid_record("LONG", "250 ##$aLaw", *(f"300 0#$a{note}" for note in notes))
    export = export_of("iso2709", [THREE[0], long, THREE[1]])
    assert identifiers(b"".join(export)) == ["A1", "A2"]
    assert [remark.identifier for remark in export.left_out] == ["LONG"]
    assert content(read(written("marcxml", [long]))) == content([long])


def test_longest_field_fits():
    longest = valid_record("A", "250 ##$aLaw", f"300 0#$a{'x' * 9994}")
    assert content(read(written("iso2709", [longest]))) == content([longest])


@pytest.mark.parametrize("between", [b"\n", b"\r\n", b"\x00\x00"])
def test_padding_between_records_is_skipped(between):
    assert identifiers(law("A") + between + law("B") + between + b"\x1a") == ["A", "B"]


@pytest.mark.parametrize(
    ("damaged", "cause"),
    [
        (law("B")[:30] + b"x" + law("B")[31:], "label or directory is damaged"),
        (law("B").replace(b"Law", b"Lawyers"), "does not match"),
        (law("B")[:-6], "does not match"),
        (law("B", b"L\xffw"), "not valid UTF-8"),
        (iso2709(("001", b"B"), ("250", b"1\x1faLaw")), "two indicators"),
        (b"not a record at all\x1d", "label or directory is damaged"),
    ],
)
def test_damaged_record_costs_only_itself(damaged, cause):
    data = law("A", "É".encode()) + damaged + law("C")
    assert identifiers(data) == ["A", None, "C"]
    assert cause in list(opened(data))[1].problem


@pytest.mark.parametrize("sound", [b"99999" + law("B")[5:], law("B")[:-1]])
def test_wrong_length_or_lost_terminator_costs_nothing(sound):
    assert identifiers(law("A") + sound + law("C")) == ["A", "B", "C"]


def test_truncated_file_says_so():
    _whole, cut = opened(law("A") + law("B")[:-4])
    assert "truncated" in cut.problem


@pytest.mark.parametrize("encoding", ["utf-16", "cp1252"])
def test_file_that_a_text_editor_saved_in_another_encoding(encoding):
    saved = written("iso2709", THREE[:2]).decode().encode(encoding)
    assert content(read(saved, encoding=encoding)) == content(THREE[:2])


def test_directory_that_counts_characters_is_mended_with_a_notice():
    [entry] = opened(law("A", "Été".encode("latin-1")).decode("latin-1"))
    assert lines(entry.record) == ["001 A", "250 ##$aÉté"]
    assert [notice.rule for notice in entry.notices] == ["rebuiltDirectory"]


@pytest.mark.skipif(not shutil.which("yaz-marcdump"), reason="needs Debian's yaz")
@pytest.mark.parametrize("file", ["idref_430.xml", "bnf_191.xml"])
@pytest.mark.parametrize(
    ("ours", "yaz_reads", "yaz_writes"),
    [
        ("iso2709", "marc", "marcxml"),
        ("iso2709", "marc", "json"),
        ("marcxml", "marcxml", "marc"),
        ("marcxchange", "marcxchange", "marcxchange"),
    ],
)
def test_yaz_reads_ours_and_we_read_its(file, ours, yaz_reads, yaz_writes, tmp_path):
    originals = read(shared(f"data/{file}").read_bytes())
    path = tmp_path / "records"
    path.write_bytes(written(ours, originals))
    command = ["yaz-marcdump", "-i", yaz_reads, "-o", yaz_writes, path]
    theirs = subprocess.run(command, capture_output=True, check=True).stdout
    assert [each.fields for each in read(theirs)] == [each.fields for each in originals]
