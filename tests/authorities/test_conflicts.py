import pytest

from authorities import workflow
from authorities.conflicts import conflicts
from authorities.profiles import get_profile
from tests.authority_file import add, changed
from tests.notation import valid_record

pytestmark = pytest.mark.django_db


def said(record, authority=None):
    return [(c.rule, c.other.identifier) for c in conflicts(record, get_profile(), authority)]


def of_new(*lines):
    return said(valid_record("new", *lines))


@pytest.mark.parametrize(
    ("held", "typed"),
    [
        ("Hugo", " Hugo"),
        ("Hugo", "Hugo\u00a0"),
        ("Me\u0301lodies", "Mélodies"),
        ("TRADE AND DEVELOPMENT", "Trade and development."),
        ("\x98Les \x9cMisérables", "Les Misérables"),
        ("Les Misérables", "\x98Les \x9cMisérables"),
        *((text, text) for text in ("C++", "100%", "AT&T", '"Quoted"')),
    ],
)
def test_the_same_heading_is_a_duplicate(held, typed):
    add("A", f"250 ##$a{held}")
    assert of_new(f"250 ##$a{typed}") == [("duplicateHeading", "A")]


def test_what_tells_terms_apart_is_kept():
    add("C", "250 ##$aC")
    add("C++", "250 ##$aC++")
    assert of_new("250 ##$aC#") == []


def test_a_heading_that_is_only_filed_alike_is_no_duplicate():
    add("A", "250 ##$a\x98Les \x9cMisérables")
    assert of_new("250 ##$aMisérables") == []


def test_every_holder_of_the_heading_is_named_but_not_the_record_itself():
    first, _second = add("A", "250 ##$aTea"), add("B", "250 ##$aTea")
    assert of_new("250 ##$aTea") == [("duplicateHeading", "A"), ("duplicateHeading", "B")]
    assert said(first.record, first) == [("duplicateHeading", "B")]


def test_another_type_or_system_or_a_deleted_record_is_no_duplicate(reviewer):
    add("place", "215 ##$aTurkey")
    add("rameau", "152 ##$brameau", "250 ##$aTurkey")
    workflow.approve(workflow.delete(add("gone", "250 ##$aTurkey"), reviewer), reviewer)
    assert of_new("250 ##$aTurkey") == []
    assert of_new("152 ##$bRAMEAU", "250 ##$aTurkey") == [("duplicateHeading", "rameau")]


def test_a_variant_that_is_another_heading():
    add("A", "250 ##$aChai")
    assert of_new("250 ##$aTea", "450 ##$aChai") == [("variantConflict", "A")]


def test_links_to_itself_and_to_a_deleted_record_but_not_out_of_the_file(reviewer):
    tea = add("tea", "250 ##$aTea")
    workflow.approve(workflow.delete(add("gone", "250 ##$aGone"), reviewer), reviewer)
    links = ["550 ##$3tea$aTea", "550 ##$3gone$aGone", "550 ##$3elsewhere$aOut"]
    found = said(changed(tea.record, add=links), tea)
    assert found == [("selfLink", "tea"), ("deletedTarget", "gone")]


def test_a_link_that_would_close_a_cycle():
    top = add("top", "250 ##$aTop")
    add("middle", "250 ##$aMiddle", "550 ##$3top$5g$aTop")
    add("low", "250 ##$aLow", "550 ##$3middle$5g$aMiddle")
    assert said(changed(top.record, add=["550 ##$3low$5g$aLow"]), top) == [
        ("hierarchyCycle", "low")
    ]
    assert said(changed(top.record, add=["550 ##$3low$5h$aLow"]), top) == []


def test_turning_a_link_round_is_no_cycle():
    add("A", "250 ##$aA", "550 ##$3B$5h$aB")
    b = add("B", "250 ##$aB", "550 ##$3A$5g$aA")
    assert said(changed(b.record, replace={"550 ##$3A$5g$aA": "550 ##$3A$5h$aA"}), b) == []
