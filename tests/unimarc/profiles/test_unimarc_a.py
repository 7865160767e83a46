"""The default profile, against the tables that it was drawn from."""

import csv
import re
from collections import defaultdict

import pytest

from authorities.unimarc.profiles import load_profile
from authorities.unimarc.record import Record
from authorities.unimarc.validation import validate
from tests.notation import LABEL, field
from tests.shared import shared

PROFILE = load_profile("unimarc-a")

# The table names these subfields in a note, or none at all, and gives them no rows.
WITHOUT_ROWS = {"015": set("a"), "147": set("acegh"), "371": set("acf")}


def rows(name):
    with shared(f"format/{name}").open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def test_it_has_exactly_the_fields_and_subfields_of_the_table():
    table = defaultdict(set)
    for row in rows("fields.tsv"):
        table[row["tag"]] |= set(row["code"]) | WITHOUT_ROWS.get(row["tag"], set())
    assert len(table) == 155
    assert {tag: set(field.subfields) for tag, field in PROFILE.fields.items()} == table


def test_each_row_has_its_repeatability_occurrence_and_doubt():
    for row in rows("fields.tsv"):
        field = PROFILE.fields[row["tag"]]
        definition = field.subfields[row["code"]] if row["code"] else field
        in_conflict = re.search("CONFLICT|(has|have) R", row["note"])
        doubtful = row["repeatable"] == "NR" and bool(
            row["confidence"] == "recalled" or in_conflict
        )
        assert definition.repeatable == (row["repeatable"] != "NR"), row
        assert definition.required == (row["occurrence"] in {"M", "MA"}), row
        assert definition.doubtful == doubtful, row
        assert row["code"] or field.sourcing == row["confidence"], row


def test_each_indicator_has_the_values_of_the_table():
    table = defaultdict(dict)
    for row in rows("indicators.tsv"):
        table[row["tag"], int(row["position"]), row["name"]][row["value"]] = row["meaning"]
    assert len(table) == 2 * sum(not field.is_control for field in PROFILE.fields.values())
    for (tag, number, name), values in table.items():
        indicator = PROFILE.fields[tag].indicators[number - 1]
        assert (indicator.label, indicator.open) == (name, name == "Not established"), tag
        if name not in {"Undefined", "Not established"}:
            assert {v.replace(" ", "#"): m for v, m in indicator.choices.items()} == values, tag


def test_only_fields_whose_manual_page_was_read_are_strict():
    assert [t for t, f in PROFILE.fields.items() if f.strict] == ["250", "450", "743", "750"]


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_reciprocals_come_in_pairs(name):
    relations = load_profile(name).relations
    pairs = {key: r.reciprocal for key, r in relations.items() if r.reciprocal}
    assert pairs["broader"] == "narrower"
    assert all(pairs[other] == key for key, other in pairs.items())


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_every_field_has_help_and_an_example_with_no_fault_in_it(name):
    profile = load_profile(name)
    faulty = []
    for definition in profile.fields.values():
        if not definition.unchecked:
            assert definition.help.endswith("."), definition.tag
            findings = validate(Record(LABEL, (field(definition.example),)), profile)
            faulty += [
                (definition.example, f.rule)
                for f in findings
                if f.place.field == 0 and f.rule not in {"unexpectedField", "entityTypeMismatch"}
            ]
    assert faulty == []


def test_coded_positions_carry_what_a_widget_needs():
    coding = PROFILE.subfield("100", "a").coding
    language = coding.position("language")
    assert (language.span, language.kind, language.code_list) == ("9-11", "language", "languages")
    assert language.choices["fre"] == "French"
    assert "fra" not in language.choices
    assert coding.default == "        a   y50      ba0"
    assert PROFILE.label.default == "00000nx   2200000   45  "
    assert PROFILE.subfield("550", "5").coding.positions[0].choices["g"] == "Broader term"
