import csv
import io

import pytest

from authorities.quality import survey
from tests.authority_file import add, approved, load, stored
from tests.notation import valid_record


@pytest.fixture(autouse=True)
def faulty(client, reviewer):
    client.force_login(reviewer)
    add("A", "250 ##$a=SUM(1) ")
    add("B", "250 ##$a=sum(1)", "550 ##$3B$5g$aB")


def test_each_count_leads_to_its_records(client):
    rows = client.get("/quality").context["rows"]
    counts = {rule: count for rule, _title, _severity, count, _is_fixable in rows}
    assert counts == {"duplicateHeading": 2, "straySpace": 1, "hierarchyCycle": 1, "selfLink": 1}
    for rule, count in counts.items():
        listed = client.get(f"/quality/rules/{rule}").context["rows"]
        assert len(listed) == count
        assert all(lines for _authority, lines in listed)
    assert client.get("/quality/rules/noSuchRule").status_code == 404


def test_the_report_downloads_as_csv_with_no_live_formula(client):
    content = client.get("/quality/report?rule=duplicateHeading").getvalue().decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(content)))
    assert [(row["id"], row["heading"]) for row in rows] == [("A", "'=SUM(1)"), ("B", "'=sum(1)")]


def test_a_fix_is_previewed_applied_and_undone(client):
    assert client.get("/quality/fix?rule=straySpace").context["count"] == 1
    assert stored("A", "2") == ["250 ##$a=SUM(1) "]
    batch = client.post("/quality/fix?rule=straySpace").url
    assert stored("A", "2") == ["250 ##$a=SUM(1)"]
    client.post(f"{batch}/act", {"action": "undo"})
    assert stored("A", "2") == ["250 ##$a=SUM(1) "]


def test_a_large_file_lists_what_was_counted_and_still_holds(client, reviewer, monkeypatch):
    add("C", "250 ##$a=sum(1)")
    survey.take_survey.call()
    monkeypatch.setattr(survey, "MOST_COUNTED_AT_ONCE", 1)

    def listed():
        response = client.get("/quality/rules/duplicateHeading")
        is_old = "has changed since it was counted" in response.text
        return [authority.identifier for authority, _ in response.context["rows"]], is_old

    assert listed() == (["A", "B", "C"], False)

    approved("C", reviewer, replace={"250 ##$a=sum(1)": "250 ##$aCoffee"})
    add("D", "250 ##$a=sum(1)")
    assert listed() == (["A", "B"], True)

    survey.take_survey.call()
    assert listed() == (["A", "B", "D"], False)


def test_a_list_goes_on_past_what_the_count_kept(client, monkeypatch):
    monkeypatch.setattr(survey, "MOST_LISTED", 51)
    identifiers = [f"T{number}" for number in range(103)]
    load(*(valid_record(identifier, "250 ##$aTea") for identifier in identifiers))

    pages = [client.get(f"/quality/rules/duplicateHeading?page={n}").context for n in (1, 2, 3)]

    assert [one.identifier for page in pages for one, _ in page["rows"]] == ["A", "B", *identifiers]
    assert [page["page"].next for page in pages] == [2, 3, None]
