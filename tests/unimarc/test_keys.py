"""The heading key."""

import unicodedata

import pytest

from authorities.unimarc.keys import MAX_KEY_LENGTH, heading_key, sort_key


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Mélodies", unicodedata.normalize("NFD", "MÉLODIES")),
        ("Mélodies", "melodies"),
        (" Hugo", "Hugo\xa0"),
        ("Hugo, Victor (1802-1885)", "hugo victor 1802–1885"),
        ("Łódź", "lodz"),
        ("Œuvres", "oeuvres"),
        ("Straße", "STRASSE"),
        ("İSTANBUL Topkapı", "istanbul topkapi"),
        ("ΜΕΤΟΧΙΤΗΣ", "Μετοχίτης"),
        ("Ёлка", "елка"),
        ("مُحَمَّد", "محمد"),
        ("שָׁלוֹם", "שלום"),
        ("Iẖwān al-Ṣafāʾ", "ihwan al safa"),
        ("鲁, 迅", "鲁迅"),
        ("l’eau", "L'eau"),
        ("\x98Les \x9cMisérables\u200e", "Les Miserables"),
        ("AT&T", "AT & T"),
        ("한국", unicodedata.normalize("NFD", "한국")),
    ],
)
def test_same_key(one, other):
    assert heading_key(one) == heading_key(other)


@pytest.mark.parametrize(
    "terms",
    [
        ("C", "C++", "C#"),
        ("100", "100%"),
        ("!!!", "???"),
        ("कल", "कुल"),
        ("かき", "がき"),
        ("B", "B♭"),
    ],
)
def test_different_keys(terms):
    assert len({heading_key(term) for term in terms}) == len(terms)


def test_sort_key_skips_non_sorting_text():
    assert sort_key("\x98Les \x9cMisérables") == sort_key("\x88Les \x89Misérables") == "miserables"
    assert sort_key("\x98The\x9c") == "the"


def test_key_is_bounded_and_free_of_control_characters():
    assert len(heading_key("word " * 1000)) == MAX_KEY_LENGTH
    assert heading_key("\x00") == ""


def test_an_ascii_character_folds_alike_with_or_without_accents_beside_it():
    for character in map(chr, range(128)):
        assert heading_key(f"e{character}e") == heading_key(f"é{character}é"), character
