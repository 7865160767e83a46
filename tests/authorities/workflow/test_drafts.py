import pytest

from authorities import workflow
from authorities.models import Authority, Library, Revision
from authorities.unimarc import lifecycle
from authorities.workflow import Blocked, Edit, Refused
from tests.authority_file import add, changed, draft, get, load, stored, submitted
from tests.notation import field, lines, record, valid_record


@pytest.fixture
def tea(db):
    return add("tea", "250 ##$aTea")


def test_a_draft_is_seen_by_nobody_else(tea, cataloguer):
    revision = draft("tea", cataloguer, add=["450 ##$aChai"])
    assert (revision.state, revision.kind, revision.based_on) == ("draft", "edit", tea.current)
    assert stored("tea", "4") == []


def test_saving_an_untouched_record_leaves_no_draft(tea, cataloguer):
    assert draft("tea", cataloguer) is None
    assert tea.revisions.count() == 1


def test_a_draft_that_is_put_back_as_it_was_goes_away(tea, cataloguer):
    revision = draft("tea", cataloguer, add=["450 ##$aChai"])
    assert workflow.save_draft(tea, cataloguer, Edit(tea.record, revision.record)).revision is None
    assert not Revision.objects.open().exists()


def test_a_draft_with_errors_is_saved_whole_but_cannot_be_submitted(tea, cataloguer):
    variants = ["450 ##$aChai", "450 9#$aCha", "450 ##$aTay"]
    revision = draft("tea", cataloguer, add=variants)
    with pytest.raises(Blocked) as refusal:
        workflow.submit(revision, cataloguer)
    assert [finding.location for finding in refusal.value.findings] == ["450/1"]
    revision.refresh_from_db()
    assert (revision.state, lines(revision.record, "4")) == ("draft", variants)


def test_an_inherited_error_does_not_block(db, cataloguer):
    load(record("001 old", "250 ##$aTea"))
    assert submitted("old", cataloguer, add=["450 ##$aChai"]).state == "submitted"


def test_a_record_cannot_be_given_another_identifier(tea, cataloguer):
    with pytest.raises(Refused, match="keeps its identifier"):
        submitted("tea", cataloguer, replace={"001 tea": "001 coffee"})


def test_a_new_identifier_passes_over_imported_ones_and_those_that_links_name(db, cataloguer):
    add("VED000001", "250 ##$aTea", "550 ##$3VED000002$aElsewhere")
    revision = workflow.create(cataloguer, valid_record("", "250 ##$aCoffee"))
    assert revision.authority.identifier == "VED000003"
    assert lines(revision.record, "001") == ["001 VED000003"]
    assert not Authority.objects.approved().filter(pk=revision.authority.pk).exists()


def test_a_new_record_takes_the_librarys_settings(db, cataloguer):
    Library.load()
    Library.objects.update(agency="Bodleian", country="GB", identifier_prefix="OX")
    library = Library.load()
    blank = lifecycle.new_record(library.profile, "topic", library.origin)
    made = workflow.create(cataloguer, blank).record
    assert made.control_value("001") == "OX000001"
    assert made.first("100", "a").startswith(f"{library.origin.today:%Y%m%d}")
    assert (made.first("801", "a"), made.first("801", "b")) == ("GB", "Bodleian")


def test_editing_a_submission_takes_it_out_of_the_queue(tea, cataloguer):
    revision = submitted("tea", cataloguer, add=["450 ##$aChai"])
    edit = Edit(changed(revision.record, add=["450 ##$aCha"]), revision.record)
    assert workflow.save_draft(tea, cataloguer, edit).revision.state == "draft"


def test_only_its_author_withdraws_or_discards_a_change(tea, cataloguer, reviewer):
    revision = submitted("tea", cataloguer, add=["450 ##$aChai"])
    with pytest.raises(Refused, match="someone else's"):
        workflow.withdraw(revision, reviewer)
    assert workflow.withdraw(revision, cataloguer).state == "draft"
    with pytest.raises(Refused, match="someone else's"):
        workflow.discard(revision, reviewer)
    workflow.discard(revision, cataloguer)
    assert list(get("tea").revisions.all()) == [tea.current]


def test_a_reviewer_discards_the_draft_of_a_user_who_was_deactivated(tea, cataloguer, reviewer):
    revision = draft("tea", cataloguer, add=["450 ##$aChai"])
    cataloguer.is_active = False
    cataloguer.save()
    workflow.discard(revision, reviewer)
    assert not Revision.objects.open().exists()


def test_discarding_a_new_record_leaves_nothing(db, cataloguer):
    workflow.discard(workflow.create(cataloguer, valid_record("", "250 ##$aTea")), cataloguer)
    assert not Authority.objects.exists()


def test_a_reader_cannot_draft(tea, reader):
    with pytest.raises(Refused, match="role"):
        draft("tea", reader, add=["450 ##$aChai"])


def test_unread_lines_are_kept_and_block_submission(tea, cataloguer):
    edit = Edit(tea.record, tea.record, unread_lines=[[3, "45 Chai"]])
    revision = workflow.save_draft(tea, cataloguer, edit).revision
    assert Revision.objects.get(pk=revision.pk).unread_lines == [[3, "45 Chai"]]
    with pytest.raises(Refused):
        workflow.submit(revision, cataloguer)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [([field("450 ##$aA")] * 20_001, "20000"), ([field("300 0#$a" + "x" * 2**22)], "4 MB")],
    ids=["fields", "bytes"],
)
def test_an_outsized_record_is_refused_with_the_limit(tea, cataloguer, fields, cause):
    with pytest.raises(Refused, match=cause):
        workflow.save_draft(tea, cataloguer, Edit(tea.record.with_fields(fields), tea.record))


def test_any_character_is_stored_as_it_was_typed(tea, cataloguer):
    line = "450 ##$a a\x00b\x1f\x98The \x9c\r\n😀e\u0301 "
    revision = draft("tea", cataloguer, add=[line])
    assert lines(Revision.objects.get(pk=revision.pk).record, "4") == [line]
