"""Finding a file's encoding, and what follows from converting it."""

import codecs
import shutil
import subprocess
import unicodedata

import pytest

from authorities.unimarc.formats import source
from authorities.unimarc.formats.errors import UnclearEncoding, UnreadableFile
from tests.notation import valid_record

from .files import THREE, content, identifiers, iso2709, opened, read, written

FRENCH = ["Éducation", "Théâtre français", "Bibliothèques à Noël", "Œuvres complètes"]
CZECH = ["Dvořák, Antonín", "Čeština", "Příroda", "Dějiny umění"]
POLISH = ["Łódź", "Książki", "Żółć"]
RUSSIAN = ["Морская пехота", "История", "Таможенный контроль в России"]


def file_of(headings, sets):
    general = b"  \x1fa20260105afrey%sba0" % sets.ljust(8).encode()
    return b"".join(
        iso2709(("001", b"%d" % number), ("100", general), ("250", b"  \x1fa" + heading))
        for number, heading in enumerate(headings)
    )


def headings_of(data, **options):
    return [record.first("250", "a") for record in read(data, **options)]


@pytest.mark.parametrize("sets", ["50", "0103", "0189", ""])
@pytest.mark.parametrize(
    ("encoding", "headings"),
    [
        ("utf-8", FRENCH + RUSSIAN),
        ("cp1252", FRENCH),
        ("cp1250", CZECH),
        ("cp1250", POLISH),
        ("cp1251", RUSSIAN),
    ],
)
def test_bytes_overrule_what_the_file_declares(encoding, headings, sets):
    data = file_of([heading.encode(encoding) for heading in headings], sets)
    assert headings_of(data) == headings
    assert bool(opened(data).notices) == (encoding != "utf-8")


@pytest.mark.parametrize("sets", ["0103", "50", ""])
def test_iso5426_puts_each_accent_after_its_letter(sets):
    data = file_of([b"\xc2Education", b"Dvo\xcfr\xc2ak", b"\x88L'\x89\xfauvre fran\xd0caise"], sets)
    assert headings_of(data) == ["Éducation", "Dvořák", "\x98L'\x9cœuvre française"]


def test_conversion_updates_the_declaration_and_says_so():
    [entry] = opened(file_of([b"\xc2Education"], "0103"))
    assert entry.record.first("100", "a") == "20260105afrey50      ba0"
    assert [(notice.rule, notice.location) for notice in entry.notices] == [
        ("convertedEncoding", "100$a")
    ]


def test_declaration_of_a_unicode_file_is_left_alone():
    assert read(file_of(["É".encode()], "0103"))[0].first("100", "a")[13:17] == "0103"


def test_ambiguous_file_is_refused_with_each_reading_until_the_user_chooses():
    data = file_of([b"S\xf8ren"], "")
    with pytest.raises(UnclearEncoding) as error:
        opened(data)
    assert error.value.readings == {"iso5426": "Słren", "cp1252": "Søren", "cp1250": "Sřren"}
    assert headings_of(data, encoding="windows-1252") == ["Søren"]


@pytest.mark.parametrize(
    ("encoding", "headings"),
    [("cp1253", ["Ελληνική ποίηση", "Ιστορία", "Δίκαιο"]), ("koi8-r", RUSSIAN), ("cp866", RUSSIAN)],
)
def test_other_code_pages_are_not_mistaken_for_known_ones(encoding, headings):
    data = file_of([heading.encode(encoding) for heading in headings], "")
    with pytest.raises(UnclearEncoding):
        opened(data)
    assert headings_of(data, encoding=encoding) == headings


@pytest.mark.parametrize("name", ["marcxml", "text", "mrk", "json", "csv-fields"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_help(name, encoding):
    data = written(name, THREE).decode("utf-8-sig").encode(encoding)
    assert content(read(data)) == content(THREE)


def test_xml_declaration_is_believed_unless_the_bytes_are_utf8():
    original = valid_record("A", "250 ##$aSøren")
    xml = written("marcxml", [original]).decode().replace("UTF-8", "ISO-8859-1")
    assert headings_of(xml.encode("latin-1")) == headings_of(xml.encode()) == ["Søren"]


def test_the_only_accents_may_come_last(monkeypatch):
    monkeypatch.setattr(source, "BLOCK_SIZE", 100)
    data = file_of([b"Law"] * 50 + ["Морская пехота".encode("cp1251")], "")
    assert headings_of(data)[-1] == "Морская пехота"


def test_one_bad_byte_does_not_make_a_code_page():
    assert identifiers(file_of([b"Law", b"L\xffw", b"Art"], "50")) == ["0", None, "2"]


@pytest.mark.parametrize("name", ["klingon", "hex", "utf-7", "unicode-escape", "\x00"])
def test_unknown_encoding_is_named(name):
    with pytest.raises(UnreadableFile, match="not a known encoding"):
        opened(written("text", THREE), encoding=name)


@pytest.mark.parametrize("through", ["latin-1", "cp1252"])
def test_double_encoding_gets_a_warning_and_no_repair(through):
    garbled = "Théâtre Été".encode().decode(through)
    [entry] = opened(file_of([garbled.encode()], "50"))
    assert entry.record.first("250", "a") == garbled
    [notice] = entry.notices
    assert (notice.rule, notice.location) == ("doubleEncoding", "250$a")
    assert "Théâtre Été" in notice.message


def test_sound_text_is_not_taken_for_double_encoding():
    data = file_of([text.encode() for text in ["SÃO PAULO", "« CAFÉ\xa0»", "Âge", *RUSSIAN]], "50")
    assert [entry.notices for entry in opened(data)] == [()] * 6


def test_iso5426_decodes_the_same_in_blocks_of_any_size():
    data = b"Vi\xd6\xc3et \xddt\xdes \xddn\xdfg"
    assert data.decode("iso5426") == "Việt t\u0361s n\u0360g"
    blocks = (bytes([byte]) for byte in data)
    assert "".join(codecs.iterdecode(blocks, "iso5426")) == data.decode("iso5426")


@pytest.mark.skipif(not shutil.which("yaz-iconv"), reason="needs Debian's yaz")
def test_iso5426_agrees_with_yaz():
    # yaz drops DEL, and the right half of a tie, which we join to the left one.
    samples = [bytes([byte]) + b"a." for byte in range(0x21, 0x100) if byte not in b"\x7f\xde\xdf"]
    command = ["yaz-iconv", "-f", "iso5426", "-t", "utf-8"]
    output = subprocess.run(command, input=b" ".join(samples), capture_output=True, check=True)
    theirs = unicodedata.normalize("NFC", output.stdout.decode()).split(" ")
    assert [sample.decode("iso5426", "ignore") for sample in samples] == theirs
