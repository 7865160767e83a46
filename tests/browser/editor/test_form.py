"""The form view: controls from the profile, and findings while typing."""

from playwright.sync_api import expect

from authorities.models import Revision
from tests.authority_file import add, get, load, stored
from tests.notation import lines, valid_record


def test_a_new_field_is_not_red_until_it_is_touched(open_editor):
    editor = open_editor("/new/topic")
    expect(editor.box("250 $a")).to_be_focused()
    expect(editor.summary).to_have_text("1 to fill in")
    editor.type("Tea")
    expect(editor.summary).to_have_text("No errors or warnings")
    editor.add_field("450")
    expect(editor.summary).to_have_text("1 to fill in")
    expect(editor.page.locator(".has-error, #rows .findings li")).to_have_count(0)
    editor.type(" ")
    expect(editor.box("450 $a")).to_have_attribute("aria-invalid", "true")
    expect(editor.summary).to_have_text("1 error")


def test_indicators_are_labelled_choices_and_undefined_ones_show_only_with_a_value(open_editor):
    add("P", "200 #1$aSand", "400 #7$aDupin", "450 3#$aTea")
    editor = open_editor("/edit/P")
    expect(editor.row("200").locator("[data-indicator]")).to_have_count(1)
    expect(editor.box("400 indicator 2")).to_have_value("7")
    expect(editor.box("450 indicator 1")).to_have_value("3")
    editor.box("200 indicator 2").select_option(label="0 Forename or direct order")
    editor.box("450 indicator 1").fill("")
    expect(editor.row("450").locator("[data-indicator]")).to_have_count(0)
    assert editor.draft()[2:5] == ["200 #0$aSand", "400 #7$aDupin", "450 ##$aTea"]


def test_the_subfield_menu_offers_only_what_the_field_may_still_take(open_editor):
    add("T", "250 ##$8engeng$aTea$xHistory")
    editor = open_editor("/edit/T")
    editor.row("250").get_by_label("Add a subfield").click()
    codes = editor.options.locator(".tag").all_inner_texts()
    assert {"$x", "$y", "$7"} <= set(codes)
    assert not {"$a", "$8", "$b"} & set(codes)
    editor.options.filter(has_text="Geographical subdivision").click()
    editor.type("India")
    assert editor.draft("250") == ["250 ##$8engeng$aTea$yIndia$xHistory"]


def test_the_mouse_moves_and_removes_fields_and_subfields(open_editor):
    add("T", "250 ##$aTea$xHistory$yIndia", "450 ##$aChai", "450 ##$aCha", "999 ##$aOurs")
    editor = open_editor("/edit/T")
    editor.row("450", 1).hover()
    editor.row("450", 1).get_by_label("Move the field up").click()
    editor.row("999").hover()
    editor.row("999").get_by_label("Remove the field").click()
    editor.row("250").get_by_role("button", name="$y").click()
    editor.options.filter(has_text="Move earlier").click()
    draft = editor.draft()
    assert draft[2:-1] == ["250 ##$aTea$yIndia$xHistory", "450 ##$aCha", "450 ##$aChai"]
    assert draft[-1].startswith("801")


def test_the_list_jumps_to_a_finding(open_editor):
    add("T", "250 ##$aTea", "450 ##$aChai$bMasala")
    editor = open_editor("/edit/T")
    editor.findings.get_by_role("button", name="450$b").click()
    expect(editor.box("450 $b")).to_be_focused()
    expect(editor.findings).to_contain_text("blocks nothing")


