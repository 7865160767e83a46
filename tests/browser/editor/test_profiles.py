"""The form, its help and its checks follow the record's profile."""

import pytest
from playwright.sync_api import expect

from authorities.models import Library, Revision
from tests.notation import lines

OURS = """
extends: unimarc-a
restrict:
  languages: [eng, wel]
entity_types:
  topic: {start: [950]}
fields:
  810: {required: yes}
  950:
    label: Shelf
    help: Where the thesaurus card is kept.
    indicators:
      1: {label: Floor, codes: {0: Ground, 1: First}}
    subfields:
      a: {label: Mark, required: yes}
      n: {label: Branch, codes: {NO: North, SO: South}}
"""


@pytest.fixture
def use_profile(db):
    def use(name):
        library = Library.load()
        library.default_profile = name
        library.save()

    return use


def test_a_librarys_own_profile(open_editor, use_profile, settings, tmp_path):
    settings.VEDETTE_HOME = tmp_path
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/ours.yaml").write_text(OURS)
    use_profile("ours")
    editor = open_editor("/new/topic")
    editor.type("Tea")
    editor.box("950 indicator 1 Floor").select_option(label="1 First")
    editor.box("950 $a Mark").fill("A1")
    expect(editor.page.locator("#help")).to_contain_text("Where the thesaurus card is kept.")
    editor.type("$n")
    editor.box("950 $n Branch").select_option(label="SO South")
    editor.add_field("750", "Te$8")
    editor.press("ArrowDown")
    expect(editor.options).to_have_text(["engEnglish", "welWelsh"])
    editor.type("welfre")
    expect(editor.row("750")).to_contain_text("eng (English), wel (Welsh)")
    editor.box("810 $a").focus()
    editor.press("Control+Shift+Backspace")
    expect(editor.findings.filter(has_text="810")).to_have_class("finding-error")
    assert editor.draft("950") == ["950 1#$aA1$nSO"]


def test_comarc(open_editor, use_profile):
    use_profile("comarc-a")
    editor = open_editor("/new/genre")
    editor.type("Sea shanties")
    expect(editor.box("001 $c Type of entity")).to_contain_text("Form, genre")
    editor.add_field("780", "Chants de marins$")
    assert not {"$3", "$7"} & set(editor.options.locator(".tag").all_inner_texts())
    editor.type("8fre$9fr")
    expect(editor.row("780")).to_contain_text("“fr” is not a language code")
    expect(editor.page.locator("#help")).to_contain_text("780 ##$8fre$9fre$aChants de marins")
    editor.type("e")
    expect(editor.summary).to_have_text("No errors or warnings")
    editor.submit()
    record = Revision.objects.submitted().get().record
    assert lines(record, "00") == ["000 VED000001", "001 ##$an$bx$cl"]
    assert lines(record, "780") == ["780 ##$8fre$9fre$aChants de marins"]
