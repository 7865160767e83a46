import pytest

from authorities.browsing import Position, stretch
from tests.authority_file import add, pretend_large

pytestmark = pytest.mark.django_db


def texts(part):
    return [entry.text for entry in part.entries]


def test_references_stand_in_place_and_non_sorting_text_is_skipped():
    add("A", "250 ##$aZebras", "450 ##$aÉquidés", "450 ##$5z0$aHidden", "750 ##$aZèbres")
    add("B", "230 ##$a\x98The \x9cBible")
    add("C", "250 ##$afrogs")
    assert texts(stretch(Position())) == ["The Bible", "Équidés", "frogs", "Zebras"]
    assert texts(stretch(Position("f"))) == ["frogs", "Zebras"]
    assert texts(stretch(Position(), "title")) == ["The Bible"]


def test_paging_through_equal_headings_misses_and_repeats_none():
    for number in range(7):
        add(f"id{number}", "250 ##$aSame")
    first = stretch(Position(), size=3)
    second = stretch(first.next, size=3)
    third = stretch(second.next, size=3)
    seen = [e.authority.identifier for part in (first, second, third) for e in part.entries]
    assert seen == [f"id{number}" for number in range(7)]
    assert (first.previous, third.next) == (None, None)
    assert stretch(third.previous, size=3) == second


@pytest.mark.parametrize("is_large", [False, True])
def test_a_type_is_paged_through_alike_whether_it_is_rare_or_common(is_large, monkeypatch):
    if is_large:
        pretend_large(monkeypatch)
    for letter in "edcba":
        add(f"place-{letter}", f"215 ##$a{letter}")
        add(f"topic-{letter}", f"250 ##$a{letter}")
    middle = stretch(Position("c"), "place", size=2)
    assert [entry.authority.identifier for entry in middle.entries] == ["place-c", "place-d"]
    assert texts(stretch(middle.previous, "place", size=2)) == ["a", "b"]
    assert texts(stretch(middle.next, "place", size=2)) == ["e"]
