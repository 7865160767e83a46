"""No record, however damaged, makes the format package raise. The records are seeded."""

import random
from datetime import date

import pytest

from authorities.unimarc import lifecycle, relations
from authorities.unimarc.entry import authority_entry
from authorities.unimarc.fixes import fix_for, fixed
from authorities.unimarc.heading import access_points
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.record import ControlField, DataField, Record, Subfield
from authorities.unimarc.validation import Rule, blocking, describe, rule_title, validate
from tests.notation import LABEL

ORIGIN = lifecycle.Origin("Library", "GB", "eng", "", date(2026, 3, 14))
TAGS = ["", "2", "2XX", "LDR", "2500", "é00", "999", "777", "000", "001", "005", "100", "100"]
TAGS += ["200", "240", "240", "250", "250", "260", "310", "450", "540", "715", "801"]
CODES = [*"aaaaa1112355778890bcgxQ", "", "ab", "\n", "é", "%"]
VALUES = [
    "", " ", "#", "|", "x", "Tea", " Tea  ", "\v", "A\x1fB", "\ud800", "%(tag)s", "fr", "fra",
    "fre", "engfr", "ba", "ba0yca0y", "g0", "xxxxxx", "200#1", "250  ", "240##", "001", "2",
    "²²²²²²²²", "20260105aengy50      ba0", "20260105xengy0103    ba", "00000000Aeng|5003    ba0",
    "20121025              frey50       ", "19810429afrey50 ba0", "(", ",",
]  # fmt: skip


def any_record(rng, profile):
    def any_field():
        tag = rng.choice(TAGS if rng.random() < 0.8 else list(profile.fields))
        if rng.random() < 0.15:
            return ControlField(tag, rng.choice(VALUES))
        subfields = (
            Subfield(rng.choice(CODES), rng.choice(VALUES)) for _ in range(rng.randrange(5))
        )
        return DataField(tag, "".join(rng.choices("    01|#7\né", k=2)), tuple(subfields))

    label = "".join(rng.choice(" |yzN\0é") if rng.random() < 0.1 else c for c in LABEL)
    label = rng.choice([label, label, label[: rng.randrange(24)], label * 2])
    return Record(label, tuple(any_field() for _ in range(rng.randrange(8))))


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_every_finding_has_a_sentence_and_every_fix_mends_its_fault(name):
    profile, rng = load_profile(name), random.Random(name)
    rules = set()
    for _ in range(1500):
        record = any_record(rng, profile)
        findings = validate(record, profile)
        assert blocking(record, record, profile) == []
        for finding in findings:
            rules.add(finding.rule)
            sentence = describe(finding, profile)
            assert sentence.isprintable(), finding
            assert sentence != rule_title(finding.rule), finding
            if fix := fix_for(finding, record, profile, ORIGIN):
                after = validate(fix.record, profile)
                assert after.count(finding) == 0 or len(after) < len(findings), (finding, record)
    assert len(rules) > 0.75 * len(Rule)


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_any_record_can_be_read_copied_mended_and_linked_to(name):
    profile, rng = load_profile(name), random.Random(name)
    for _ in range(500):
        record, target = any_record(rng, profile), any_record(rng, profile)
        assert isinstance(authority_entry(record, profile).heading, str)
        assert lifecycle.identifier(lifecycle.copy_record(record, profile, ORIGIN), profile) is None
        mended = fixed(lifecycle.without_stamps(record, profile), profile, ORIGIN)
        assert fixed(mended, profile, ORIGIN) == mended
        if link := relations.link_field(target, profile, "broader"):
            assert relations.refreshed(link, target, profile) == link
        for point in access_points(record, profile):
            assert record.fields[point.index] is point.field
            once = relations.refreshed(point.field, target, profile, "T")
            assert relations.refreshed(once, target, profile, "T") == once
