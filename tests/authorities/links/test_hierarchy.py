import pytest

from authorities.links import hierarchy
from tests.authority_file import add, get, load
from tests.notation import valid_record

pytestmark = pytest.mark.django_db


def term(name, broader="", narrower=""):
    links = [f"550 ##$3{other}$5g$a{other}" for other in broader]
    return add(name, f"250 ##$a{name}", *links, *(f"550 ##$3{o}$5h$a{o}" for o in narrower))


def names(terms):
    return "".join(term.identifier for term in terms)


def test_a_term_shows_under_both_its_parents_whichever_side_holds_the_link():
    a, b, c = term("A"), term("B", narrower="C"), term("C", broader="A")
    assert names(hierarchy.narrower_terms(a)) == names(hierarchy.narrower_terms(b)) == "C"
    assert names(hierarchy.top_terms("topic")) == "AB"
    assert [names(path) for path in hierarchy.paths_to(c)] == ["A", "B"]


def test_a_cycle_ends_and_is_found_without_the_terms_around_it():
    top, a, b, c = term("T"), term("A", "CT"), term("B", "A"), term("C", "B")
    below = term("D", "C")
    assert hierarchy.outline().cycles == [[a.pk, b.pk, c.pk]]
    assert [names(path) for path in hierarchy.paths_to(below)] == [f"{top.identifier}ABC"]


def test_a_few_terms_are_tested_for_cycles_as_the_whole_hierarchy_is():
    terms = [
        *(term("T"), term("A", "BT"), term("B", "A"), term("M", "A")),  # M joins two cycles.
        *(term("C", "M", narrower="D"), term("D", narrower="C")),
        *(term("S", "S"), term("N", narrower="N"), term("Z")),
    ]
    found = [term for term in terms if hierarchy.in_cycles([term.pk])]
    assert names(found) == "ABCDSN"
    in_outline = {pk for cycle in hierarchy.outline().cycles for pk in cycle}
    assert hierarchy.in_cycles([term.pk for term in terms]) == in_outline


def test_a_chain_of_any_length_is_walked():
    load(*(valid_record(n, f"250 ##$a{n}", f"550 ##$3{(n + 1) % 1500}$5g$aX") for n in range(1500)))
    [cycle] = hierarchy.outline().cycles
    assert (len(cycle), cycle[0]) == (1500, get("0").pk)
