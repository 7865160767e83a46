import pytest
from django.urls import reverse

from authorities import workflow
from authorities.models import Revision
from tests.authority_file import add, approved, draft, stored, submitted
from tests.notation import valid_record


@pytest.fixture
def queue(client, cataloguer, reviewer):
    add("tea", "250 ##$aBlack tea")
    add("hugo", "200 #1$aHugo")
    client.force_login(reviewer)
    new = workflow.create(cataloguer, valid_record("", "250 ##$aBlack Tea", "750 ##$8fre$aThé"))
    return [
        submitted("tea", cataloguer, replace={"250 ##$aBlack tea": "250 ##$aGreen tea"}),
        submitted("hugo", reviewer, add=["400 #1$aHuho"]),
        workflow.submit(new, cataloguer),
    ]


def decide(client, revision, query="", **data):
    address = reverse("decide", args=[revision.pk]) + query
    return client.post(address, {"seen": revision.mark, **data})


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", [0, 1, 2]),
        ("author_name=cataloguer", [0, 2]),
        ("entity_type=person", [1]),
        ("kind=new", [2]),
    ],
)
def test_the_queue_is_oldest_first_and_filtered(client, queue, query, expected):
    assert client.get(f"/review?{query}").context["page"].items == [queue[n] for n in expected]


def test_a_submission_shows_changed_words_findings_and_duplicates(client, queue):
    assert "<mark><bdi>Green</bdi></mark>" in client.get(queue[0].get_absolute_url()).text
    page = client.get(queue[2].get_absolute_url()).text
    assert "This heading exists already: Black tea (tea)" in page
    assert "750$8" in page


def test_a_decision_moves_on_to_the_next_in_the_filtered_queue(client, queue):
    query = "?author_name=cataloguer"
    assert decide(client, queue[0], query).url == queue[2].get_absolute_url() + query
    assert decide(client, queue[2], query).url == "/review" + query
    assert stored("tea", "2") == ["250 ##$aGreen tea"]


def test_a_decision_on_what_has_changed_is_refused_and_the_comment_kept(client, queue, reviewer):
    approved("tea", reviewer, add=["450 ##$aChai"])
    response = decide(client, queue[0], comment="My long reason", **{"return": ""})
    assert response.status_code == 409
    assert "has changed since you saw it" in response.text
    assert "My long reason" in response.text
    assert Revision.objects.submitted().count() == 3


def test_the_home_page_says_what_was_returned_and_why(client, queue, cataloguer):
    decide(client, queue[0], comment="Give a source", **{"return": ""})
    client.force_login(cataloguer)
    draft("hugo", cataloguer, add=["300 0#$aA note"])
    page = client.get("/")
    assert sorted(r.state for r in page.context["work"]) == ["draft", "returned", "submitted"]
    assert "Give a source" in page.text


def test_several_are_shown_together_and_approved(client, queue):
    marks = {"seen": [queue[0].mark, queue[1].mark]}
    assert len(client.get("/review/several", marks).context["reviews"]) == 2
    assert "approved: 2" in client.post("/review/several", marks, follow=True).text
    assert list(Revision.objects.submitted()) == [queue[2]]


def test_several_are_returned_only_with_a_reason(client, queue):
    data = {"seen": [revision.mark for revision in queue], "return": ""}
    assert "Say why" in client.post("/review/several", data).text
    assert Revision.objects.submitted().count() == 3
    client.post("/review/several", data | {"comment": "No"})
    assert Revision.objects.filter(state="returned", remarks__text="No").count() == 3


def test_a_cataloguer_withdraws_and_discards_their_own_work_only(client, queue, cataloguer):
    client.force_login(cataloguer)
    for revision in queue[:2]:
        client.post(reverse("withdraw", args=[revision.pk]))
        client.post(reverse("discard", args=[revision.pk]))
    assert list(Revision.objects.submitted()) == list(Revision.objects.open()) == queue[1:]


def test_a_link_that_was_shown_under_another_heading_is_shown_again(client, queue, reviewer):
    add("cups", "250 ##$aCups")
    waiting = submitted("cups", reviewer, add=["550 ##$3tea$5g$aBlack tea"])
    seen = client.get(waiting.get_absolute_url()).context["review"].mark
    decide(client, queue[0])
    refused = decide(client, waiting, seen=seen)
    assert (refused.status_code, stored("cups", "5")) == (409, [])
    decide(client, waiting, seen=refused.context["review"].mark)
    assert stored("cups", "5") == ["550 ##$3tea$5g$aGreen tea"]


def test_two_submissions_of_one_heading_point_at_each_other(client, queue, cataloguer):
    twin = workflow.create(cataloguer, valid_record("", "250 ##$aGREEN TEA"))
    workflow.submit(twin, cataloguer)
    for one, other in ((twin, queue[0]), (queue[0], twin)):
        page = client.get(one.get_absolute_url())
        assert page.context["review"].rivals() == [other]
        assert "cataloguer has submitted this heading for another record" in page.text


def test_an_outdated_merge_says_so_and_offers_no_approval(client, cataloguer, reviewer):
    merge = workflow.merge(add("A", "250 ##$aTea"), add("B", "250 ##$aChai"), cataloguer)
    approved("B", reviewer, add=["450 ##$aCha"])
    client.force_login(reviewer)
    page = client.get(merge.get_absolute_url()).text
    assert "Merge them afresh" in page
    assert 'data-key="a"' not in page


@pytest.mark.parametrize("address", ["/review", "/changes", "/browse"])
@pytest.mark.parametrize(
    ("length", "shown"), [(300, "a" * 300), (301, "a" * 299 + "…")], ids=["whole", "cut"]
)
def test_a_list_shortens_a_long_heading(client, reviewer, address, length, shown):
    add("long", "250 ##$a" + "a" * length)
    submitted("long", reviewer, add=["450 ##$aShort"])
    client.force_login(reviewer)

    assert f"<bdi>{shown}</bdi>" in client.get(address, {"batches": "on"}).text
