"""The policy holds through `validate_records`: no reader hides a fault or adds one."""

import json
from collections import Counter, defaultdict
from contextlib import suppress
from io import StringIO

import pytest
from django.core.management import call_command

from authorities.unimarc.formats.registry import FORMATS
from authorities.unimarc.formats.writing import Export
from authorities.unimarc.profiles import load_profile
from tests.notation import lines
from tests.shared import shared
from tests.unimarc.validation.test_cases import CASES, record_of
from tests.unimarc.validation.test_policy import FIELDS, TOPIC, with_lines


def findings(path, *options):
    """By the record's position."""
    output, found = StringIO(), defaultdict(list)
    with suppress(SystemExit):
        call_command("validate_records", path, "--json", *options, stdout=output, stderr=StringIO())
    for line in map(json.loads, output.getvalue().splitlines()):
        found[line["record"]].append(line)
    return found


def as_typed(records):
    typed = ([f"LDR {record.label.replace(' ', '#')}", *lines(record)] for record in records)
    return "\n\n".join(map("\n".join, typed)).encode()


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
@pytest.mark.parametrize("kind", ["typed", "marcxml", "iso2709", "json", "mrk", "csv-fields"])
def test_every_case(tmp_path, name, kind):
    cases = [case for case in CASES["cases"] if case.get("profile", "unimarc-a") == name]
    pairs = [(record_of(case), load_profile(name)) for case in cases]
    typed = as_typed(record for record, _profile in pairs)
    path = tmp_path / "cases"
    path.write_bytes(typed if kind == "typed" else b"".join(Export(FORMATS[kind], pairs)))
    found = findings(path, "--profile", name)
    for position, case in enumerate(cases, 1):
        places = defaultdict(set)
        for finding in found[position]:
            places[finding["severity"]].add(finding["location"])
        assert places["error"] == set(case["errors"]), case["name"]
        assert places["warning"] >= set(case.get("warnings", [])), case["name"]


def test_every_cell_of_the_policy(tmp_path):
    # The notation cannot say that a 300 has no subfields: such a line is a mistake in typing.
    cells = {line: expected for line, expected in FIELDS.items() if line != "300 Note"}
    path = tmp_path / "cells.txt"
    path.write_bytes(as_typed(with_lines(TOPIC, [line]) for line in cells))
    found = findings(path)
    assert cells == {
        line: "; ".join(f"{f['severity']} {f['rule']} {f['location']}" for f in found[position])
        for position, line in enumerate(cells, 1)
    }


@pytest.mark.parametrize(
    ("name", "errors"),
    [
        ("bnf_191.xml", {}),
        ("bnf_sru_2.xml", {}),
        ("idref_430.xml", {}),
        ("idref_collapsed_label.xml", {"invalidGeneralData": 1}),
        ("koha_1000.mrc", {"invalidGeneralData": 1000, "missingSource": 1000, "emptySubfield": 2}),
    ],
)
def test_real_files_get_errors_only_for_their_true_faults(name, errors):
    found = findings(shared(f"data/{name}")).values()
    assert Counter(f["rule"] for of in found for f in of if f["severity"] == "error") == errors
