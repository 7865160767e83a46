from datetime import UTC, date, datetime

import pytest

from authorities.unimarc import lifecycle
from authorities.unimarc.lifecycle import Origin, Status
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import validate
from tests.notation import lines, record, valid_record

UNIMARC, COMARC = load_profile("unimarc-a"), load_profile("comarc-a")
ORIGIN = Origin("BM Lyon", "FR", "fre", "rameau", date(2026, 3, 14))
MOMENT = datetime(2026, 3, 14, 9, 30, 5, 700_000, UTC)


def test_a_new_record():
    topic = lifecycle.new_record(UNIMARC, "topic", ORIGIN)
    assert topic.label == "00000nx  j2200000   45  "
    assert lines(topic) == [
        "100 ##$a20260314afrey50      ba0",
        "152 ##$brameau",
        "250 ##$a",
        "801 #0$aFR$bBM Lyon$c20260314",
    ]


def test_a_new_comarc_record():
    person = lifecycle.new_record(COMARC, "person", ORIGIN._replace(subject_system=""))
    assert lines(person)[:4] == ["001 ##$an$bx$ca", "100 ##$ba$cfre$gba", "120 ##$au", "200 #1$a"]


@pytest.mark.parametrize("record_type", "xyz")
@pytest.mark.parametrize("entity", UNIMARC.entity_types)
def test_a_new_record_lacks_only_its_identifier_and_its_text(entity, record_type):
    new = lifecycle.new_record(UNIMARC, entity, ORIGIN, record_type)
    findings = validate(lifecycle.with_identifier(new, UNIMARC, "1"), UNIMARC)
    assert {finding.rule for finding in findings} == {"emptySubfield"}
    assert [line[:3] for line in lines(new, "3")] == {"x": [], "y": ["310"], "z": ["320"]}[
        record_type
    ]


@pytest.mark.parametrize(("entity", "record_type"), [("planet", "x"), ("topic", "q")])
def test_an_unknown_type_is_refused(entity, record_type):
    with pytest.raises(lifecycle.UnknownType):
        lifecycle.new_record(UNIMARC, entity, ORIGIN, record_type)


def test_a_copy_has_its_own_dates_and_no_number_of_the_original():
    original = valid_record(
        "1", "003 http://x", "005 2020", "035 ##$a(X)1", "250 ##$aTea", "999 ##$aX"
    )
    copy = lifecycle.copy_record(lifecycle.with_status(original, UNIMARC, "d"), UNIMARC, ORIGIN)
    assert lifecycle.status(copy, UNIMARC) == "n"
    assert lines(copy) == [
        "100 ##$a20260314aengy50      ba0",
        "250 ##$aTea",
        "801 #0$aFR$bBM Lyon$c20260314",
        "999 ##$aX",
    ]


def test_a_copy_is_dated_even_if_its_100_is_malformed():
    copy = lifecycle.copy_record(record("100 ##$a20121025   frey50"), UNIMARC, ORIGIN)
    assert copy.first("100", "a") == "20260314   frey50"


def test_the_identifier_is_set_in_place_or_added():
    tea = record("250 ##$aTea", "001 1")
    assert lifecycle.with_identifier(tea, UNIMARC, "1") is tea
    assert lines(lifecycle.with_identifier(tea, UNIMARC, "2")) == ["250 ##$aTea", "001 2"]
    assert lifecycle.identifier(tea, COMARC) is None
    assert lines(lifecycle.with_identifier(tea, COMARC, "2"))[0] == "000 2"


def test_comarc_keeps_the_status_in_001_and_the_label_in_step():
    deleted = lifecycle.with_status(record("001 ##$bx$cl"), COMARC, Status.DELETED)
    assert (lines(deleted), deleted.label[5]) == (["001 ##$ad$bx$cl"], "d")
    assert lifecycle.status(record("001 ##$ar"), COMARC) == "r"


def test_a_label_whose_positions_cannot_be_told_is_left_alone():
    damaged = record(label=" cx j22 3 45 ")
    assert lifecycle.with_status(damaged, UNIMARC, Status.DELETED) == damaged


def test_stamps_do_not_tell_records_apart():
    tea = valid_record("1", "250 ##$aTea")
    stamped = lifecycle.with_version(
        tea._replace(label="00123cx  j2200061   4500"), UNIMARC, MOMENT
    )
    assert lines(stamped)[1] == "005 20260314093005.7"
    bare = lifecycle.without_stamps(tea, UNIMARC)
    assert lifecycle.without_stamps(stamped, UNIMARC) == bare
    assert (
        lifecycle.without_stamps(tea._replace(label=tea.label.replace("j", "a")), UNIMARC) != bare
    )
