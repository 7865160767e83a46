from authorities.unimarc.diff import Fate, compare, mark_words
from tests.notation import LABEL, field, record


def fates(before, after):
    return [(change.tag, change.fate) for change in compare(before, after)[1:]]


def marked(pieces):
    return [piece.text for piece in pieces if piece.differs]


def test_each_field_is_kept_changed_added_or_removed():
    before = record("001 A", "250 ##$aTea", "300 0#$aA note", "450 ##$aChai")
    after = record("001 A", "250 ##$aGreen tea", "450 ##$aChai", "750 ##$aThé")
    assert fates(before, after) == [
        ("001", Fate.KEPT),
        ("250", Fate.CHANGED),
        ("300", Fate.REMOVED),
        ("450", Fate.KEPT),
        ("750", Fate.ADDED),
    ]


def test_a_change_of_order_alone_is_shown():
    found = fates(record("450 ##$aA", "450 ##$aB"), record("450 ##$aB", "450 ##$aA"))
    assert sorted(fate for _tag, fate in found) == [Fate.KEPT, Fate.MOVED]


def test_a_changed_field_is_paired_with_the_one_most_like_it():
    before = record("450 ##$aBlack tea", "450 ##$aHerbal infusion")
    *_, removed, changed = compare(before, record("450 ##$aHerbal infusions"))
    assert (removed.fate, removed.before) == (Fate.REMOVED, before.fields[0])
    assert (changed.fate, changed.before) == (Fate.CHANGED, before.fields[1])


def test_the_label_is_compared_too():
    change = compare(record("001 A"), record("001 A", label=LABEL.replace("n", "d")))[0]
    assert (change.tag, change.fate) == ("LDR", Fate.CHANGED)


def test_only_the_words_that_differ_are_marked():
    old, new = mark_words(field("250 ##$aCivil laws$yQuebec"), field("250 #1$aCivil law$zQuebec"))
    assert marked(old) == ["  ", "laws", "y"]
    assert marked(new) == [" 1", "law", "z"]


def test_a_change_of_spacing_or_of_unicode_form_is_marked():
    assert marked(mark_words(field("250 ##$aa b"), field("250 ##$aa  b"))[1]) == ["  "]
    assert marked(mark_words(field("250 ##$aThé"), field("250 ##$aThe\u0301"))[0]) == ["Thé"]
