"""Each cell of the validation policy. Here the findings must be exactly those listed."""

import pytest

from authorities.unimarc.profiles import load_profile
from authorities.unimarc.record import ControlField, DataField, Subfield
from authorities.unimarc.validation import validate
from tests.notation import GENERAL_DATA, LABEL, SOURCE, record

UNIMARC, COMARC = load_profile("unimarc-a"), load_profile("comarc-a")
TOPIC = ["001 1", GENERAL_DATA, "250 ##$aTea", SOURCE]
GENRE = ["000 1", "001 ##$an$bx$cl", "100 ##$ba$cslv$gba", "280 ##$aEseji"]


def summary(checked, profile=UNIMARC):
    return "; ".join(f"{f.severity} {f.rule} {f.location}" for f in validate(checked, profile))


def with_lines(base, lines, label=LABEL):
    """The base record, in which these lines replace any with the same tag."""
    tags = {line[:3] for line in lines}
    return record(*(line for line in base if line[:3] not in tags), *lines, label=label)


FIELDS = {
    # Indicators
    "450 #1$aChai": "error invalidIndicator 450/2",
    "400 1|$aX": "error invalidIndicator 400/1",
    "510 03$aX": "error invalidIndicator 510/2",
    "543 #3$aX": "error invalidIndicator 543/2",
    "330 2#$aX": "error invalidIndicator 330/1",
    "801 #4$aGB$bX": "error invalidIndicator 801/2",
    "415 1#$aX": "warning invalidIndicator 415/1",
    "511 22$aX": "warning invalidIndicator 511/1",
    "400 ##$aX": "warning blankIndicator 400/2",
    "450 ||$aChai": "",
    "822 87$aX": "",
    "415 é#$aX": "error invalidIndicator 415/1",
    # Subfields
    "450 ##$aChai$qX": "error undefinedSubfield 450$q",
    "450 ##$aChai$AX": "error undefinedSubfield 450$A",
    "250 ##$aTea$2mesh": "warning undefinedSubfield 250$2",
    "550 ##$aX$qX": "warning undefinedSubfield 550$q",
    "550 ##$aX$aX": "error nonrepeatableSubfield 550$a",
    "410 02$aX$d1$d2": "warning nonrepeatableSubfield 410$d",
    "417 ##$aX$aY": "warning nonrepeatableSubfield 417$a",
    "886 2#$aX$aY": "warning nonrepeatableSubfield 886$a",
    "378 ##$aX$aY": "",
    "450 ##$nK8": "",
    "750 ##$mK8": "error missingSubfield 750$a",
    "550 ##$3123$5g": "error missingSubfield 550$a",
    "560 ##$3123": "error missingHeadingText 560",
    "540 ##$tDallas": "warning missingSubfield 540$a",
    "801 #0$aGB": "warning missingSubfield 801$b",
    "300 0#$a": "error emptySubfield 300$a",
    "300 0#$a  ": "error emptySubfield 300$a",
    "777 ##$a": "warning undefinedField 777; error emptySubfield 777$a",
    "300 0#$aA\vB": "error controlCharacter 300$a",
    "300 0#$aA\x1fB": "error controlCharacter 300$a",
    "300 0#$aA\uffff": "error controlCharacter 300$a",
    "001 1\t": "error controlCharacter 001",
    "450 ##$a\x98The \x9cleaf\u200f\u00a0!": "",
    "450 ##$a Chai": "warning straySpace 450$a",
    "450 ##$aChai\u00a0": "warning straySpace 450$a",
    "450 ##$9$9x$aChai": "",
    "091 x!$a$a\v": "",
    # Embedded fields
    "540 ##$5z$1200#1$aHugo$bVictor$1230##$aLes Misérables": "",
    "540 ##$1001123$1200 1$aHugo$1230  $aX": "",
    "540 ##$1200#1$aHugo$aV$1230##$aX": "error nonrepeatableSubfield 540$a",
    "540 ##$1200#7$aHugo$1230##$aX": "error invalidIndicator 540$1",
    "540 ##$1200#1$1230##$aX": "error missingSubfield 540$a",
    "540 ##$1200$aHugo$1230##$aX": "warning invalidEmbeddedField 540$1",
    "540 ##$aHugo$1230##$aX": "warning mixedTechniques 540$a",
    "450 ##$aA$1200#1$aB": "error undefinedSubfield 450$1; error nonrepeatableSubfield 450$a",
    # Other forms of the heading
    "715 ##$aX": "warning parallelFamilyMismatch 715",
    "450 ##$5z$aTEA": "warning variantEqualsHeading 450",
    "415 ##$aTea": "",
    "450 ##$31$5z0$aChai": "warning unsuppressedReference 450$3",
    "450 ##$2lc$31$5z$aChai": "warning unsuppressedReference 450$3",
    # 100 $a
    "100 ##$a20260105aengy50######ba0": "",
    "100 ##$a20240229|eng|50|||||||||": "",
    "100 ##$a20260105aengy50      ba": "warning shortValue 100$a",
    "100 ##$a20260105aengy50      ba00": "error invalidGeneralData 100$a",
    "100 ##$a20260229aengy50      ba0": "error invalidDate 100$a",
    "100 ##$a||||||||aengy50      ba0": "error invalidDate 100$a",
    "100 ##$a20260105qengy50      ba0": "warning undefinedCode 100$a",
    "100 ##$a20260105axxxy50      ba0": "warning invalidLanguage 100$a",
    "100 ##$a20260105a|||y50      ba0": "warning invalidLanguage 100$a",
    "100 ##$a20260105aengy0103    ba0": "",
    "100 ##$a20260105aengy5003    ba0": "warning wrongCharacterSet 100$a",
    "100 ##$a20260105xengy50      ba0": "warning headingStatusMismatch 100$a",
    # $8, $7 and $5
    "750 ##$8fre   $aThé": "",
    "750 ##$8fre###$aThé": "",
    "750 ##$8engqab$aThé": "",
    "750 ##$8engqua$aThé": "error invalidLanguage 750$8",
    "750 ##$8engfr$aThé": "error invalidLanguage 750$8",
    "750 ##$8engFRE$aThé": "error invalidLanguage 750$8",
    "750 ##$8engfra$aThé": "warning invalidLanguage 750$8",
    "550 ##$8french$aThé": "error invalidLanguage 550$8",
    "550 ##$8fren$aThé": "error invalidLength 550$8",
    "550 ##$8xxx$aThé": "error invalidLanguage 550$8; warning shortValue 550$8",
    "550 ##$7ba$aThé": "warning shortValue 550$7",
    "550 ##$7ba0yxx0y$aThé": "warning undefinedCode 550$7",
    "550 ##$7ba0yba0$aThé": "error invalidLength 550$7",
    "550 ##$5x|xqx$aX": "",
    "550 ##$5u$aX": "warning undefinedCode 550$5",
    "550 ##$5gxxxxx$aX": "error invalidLength 550$5",
    # Other coded data
    "005 20260105": "warning invalidLength 005",
    "101 ##$afr": "warning invalidLanguage 101$a",
    "101 #7$ahbs$2iso639-3": "",
    "102 ##$aXX$aUK": "warning undefinedCode 102$a",
    "106 ##$a0$b $c#": "",
    "120 ##$a  ": "",
    "128 ##$a   ": "",
    "550 ##$5 $8      $aX": "",
    "120 ##$a ": "error emptySubfield 120$a",
    "550 ##$5$aX": "error emptySubfield 550$5",
    "540 ##$1     $aX": "error emptySubfield 540$1",
    "801 #0$aGB$bX$c20261301": "warning invalidDate 801$c",
    # The wrong kind of field
    "001 ##$a1": "error valueExpected 001",
    "001 ": "error emptyField 001",
    "300 Note": "error subfieldsExpected 300",
}


