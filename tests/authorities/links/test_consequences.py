import pytest

from authorities import indexing, workflow
from authorities.models import Revision
from tests.authority_file import add, approved, get, load, stored, submitted
from tests.notation import valid_record

RENAME = {"250 ##$aTea": "250 ##$aTeas$xHistory"}


@pytest.fixture(autouse=True)
def tea(db):
    return add("tea", "250 ##$aTea")


@pytest.mark.parametrize(("code", "back"), ["gh", "hg", "ab", "ba"])
def test_approving_a_link_adds_its_reciprocal(reviewer, code, back):
    add("other", "250 ##$aOther$yAsia")
    cause = approved("other", reviewer, add=[f"550 ##$3tea$5{code}$aTea"])
    assert stored("tea", "5") == [f"550 ##$3other$5{back}$aOther$yAsia"]
    assert (get("tea").current.means, get("tea").current.cause) == ("link", cause)


def test_the_reciprocal_has_the_tag_of_its_own_heading(reviewer):
    add("assam", "215 ##$aAssam")
    approved("assam", reviewer, add=["550 ##$3tea$5g$aTea"])
    assert stored("tea", "5") == ["515 ##$3assam$5h$aAssam"]


def test_the_reciprocal_changes_and_goes_with_its_link(reviewer):
    add("other", "250 ##$aOther")
    approved("other", reviewer, add=["550 ##$3tea$5g$aTea"])
    approved("other", reviewer, replace={"550 ##$3tea$5g$aTea": "550 ##$3tea$5a$aTea"})
    assert stored("tea", "5") == ["550 ##$3other$5b$aOther"]
    approved("other", reviewer, remove=["550 ##$3tea$5a$aTea"])
    assert stored("tea", "5") == []


@pytest.mark.parametrize(
    ("codes", "after"), [("u|xxx", ["h"]), ("x0", ["h0"]), ("r|xxx", ["r|xxx", "h"])]
)
def test_a_reciprocal_takes_over_only_a_link_that_states_nothing(reviewer, codes, after):
    add("other", "250 ##$aOther", f"550 ##$3tea$5{codes}$aTea")
    approved("tea", reviewer, add=["550 ##$3other$5g$aOther"])
    assert stored("other", "5") == [f"550 ##$3tea$5{each}$aTea" for each in after]


def test_a_new_heading_is_rewritten_around_the_control_subfields(reviewer):
    add("other", "250 ##$aOther", "550 ##$0See$5g0$3tea$aTea$9local", "750 ##$3tea$8engfre$aTea")
    approved("tea", reviewer, replace=RENAME)
    assert stored("other", "5") == ["550 ##$0See$5g0$3tea$aTeas$xHistory$9local"]
    assert stored("other", "7") == ["750 ##$3tea$8engfre$aTeas$xHistory"]


def test_the_plan_names_the_records_and_changes_none(cataloguer):
    other = add("other", "250 ##$aOther", "550 ##$3tea$aTea")
    plan = workflow.plan(submitted("tea", cataloguer, replace=RENAME))
    assert [consequence.authority for consequence in plan.consequences] == [other]
    assert stored("other", "5") == ["550 ##$3tea$aTea"]


def test_an_edit_that_touches_no_link_or_heading_changes_no_other_record(reviewer):
    add("other", "250 ##$aOther", "550 ##$3tea$5g$aStale")
    approved("other", reviewer, add=["300 0#$aA note"])
    approved("tea", reviewer, add=["300 0#$aA note"])
    assert (stored("other", "5"), stored("tea", "5")) == (["550 ##$3tea$5g$aStale"], [])


def test_a_link_whose_target_was_renamed_while_it_waited_is_approved_fresh(cataloguer, reviewer):
    add("other", "250 ##$aOther")
    waiting = submitted("other", cataloguer, add=["550 ##$3tea$5g$aTea"])
    approved("tea", reviewer, replace=RENAME)
    workflow.approve(waiting, reviewer)
    assert stored("other", "5") == ["550 ##$3tea$5g$aTeas$xHistory"]


def test_deleting_takes_the_reciprocals_away_and_reinstating_brings_them_back(reviewer):
    add("other", "250 ##$aOther")
    approved("other", reviewer, add=["550 ##$3tea$5g$aTea"])
    workflow.approve(workflow.delete(get("other"), reviewer), reviewer)
    assert stored("tea", "5") == []
    workflow.approve(workflow.reinstate(get("other"), reviewer), reviewer)
    assert stored("tea", "5") == ["550 ##$3other$5h$aOther"]


def test_five_thousand_linking_records_change_wholly_or_not_at_all(
    reviewer, monkeypatch, django_assert_max_num_queries
):
    load(*(valid_record(f"n{n}", f"250 ##$aN{n}", "550 ##$3tea$5g$aTea") for n in range(5000)))
    submission = submitted("tea", reviewer, replace=RENAME)
    rewritten = Revision.objects.filter(means="link")
    write = indexing.write

    def fail_near_the_end(*arguments):
        if rewritten.count() > 4000:
            raise OSError("No space left on device")
        write(*arguments)

    with monkeypatch.context() as patch:
        patch.setattr(indexing, "write", fail_near_the_end)
        with pytest.raises(OSError, match="No space"):
            workflow.approve(submission, reviewer)
    assert (rewritten.count(), get("tea").heading) == (0, "Tea")

    with django_assert_max_num_queries(400):
        workflow.approve(submission, reviewer)
    assert rewritten.filter(cause=submission).count() == 5000
    assert set(get("tea").backlinks.values_list("text", flat=True)) == {"Teas -- History"}