def test_a_late_reply_does_not_overwrite_a_newer_one(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    held = []
    editor.page.route("**/editor/check", lambda route: held.append(route), times=1)
    with editor.page.expect_request("**/editor/check"):
        editor.box("250 $a").fill("")
    editor.box("250 $a").fill("Coffee")
    expect(editor.page.locator("#heading")).to_have_text("Coffee")
    held[0].fulfill(response=held[0].fetch())
    editor.save()
    expect(editor.summary).to_have_text("No errors or warnings")
    expect(editor.page.locator("#heading")).to_have_text("Coffee")


def test_unknown_tags_and_subfields_survive_an_edit(open_editor, reviewer):
    """Koha 27730."""
    add("P", "200 #1$9x$aSand$QOdd\r\n$bGeorg", "777 x#$a  two ", "999 12$cLocal", "FMT AU")
    before = get("P").record
    editor = open_editor("/edit/P", reviewer)
    editor.box("200 $b").press("End")
    editor.type("e")
    editor.approve()
    after = get("P").record
    changed = [line for line in lines(after) if line not in lines(before)]
    assert [line[:3] for line in changed] == ["005", "200"]
    assert changed[1] == "200 #1$9x$aSand$QOdd\r\n$bGeorge"
    assert len(after.fields) == len(before.fields) + 1
    assert after.label == before.label[:5] + "c" + before.label[6:]


def test_saving_an_untouched_record_adds_nothing(open_editor):
    """Koha 29334."""
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.box("100 $a").press("Enter")
    editor.press("Tab", "Tab", "Tab", "Tab")
    editor.save()
    expect(editor.page.locator("#saved")).to_have_text("No changes")
    assert Revision.objects.count() == 1


def test_a_refused_submission_keeps_everything_typed(open_editor):
    """FOLIO UIQM-289."""
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    for text in ("Chai", "Thé$8xyz", "Cha"):
        editor.add_field("450", text)
    editor.click("Submit")
    expect(editor.page.locator("#refusal")).to_contain_text("Correct the errors first")
    expect(editor.part("Language of cataloguing")).to_be_focused()
    for index, text in enumerate(("Chai", "Thé", "Cha")):
        expect(editor.box("450 $a", index)).to_have_value(text)
    assert Revision.objects.open().get().state == "draft"


def test_the_page_works_without_a_heading(open_editor):
    """FOLIO UIQM-197."""
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.press("F2", "Backspace")
    expect(editor.findings.filter(has_text="2XX")).to_have_count(1)
    editor.type("215")
    editor.press("Enter")
    expect(editor.box("215 $a")).to_be_focused()
    editor.press("Control+Shift+Backspace")
    expect(editor.page.locator("#heading")).to_have_text("(no heading)")
    expect(editor.findings.filter(has_text="2XX")).to_have_count(1)
    editor.add_field("250", "Coffee")
    expect(editor.summary).to_have_text("No errors or warnings")


def test_one_of_two_equal_subfields_can_be_removed(open_editor):
    """Muscat 876."""
    add("P", "200 #1$aX$aX")
    editor = open_editor("/edit/P")
    editor.press("Alt+Shift+Backspace")
    editor.submit()
    assert lines(Revision.objects.submitted().get().record, "200") == ["200 #1$aX"]


def test_a_heading_in_two_scripts(open_editor, reviewer, client):
    """Koha 38142."""
    editor = open_editor("/new/person", reviewer)
    editor.type("Tolstoj$7")
    editor.press("Escape")
    editor.add_field("200", "Толстой$7")
    editor.part("Script of this field").fill("Cyrillic")
    expect(editor.summary).to_have_text("No errors or warnings")
    editor.approve()
    assert stored("VED000001", "200") == ["200 #1$7ba0yba0y$aTolstoj", "200 #1$7ba0yca0y$aТолстой"]
    client.force_login(reviewer, "django.contrib.auth.backends.ModelBackend")
    for form in ("tolstoj", "толстой"):
        assert "VED000001" in client.get("/search", {"q": form}, follow=True).text


def test_right_to_left_text_runs_right_to_left(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("750", "شاي أخضر")
    direction = "box => getComputedStyle(box).direction"
    assert editor.box("750 $a").evaluate(direction) == "rtl"
    assert editor.box("250 $a").evaluate(direction) == "ltr"
    assert editor.draft("750") == ["750 ##$aشاي أخضر"]


def test_embedded_fields_follow_their_own_tags(open_editor):
    """pymarc 11."""
    heading = "240 ##$1200 1$aHugo$bVictor$1230  $aLes Misérables"
    load(valid_record("W", heading, label="00000nx  h2200000   45  "))
    editor = open_editor("/edit/W")
    expect(editor.summary).to_have_text("No errors or warnings")
    expect(editor.box("240 $1", 1)).to_have_text("230## Title")
    editor.box("240 $b Rest of name").press("End")
    editor.type("$f1802-1885")
    expect(editor.box("240 $f Dates")).to_have_value("1802-1885")
    assert editor.draft("240") == [heading.replace("Victor", "Victor$f1802-1885")]


def test_an_embedded_field_is_made_by_keyboard(open_editor):
    editor = open_editor("/new/name-title")
    editor.type("$1200")
    editor.press("Tab", "ArrowDown")
    editor.options.filter(has_text="Surname first").click()
    editor.type("$aHugo$1230$aLes Misérables")
    expect(editor.summary).to_have_text("No errors or warnings")
    assert editor.draft("240") == ["240 ##$1200 1$aHugo$1230  $aLes Misérables"]


def test_non_sorting_marks_are_shown_and_inserted(open_editor):
    add("T", "250 ##$a\x98The \x9cBlitz", "450 ##$aA {nsb} literal")
    editor = open_editor("/edit/T")
    expect(editor.box("250 $a")).to_have_value("{nsb}The {nse}Blitz")
    editor.box("450 $a").press("End")
    editor.type("!")
    editor.add_field("450", "Le ")
    editor.press("Control+b")
    editor.type("Blitz")
    assert editor.draft("450") == ["450 ##$aA {nsb} literal!", "450 ##$a\x98Le \x9cBlitz"]


def test_a_reference_record_starts_with_its_note(open_editor):
    editor = open_editor("/new/topic")
    editor.click("More")
    editor.page.get_by_role("link", name="New: Reference record").click()
    expect(editor.box("LDR")).to_contain_text("Reference record")
    assert "310" in editor.tags()


def test_a_copy_becomes_a_draft_of_its_own(open_editor):
    """dlx-rest 1468."""
    add("T", "005 20200101120000.0", "250 ##$aTea")
    editor = open_editor("/copy/T")
    expect(editor.row("250")).to_contain_text("This heading exists already")
    identifier, general, heading, source = editor.draft()
    today = f"{Revision.objects.open().get().changed_at:%Y%m%d}"
    assert (identifier, heading) == ("001 VED000001", "250 ##$aTea")
    assert general.startswith(f"100 ##$a{today}")
    assert source.endswith(f"$c{today}")
    expect(editor.box("001")).to_have_value("VED000001")
    assert editor.page.url.endswith("/edit/VED000001")


def test_help_and_preview_follow_the_typing(open_editor):
    add("T", "250 ##$aTea", "450 ##$5z0$aChar", "550 ##$5g$aDrinks", "550 ##$0Compare$aCoffee")
    editor = open_editor("/edit/T")
    editor.type("s<b>")
    references = editor.page.locator(".preview-references li")
    expect(references).to_have_text(
        ["Drinks see also the narrower term Teas<b>", "Coffee Compare Teas<b>"]
    )
    editor.box("450 $5").focus()
    help_panel = editor.page.locator("#help")
    reference = help_panel.get_by_role("link", name="Topical subject, variant")
    expect(reference).to_have_attribute("href", "/format/450?profile=unimarc-a")
    expect(help_panel).to_contain_text("450 ##$a")
    expect(help_panel.locator("[aria-current=true]")).to_contain_text("Not repeatable")
