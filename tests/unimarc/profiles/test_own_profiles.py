"""A library's own profiles: what they can change, and how their faults are reported."""

from datetime import date
from pathlib import Path

import pytest

from authorities.unimarc.lifecycle import Origin, new_record
from authorities.unimarc.profiles import ProfileError, load_profile, profile_names
from authorities.unimarc.validation import describe, validate
from tests.notation import lines, valid_record

ORIGIN = Origin("Library", "GB", "eng", "", date(2026, 3, 14))


@pytest.fixture
def own(tmp_path):
    def load(text, extends="unimarc-a"):
        (tmp_path / "ours.yaml").write_text(f"extends: {extends}\n{text}", encoding="utf-8")
        return load_profile("ours", tmp_path)

    return load


def found(profile, *fields):
    findings = validate(valid_record("1", "250 ##$aTea", *fields), profile)
    return [(f.severity, f.rule, f.location) for f in findings]


def test_it_can_add_a_local_field(own):
    profile = own("""
fields:
  950:
    label: Shelf
    help: Where the thesaurus card is kept.
    indicators:
      1: {label: Floor, codes: {0: Ground, 1: First}}
    subfields:
      a: {label: Mark, required: yes}
      n: {label: Branch, codes: {NO: North, SO: South}}
""")
    assert profile.fields["950"].help == "Where the thesaurus card is kept."
    assert profile.fields["950"].sourcing == "local"
    assert found(profile, "950 0#$aA1$nNO", "999 ##$a") == []
    assert found(profile, "950 7#$nEA") == [
        ("warning", "invalidIndicator", "950/1"),
        ("warning", "missingSubfield", "950$a"),
        ("warning", "undefinedCode", "950$n"),
    ]


def test_it_can_require_a_field(own):
    profile = own("fields:\n  810: {required: yes}")
    assert found(profile) == [("error", "missingField", "810")]
    assert lines(new_record(profile, "topic", ORIGIN), "810") == ["810 ##$a"]
    assert not load_profile("unimarc-a").fields["810"].required


def test_it_can_restrict_a_code_list(own):
    profile = own("restrict:\n  languages: [eng, wel]\n  scripts: [ca]")
    assert list(profile.code_lists["languages"]) == ["eng", "wel"]
    assert profile.subfield("100", "a").coding.position("script").default == "ca"
    findings = validate(valid_record("1", "250 ##$aTea", "750 ##$8engfre$aThé"), profile)
    assert [(f.rule, f.location) for f in findings] == [
        ("undefinedCode", "100$a"),
        ("undefinedCode", "750$8"),
    ]
    assert "eng (English), wel (Welsh)" in describe(findings[1], profile)


def test_a_restricted_list_of_suggestions_is_enforced(own):
    profile = own("restrict:\n  subject-systems: [lc]")
    assert found(profile, "152 ##$aAnything$blc") == []
    assert found(profile, "152 ##$brameau") == [("warning", "undefinedCode", "152$b")]


def test_it_can_close_an_open_list(own):
    profile = own("fields:\n  152:\n    subfields:\n      b: {codes: {ours: Ours}, open: no}")
    assert found(profile, "152 ##$bours") == []
    assert found(profile, "152 ##$brameau") == [("warning", "undefinedCode", "152$b")]


def test_it_can_change_a_severity_everywhere_or_in_one_place(own):
    profile = own("severities:\n  undefinedField: ignore\n  blankIndicator: {300: error}")
    assert found(profile, "300 ##$aA", "330 ##$aB", "777 ##$aC") == [
        ("error", "blankIndicator", "300/1"),
        ("warning", "blankIndicator", "330/1"),
    ]


def test_it_can_set_the_starting_fields(own):
    profile = own("entity_types:\n  person: {start: [200$b$f, 340$a]}")
    assert lines(new_record(profile, "person", ORIGIN))[1:3] == ["200 #1$a$b$f", "340 ##$a"]


def test_it_can_take_a_field_away_and_extend_comarc(own):
    profile = own("fields:\n  886: none", extends="comarc-a")
    assert (profile.title, profile.identifier_tag) == ("ours", "000")
    assert "886" not in profile.fields


