"""The record and its JSON document."""

import json

import pytest

from authorities.unimarc.record import MalformedDocument, Record
from tests.notation import field, lines, record


def test_document_keeps_everything():
    original = record("999 |x$Q  a\x00\n$Q", "001 ##$an", "250 e\u0301 ", label=" odd ")
    assert Record.from_json(original.to_json()) == original
    assert Record.from_document(json.loads(original.to_json())) == original


@pytest.mark.parametrize(
    "document",
    [
        None,
        "ab",
        ["label", [["250"]]],
        ["label", [["250", " ", []]]],
        ["label", [["250", "  ", ["ab"]]]],
        ["label", [["250", "  ", [["a", 1]]]]],
        ["label", [["001", "\ud800"]]],
    ],
)
def test_malformed_document_is_refused(document):
    with pytest.raises(MalformedDocument):
        Record.from_document(document)


def test_added_field_lands_in_tag_order_and_moves_no_other():
    untidy = record("001 1", "999 ##$a1", "450 ##$aOne", "152 ##$bx")
    changed = untidy.with_field_added(field("450 ##$aTwo")).with_field_added(field("005 now"))
    assert lines(changed) == [
        "001 1",
        "005 now",
        "999 ##$a1",
        "450 ##$aOne",
        "450 ##$aTwo",
        "152 ##$bx",
    ]
