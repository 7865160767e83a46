import json

import pytest
from django.core.management import CommandError, call_command
from django_tasks_db.models import DBTaskResult

from authorities import workflow
from authorities.models import Authority
from authorities.quality import report, survey
from tests.authority_file import add, load
from tests.notation import record

pytestmark = pytest.mark.django_db


@pytest.fixture
def faulty(reviewer):
    add("tea", "250 ##$aTea", "550 ##$3green$5h$aGREEN TEA")
    add("green", "250 ##$aGreen tea", "550 ##$3tea$5g$aTea")
    add("twin1", "250 ##$aCoffee")
    add("twin2", "250 ##$aCOFFEE")
    add("variant", "250 ##$aChai", "450 ##$aTea")
    add("out", "250 ##$aOut", "550 ##$3elsewhere$5g$aElsewhere")
    add("stale", "250 ##$aStale", "550 ##$3tea$aTee")
    add("one-sided", "250 ##$aBlack tea", "550 ##$3tea$5g$aTea")
    add("hen", "250 ##$aHen", "550 ##$3egg$5g$aEgg", "550 ##$3egg$5h$aEgg")
    add("egg", "250 ##$aEgg", "550 ##$3hen$5g$aHen", "550 ##$3hen$5h$aHen")
    add("self", "250 ##$aSelf", "550 ##$3self$aSelf")
    add("unlinked", "250 ##$aCups", "550 ##$aTea", "550 ##$aCoffee", "550 ##$aNowhere")
    add("mourner", "250 ##$aMourner", "550 ##$3gone$aTea")
    [gone] = load(record("001 gone", "250 ##$aTea"))
    workflow.approve(workflow.delete(gone, reviewer), reviewer)
    return {
        "duplicateHeading": ["twin1", "twin2"],
        "variantConflict": ["variant"],
        "unresolvedLink": ["out"],
        "staleLink": ["stale"],
        "missingReciprocal": ["one-sided"],
        "hierarchyCycle": ["hen", "egg"],
        "selfLink": ["self"],
        "deletedTarget": ["mourner"],
        "unlinkedHeading": ["unlinked"],
    }


def test_each_file_wide_rule_finds_its_records_and_no_others(faulty):
    expected = [(rule, record) for rule, records in faulty.items() for record in records]
    assert [(line.rule, line.id) for line in report.lines()] == expected


def test_a_page_of_records_is_told_what_the_whole_report_says_of_them(faulty):
    page = list(Authority.objects.all())
    for rule in faulty:
        assert list(report.lines_of(page, rule)) == list(report.lines(rule))


def test_the_counts_agree_with_the_report(faulty):
    counts = {rule: count for rule, _severity, count in survey.latest().counts}
    assert counts == {rule: len(records) for rule, records in faulty.items()}


def test_a_message_names_the_other_record(faulty):
    [line] = report.lines("staleLink")
    assert line.message == "“Tee” is no longer the heading of tea."


def test_the_report_makes_no_query_for_each_record(django_assert_max_num_queries):
    load(*(record(f"001 {n}", "250 ##$aSame", "550 ##$3out$aOut") for n in range(200)))
    with django_assert_max_num_queries(20):
        rules = {line.rule for line in report.lines()}
    assert {"missingSource", "duplicateHeading", "unresolvedLink"} <= rules


def test_check_authorities_prints_a_line_per_finding_and_fails_on_errors(faulty, capsys):
    call_command("check_authorities", "--json")
    printed = [json.loads(line) for line in capsys.readouterr().out.splitlines()]
    assert printed == [line._asdict() for line in report.lines()]
    assert {"id", "rule", "severity", "message"} <= printed[0].keys()

    load(record("001 bare", "250 ##$aBare"))
    with pytest.raises(CommandError) as failure:
        call_command("check_authorities")
    assert failure.value.returncode == 1
    assert "bare: error missingSource: 801" in capsys.readouterr().out


def test_a_large_file_is_counted_by_one_job(monkeypatch):
    monkeypatch.setattr(survey, "MOST_COUNTED_AT_ONCE", 1)
    add("A", "250 ##$aTea")
    add("B", "250 ##$aTea")
    assert (survey.latest().is_current, survey.holdings()) == (False, [])

    DBTaskResult.objects.get().task.call()
    assert (survey.latest().is_current, survey.holdings()) == (True, [["topic", 2]])
