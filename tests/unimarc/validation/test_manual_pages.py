"""Every row of the tables on the five manual pages, whatever the rest of a profile says."""

from string import ascii_letters, digits

import pytest

from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import validate
from tests.notation import record

# The profile, the tag, right indicators, and the subfields that do not and that do repeat.
PAGES = [
    ("unimarc-a", "250", "##", "a78", "nmjxyz"),
    ("unimarc-a", "450", "##", "a023578", "nmjxyz6"),
    ("unimarc-a", "743", "#1", "aet2378", "bcfilnjxyz"),
    ("unimarc-a", "750", "##", "a2378", "nmjxyz"),
    ("comarc-a", "780", "##", "a289", "xyz"),
]
VALUES = {
    "unimarc-a": {"5": "z0", "6": "a01", "7": "ba0yba0y", "8": "engfre"},
    "comarc-a": {"8": "eng", "9": "fre"},
}

pytestmark = pytest.mark.parametrize(("name", "tag", "indicators", "once", "repeatable"), PAGES)


def errors(name, tag, indicators, codes):
    subfields = "".join(f"${code}{VALUES[name].get(code, 'Text')}" for code in codes)
    findings = validate(record(f"{tag} {indicators}{subfields}"), load_profile(name))
    return [f.location for f in findings if f.severity == "error" and f.place.field == 0]


def test_each_subfield_repeats_as_the_table_says(name, tag, indicators, once, repeatable):
    assert errors(name, tag, indicators, once + repeatable * 2) == []
    assert errors(name, tag, indicators, once * 2) == [f"{tag}${code}" for code in once]


def test_any_other_subfield_is_an_error(name, tag, indicators, once, repeatable):
    let_through = {"250": "29", "780": ""}.get(tag, "9")
    for code in set(ascii_letters + digits) - set(once + repeatable):
        expected = [] if code in let_through else [f"{tag}${code}"]
        assert errors(name, tag, indicators, "a" + code) == expected


def test_only_a_category_code_stands_in_for_the_text(name, tag, indicators, once, repeatable):
    for code in once[1:] + repeatable:
        expected = [] if code == "n" and tag.endswith("50") else [f"{tag}$a"]
        assert errors(name, tag, indicators, code) == expected


def test_any_other_indicator_is_an_error(name, tag, indicators, once, repeatable):
    second = "12|" if tag == "743" else "#|"
    for value in digits + "#|a":
        assert errors(name, tag, value + indicators[1], "a") == [f"{tag}/1"] * (value not in "#|")
        assert errors(name, tag, "#" + value, "a") == [f"{tag}/2"] * (value not in second)
