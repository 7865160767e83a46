"""Saving, submitting and approving from the editor, and the requests that are refused."""

import pytest

from authorities import workflow
from authorities.models import Authority, Library, Revision
from editor.editing.content import Content
from tests.authority_file import add, approved, changed, get, make_user, submitted
from tests.notation import lines

CHAI = "450 ##$aChai"


@pytest.fixture(autouse=True)
def tea(db):
    return add("T", "250 ##$aTea")


def test_a_repeated_first_save_makes_one_record_and_another_page_makes_another(open_tab):
    tab = open_tab("/copy/T")
    addresses = [
        t.save(t.record).json()["standing"]["address"] for t in (tab, tab, open_tab("/copy/T"))
    ]
    assert addresses == ["/edit/VED000001", "/edit/VED000001", "/edit/VED000002"]
    assert Revision.objects.open().count() == 2


def test_text_typed_over_a_new_record_does_not_clash_with_its_identifier(open_tab):
    tab = open_tab("/new/topic")
    tab.save(tab.record)
    answer = tab.save("001 PASTED\n250 ##$aCoffee").json()
    assert (answer["clashes"], answer["combined"]) == ("", "")
    assert lines(Revision.objects.open().get().record) == ["001 VED000001", "250 ##$aCoffee"]


def test_a_record_of_thousands_of_subfields_is_saved(open_tab):
    tab = open_tab("/edit/T")
    record = changed(tab.record, add=["450 ##$aChai" + "$xPart" * 3000])
    assert tab.save(record).status_code == 200
    assert Revision.objects.open().get().record == record


def test_an_unread_line_may_hold_any_character(open_tab):
    tab = open_tab("/edit/T")
    tab.save(Content.of(tab.record).text + "\nno\x00field")
    assert Revision.objects.open().get().unread_lines == [[4, "no{U+0000}field"]]


def test_an_unchanged_record_is_not_submitted(open_tab):
    tab = open_tab("/edit/T")
    response = tab.save(tab.record, step="submit")
    assert response.status_code == 409
    assert "Nothing differs" in response.json()["refusal"]


def test_a_version_that_was_not_seen_is_not_approved(open_tab, reviewer):
    tab = open_tab("/edit/T", reviewer)
    approved("T", make_user("other", "reviewer"), add=["300 0#$a<b>"])
    answer = tab.save(changed(tab.record, add=[CHAI]), step="approve").json()
    assert "next" not in answer
    assert "&lt;b&gt;" in answer["combined"]
    assert Revision.objects.open().get().state == "draft"


@pytest.mark.parametrize(("role", "four_eyes"), [("cataloguer", False), ("reviewer", True)])
def test_who_may_not_approve_their_own_work(open_tab, role, four_eyes):
    Library.objects.update(four_eyes=four_eyes)
    tab = open_tab("/edit/T", make_user("someone", role))
    assert "Save and approve" not in tab.response.text
    assert tab.save(changed(tab.record, add=[CHAI]), step="approve").status_code == 409
    assert get("T").record == tab.record


def test_approving_an_amendment_moves_on_to_the_next(open_tab, cataloguer, reviewer):
    add("U", "250 ##$aCoffee")
    first, second = (submitted(name, cataloguer, add=[CHAI]) for name in "TU")
    tab = open_tab(f"/revisions/{first.pk}/amend", reviewer)
    answer = tab.save(changed(tab.record, add=["450 ##$aCha"]), step="approve").json()
    assert answer["next"] == second.get_absolute_url()
    assert len(list(get("T").record.data_fields("450"))) == 2


def test_an_amendment_is_refused_once_the_submission_is_withdrawn(open_tab, cataloguer, reviewer):
    submission = submitted("T", cataloguer, add=[CHAI])
    tab = open_tab(f"/revisions/{submission.pk}/amend", reviewer)
    workflow.withdraw(submission, cataloguer)
    assert tab.save(changed(tab.record, remove=[CHAI])).status_code == 409
    again = open_tab(f"/revisions/{submission.pk}/amend", reviewer).response
    assert again.url == submission.get_absolute_url()


def test_a_cataloguer_cannot_amend(open_tab, reviewer):
    submission = submitted("T", reviewer, add=[CHAI])
    tab = open_tab("/edit/T")
    assert tab.save(tab.record, submission=submission.pk).status_code == 403


def test_a_page_does_not_save_for_whoever_signed_in_since(open_tab, reviewer):
    tab = open_tab("/edit/T")
    tab.client.force_login(reviewer, "django.contrib.auth.backends.ModelBackend")
    assert tab.save(changed(tab.record, add=[CHAI])).status_code == 403
    assert not Revision.objects.open().exists()


def test_someone_elses_new_record_is_shown_but_not_edited(open_tab, reviewer):
    theirs = workflow.create(reviewer, get("T").record)
    assert open_tab("/edit/VED000001").response.url == theirs.get_absolute_url()
    tab = open_tab("/edit/T")
    assert tab.save(tab.record, authority=theirs.authority_id).status_code == 409


@pytest.mark.parametrize("path", ["/new/teapot", "/new/topic?record_type=q", "/edit/U", "/copy/U"])
def test_there_is_no_editor_for_what_does_not_exist(open_tab, path):
    assert open_tab(path).response.status_code == 404


@pytest.mark.parametrize(
    "wrong",
    [
        {"ancestor": None},
        {"choices": {"key": "both"}},
        {"choices": 7},
        {"step": "publish"},
        {"comment": "x" * 4001},
        {"comment": "\ud800", "step": "submit"},
        {"authority": 10**30},
        {"authority": [1]},
        {"profile": "marc21"},
        {"profile": "\ud800"},
        {"user": None},
    ],
    ids=lambda wrong: ascii(wrong)[:30],
)
def test_a_malformed_request_gets_a_reason_and_changes_nothing(open_tab, wrong):
    tab = open_tab("/copy/T")
    response = tab.save(tab.record, **wrong)
    assert response.status_code == 400
    assert response.json()["refusal"]
    assert Authority.objects.count() == 1


@pytest.mark.parametrize("body", [b"", b"[]", b"\xff", b"[" * 100_000], ids=list("abcd"))
def test_a_body_that_is_not_a_json_object(open_tab, body):
    response = open_tab("/edit/T").client.post("/editor/check", body, "application/json")
    assert response.status_code == 400


@pytest.mark.parametrize("change", ["reworded link", "deletion"])
def test_one_step_approval_stops_to_show_what_was_not_typed(open_tab, reviewer, change):
    add("C", "250 ##$aCups", "550 ##$3T$aTea")
    tab = open_tab("/edit/T", reviewer)
    record = {
        "reworded link": changed(tab.record, add=["550 ##$3C$aMugs"]),
        "deletion": tab.record._replace(label=tab.record.label.replace("n", "d")),
    }[change]
    page = tab.client.get(tab.save(record, step="approve").json()["next"])
    assert page.context["revision"].state == "submitted"
    assert "Cups" in page.text
