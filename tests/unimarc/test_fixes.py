from datetime import date

import pytest

from authorities.unimarc.fixes import fix_for, fixed
from authorities.unimarc.formats.reading import RecordFile
from authorities.unimarc.lifecycle import Origin
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import validate
from tests.notation import GENERAL_DATA, SOURCE, lines, record
from tests.shared import shared

PROFILE = load_profile("unimarc-a")
ORIGIN = Origin("BM Lyon", "FR", "fre", "", date(2026, 3, 14))
TOPIC = ["001 1", GENERAL_DATA, "250 ##$aTea", SOURCE]


def topic_with(line):
    return record(*(old for old in TOPIC if old[:3] != line[:3]), *filter(None, [line]))


def first_fix(faulty):
    return fix_for(validate(faulty, PROFILE)[0], faulty, PROFILE, ORIGIN)


@pytest.mark.parametrize(
    ("faulty", "mended"),
    [
        ("750 ##$8fr$aThé", "750 ##$8fre$aThé"),
        ("750 ##$8engfr$aThé", "750 ##$8engfre$aThé"),
        ("750 ##$8fraeng$aThé", "750 ##$8freeng$aThé"),
        ("750 ##$8fre$aThé", "750 ##$8frefre$aThé"),
        ("450 ##$8fre$aThé", "450 ##$8engfre$aThé"),
        ("450 ##$8engfre $aThé", "450 ##$8engfre$aThé"),
        ("450 ##$7fa$aشاي", "450 ##$7ba0|fa1|$aشاي"),
        ("101 ##$ade", "101 ##$ager"),
        ("102 ##$afr", "102 ##$aFR"),
        ("106 ##$a1  ", "106 ##$a1"),
        ("250 ##$a Green  tea\u00a0", "250 ##$aGreen tea"),
        ("300 0#$a\x98A \x9cB\vC\x1f\r\n", "300 0#$a\x98A \x9cB C"),
        ("250 ##$aTea$x", "250 ##$aTea"),
        ("250 ##$a$nK8", "250 ##$nK8"),
        ("450 ##$a", ""),
        ("250 ##$aTea$aTea", "250 ##$aTea"),
        ("250 1#$aTea", "250 ##$aTea"),
        ("540 ##$1200#1$8en$aA", "540 ##$1200#1$8eng$aA"),
        ("100 ##$a20121025              frey50       ", "100 ##$a20121025afrey50      ba0"),
        ("100 ##$a20121025d1999    m  y0rusb0103    ca", "100 ##$a20121025arusb50      ca0"),
        ("100 ##$a19810429afrey50 ba0", "100 ##$a19810429afrey50      ba0"),
        ("100 ##$a19810429aaray50      fa", "100 ##$a19810429aaray50      fa1"),
        ("100 ##$a19810429afrey0189    ba0", "100 ##$a19810429afrey50      ba0"),
        ("100 ##$a19810429afrey        ba0", "100 ##$a19810429afrey50      ba0"),
        ("100 ##$a19810429afrey5003    ba0", "100 ##$a19810429afrey50      ba0"),
    ],
)
def test_one_fault_is_mended_and_nothing_else_changes(faulty, mended):
    fix = first_fix(topic_with(faulty))
    assert fix.record == topic_with(mended)
    assert fix.description


@pytest.mark.parametrize(
    "line",
    [
        "750 ##$8engxxx$aThé",
        "250 ##$a",
        "250 ##$a$xHistory",
        "250 ##$aTea$aChai",
        "400 #7$aX",
        "480 #0$aX",
        "106 ##$a010",
        "100 ##$a20260230aengy50      ba0",
        "100 ##$a20260105 what is this",
        "001 1\t",
    ],
)
def test_no_fix_is_offered_without_one_right_answer(line):
    assert first_fix(topic_with(line)) is None


@pytest.mark.parametrize(
    ("label", "mended"),
    [
        ("00166    a2200085   4500", "00166nx  j2200085   4500"),
        (" cx j22 3 45 ", "00000cx  j22000003  45  "),
        ("", "00000nx  j2200000   45  "),
    ],
)
def test_the_label_is_mended(label, mended):
    assert fixed(record(*TOPIC, label=label), PROFILE, ORIGIN).label == mended


def test_a_blank_type_of_record_is_told_from_the_fields():
    reference = record(*TOPIC, "310 1#$aSee$bChai", label="00000n   j2200000   45  ")
    mended = fixed(reference, PROFILE, ORIGIN)
    assert (mended.label[6], mended.first("100", "a")[8]) == ("y", "x")


def test_missing_fields_come_from_the_library_and_only_as_asked():
    bare = record("001 1", "250 ##$aTea")
    assert lines(fixed(bare, PROFILE, ORIGIN, {"missingSource"}))[2:] == [
        "801 #0$aFR$bBM Lyon$c20260314"
    ]
    assert lines(fixed(bare, PROFILE, ORIGIN), "1") == ["100 ##$a20260314afrey50      ba0"]


def test_every_koha_record_gets_a_valid_label_100_and_801():
    with shared("data/koha_1000.mrc").open("rb") as file:
        mended = [fixed(entry.record, PROFILE, ORIGIN) for entry in RecordFile(file, PROFILE)]
    left = {finding.place.tag for each in mended for finding in validate(each, PROFILE)}
    assert len(mended) == 1000
    assert left == {"200", "210", "700"}


def test_comarcs_type_of_entity_is_mended_in_001_and_in_the_label():
    genre = record("000 1", "001 ##$an$bx$cj", "100 ##$ba$cslv$gba", "280 ##$aEseji")
    mended = fixed(genre, load_profile("comarc-a"), ORIGIN)
    assert (mended.first("001", "c"), mended.label[9]) == ("l", "l")
