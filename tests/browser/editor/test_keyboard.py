"""Working without the mouse, on any keyboard."""

from playwright.sync_api import expect

from authorities.models import Revision
from tests.authority_file import add
from tests.notation import lines


def test_a_whole_record_is_made_and_submitted_by_keyboard(open_editor):
    add("D", "250 ##$aDrinks")
    editor = open_editor("/new/topic")
    editor.type("Tea$yIndia\n750\nThé$8frefre")
    editor.press("Enter")
    editor.press("Control+Shift+d")
    editor.press("Control+Shift+Backspace", "ArrowUp", "ArrowUp")
    editor.type("\nvariant\nChai\nbroader\nDri")
    expect(editor.options).to_have_count(1)
    editor.press("ArrowDown", "Enter")
    editor.submit()
    assert lines(Revision.objects.submitted().get().record)[2:-1] == [
        "250 ##$aTea$yIndia",
        "450 ##$aChai",
        "550 ##$3D$5g$aDrinks",
        "750 ##$8frefre$aThé",
    ]


def test_moving_duplicating_and_removing_can_be_undone_and_redone(open_editor):
    add("T", "250 ##$aTea", "450 ##$aChai$xHistory", "450 ##$aCha")
    editor = open_editor("/edit/T")
    editor.press("ArrowDown", "Alt+ArrowDown", "Control+Shift+d")
    editor.type("s")
    editor.press("Alt+Shift+ArrowDown", "ArrowUp", "Control+Shift+Backspace")
    edited = ["450 ##$aCha", "450 ##$xHistory$aChais"]
    assert editor.draft("450") == edited
    editor.press(*["Control+z"] * 5)
    editor.save()
    assert not Revision.objects.open().exists()
    editor.press(*["Control+Shift+z"] * 4, "Control+y")
    assert editor.draft("450") == edited


def test_a_subfield_code_splits_the_text_and_any_other_dollar_is_text(open_editor):
    add("T", "250 ##$aTeaHistory")
    editor = open_editor("/edit/T")
    editor.press(*["ArrowLeft"] * 7)
    editor.type("$x")
    editor.add_field("450", "US$ and A$")
    editor.press("Escape")
    editor.type("x$y")
    editor.press("Backspace")
    editor.type("!")
    assert editor.draft()[2:4] == ["250 ##$aTea$xHistory", "450 ##$aUS$ and A$x!"]
    assert Revision.objects.open().get().record.first("450", "a") == "US$ and A$x!"


