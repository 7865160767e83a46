"""Nothing that was typed is lost."""

from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from authorities.models import Authority, Revision
from tests.authority_file import PASSWORD, add
from tests.browser.editor.driving import Editor

REQUESTS = "**/editor/{check,save,suggest}"


def heading():
    return Revision.objects.open().get().heading


def test_a_draft_saves_itself_and_is_there_after_a_reload(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.type("s")
    editor.wait_until_saved()
    assert heading() == "Teas"
    editor.page.reload()
    expect(editor.box("250 $a")).to_have_value("Teas")
    expect(editor.page.locator("#restored")).to_be_hidden()


def test_a_reload_straight_after_typing_loses_nothing(open_editor):
    editor = open_editor("/new/topic")
    editor.page.get_by_label("Comment").fill("From the 1911 list")
    editor.box("250 $a").fill("Tea")
    editor.page.reload()
    expect(editor.box("250 $a")).to_have_value("Tea")
    editor.submit()
    assert Revision.objects.get().comment == "From the 1911 list"


def test_opening_a_record_leaves_no_draft(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/new/topic")
    Editor(editor.page, "/edit/T").show_text()
    editor.page.goto("/")
    assert Revision.objects.count() == 1
    assert editor.page.evaluate("localStorage.length") == 0


def test_an_unreachable_server_is_reported_and_caught_up_with(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.page.route(REQUESTS, lambda route: route.abort())
    editor.type("s")
    expect(editor.page.get_by_text("The server cannot be reached")).to_be_visible()
    expect(editor.summary).to_have_text("Not checked")
    expect(editor.page.locator("#saved")).to_have_text("Not saved")
    editor.add_field("450", "Chai$yIndia")
    editor.page.unroute(REQUESTS)
    editor.wait_until_saved()
    expect(editor.summary).to_have_text("No errors or warnings")
    expect(editor.page.get_by_text("The server cannot be reached")).to_be_hidden()
    assert Revision.objects.open().get().record.first("450", "y") == "India"


def test_a_server_error_is_called_one_and_stays_while_only_checks_succeed(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.page.route("**/editor/save", lambda route: route.fulfill(status=500, body="Error"))
    editor.type("s")
    notice = editor.page.get_by_text("The server ran into an error")
    expect(notice).to_be_visible()
    expect(editor.page.get_by_text("The server cannot be reached")).to_be_hidden()
    editor.type("e")
    expect(editor.page.locator("#heading")).to_have_text("Tease")
    assert notice.is_visible()
    editor.page.unroute("**/editor/save")
    editor.wait_until_saved()
    expect(notice).to_be_hidden()
    assert heading() == "Tease"


def test_text_typed_offline_outlives_its_tab(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.show_text()
    context = editor.page.context
    context.set_offline(True)
    editor.type("s\nhalf a li")
    editor.page.close()
    context.set_offline(False)
    editor = Editor(context.new_page(), "/edit/T")
    editor.wait_until_saved()
    assert "250 ##$aTeas\nhalf a li\n" in editor.page.locator("#text").input_value()
    assert heading() == "Teas"


def test_an_expired_sign_in_loses_nothing(open_editor, cataloguer):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    Session.objects.all().delete()
    editor.type("s")
    expect(editor.summary).to_have_text("Not checked")
    with editor.page.context.expect_page() as opened:
        editor.page.get_by_role("link", name="Sign in again").click()
    opened.value.get_by_label("Username").fill(cataloguer.username)
    opened.value.get_by_label("Password").fill(PASSWORD)
    opened.value.get_by_label("Password").press("Enter")
    editor.wait_until_saved()
    assert heading() == "Teas"


def test_a_first_save_whose_answer_is_lost_makes_one_record(open_editor):
    editor = open_editor("/new/topic")

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    editor.page.route("**/editor/save", lose_the_answer, times=1)
    editor.type("Tea")
    expect(editor.page.locator("#saved")).to_have_text("Not saved")
    editor.type("s")
    editor.wait_until_saved()
    assert Authority.objects.count() == 1
    assert heading() == "Teas"


def test_typing_during_a_save_is_kept(open_editor):
    editor = open_editor("/new/topic")
    held = []
    editor.page.route("**/editor/save", lambda route: held.append(route), times=1)
    with editor.page.expect_request("**/editor/save"):
        editor.type("Tea")
    editor.type("s$yIndia")
    held[0].continue_()
    editor.wait_until_saved()
    expect(editor.box("001")).to_have_value("VED000001")
    assert heading() == "Teas -- India"


def test_a_record_that_is_too_large_is_refused_and_kept(open_editor, monkeypatch):
    monkeypatch.setattr("authorities.workflow.checks.MAX_FIELDS", 4)
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("450", "Chai")
    expect(editor.page.locator("#saved")).to_have_text("Not saved")
    expect(editor.page.locator("#refusal")).to_contain_text("the limit is 4")
    expect(editor.summary).to_have_text("Not checked")
    expect(editor.box("450 $a")).to_have_value("Chai")


def test_a_draft_is_discarded_on_request(open_editor):
    editor = open_editor("/new/topic")
    editor.type("Tea")
    editor.wait_until_saved()
    editor.type("s")
    editor.click("More")
    editor.click("Discard this draft…")
    editor.click("Discard")
    expect(editor.page.get_by_text("The draft has been discarded.")).to_be_visible()
    assert not Authority.objects.exists()
    assert editor.page.evaluate("localStorage.length") == 0
