"""What becomes of each record of a file."""

import pytest

from authorities import bulk, workflow
from authorities.models import Revision
from authorities.workflow.checks import MAX_FIELDS, MAX_RECORD_BYTES
from tests.authority_file import add, approved, get, stored
from tests.batches import counts, holdings, imported, notes, term, unnumbered
from tests.notation import record
from tests.unimarc.formats.files import written


@pytest.fixture(params=[1, 500], ids=["in separate chunks", "in one chunk"])
def any_chunk_size(request, monkeypatch):
    monkeypatch.setattr(bulk, "CHUNK", request.param)


def test_every_record_is_accounted_for_and_none_is_doubled(reviewer, any_chunk_size):
    add("OURS", "250 ##$aTea")
    file = [
        term("FRBNF119759959", "Foreign", "005 20200101120000.0"),
        term("OURS", "Colliding"),
        unnumbered("No identifier"),
        term("OLD", "No date"),
    ]
    assert counts(imported(file, reviewer)) == {"read": 4, "created": 3, "skipped": 1}
    again = imported(file, reviewer)
    assert counts(again) == {"read": 4, "unchanged": 3, "skipped": 1}
    assert notes(again, "skipped") == [
        (2, "OURS", "A different record has this identifier already.")
    ]
    assert holdings() == {
        "OURS": "Tea",
        "FRBNF119759959": "Foreign",
        "VED000001": "No identifier",
        "OLD": "No date",
    }
    assert [get("FRBNF119759959").record, get("OLD").record] == [file[0], file[3]]


def test_a_record_with_no_identifier_is_known_again_in_another_format_and_after_an_edit(reviewer):
    file = [unnumbered("Tea")]
    imported(file, reviewer)
    assert counts(imported(written("iso2709", file), reviewer)) == {"read": 1, "unchanged": 1}
    approved("VED000001", reviewer, add=["450 ##$aChai"])
    assert counts(imported(file, reviewer, on_match="replace")) == {"read": 1, "skipped": 1}
    assert stored("VED000001", "4") == ["450 ##$aChai"]


def test_a_given_identifier_passes_over_those_further_on(reviewer, any_chunk_size):
    imported([unnumbered("First"), term("VED000001", "Second")], reviewer)
    assert holdings() == {"VED000002": "First", "VED000001": "Second"}


@pytest.mark.parametrize(
    ("on_match", "outcome", "history"),
    [("skip", {"skipped": 2}, ["One"]), ("replace", {"replaced": 2}, ["One", "Two", "Three"])],
)
def test_an_identifier_that_the_file_repeats(reviewer, any_chunk_size, on_match, outcome, history):
    file = [term("A", heading) for heading in ("One", "One", "Two", "Three")]
    batch = imported(file, reviewer, on_match=on_match)
    assert counts(batch) == {"read": 4, "created": 1, "unchanged": 1, **outcome}
    assert [revision.heading for revision in Revision.objects.order_by("pk")] == history
    assert holdings() == {"A": history[-1]}


def test_the_first_version_can_be_restored_after_a_replacement(reviewer):
    add("A", "250 ##$aTea")
    approved("A", reviewer, add=["450 ##$aChai"])
    approved("A", reviewer, add=["450 ##$aCha"])
    replacement = term("A", "Teas", "005 19990101000000.0")
    imported([replacement], reviewer, on_match="replace")
    assert get("A").record == replacement

    first = Revision.objects.earliest("pk")
    workflow.approve(workflow.restore(first, reviewer), reviewer)
    assert stored("A", "2") + stored("A", "4") == ["250 ##$aTea"]
    means = get("A").revisions.order_by("pk").values_list("means", flat=True)
    assert list(means) == ["import", "editor", "editor", "import", "restore"]


def test_a_third_equal_heading_is_a_possible_duplicate_of_both(reviewer):
    add("A", "250 ##$aMélodies")
    add("B", "250 ##$aMELODIES")
    add("PERSON", "200 #0$aMélodies")
    assert notes(imported([term("C", "Melodies")], reviewer), "duplicate") == [
        (1, "C", "Possible duplicate of Mélodies (A); MELODIES (B).")
    ]


def test_duplicates_within_the_file_are_reported(reviewer, any_chunk_size):
    batch = imported([term("A", "Tea"), term("B", "Tea"), term("C", "Tea")], reviewer)
    assert [message for *_, message in notes(batch, "duplicate")] == [
        "Possible duplicate of Tea (A).",
        "Possible duplicate of Tea (A); Tea (B).",
    ]


def test_a_record_that_is_being_catalogued_keeps_its_identifier(reviewer):
    workflow.create(reviewer, unnumbered("Draft"))
    batch = imported([term("VED000001", "Intruder")], reviewer, on_match="replace")
    assert counts(batch) == {"read": 1, "rejected": 1}
    assert Revision.objects.get().heading == "Draft"


def test_a_record_of_another_profile_is_not_replaced(reviewer):
    add("A", "250 ##$aTea")
    file = [record("000 A", "250 ##$aČaj")]
    batch = imported(file, reviewer, profile="comarc-a", on_match="replace")
    assert notes(batch, "skipped") == [(1, "A", "A record of another profile has this identifier.")]


def test_a_record_with_errors_is_kept_and_flagged(reviewer):
    faulty = term("A", "Tea", "750 ##$8fr$aThé")
    batch = imported([faulty], reviewer)
    assert counts(batch) == {"read": 1, "created": 1, "with_errors": 1}
    assert notes(batch, "errors")[0][2].startswith("750$8: ")
    assert (get("A").record, get("A").has_errors) == (faulty, True)


@pytest.mark.parametrize(
    ("unfit", "cause"),
    [
        (lambda: term("X" * 256, "Tea"), "longer than 255"),
        (lambda: term("A\x00B", "Tea"), "control character"),
        (lambda: term("A", "Tea", *["300 0#$aNote"] * MAX_FIELDS), "limit is 20000"),
        (lambda: term("A", "Tea", f"300 0#$a{'é' * (MAX_RECORD_BYTES // 2)}"), "limit of 4 MB"),
    ],
)
def test_a_record_that_cannot_be_held_costs_only_itself(reviewer, unfit, cause):
    batch = imported(written("text", [unfit(), term("B", "Coffee")]), reviewer)
    assert holdings() == {"B": "Coffee"}
    [(position, _identifier, message)] = notes(batch, "rejected")
    assert position == 1
    assert cause in message