def test_a_subfield_added_to_a_family_reaches_all_its_fields(own):
    profile = own("families:\n  geographical-name:\n    subfields:\n      d: {label: Type}")
    assert all(profile.subfield(tag, "d").in_heading for tag in ("215", "415", "515", "715"))


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("feilds: {}", "feilds"),
        ("fields: [950]", "fields"),
        ("fields:\n  950: {subfields: {a: {label: A}}}", "fields.950.label"),
        ("fields:\n  950: {label: Shelf}", "fields.950.subfields"),
        ("fields:\n  95: {label: Shelf, control: yes}", "fields.95"),
        ("fields:\n  810: {required: perhaps}", "fields.810.required"),
        ("fields:\n  810: {label: [a]}", "fields.810.label"),
        ("fields:\n  810: {}\n  810: {}", "fields.810"),
        ("fields:\n  810: {subfields: {ab: {label: A}}}", "fields.810.subfields.ab"),
        ("fields:\n  810: {subfields: {a: {coding: x}}}", "fields.810.subfields.a.coding"),
        ("fields:\n  810: {indicators: {3: {label: A}}}", "fields.810.indicators.3"),
        ("fields:\n  810: {shared: [q]}", "fields.810.shared"),
        ("fields:\n  270: {family: time}", "fields.270.family"),
        ("restrict:\n  languages: [english]", "restrict.languages"),
        ("restrict:\n  languages: []", "restrict.languages"),
        ("restrict:\n  colours: [red]", "restrict.colours"),
        ("severities:\n  nonsense: error", "severities.nonsense"),
        ("severities:\n  undefinedField: fatal", "severities.undefinedField"),
        ("entity_types:\n  person: {start: [200$q]}", "entity_types.person.start"),
        ("entity_types:\n  person: {tag: 300}", "entity_types.person"),
        ("elements:\n  status: [LDR/nothing]", "elements.status"),
        ("relations:\n  x: {label: X, code: x, reciprocal: y}", "relations.x.reciprocal"),
        ("identifier: 100", "identifier"),
    ],
)
def test_a_fault_is_reported_with_its_file_and_key(own, text, key):
    with pytest.raises(ProfileError, match=rf"ours\.yaml, line \d+, key “{key}”"):
        own(text)


@pytest.mark.parametrize("content", [b"a: [", b"- a", b"\xff\xfe\xfd", b"a: &a [*a]", b""])
def test_an_unreadable_file_is_named(tmp_path, content):
    (tmp_path / "bad.yaml").write_bytes(content)
    with pytest.raises(ProfileError, match=r"bad\.yaml"):
        load_profile("bad", tmp_path)


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        ("title: Étagère".encode("cp1252"), "Save it again as UTF-8"),
        (b"fields:\n\t950: {}", "line 2.*Indent with plain spaces"),
    ],
)
def test_the_usual_slips_of_a_text_editor_come_with_advice(tmp_path, content, advice):
    (tmp_path / "bad.yaml").write_bytes(content)
    with pytest.raises(ProfileError, match=advice):
        load_profile("bad", tmp_path)


def test_the_example_in_the_docs_does_what_they_say(tmp_path):
    page = (Path(__file__).parents[3] / "docs/profiles.md").read_text(encoding="utf-8")
    (tmp_path / "ours.yaml").write_text(page.split("```yaml")[1].split("```")[0], encoding="utf-8")
    profile = load_profile("ours", tmp_path)
    assert found(profile, "750 ##$8engger$aTee", "950 ##$bMAIN") == [
        ("warning", "undefinedCode", "750$8"),
        ("error", "missingSubfield", "950$a"),
        ("error", "missingField", "810"),
    ]
    assert lines(new_record(profile, "topic", ORIGIN), "4") == ["450 ##$a"]


@pytest.mark.parametrize("parent", ["ours", "marc21"])
def test_it_must_extend_another_profile_that_exists(own, parent):
    with pytest.raises(ProfileError, match="key “extends”"):
        own("", extends=parent)


def test_profiles_are_found_by_name_only(tmp_path):
    (tmp_path / "ours.yml").write_text("extends: unimarc-a")
    (tmp_path / "notes.txt").write_text("")
    assert profile_names(tmp_path) == ["unimarc-a", "comarc-a", "ours"]
    assert profile_names(tmp_path / "absent") == ["unimarc-a", "comarc-a"]
    with pytest.raises(ProfileError, match="Use one of: unimarc-a, comarc-a"):
        load_profile("../ours", tmp_path / "absent")


def test_a_built_in_profile_cannot_be_replaced_unnoticed(tmp_path):
    (tmp_path / "comarc-a.yaml").write_text("extends: unimarc-a")
    with pytest.raises(ProfileError, match="Give it another name"):
        load_profile("comarc-a", tmp_path)
