"""Where findings point, how they read, and which of them block a submission."""

import re
from pathlib import Path

import pytest

from authorities.unimarc.fixes import FIXABLE_RULES
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import Place, Rule, blocking, describe, rule_title, validate
from authorities.unimarc.validation.wording import SENTENCES
from tests.notation import GENERAL_DATA, field, record, valid_record

PROFILE = load_profile("unimarc-a")


def topic(*lines):
    return valid_record("1", "250 ##$aTea", *lines)


@pytest.mark.parametrize(
    ("line", "place"),
    [
        ("450 ##$aA$xB$aC", Place("450", 3, 2, code="a")),
        ("450 #1$aA", Place("450", 3, indicator=2)),
        ("450 ##$xB", Place("450", 3, code="a")),
        ("450 ##$8engxxx$aA", Place("450", 3, 0, code="8", position="language")),
        ("440 ##$1200#1$aA$1230##$aB$aC", Place("440", 3, 4, code="a")),
    ],
)
def test_a_finding_points_at_its_control(line, place):
    assert [finding.place for finding in validate(topic(line), PROFILE)] == [place]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("750 ##$8engfr$aThé", "Use “fre”"),
        ("400 #7$aX", "1 (Surname first)"),
        ("440 ##$1200#7$aX", "In the embedded 200: Indicator 2"),
        ("750 ##$8zz$aThé", "“zz” is not a language code"),
        ("750 ##$8engzz$aThé", "“zz” is not a language code"),
        ("300 0#$aA\vB", "U+000B"),
        ("550 ##$5" + "g" * 5000 + "$aX", "g…” has 5000"),
    ],
    ids=lambda value: value[:12],
)
def test_a_sentence_says_what_is_wrong_or_what_to_use(line, words):
    [finding] = validate(topic(line), PROFILE)
    assert words in describe(finding, PROFILE)


@pytest.mark.parametrize(
    "line",
    ["005 2018", "004 x", "450 ##$a", "450 ##$xB", "450 ##$aA$aB", "450 ##$aA$qB", "410 ##$aA "],
)
def test_a_sentence_does_not_repeat_its_location(line):
    findings = validate(topic(line), PROFILE)
    assert findings
    for finding in findings:
        assert not re.search(rf"{finding.place.tag}|\$", describe(finding, PROFILE))


@pytest.mark.parametrize("rule", Rule)
def test_every_rule_has_a_title_and_a_sentence(rule):
    assert re.fullmatch(r"[A-Z$].* .*", rule_title(rule.value))
    assert all(sentence.endswith(".") for sentence in SENTENCES[rule])


def blocked(edited, approved):
    return [
        (finding.location, finding.place.field) for finding in blocking(edited, approved, PROFILE)
    ]


def test_in_a_new_record_every_error_blocks_and_no_warning_does():
    assert blocked(topic("400 ##$aA$aB"), None) == [("400$a", 3)]


def test_an_old_record_with_no_801_stays_editable():
    approved = record("001 1", GENERAL_DATA, "250 ##$aTea")
    assert blocked(approved.with_field_added(field("450 ##$aChai")), approved) == []


def test_an_inherited_error_may_move_and_its_neighbours_change():
    approved = topic("750 ##$8fr$aThe")
    assert blocked(topic("450 ##$aChai", "750 ##$2rameau$8fr$aThé"), approved) == []


def test_a_changed_fault_is_no_longer_inherited():
    assert blocked(topic("750 ##$8de$aTee"), topic("750 ##$8fr$aThé")) == [("750$8", 3)]


def test_a_second_error_like_the_inherited_one_blocks_where_it_was_added():
    edited = topic("750 ##$8fr$aTisane", "750 ##$8fr$aThé")
    assert blocked(edited, topic("750 ##$8fr$aThé")) == [("750$8", 3)]


def test_removing_one_of_two_identical_subfields_is_accepted():
    approved = valid_record("1", "200 #1$aX$aX")
    assert blocked(approved, None) == [("200$a", 2)]
    assert blocked(valid_record("1", "200 #1$aX"), approved) == []


def test_the_docs_list_every_rule_and_say_which_have_a_fix():
    page = (Path(__file__).parents[3] / "docs/validation.md").read_text(encoding="utf-8")
    rows = [line.split("|") for line in page.split("## ")[2].splitlines() if line.startswith("| `")]
    listed = {rule: bool(row[3].strip()) for row in rows for rule in row[1].split("`")[1::2]}
    assert listed == {rule: rule in FIXABLE_RULES for rule in Rule}
