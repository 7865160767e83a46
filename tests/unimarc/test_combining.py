import random

import pytest

from authorities.unimarc.combining import Clash, Side, combine
from tests.authority_file import changed
from tests.notation import field, lines, record

BASE = record("001 A", "250 ##$aTea", "300 0#$aA note", "450 ##$aChai", "450 ##$aCha")


def test_changes_to_different_fields_are_both_kept():
    mine = changed(BASE, replace={"250 ##$aTea": "250 ##$aTeas"}, add=["750 ##$aThé"])
    theirs = changed(BASE, remove=["300 0#$aA note"], add=["550 ##$aDrinks"])
    result = combine(BASE, mine, theirs, {})
    assert result.clashes == []
    assert lines(result.record)[1:] == [
        "250 ##$aTeas", "450 ##$aChai", "450 ##$aCha", "550 ##$aDrinks", "750 ##$aThé",
    ]  # fmt: skip


def test_the_same_addition_on_both_sides_is_made_once():
    mine = changed(BASE, add=["450 ##$aTay", "750 ##$aThé"])
    result = combine(BASE, mine, changed(BASE, add=["450 ##$aTay"]), {})
    assert result == (mine, [])


def test_so_is_a_field_that_one_side_added_and_the_other_made_from_an_old_one():
    theirs = changed(BASE, replace={"450 ##$aCha": "450 ##$aTay"})
    assert combine(BASE, changed(BASE, add=["450 ##$aTay"]), theirs, {}) == (theirs, [])


@pytest.mark.parametrize(("side", "kept"), [(Side.MINE, "Mine"), (Side.THEIRS, "Theirs")])
def test_a_clash_keeps_my_text_until_a_side_is_chosen(side, kept):
    mine = changed(BASE, replace={"250 ##$aTea": "250 ##$aMine"})
    theirs = changed(BASE, replace={"250 ##$aTea": "250 ##$aTheirs"})
    unsettled, [clash] = combine(BASE, mine, theirs, {})
    assert unsettled == mine
    assert clash == Clash(field("250 ##$aMine"), field("250 ##$aTheirs"))

    settled = combine(BASE, mine, theirs, {clash.key: side})
    assert (lines(settled.record, "2"), settled.clashes) == ([f"250 ##$a{kept}"], [])


def test_editing_a_field_that_the_other_side_removed_is_a_clash():
    mine = changed(BASE, replace={"300 0#$aA note": "300 0#$aA better note"})
    result = combine(BASE, mine, changed(BASE, remove=["300 0#$aA note"]), {})
    assert result == (mine, [Clash(field("300 0#$aA better note"), None)])


def test_one_sides_new_order_holds_with_the_others_edit():
    mine = BASE.with_fields([*BASE.fields[:3], BASE.fields[4], BASE.fields[3]])
    theirs = changed(BASE, replace={"450 ##$aChai": "450 ##$aChai latte"})
    combined = combine(BASE, mine, theirs, {}).record
    assert lines(combined, "4") == ["450 ##$aCha", "450 ##$aChai latte"]


@pytest.mark.parametrize("seed", range(50))
def test_nothing_that_either_side_wrote_is_lost_in_silence(seed):
    rng = random.Random(seed)

    def edited(name):
        version = BASE
        for number in range(rng.randint(1, 4)):
            new = field(f"{rng.choice(['250', '300', '450'])} ##$a{name}{number}")
            index = rng.randrange(len(version.fields))
            version = version.with_field_replaced(
                index, *rng.choice([[], [new], [new, version.fields[index]]])
            )
        return version

    mine, theirs = edited("mine"), edited("theirs")
    result, clashes = combine(BASE, mine, theirs, {})
    assert set(mine.fields) - set(BASE.fields) <= set(result.fields)
    shown = {*result.fields, *(clash.theirs for clash in clashes)}
    assert set(theirs.fields) - set(BASE.fields) <= shown
