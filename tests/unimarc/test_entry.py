from authorities.unimarc.entry import authority_entry
from authorities.unimarc.profiles import load_profile
from tests.notation import LABEL, valid_record

PROFILE = load_profile("unimarc-a")

TEA = valid_record(
    "1",
    "250 ##$7ba0yca0y$aЧај",
    "250 ##$7ba0yba0y$a\x98The \x9cTea",
    "330 1#$aThe drink.",
    "450 ##$aChai",
    "450 ##$0For the drink, look under$5a$aCha",
    "450 ##$5x0$aTay",
    "450 ##$a",
    "550 ##$5g$aDrinks",
    "550 ##$aTeapots",
    "750 ##$8frefre$aThé",
)


def test_the_entry_lists_every_form_that_has_text():
    entry = authority_entry(TEA, PROFILE)
    assert entry.heading == "The Tea"
    assert [t.text for t in entry.other_scripts] == ["Чај"]
    assert [(t.text, t.language) for t in entry.parallels] == [("Thé", "fre")]
    assert [note.text for note in entry.notes] == ["The drink."]
    assert [(t.text, t.suppressed) for t in entry.variants][1:] == [("Cha", False), ("Tay", True)]
    assert [t.relation for t in entry.related] == ["Broader term", ""]


def test_references_follow_the_instruction_the_relation_and_the_suppress_code():
    assert [reference[1:] for reference in authority_entry(TEA, PROFILE).references] == [
        ("Chai", "see", "The Tea", False),
        ("Cha", "For the drink, look under", "The Tea", False),
        ("Drinks", "see also the narrower term", "The Tea", True),
        ("Teapots", "see also", "The Tea", True),
    ]


def test_nobody_is_sent_to_a_reference_record_or_to_an_empty_heading():
    assert authority_entry(TEA._replace(label=LABEL.replace("x", "y")), PROFILE).references == []
    assert authority_entry(valid_record("1", "250 ##$a", "450 ##$aX"), PROFILE).references == []
