"""What any file gets: records, or a sentence that names the cause."""

import gzip
import io
import random
import tracemalloc
import zipfile

import pytest

from authorities.unimarc.formats.errors import UnreadableFile
from authorities.unimarc.formats.label import rebuilt
from authorities.unimarc.formats.source import MAX_RECORD_SIZE, MEGABYTE
from authorities.workflow.checks import MAX_FIELDS, MAX_RECORD_BYTES
from tests.notation import record, valid_record
from tests.shared import shared

from .files import LOSSLESS, THREE, content, identifiers, mutated, opened, read, written

READABLE = [*LOSSLESS, "csv", "xlsx"]
BOOK = record("001 B", "100 ##$a19980716d1997", "200 1#$aT", label="00000nam0 2200000   450 ")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (gzip.compress(b""), "empty"),
        (b"Dear colleague,\nhere are the records.", "not in a known format"),
        (b"%PDF-1.7\n\xe2\xe3\xcf\xd3", "not in a known format"),
        (b"term,notes\nLaw,\n", "column named “heading”"),
        (b"<html><body><p>Not found</body></html>", "no MARC records"),
        (b"<collection/>", "no MARC records"),
        (b"PK\x03\x04 and no more", "not an Excel workbook"),
        (b"00166nx  a2200085   4500001000200000100", "truncated"),
        (gzip.compress(b"001 A\n250 ##$aLaw\n\n" * 100)[:-12], "gzip file is damaged"),
    ],
)
def test_useless_file_is_refused(data, cause):
    with pytest.raises(UnreadableFile, match=cause):
        opened(data)


@pytest.mark.parametrize(
    ("file", "kind"),
    [
        ("marc21_authority_gnd_oai.xml", "MARC 21 authority"),
        ("marc21_authority_koha.mrc", "MARC 21 authority"),
        ("rusmarc_bib_cp1251.iso", "UNIMARC bibliographic"),
        ("unimarc_bib_koha.mrc", "UNIMARC bibliographic"),
    ],
)
def test_real_files_of_other_kinds_are_refused(file, kind):
    with pytest.raises(UnreadableFile, match=kind):
        opened(shared(f"data/not-authorities/{file}").read_bytes())


@pytest.mark.parametrize(
    ("codes", "fields", "kind"),
    [
        ("nam ", ["100 1#$aHugo", "245 10$aLes Misérables"], "MARC 21 bibliographic"),
        ("nz  ", ["150 ##$aLaw"], "MARC 21 authority"),
        ("nz  ", ["100 1#$aHugo, Victor"], "MARC 21 authority"),
        ("ny  ", ["004 12", "852 0#$bMain"], "holdings"),
        ("nx  ", ["004 12", "852 0#$bMain"], "holdings"),
        ("na  ", ["100 ##$a20260105", "252 ##$aMain", "801 #0$aFR"], "holdings"),
        ("    ", ["100 ##$a20260105", "200 1#$aT", "210 ##$aParis$d1862"], "UNIMARC bibliographic"),
    ],
)
def test_other_kinds_are_named(codes, fields, kind):
    other = record("001 X", *fields, label=f"00000{codes} 2200000   4500")
    with pytest.raises(UnreadableFile, match=kind):
        opened(written("marcxml", [other]))


@pytest.mark.parametrize(
    ("codes", "fields"),
    [
        ("    ", ["200 ##$aHugo"]),
        ("nz  ", ["100 ##$a20260105xengy50      ba0", "320 ##$aAn explanation"]),
        ("ny  ", ["250 ##$aLaw", "310 0#$aSee"]),
        ("nx  ", ["200 #1$aHugo", "210 02$aHugo$d2", "215 ##$aParis"]),
        ("nx  ", ["245 ##$aHugo$tWorks"]),
        ("na  ", ["250 ##$aLaw"]),
        ("nx  ", []),
    ],
)
def test_faulty_authorities_are_accepted(codes, fields):
    faulty = record("001 X", *fields, label=f"00000{codes} 2200000   4500")
    assert identifiers(written("marcxml", [faulty])) == ["X"]