@pytest.mark.parametrize(("line", "expected"), FIELDS.items())
def test_field(line, expected):
    assert summary(with_lines(TOPIC, [line])) == expected


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["152 ##$aRDA", "152 ##$aRDA"], "error nonrepeatableField 152"),
        (["836 ##$bA", "836 ##$bB"], "warning nonrepeatableField 836"),
        (["250 ##$7ba0yba0y$aČaj", "250 ##$7ba0yca0y$aЧај"], ""),
        (["250 ##$aČaj", "250 ##$7ba0yca0y$aЧај"], ""),
        (["250 ##$7ba0yba0y$aA", "250 ##$7ba0yba0y$aB"], "error repeatedHeading 2XX"),
        (["250 ##$7ba0yba0y$aA", "280 ##$7ba0yca0y$aB"], "error mixedHeadings 2XX"),
        (["100 ##$a20260105aengy0103    ba0", "450 ##$aЧай"], "warning wrongCharacterSet 100$a"),
    ],
)
def test_fields_together(lines, expected):
    assert summary(with_lines(TOPIC, lines)) == expected


def test_each_mandatory_field_is_missed():
    assert summary(record()) == (
        "error missingField 001; error missingField 100; error missingSource 801; "
        "error missingHeading 2XX"
    )


@pytest.mark.parametrize(
    ("label", "expected"),
    [
        ("     cx##j22     3##4500", ""),
        ("00000nx  a2200000   45  ", "warning entityTypeMismatch LDR"),
        ("00000 x  j2200000   45  ", "warning invalidRecordStatus LDR"),
        ("00000n|  j2200000   45  ", "warning invalidRecordType LDR"),
        ("00000nx  j22000007  45  ", "warning invalidLabel LDR"),
        ("00000nx  j3200000   45  ", "warning invalidLabel LDR"),
        (" cx j22 3 45 ", "warning invalidLabel LDR"),
    ],
)
def test_label(label, expected):
    assert summary(record(*TOPIC, label=label)) == expected


