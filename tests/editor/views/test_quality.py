import csv
import io

import pytest

from tests.authority_file import add, stored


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
