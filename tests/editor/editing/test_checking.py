"""The answer to a keystroke."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from editor.editing.checking import MOST_FINDINGS
from editor.editing.content import Content
from tests.authority_file import add, changed, get
from tests.notation import lines, valid_record


@pytest.fixture
def tab(open_tab):
    add("T", "250 ##$aTea")
    return open_tab("/edit/T")


def test_a_fix_replaces_only_its_own_rows_and_keeps_unread_lines(tab):
    rows = list(Content.of(changed(tab.record, add=["450 ##$a Chai"]), [[1, "junk"]]).rows)
    _unread, stray = tab.check([tab.record.label, rows])["findings"]
    assert (stray["rule"], stray["row"], stray["subfield"]) == ("straySpace", 4, 0)
    fix = stray["fix"]
    assert (fix["start"], fix["end"], fix["rows"]) == (4, 5, [["450", "  ", [["a", "Chai"]]]])


def test_only_what_is_untouched_is_pending(tab):
    record = changed(tab.record, add=["450 ##$a", "450 ##$a"])
    answer = tab.check(record, untouched=[[4, 0]])
    assert [f["severity"] for f in answer["findings"]] == ["error", "pending"]
    assert answer["summary"] == "1 error, 1 to fill in"


def test_findings_beyond_the_limit_are_counted_and_errors_come_first(tab):
    record = valid_record("T", "250 ##$aTea", *["450 ##$a Chai"] * MOST_FINDINGS, "750 ##$a")
    answer = tab.check(record)
    assert answer["summary"] == f"1 error, {MOST_FINDINGS} warnings, 1 not listed"
    assert answer["findings"][-1]["severity"] == "error"


@pytest.mark.parametrize(
    ("fields", "rule", "url"),
    [
        (["450 ##$aDrinks"], "variantConflict", "/records/D"),
        (["550 ##$3T$aTea"], "selfLink", "/records/T"),
        (["550 ##$3D$5g$aDrinks", "550 ##$3D$5h$aDrinks"], "hierarchyCycle", "/records/D"),
    ],
)
def test_a_conflict_links_to_the_other_record(tab, fields, rule, url):
    add("D", "250 ##$aDrinks")
    findings = tab.check(changed(tab.record, add=fields))["findings"]
    assert {(f["rule"], f["severity"], f["url"]) for f in findings} == {(rule, "warning", url)}


def test_text_typed_over_a_link_is_warned_of_and_can_be_put_back(tab):
    add("D", "250 ##$aDrinks")
    assert tab.check(changed(tab.record, add=["550 ##$3D$5g$adrinks"]))["findings"] == []
    [finding] = tab.check(changed(tab.record, add=["550 ##$3D$5g$aPlants"]))["findings"]
    assert (finding["rule"], finding["url"]) == ("staleLink", "/records/D")
    assert finding["fix"]["rows"] == [["550", "  ", [["3", "D"], ["5", "g"], ["a", "Drinks"]]]]


def test_the_preview_keeps_text_as_text(tab):
    record = valid_record("T", "250 ##$a<i>", "300 0#$a<u>", "450 ##$0<s>$a<b>")
    preview = tab.check(record)["preview"]
    assert all(f"&lt;{name}&gt;" in preview for name in "iusb")
    assert "<b>" not in preview


def test_more_links_take_no_more_queries(tab):
    def queries(count):
        links = [f"550 ##$3L{n}$5g$a Link {n}" for n in range(count)]
        with CaptureQueriesContext(connection) as captured:
            assert len(tab.check(changed(tab.record, add=links))["links"]) == count
        return len(captured)

    for number in range(12):
        add(f"L{number}", f"250 ##$aLink {number}")
    assert queries(12) == queries(1)


def test_suggestions_put_exact_matches_first_and_leave_out_the_record_itself(tab):
    add("B", "250 ##$aTea bags")
    add("P", "200 #1$aTea$bAnna", "400 #0$aTea")
    content = ["", [["550", "  ", [["5", "g"], ["a", "tea"], ["x", ""]]]]]
    found = tab.post("suggest", content).json()["suggestions"]
    assert lines(Content.from_request(["", [s["field"] for s in found]]).record) == [
        "500 #1$3P$5g$aTea$bAnna",
        "550 ##$3B$5g$aTea bags",
    ]
    assert get("T").revisions.count() == 1
