"""MARC-in-JSON."""

import json

import pymarc
import pytest

from authorities.unimarc.formats import marcjson
from authorities.unimarc.formats.errors import DamagedRecord
from authorities.unimarc.formats.marcjson import from_dict, to_dict
from tests.notation import valid_record

from .files import THREE, identifiers, opened, read, written

DOCUMENTS = [to_dict(record) for record in THREE]


def test_pymarc_reads_ours_and_we_read_its():
    [theirs] = pymarc.JSONReader(written("json", THREE[:1]).decode())
    assert theirs["250"].get_subfields("a", "y") == ["Éducation", "Italie"]
    assert from_dict(theirs.as_dict()).fields == THREE[0].fields


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(DOCUMENTS),
        json.dumps(DOCUMENTS, indent=2),
        "".join(json.dumps(document, indent=2) for document in DOCUMENTS),
        "".join(map(json.dumps, DOCUMENTS)),
        "\r\n\r\n".join(json.dumps(document, sort_keys=True) for document in DOCUMENTS),
    ],
)
def test_layouts(text):
    assert read(text) == THREE


@pytest.mark.parametrize(
    "line",
    [
        '{"leader": "',
        "[" * 5000,
        '{"fields": [{"001": 1}]}',
        '{"fields": [{"250": {"ind1": "12", "subfields": []}}]}',
        '{"fields": [{"250": {"subfields": [{"a": "one", "a": "two"}]}}]}',
        '{"fields": [{"001": "\\ud800"}]}',
    ],
    ids=range(6),
)
def test_damaged_line_costs_only_itself(line):
    first, _second, third = map(json.dumps, DOCUMENTS)
    assert identifiers(f"{first}\n{line}\n{third}\n") == ["A1", None, "A3"]


def test_truncated_array_says_so():
    assert "truncated" in list(opened(json.dumps(DOCUMENTS)[:-30]))[-1].problem


@pytest.mark.parametrize("document", [None, [], {"leader": 1, "fields": []}, {"fields": [[]]}])
def test_other_documents_are_refused(document):
    with pytest.raises(DamagedRecord):
        from_dict(document)


@pytest.mark.parametrize("block_size", [61, 64, 67])
def test_objects_are_found_wherever_a_block_ends(block_size, monkeypatch):
    records = [valid_record(f"A{n}", '250 ##$a}{ \\" }' + "\\" * n) for n in range(20)]
    text = json.dumps([marcjson.to_dict(record) for record in records], indent=1)
    monkeypatch.setattr("authorities.unimarc.formats.source.BLOCK_SIZE", block_size)
    assert read(text) == records
