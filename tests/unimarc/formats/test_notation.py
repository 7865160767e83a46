"""The manual's notation, and MarcEdit's."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorities.unimarc.formats.notation import MalformedLine, field_line, label_line, read_line
from authorities.unimarc.record import ControlField, DataField, Subfield
from tests.notation import LABEL, field, lines, record

from .files import opened, read, written


@pytest.mark.parametrize(
    ("stored", "line"),
    [
        (field("250 ##$aC# and F#$yItaly"), "250 ##$aC# and F#$yItaly"),
        (field("100 ##$a19790723aengy0103    ba0"), "100 ##$a19790723aengy0103####ba0"),
        (field("750 ##$8fre###$aDroit"), "750 ##$8fre{hash}{hash}{hash}$aDroit"),
        (field("240 ##$1200 1$aHugo$1230  $aLes gueux"), "240 ##$1200#1$aHugo$1230##$aLes gueux"),
        (field("230 ##$a\x98Le \x9cCid "), "230 ##$a{nsb}Le {nse}Cid{space}"),
        (DataField("300", "#|", (Subfield("a", "$5\n"),)), "300 {hash}|$a{dollar}5{U+000A}"),
        (field("001 A#1"), "001 A#1"),
        (field("001 ##$an$bx"), "001 ##$an$bx"),
    ],
)
def test_field_and_its_line(stored, line):
    assert field_line(stored) == line
    assert read_line(line) == stored


def test_label_and_its_line():
    assert label_line(LABEL) == "LDR 00000nx##j2200000###45##"
    assert read_line("LDR 00000nx##j2200000###45##") == LABEL


texts = st.text(max_size=5) | st.text("{}$# =U+0A\t", max_size=8)
tags = st.sampled_from(["001", "100", "550", "FMT"]) | texts
subfields = st.lists(st.builds(Subfield, texts, texts), max_size=3).map(tuple)


@settings(derandomize=True, deadline=None, max_examples=500)
@given(
    st.builds(ControlField, tags, texts)
    | st.builds(DataField, tags, st.text(min_size=2, max_size=2), subfields)
)
def test_any_field_is_one_line_that_reads_back(original):
    [line] = field_line(original).splitlines()
    assert read_line(line) == original


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("25 ##$aLaw", "tag of three characters"),
        ("2500 ##$aLaw", "tag of three characters"),
        ("250 $aLaw", "two indicators"),
        ("250 #$aLaw", "two indicators"),
        ("250 Education", "two indicators"),
        ("250 ##$aCosts 5$", "{dollar}"),
        ("250 ##$aCosts 5$ each", "{dollar}"),
    ],
)
def test_malformed_line_gets_advice(line, advice):
    with pytest.raises(MalformedLine) as error:
        read_line(line)
    assert advice in str(error.value)


@pytest.mark.parametrize("line", ["250 ## $aLaw", "  250 ##$aLaw", "250\t##$aLaw", "250   $aLaw"])
def test_spacing_before_the_subfields_is_forgiven(line):
    assert read_line(line) == field("250 ##$aLaw")


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_any_line_ending(ending):
    text = "001 A\n250 ##$aLaw\n\n \n001 B\n250 ##$aArt".replace("\n", ending)
    assert list(map(lines, read(text))) == [["001 A", "250 ##$aLaw"], ["001 B", "250 ##$aArt"]]


def test_a_label_starts_a_record_even_without_a_blank_line():
    one = "LDR 00000nx##j2200000###45##\n250 ##$aLaw\n"
    assert len(read(one * 2)) == 2


def test_bad_line_is_reported_by_number():
    _good, bad = opened("001 A\n250 ##$aLaw\n\n001 B\n250 Art\n")
    assert bad.problem.startswith("Line 5 is not a field.")


def test_mrk_is_written_as_marcedit_does():
    original = record("001 A 1", "100 ##$a2026  a", "250 #1$aC:\\ {x}")
    assert written("mrk", [original]).decode().split("\n") == [
        r"=LDR  00000nx\\j2200000\\\45\\",
        r"=001  A\1",
        r"=100  \\$a2026  a",
        r"=250  \1$aC:\ {lcub}x{rcub}",
        "",
        "",
    ]


def test_unknown_mnemonic_is_kept_and_pointed_out():
    [entry] = opened("=LDR  00000nx  j2200000   45  \r\n=250  \\\\$aCaf{acute}e {dollar}\r\n")
    assert entry.record.first("250", "a") == "Caf{acute}e $"
    assert [notice.rule for notice in entry.notices] == ["unknownMnemonic"]
