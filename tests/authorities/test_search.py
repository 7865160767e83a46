import pytest

from authorities import search, workflow
from authorities.profiles import get_profile
from authorities.search import Criteria
from tests.authority_file import add, approved, draft, load
from tests.notation import record, valid_record

pytestmark = pytest.mark.django_db


def found(query="", **filters):
    """In order of rank, having checked that an export would take the same records."""
    criteria = Criteria(query, **filters)
    matching = sorted(search.matching(criteria).values_list("identifier", flat=True))
    if not query:
        return matching
    ranked = [hit.authority.identifier for hit in search.hits(search.rank(criteria))]
    assert sorted(ranked) == matching
    return ranked


@pytest.mark.parametrize(
    ("heading", "query"),
    [
        ("Me\u0301lodies", "Mélodies"),
        ("Me\u0301lodies", "melodies"),
        ("Łódź", "lodz"),
        ("Œuvres", "oeuvres"),
        ("Straße", "STRASSE"),
        ("Ελλάδα", "ελλαδα"),
        ("Достоевский", "ДОСТОЕВ"),
        ("التَّعْلِيم", "التعليم"),
        ("教育", "教"),
        ("Civil laws$yQuebec (Province)", "queb civ"),
        ("Histoire de l'art", "art"),
        ("\x98Les \x9cMisérables", "miserables"),
        ("\x98Les \x9cMisérables", "les mis"),
    ],
)
def test_search_is_blind_to_case_and_accents_in_any_script(heading, query):
    add("A", f"250 ##$a{heading}")
    add("B", "250 ##$aSomething else")
    assert found(query) == ["A"]


def test_what_is_typed_is_text_and_never_query_syntax():
    headings = ["TRADE AND DEVELOPMENT", "C++", "C#", "100%", "AT&T", '"Quoted"', "a_b", "NOT (x*)"]
    for heading in headings:
        add(f"id-{headings.index(heading)}", f"250 ##$a{heading}")
    for index, heading in enumerate(headings):
        assert found(heading)[0] == f"id-{index}"
    assert found("trade OR quoted") == found("zz\x00'\\:*") == found('"') == []


def test_exact_matches_come_first_then_beginnings_then_words():
    add("prefix", "250 ##$aArtificial teak")
    add("word", "250 ##$aBlack tea")
    add("beginning", "250 ##$aTea trade")
    add("variant", "250 ##$aChai", "450 ##$aTea")
    add("exact", "250 ##$aTea")
    assert found("tea") == ["exact", "variant", "beginning", "word", "prefix"]


def test_a_variant_or_other_language_says_which_form_matched():
    add("A", "250 ##$aTea", "450 ##$aChai", "550 ##$aDrinks", "750 ##$aThé vert")
    forms = [search.rank(Criteria(query))[0].form for query in ("tea", "chai", "vert")]
    assert forms == ["", "Chai", "Thé vert"]
    assert found("drinks") == []


def test_either_script_of_a_heading_finds_it():
    add("A", "200 #1$7ba0yba0y$aTolstoj$bLev", "200 #1$7ba0yca0y$aТолстой$bЛев")
    assert found("tolstoj") == found("толстой") == ["A"]


def test_identifiers_are_found_whole_in_part_and_in_short():
    add("FRBNF11975995X", "250 ##$aTea")
    assert found("FRBNF11975995X") == found("frbnf119") == found("11975995") == ["FRBNF11975995X"]


def test_each_entity_type_filters_to_its_own_record():
    types = get_profile().entity_types
    for key, kind in types.items():
        add(key, f"{kind.tag} ##$aName")
    for key in types:
        assert found(entity_type=key) == found("name", entity_type=key) == [key]


def test_filters_for_state_and_errors(cataloguer, reviewer):
    add("good", "250 ##$aTea")
    load(record("001 bad", "250 ##$aTea"))
    workflow.approve(workflow.delete(add("gone", "250 ##$aTea"), reviewer), reviewer)
    assert found("tea", has_errors=True) == ["bad"]
    assert found("tea", state="deleted") == ["gone"]
    assert found("tea", state="approved") == ["good", "bad"]


def test_drafts_are_found_only_when_asked_for(cataloguer):
    add("tea", "250 ##$aTea")
    edit = draft("tea", cataloguer, add=["450 ##$aChai latte"])
    new = workflow.create(cataloguer, valid_record("", "250 ##$aChai"))
    assert found("chai") == []
    assert set(search.open_work(Criteria("CHA", state="draft"))) == {edit, new}


def test_a_former_heading_is_no_longer_found(reviewer):
    add("A", "250 ##$aBlack tea")
    approved("A", reviewer, replace={"250 ##$aBlack tea": "250 ##$aStrong coffee"})
    assert (found("tea"), found("coffee")) == ([], ["A"])


def test_a_record_with_many_matching_forms_crowds_out_no_other():
    add("many", "250 ##$aA", *(f"450 ##$aBlack tea {number}" for number in range(100)))
    add("one", "250 ##$aB", "450 ##$aGreen tea")
    assert len(search.rank(Criteria("tea"), limit=2)) == 2


def test_a_short_prefix_beside_a_long_one_must_still_begin_a_word():
    add("A", "250 ##$aGreen tea")
    add("B", "250 ##$aGreen steam")
    assert found("te green") == found("t g") == ["A"]