@pytest.mark.parametrize(
    ("record_type", "line", "expected"),
    [
        ("x", "310 1#$aSee$bTea", "warning unexpectedField 310"),
        ("y", "310 1#$aSee$bTea", ""),
        ("y", "550 ##$aX", "warning unexpectedField 550"),
        ("y", GENERAL_DATA, "warning headingStatusMismatch 100$a"),
        ("z", "320 ##$aFiled as spelt.", ""),
        ("z", "300 0#$aX", "warning unexpectedField 300"),
    ],
)
def test_record_types(record_type, line, expected):
    base = TOPIC if record_type == "x" else [f.replace("aeng", "xeng") for f in TOPIC]
    assert summary(with_lines(base, [line], LABEL.replace("x", record_type))) == expected


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        (ControlField("", "x"), "error invalidTag "),
        (ControlField("99", "x"), "error invalidTag 99"),
        (ControlField("２５０", "x"), "error invalidTag ２５０"),
        (ControlField("LDR", "x"), "error invalidTag LDR"),
        (DataField("999", "  ", (Subfield("ab", "x"),)), "error invalidSubfieldCode 999$ab"),
        (DataField("640", "  ", (Subfield("а", "x"),)), "error invalidSubfieldCode 640$а"),
        (DataField("640", "  ", (Subfield("", "x"),)), "error invalidSubfieldCode 640"),
        (DataField("640", "  ", ()), "error emptyField 640"),
        (DataField("450", "##", ()), "error missingSubfield 450$a"),
    ],
)
def test_what_no_exchange_format_can_carry_is_an_error(field, expected):
    assert summary(record(*TOPIC).with_field_added(field)) == expected


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("780 ##$2sgce$8eng$9eng$aEssays$xA$xB$yC$zD", ""),
        ("780 ##$9en$aEssays", "error invalidLanguage 780$9"),
        ("780 ##$9eng$9eng$aEssays", "error nonrepeatableSubfield 780$9"),
        ("780 ##$31$7ba$aX", "error undefinedSubfield 780$3; error undefinedSubfield 780$7"),
        ("780 1#$xX", "error invalidIndicator 780/1; error missingSubfield 780$a"),
        ("480 ##$7ca$aЕсеји", ""),
        ("001 1", "error subfieldsExpected 001"),
        ("001 ##$ar$bx$cj$x2", "warning entityTypeMismatch 001$c"),
        ("100 ##$ba$cslv", "warning missingSubfield 100$g"),
        ("991 ##$aAnything$a", ""),
    ],
)
def test_comarc(line, expected):
    assert summary(with_lines(GENRE, [line]), COMARC) == expected


def test_comarc_needs_its_identifier_and_expects_120_of_a_person():
    person = record("001 ##$an$bx$ca", "100 ##$ba$cslv$gba", "200 #1$aCankar$bIvan")
    assert summary(person, COMARC) == "error missingField 000; warning missingField 120"
