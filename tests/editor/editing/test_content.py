"""A record with its unread lines, from the form's document and from text."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from authorities.unimarc.errors import VedetteError
from authorities.unimarc.record import ControlField, DataField, Record, Subfield
from editor.editing.content import Content, why_unread
from tests.notation import lines

TEXT = st.text(st.characters(codec="utf-8") | st.sampled_from("${}# \n"), max_size=8)
TAGS = st.sampled_from(["001", "100", "250", "999", "LDR", "FMT"]) | TEXT
FIELDS = st.builds(ControlField, TAGS, TEXT) | st.builds(
    DataField,
    TAGS,
    st.text(st.characters(codec="utf-8"), min_size=2, max_size=2),
    st.lists(st.builds(Subfield, TEXT, TEXT), max_size=3).map(tuple),
)


@given(st.builds(Record, TEXT, st.lists(FIELDS, max_size=4).map(tuple)))
def test_any_record_comes_back_from_both_views(record):
    content = Content.of(record)
    assert Content.from_request(content.text).record == record
    assert Content.from_request(json.loads(json.dumps(content.document))).record == record


def test_unread_lines_keep_their_places():
    content = Content.from_request("\n001 X\nLDR abc\n\n25 ##$aTea\nLDR again\n450 ##$aChai")
    assert (content.label, lines(content.record)) == ("abc", ["001 X", "450 ##$aChai"])
    assert content.unread_lines == [[1, "25 ##$aTea"], [2, "LDR again"]]
    assert [content.line_of(row) for row in (None, 0, 1, 2, 3)] == [2, 1, 4, 5, 6]
    assert Content.of(content.record, content.unread_lines).rows == content.rows
    assert "one label" in why_unread("LDR again")


@pytest.mark.parametrize("line", ["The leaf is dried", "ISO 639 has it", "see", "1st ed."])
def test_prose_is_not_taken_for_a_field(line):
    content = Content.from_request(f"LDR x\n{line}")
    assert (content.record.fields, content.unread_lines) == ((), [[0, line]])
    assert "tag" in why_unread(line)


@pytest.mark.parametrize(
    "posted", [None, 7, [], ["", None], ["", [["250", "#", []]]], ["", ["\ud800"]]]
)
def test_what_is_not_a_record_is_refused(posted):
    with pytest.raises(VedetteError):
        Content.from_request(posted)


@pytest.mark.parametrize(
    "posted",
    ["x\n" * 20_002, ["", ["x"] * 20_001], "x" * 2**22, ["", [["300", "x" * 2**22]]]],
    ids=["lines", "rows", "text", "value"],
)
def test_both_views_have_the_limits_of_a_record(posted):
    with pytest.raises(VedetteError, match="limit"):
        Content.from_request(posted)