@pytest.mark.parametrize("name", LOSSLESS)
def test_rejected_records_make_a_file_of_their_own(name):
    mixed = opened(written(name, [BOOK, THREE[0], BOOK, THREE[1]]))
    assert [entry.position for entry in mixed if entry.problem] == [1, 3]
    assert content(read(b"".join(mixed.excerpt({2, 4})))) == content(THREE[:2])


@pytest.mark.parametrize(
    ("found", "label"),
    [
        (" cx j22 3 45 ", "00000cx  j22000003  45  "),
        ("cx j22 3 45", "00000cx  j22000003  45  "),
        (" nx 22 45 ", "00000nx   2200000   45  "),
        ("00166 a2200085 4500", "00000    a2200000   4500"),
        ("00220cx  a2200145   45", "00000cx  a2200000   45  "),
        (" cam0 22 450 ", "00000cam0 2200000   450 "),
        ("", "00000nx   2200000   45  "),
        ("00000nx", "00000nx                 "),
    ],
)
def test_label_is_rebuilt(found, label):
    assert rebuilt(found) == label


def test_collapsed_label_gets_a_warning():
    [entry] = opened(shared("data/idref_collapsed_label.xml").read_bytes())
    assert entry.record.label[5:10] + entry.record.label[17] == "cx  j3"
    assert [(notice.rule, notice.location) for notice in entry.notices] == [("rebuiltLabel", "LDR")]


@pytest.mark.parametrize("name", [name for name in LOSSLESS if name != "iso2709"] + ["csv"])
def test_huge_record_costs_only_itself_and_little_memory(name):
    huge = valid_record("HUGE", "250 ##$aLaw", f"300 0#$a{'x' * 9 * MAX_RECORD_SIZE}")
    data = written(name, [THREE[0], huge, THREE[1]])
    tracemalloc.start()
    try:
        entries = list(opened(data))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert [bool(entry.record) for entry in entries] == [True, False, True]
    assert "limit of 10 MB" in entries[1].problem
    assert peak < len(data)


def test_files_that_unpack_to_too_much_are_refused():
    bomb = written("marcxml", THREE) + b" " * 40 * MEGABYTE
    workbook = io.BytesIO(written("xlsx", THREE))
    with zipfile.ZipFile(workbook, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bomb)
    for data in (gzip.compress(bomb), workbook.getvalue()):
        with pytest.raises(UnreadableFile, match="too large once unpacked"):
            opened(data)


@pytest.mark.parametrize("name", sorted(set(LOSSLESS) - {"iso2709"}))
def test_the_largest_record_that_can_be_stored_can_be_read_back(name):
    largest = valid_record("A", "250 ##$aTea", *[f"300 0#$a{'x' * 185}"] * (MAX_FIELDS - 4))
    assert 0.99 * MAX_RECORD_BYTES < len(largest.to_json()) <= MAX_RECORD_BYTES
    assert read(written(name, [largest]))[0].fields == largest.fields


@pytest.mark.parametrize("name", READABLE)
@pytest.mark.parametrize(
    "packing", [bytes, gzip.compress, lambda b: b.decode("latin-1").encode("utf-16")]
)
def test_mutated_file_gives_records_or_a_clear_error(name, packing):
    chance, sound = random.Random(name), packing(written(name, THREE))
    for _ in range(150):
        try:
            file = opened(mutated(sound, chance))
            entries = list(file)
        except UnreadableFile as error:
            sentences = [str(error)]
        else:
            sentences = [entry.problem for entry in entries if not entry.record]
            assert all(entry.record.to_json().encode() for entry in entries if entry.record)
            assert b"".join(file.excerpt(range(10)))
        assert all(sentence.encode().endswith((b".", b"?", b"tion")) for sentence in sentences)
