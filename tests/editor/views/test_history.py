import pytest

from authorities import workflow
from authorities.models import Revision
from tests.authority_file import add, approved, draft, get, stored


@pytest.fixture
def versions(client, reviewer):
    client.force_login(reviewer)
    first = add("tea", "250 ##$aTea").current
    revision = draft("tea", reviewer, add=["450 ##$aChai"])
    second = workflow.approve(workflow.submit(revision, reviewer, "Asked for by readers"), reviewer)
    return first, second, approved("tea", reviewer, add=["450 ##$aCha"])


def propose(client, address, **data):
    shown = client.get(address).context["form"].initial
    return client.post(address, shown | {"comment": ""} | data)


def test_history_says_who_why_and_by_what_means(client, versions):
    page = client.get("/history/tea")
    assert page.context["page"].items == list(reversed(versions))
    assert all(text in page.text for text in ("Asked for by readers", "reviewer", "Import"))


def test_any_two_versions_are_compared(client, versions):
    page = client.get("/history/tea", {"before": versions[0].pk, "after": versions[2].pk})
    added = [change.after for change, fate in page.context["difference"].rows if fate == "added"]
    assert [field.first("a") for field in added if field.tag == "450"] == ["Chai", "Cha"]


def test_recent_changes_leave_out_drafts(client, versions, cataloguer):
    draft("tea", cataloguer, add=["450 ##$aTay"])
    assert client.get("/changes").context["page"].items == list(reversed(versions))


def test_restoring_is_a_submission(client, versions, reviewer):
    propose(client, f"/revisions/{versions[0].pk}/restore")
    workflow.approve(Revision.objects.submitted().get(), reviewer)
    assert stored("tea", "4") == []


def test_deleting_first_shows_who_links_to_the_record(client, versions):
    add("green", "250 ##$aGreen tea", "550 ##$3tea$aTea")
    assert "Green tea" in client.get("/delete/tea").text
    propose(client, "/delete/tea", comment="Unused")
    assert Revision.objects.submitted().values_list("kind", "comment").get() == (
        "deletion",
        "Unused",
    )


def test_a_deletion_of_a_version_that_was_not_seen_is_refused(client, versions):
    response = propose(client, "/delete/tea", seen=versions[1].pk)
    assert "has changed since you last saw it" in response.text
    assert not Revision.objects.open().exists()


def test_a_refused_merge_keeps_the_ticks(client, versions):
    add("old", "250 ##$aTay", "300 0#$aA note", "450 ##$aTey")
    page = propose(client, "/merge/tea?with=old", keep="", take="3")
    assert "Correct the errors first" in page.text
    ticked = [
        [pick.field.tag for pick in picks if pick.is_picked and not pick.is_fixed]
        for _side, _owner, picks in page.context["sides"]
    ]
    assert ticked == [[], ["300"]]


def test_a_merged_records_address_redirects(client, versions, reviewer):
    add("old", "250 ##$aTay")
    propose(client, "/merge/tea?with=old")
    workflow.approve(Revision.objects.submitted().get(), reviewer)
    assert client.get("/records/old").url == get("tea").get_absolute_url()
    assert "This record was merged into" in client.get("/records/old?merged").text
