"""The sample cases of the validation policy, which are data."""

import json
from pathlib import Path

import pytest

from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import describe, validate
from tests.notation import record

CASES = json.loads(Path(__file__).with_name("cases.json").read_text(encoding="utf-8"))


def record_of(case):
    given = {line[:3] for line in case["fields"]} | set(case.get("omit", []))
    label, *base = CASES["base"][case.get("profile", "unimarc-a")]
    lines = [line for line in base if line[:3] not in given] + case["fields"]
    return record(*sorted(lines, key=lambda line: line[:3]), label=label[4:].replace("#", " "))


@pytest.mark.parametrize("case", CASES["cases"], ids=lambda case: case["name"])
def test_case(case):
    profile = load_profile(case.get("profile", "unimarc-a"))
    findings = validate(record_of(case), profile)
    assert {f.location for f in findings if f.severity == "error"} == set(case["errors"])
    assert {f.location for f in findings if f.severity == "warning"} >= set(
        case.get("warnings", [])
    )
    assert all(describe(finding, profile).endswith(".") for finding in findings)
