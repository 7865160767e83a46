import re

import pytest

from authorities import workflow
from authorities.models import Library
from authorities.workflow import Edit, Outdated, Refused
from tests.authority_file import (
    add,
    approved,
    changed,
    get,
    load,
    make_user,
    stored,
    submitted,
)
from tests.notation import lines, record, valid_record


@pytest.fixture
def submission(cataloguer):
    add("tea", "250 ##$aTea", "999 x?$Qlocal ")
    return submitted("tea", cataloguer, add=["450 ##$aChai"])


def test_approval_changes_only_the_edit_the_005_and_the_status(submission, reviewer):
    before = get("tea").record
    revision = workflow.approve(submission, reviewer)
    after = get("tea").record
    version, variant = (line for line in lines(after) if line not in lines(before))
    assert re.fullmatch(r"005 \d{14}\.\d", version)
    assert changed(after, remove=[version, variant]).fields == before.fields
    assert after.label == before.label[:5] + "c" + before.label[6:]
    assert (revision.author_name, revision.reviewer_name) == ("cataloguer", "reviewer")


def test_a_new_record_is_approved_as_new(cataloguer, reviewer):
    revision = workflow.create(cataloguer, valid_record("", "250 ##$aTea"))
    workflow.approve(workflow.submit(revision, cataloguer), reviewer)
    assert (get("VED000001").record.label[5], get("VED000001").heading) == ("n", "Tea")


def test_a_cataloguer_cannot_approve_or_return(submission, cataloguer):
    with pytest.raises(Refused, match="role"):
        workflow.approve(submission, cataloguer)
    with pytest.raises(Refused, match="role"):
        workflow.send_back(submission, cataloguer, "No.")


def test_a_reviewer_approves_their_own_work_unless_the_library_forbids_it(submission, reviewer):
    approved("tea", reviewer, add=["450 ##$aCha"])
    Library.objects.update(four_eyes=True)
    with pytest.raises(Refused, match="someone else"):
        approved("tea", reviewer, add=["450 ##$aTay"])
    assert stored("tea", "4") == ["450 ##$aCha"]


def test_a_return_needs_a_reason_and_keeps_it(submission, cataloguer, reviewer):
    with pytest.raises(Refused, match="Say why"):
        workflow.send_back(submission, reviewer, " ")
    returned = workflow.send_back(submission, reviewer, "Source?")
    assert (returned.state, returned.remarks.get().text) == ("returned", "Source?")
    workflow.approve(workflow.submit(returned, cataloguer), reviewer)
    assert stored("tea", "4") == ["450 ##$aChai"]


def test_what_changed_after_the_reviewer_saw_it_is_not_approved(submission, cataloguer, reviewer):
    seen = submission.mark
    edit = Edit(changed(submission.record, add=["450 ##$aSlipped in"]), submission.record)
    resubmitted = workflow.submit(
        workflow.save_draft(submission.authority, cataloguer, edit).revision, cataloguer
    )
    with pytest.raises(Outdated):
        workflow.approve(resubmitted, reviewer, seen)
    assert stored("tea", "4") == []


def test_nor_is_it_when_the_record_changed_beneath_it(submission, reviewer):
    seen = submission.mark
    approved("tea", reviewer, add=["750 ##$aThé"])
    with pytest.raises(Outdated):
        workflow.approve(submission, reviewer, seen)


def test_an_amendment_keeps_what_was_submitted_beside_it(submission, reviewer):
    edit = Edit(changed(submission.record, add=["450 ##$aCha"]), submission.record)
    revision = workflow.approve(workflow.amend(submission, reviewer, edit).revision, reviewer)
    assert stored("tea", "4") == ["450 ##$aChai", "450 ##$aCha"]
    assert (lines(revision.unamended, "4"), revision.author_name) == (
        ["450 ##$aChai"],
        "cataloguer",
    )


def test_approving_many_passes_over_those_that_cannot_be(submission, cataloguer, reviewer):
    add("coffee", "250 ##$aCoffee")
    other = submitted("coffee", cataloguer, add=["450 ##$aJava"])
    seen = {submission: submission.mark, other: other.mark}
    workflow.withdraw(submission, cataloguer)
    assert list(workflow.approve_all(seen, reviewer)) == [submission]
    assert (stored("tea", "4"), stored("coffee", "4")) == ([], ["450 ##$aJava"])


def test_an_approved_revision_never_changes(submission, reviewer):
    revision = workflow.approve(submission, reviewer)
    with pytest.raises(TypeError):
        revision.save()
    with pytest.raises(Outdated, match="already been approved"):
        workflow.amend(revision, reviewer, Edit(submission.record, revision.record))


def test_removing_a_user_keeps_their_history(submission, cataloguer, reviewer):
    workflow.approve(submission, reviewer)
    waiting = submitted("tea", cataloguer, add=["450 ##$aCha"])
    cataloguer.delete()
    reviewer.delete()
    current = get("tea").current
    assert (current.author_name, current.reviewer_name) == ("cataloguer", "reviewer")
    assert workflow.approve(waiting, make_user("next", "reviewer")).author_name == "cataloguer"


@pytest.fixture
def amended(submission, reviewer):
    """In a library that forbids approving one's own work."""
    Library.objects.update(four_eyes=True)
    edit = Edit(changed(submission.record, add=["450 ##$aCha"]), submission.record)
    return workflow.amend(submission, reviewer, edit).revision


def test_an_amendment_is_its_reviewers_own_work(amended, reviewer):
    with pytest.raises(Refused, match="someone else"):
        workflow.approve(amended, reviewer)
    assert workflow.approve(amended, make_user("second", "reviewer")).reviewer_name == "second"


def test_until_its_author_submits_it_again(amended, cataloguer, reviewer):
    returned = workflow.send_back(amended, reviewer, "Do you agree?")
    workflow.approve(workflow.submit(returned, cataloguer), reviewer)
    assert stored("tea", "4") == ["450 ##$aChai", "450 ##$aCha"]


def test_approval_keeps_a_status_that_only_the_cataloguer_can_know(reviewer):
    fields = ["000 7", "001 ##$an$bx$cj", "100 ##$ba$cslv$gba", "250 ##$aČaj"]
    load(record(*fields), profile="comarc-a")
    approved("7", reviewer, add=["450 ##$aČaji"])
    approved("7", reviewer, replace={"001 ##$ac$bx$cj": "001 ##$ar$bx$cj"})
    assert stored("7", "001") == ["001 ##$ar$bx$cj"]
