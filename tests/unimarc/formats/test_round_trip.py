"""The lossless formats give back what they were given."""

import gzip

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorities.unimarc.record import ControlField, DataField, Record, Subfield
from tests.notation import LABEL, record, valid_record
from tests.shared import shared

from .files import LOSSLESS, REAL_FILES, THREE, content, export_of, opened, read, written

AWKWARD = [
    *"$#\\{}\"'=+-@,;|&<> \t\n\rÉя鲁\x98\x9c\x85\xa0\u2028\ufeff\u0301😀a0", "&amp;",
    *("{dollar}", "{U+0041}", "{control}", "{=}", "\r\n", "\n\n", "]]>", "</record>", "'="),
]  # fmt: skip
values = st.lists(st.sampled_from(AWKWARD), max_size=6).map("".join)
signs = st.sampled_from("a1Q58 #|$\\{=\"'&")
control_fields = st.builds(ControlField, st.sampled_from(["001", "005", "009"]), values)
data_fields = st.builds(
    DataField,
    st.sampled_from(["001", "100", "250", "550", "999", "LDR", "CAT"]),
    st.tuples(signs, signs).map("".join),
    st.lists(st.builds(Subfield, signs, values), min_size=1, max_size=3).map(tuple),
)
records = st.builds(
    lambda control, data: Record(LABEL, (*control, *data)),
    st.lists(control_fields, max_size=2),
    st.lists(data_fields, min_size=1, max_size=3),
)


@pytest.mark.parametrize("name", LOSSLESS)
@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(records, min_size=1, max_size=3))
def test_awkward_values_survive(name, originals):
    data = written(name, originals)
    assert opened(data).format.name == name
    assert content(read(data)) == content(originals)


@pytest.mark.parametrize("name", LOSSLESS)
@pytest.mark.parametrize("file", REAL_FILES)
def test_real_files_survive(name, file):
    originals = read(shared(f"data/{file}").read_bytes())
    assert len(originals) == REAL_FILES[file]
    assert content(read(written(name, originals))) == content(originals)


def test_koha_file_comes_back_byte_for_byte():
    data = shared("data/koha_1000.mrc").read_bytes()
    assert written("iso2709", read(data)) == data


@pytest.mark.parametrize("name", LOSSLESS)
def test_gzip_is_read(name):
    assert content(read(gzip.compress(written(name, THREE)))) == content(THREE)


@pytest.mark.parametrize("name", ["marcxml", "mrk", "text", "json", "csv-fields"])
def test_fields_of_any_shape_survive(name):
    odd = (
        ControlField("FMT", "AU"),
        ControlField("250", "ab"),
        DataField("001", "  ", ()),
        DataField("25", "1 ", (Subfield("", ""), Subfield("ab", "x"), Subfield("é", ""))),
        DataField("", "\t ", (Subfield("", ""),)),
    )
    original = Record(LABEL, odd)
    assert content(read(written(name, [original]))) == content([original])


@pytest.mark.parametrize("name", ["marcxml", "iso2709", "mrk", "text", "json", "csv-fields"])
def test_comarc_keeps_its_000_and_the_subfields_of_its_001(name):
    original = record("000 123", "001 ##$an$bx$cl", "100 ##$ba$cslv$gba", "280 ##$aRoman")
    assert content(read(written(name, [original]), profile="comarc-a")) == content([original])


@pytest.mark.parametrize("name", LOSSLESS)
@pytest.mark.parametrize("character", ["\x00", "\x0b", "\x1f", "\x1d", "\uffff"])
def test_control_character_is_carried_or_its_record_is_named(name, character):
    """Koha 33270."""
    marked = valid_record("MARKS", "250 ##$a\x98Les \x9cMisérables")
    pasted = valid_record("PASTED", "250 ##$aLaw", f"300 0#$aOne{character}two")
    export = export_of(name, [pasted, marked])
    back = read(b"".join(export))
    if name.startswith("marcx") or (name == "iso2709" and character in "\x1f\x1d"):
        [remark] = export.left_out
        assert remark.identifier == "PASTED"
        assert f"300 holds U+{ord(character):04X}" in remark.message
        assert content(back) == content([marked])
    else:
        assert content(back) == content([pasted, marked])
