import pytest
from django.core.management import call_command

from authorities.importing import steps
from authorities.models import Authority, Flag, Library
from authorities.quality import mending, report
from authorities.workflow import Refused
from tests.authority_file import add, approved, get, stored
from tests.shared import shared

pytestmark = pytest.mark.django_db

KOHA_RULES = [
    "entityTypeMismatch",
    "invalidGeneralData",
    "invalidRecordStatus",
    "invalidRecordType",
    "missingSource",
]


def records():
    return [authority.record for authority in Authority.objects.with_records().order_by("pk")]


def test_kohas_records_get_a_valid_label_100_and_801_and_can_be_put_back(
    reviewer, django_assert_max_num_queries
):
    call_command("import_records", shared("data/koha_1000.mrc"))
    imported = records()
    with django_assert_max_num_queries(150):
        batch = steps.propose_fix(KOHA_RULES, reviewer)
    assert batch.tally["counts"] == {"read": 1000, "replaced": 1000}
    assert [line for line in report.lines() if line.message[:3] in ("LDR", "100", "801")] == []

    steps.undo(batch, reviewer)
    assert records() == imported


def test_only_the_chosen_rules_are_fixed(reviewer):
    add("A", "250 ##$a Tea", "750 ##$8fr$aThé")
    untouched = add("B", "250 ##$aCoffee", "750 ##$8fr$aCafé")
    steps.propose_fix(["straySpace"], reviewer)
    assert stored("A", "2") + stored("A", "7") == ["250 ##$aTea", "750 ##$8fr$aThé"]
    assert (get("A").current.means, get("B").current) == ("fix", untouched.current)
    assert not Flag.objects.filter(rule="straySpace").exists()


def test_a_preview_changes_nothing():
    tea = add("A", "250 ##$a Tea")
    [mended] = mending.mend([tea.pk], ["straySpace"], Library.load().origin)
    assert (mended.record.first("250", "a"), stored("A", "2")) == ("Tea", ["250 ##$a Tea"])


def test_links_are_made_refreshed_and_reciprocated(reviewer):
    add("tea", "250 ##$aTea")
    add("stale", "250 ##$aStale", "550 ##$3tea$5g$aTee")
    add("loose", "250 ##$aLoose", "550 ##$5g$aTEA")
    steps.propose_fix(["staleLink", "unlinkedHeading"], reviewer)
    assert stored("stale", "5") == stored("loose", "5") == ["550 ##$3tea$5g$aTea"]
    steps.propose_fix(["missingReciprocal"], reviewer)
    assert stored("tea", "5") == ["550 ##$3stale$5h$aStale", "550 ##$3loose$5h$aLoose"]
    assert list(report.lines()) == []


def test_two_records_that_disagree_on_their_relation_are_left_to_a_person(reviewer):
    add("A", "250 ##$aA", "550 ##$3B$5g$aB")
    add("B", "250 ##$aB", "550 ##$3A$5a$aA")
    assert steps.propose_fix(["missingReciprocal"], reviewer).tally["counts"]["replaced"] == 0


def test_a_reciprocal_that_only_lacks_its_number_is_not_doubled(reviewer):
    add("A", "250 ##$aA", "550 ##$3B$5g$aB")
    add("B", "250 ##$aB", "550 ##$5h$aA")
    steps.propose_fix(["missingReciprocal"], reviewer)
    assert stored("B", "5") == ["550 ##$3A$5h$aA"]


def test_an_undo_leaves_alone_what_was_edited_since(reviewer):
    add("A", "250 ##$a Tea")
    add("B", "250 ##$a Coffee")
    batch = steps.propose_fix(["straySpace"], reviewer)
    approved("B", reviewer, add=["450 ##$aJava"])
    steps.undo(batch, reviewer)
    assert stored("A", "2") + stored("B", "2") == ["250 ##$a Tea", "250 ##$aCoffee"]
    assert [note.identifier for note in batch.notes.all()] == ["B"]


def test_with_four_eyes_a_fix_waits_for_a_second_reviewer(reviewer, administrator):
    add("A", "250 ##$a Tea")
    Library.objects.update(four_eyes=True)
    batch = steps.propose_fix(["straySpace"], reviewer)
    with pytest.raises(Refused):
        steps.commit(batch, reviewer, str(batch.run))
    assert stored("A", "2") == ["250 ##$a Tea"]
    steps.commit(batch, administrator, str(batch.run))
    assert stored("A", "2") == ["250 ##$aTea"]
