import random

import pytest
from django.core.cache import cache
from django.db.models import Q

from authorities import bulk, search, workflow
from authorities.profiles import get_profile
from authorities.search import Criteria
from tests.authority_file import add, approved, draft, load, pretend_large
from tests.notation import record, valid_record

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True, params=["as a small file", "as a large file"])
def either_size(request, monkeypatch):
    if request.param == "as a large file":
        pretend_large(monkeypatch)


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


def test_a_form_that_begins_with_its_non_sorting_words_comes_before_one_that_holds_them():
    add("holding", "230 ##$aAbout les misérables")
    add("beginning", "230 ##$a\x98Les \x9cMisérables")
    assert found("les mis") == ["beginning", "holding"]


def test_a_name_that_is_all_punctuation_is_found_by_its_start():
    add("band", "250 ##$a!!!")
    add("other", "250 ##$aWham!")
    assert found("!!!") == found("!", entity_type="topic") == ["band"]


def test_a_key_may_be_cut_short_just_after_a_space():
    add("long", f"250 ##$a{'word ' * 100}beyond")
    assert found("word") == ["long"]


def test_a_word_is_not_taken_for_the_name_of_a_type():
    add("A", "215 ##$aItaly")
    assert found("place") == found(b"place".hex()) == found(f"\x80{b'place'.hex()}") == []


def test_the_search_finds_what_reading_every_form_would(request):
    chance = random.Random(1)
    words = ["a", "ab", "abc", "abcd", "abcde", "abx", "abcx", "b", "bcd", "bcde", "教", "育"]
    records = {
        f"id{number}": (
            chance.choice(["15", "50"]),
            [" ".join(chance.choices(words, k=chance.randint(1, 3))) for _block in "247"],
        )
        for number in range(150)
    }
    load(*(
        valid_record(name, *(f"{b}{family} ##$a{t}" for b, t in zip("247", forms, strict=True)))
        for name, (family, forms) in records.items()
    ))  # fmt: skip
    bulk.settle()
    request.addfinalizer(cache.clear)
    cache.clear()

    for query in [*words, *(" ".join(chance.sample(words, 2)) for _ in range(25))]:
        for entity_type, families in {"": ("15", "50"), "place": ("15",)}.items():
            expected = {
                name
                for name, (family, forms) in records.items()
                if family in families
                and any(all(f" {word}" in f" {form}" for word in query.split()) for form in forms)
            }
            assert set(found(query, entity_type=entity_type)) == expected, query
            criteria, start = Criteria(query, entity_type), Q(sort_key__gt="ab")
            in_order = search.matching(criteria).filter(start).order_by("sort_key", "pk")
            assert search.alphabetical(criteria, start, 3) == list(in_order[:3]), query
            few = search.rank(criteria, limit=3)
            assert len(few) == min(3, len(expected)), query
            assert {hit.authority.identifier for hit in search.hits(few)} <= expected, query


def test_a_filter_does_not_change_the_order():
    add("prefix", "250 ##$aArtificial teak")
    add("word", "250 ##$aBlack tea")
    add("parallel", "250 ##$aA", "750 ##$aTea time")
    add("variant", "250 ##$aB", "450 ##$aTea leaves")
    add("beginning", "250 ##$aTea trade")
    add("exact", "250 ##$aTea")
    order = ["exact", "beginning", "variant", "parallel", "word", "prefix"]
    assert found("tea") == found("tea", entity_type="topic") == order