def test_a_local_field_takes_any_code(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.add_field("999", "One$qTwo")
    assert editor.draft("9") == ["999 ##$aOne$qTwo"]


def test_pasted_notation_becomes_subfields_and_fields(open_editor):
    editor = open_editor("/new/topic")
    editor.paste("$aEducation$yItaly")
    expect(editor.box("250 $y")).to_be_focused()
    editor.paste("750 ##$8frefre$aÉducation\r\n450 ##$aSchooling at {dollar}5\nhalf a field\n")
    expect(editor.findings).to_contain_text(["This line cannot be read"])
    editor.box("450 $a").press("End")
    editor.paste(" or US$4")
    assert editor.draft()[2:-1] == [
        "250 ##$aEducation$yItaly",
        "450 ##$aSchooling at $5 or US$4",
        "750 ##$8frefre$aÉducation",
    ]
    assert [line for _, line in Revision.objects.get().unread_lines] == ["half a field"]


def test_the_next_finding_goes_round(open_editor):
    add("T", "250 ##$aTea$bOne", "450 ##$aChai$cTwo")
    editor = open_editor("/edit/T")
    for key, name in [("F8", "250 $b"), ("F8", "450 $c"), ("F8", "250 $b"), ("Shift+F8", "450 $c")]:
        editor.press(key)
        expect(editor.box(name)).to_be_focused()


def test_a_question_mark_lists_the_keys_except_in_text(open_editor):
    editor = open_editor("/new/topic")
    keys = editor.page.get_by_role("dialog", name="Keys")
    editor.type("Why?")
    expect(editor.box("250 $a")).to_have_value("Why?")
    expect(keys).to_be_hidden()
    editor.press("ArrowUp", "?")
    expect(keys).to_contain_text("Ctrl+Shift+D")
    editor.press("Escape")
    expect(editor.box("100 $a")).to_be_focused()


def test_altgr_dead_keys_and_input_methods_only_type(open_editor):
    """FOLIO UIQM-592."""
    editor = open_editor("/new/place")
    tags = editor.tags()
    devtools = editor.page.context.new_cdp_session(editor.page)

    def key(name, code, **more):
        event = {"key": name, "code": code, **more}
        devtools.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", **event})
        devtools.send("Input.dispatchKeyEvent", {"type": "keyUp", **event})

    def compose(text):
        devtools.send(
            "Input.imeSetComposition", {"text": text, "selectionStart": 1, "selectionEnd": 1}
        )

    editor.page.evaluate(
        "addEventListener('keydown', e => { if (e.defaultPrevented) window.taken = e.key })"
    )
    control_and_alt = 3  # How Windows reports AltGr.
    for letter, code in zip("ŁódźŻęś", "LODXZES", strict=True):
        key(letter, f"Key{code}", modifiers=control_and_alt)
        devtools.send("Input.insertText", {"text": letter})
    key("Dead", "Quote")
    compose("´")
    devtools.send("Input.insertText", {"text": "ć"})
    compose("と")
    expect(editor.box("001")).to_have_value("VED000001")  # A save does not break into it.
    key("Enter", "Enter", windowsVirtualKeyCode=229)
    key("ArrowDown", "ArrowDown", windowsVirtualKeyCode=229)
    devtools.send("Input.insertText", {"text": "東京"})
    assert editor.page.evaluate("window.taken") is None
    expect(editor.box("215 $a")).to_be_focused()
    assert editor.tags() == tags
    assert editor.draft("215") == ["215 ##$aŁódźŻęść東京"]


def test_chords_work_on_a_cyrillic_keyboard(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.type("s")
    editor.focused.dispatch_event("keydown", {"key": "я", "code": "KeyZ", "ctrlKey": True})
    expect(editor.box("250 $a")).to_have_value("Tea")


def test_one_backspace_too_many_takes_no_field_but_a_new_one(open_editor):
    add("T", "250 ##$aTea", "450 ##$aCha")
    editor = open_editor("/edit/T")
    editor.add_field("300")
    editor.press("Backspace")
    editor.box("450 $a").press("End")
    editor.press(*["Backspace"] * 6)
    editor.type("Chai")
    assert editor.draft()[2:-1] == ["250 ##$aTea", "450 ##$aChai"]


def test_a_subfield_takes_another_code_and_keeps_its_text(open_editor):
    add("T", "250 ##$aTea$xIndia")
    editor = open_editor("/edit/T")
    editor.box("250 $x").press("Shift+F2")
    editor.type("y!")
    assert editor.draft("250") == ["250 ##$aTea$yIndia!"]


def test_a_pasted_100_replaces_the_suggested_one_of_a_new_record(open_editor):
    general = "100 ##$a19990101afrey50######ba0"
    editor = open_editor("/new/topic")
    editor.paste(f"{general}\n250 ##$aTea")
    expect(editor.box("250 $a")).to_have_value("Tea")
    assert [line[:22] for line in editor.draft("100")] == [general[:22]]


def test_a_pasted_100_never_replaces_that_of_a_stored_record(open_editor):
    add("T", "250 ##$aTea")
    editor = open_editor("/edit/T")
    editor.box("250 $a").focus()
    editor.paste("100 ##$a19990101afrey50######ba0")
    expect(editor.summary).to_contain_text("1 error")
    assert len(editor.draft("100")) == 2


def test_a_pasted_cell_leaves_its_line_break_behind(open_editor):
    editor = open_editor("/new/topic")
    editor.paste("Tea\r\n")
    assert editor.draft("250") == ["250 ##$aTea"]


def test_a_pasted_price_stays_in_its_note(open_editor):
    editor = open_editor("/new/topic")
    editor.add_field("300")
    editor.paste("250 US$5 notes")
    editor.save()
    assert Revision.objects.open().get().record.first("300", "a") == "250 US$5 notes"
