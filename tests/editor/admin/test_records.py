import pytest
from django.contrib.auth.models import User

from authorities.models import Revision
from tests.authority_file import add, get, stored, submitted

RECORDS = "/admin/authorities/authority/"
REVISIONS = "/admin/authorities/revision/"


@pytest.fixture
def submission(client, cataloguer, reviewer):
    client.force_login(reviewer)
    add("tea", "250 ##$aThé")
    add("hugo", "200 #1$aHugo")
    return submitted("tea", cataloguer, add=["450 ##$aChai"])


def listed(client, address):
    return [str(row) for row in client.get(address).context["cl"].result_list]


def act(client, address, action, *rows):
    data = {"action": action, "_selected_action": [row.pk for row in rows]}
    return client.post(address, data, follow=True)


def test_records_are_listed_filtered_and_searched(client, submission):
    assert listed(client, RECORDS) == ["Hugo", "Thé"]
    for query in ("type=topic", "work=submitted", "q=the"):
        assert listed(client, f"{RECORDS}?{query}") == ["Thé"]
    assert listed(client, f"{REVISIONS}?q=chai&state__exact=submitted") == ["Thé"]


def test_approving_shows_the_difference_and_goes_through_the_workflow(client, submission):
    page = act(client, RECORDS, "approve", get("tea"), get("hugo"))
    assert "Chai" in page.text
    assert stored("tea", "4") == []
    client.post("/review/several", {"seen": [r.revision.mark for r in page.context["reviews"]]})
    assert (stored("tea", "4"), get("tea").current.reviewer_name) == (["450 ##$aChai"], "reviewer")


def test_returning_leads_to_the_reason(client, submission):
    [(address, _status)] = act(client, REVISIONS, "send_back", submission).redirect_chain
    assert address == f"/review/several?seen={submission.mark}#return"
    assert "None of these is waiting" in act(client, RECORDS, "send_back", get("hugo")).text


def test_the_selected_records_are_exported_as_approved(client, submission):
    content = act(client, RECORDS, "export_marcxml", get("tea")).getvalue().decode()
    assert [word in content for word in ("Thé", "Chai", "Hugo")] == [True, False, False]


def test_not_even_a_superuser_adds_changes_or_deletes_a_record(client, submission):
    client.force_login(User.objects.create_superuser("root"))
    for address, pk in ((RECORDS, get("tea").pk), (REVISIONS, get("tea").current_id)):
        assert client.get(f"{address}{pk}/change/").status_code == 200
        for action in ("add/", f"{pk}/change/", f"{pk}/delete/"):
            assert client.post(address + action, {"post": "yes"}).status_code == 403
        assert "delete_selected" not in client.get(address).text
    assert Revision.objects.count() == 3


def test_a_filter_with_a_null_character_is_a_bad_request(client, submission):
    assert client.get(REVISIONS, {"state__exact": "a\x00"}).status_code == 400
