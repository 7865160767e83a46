import pytest

from authorities import workflow
from authorities.links.twins import twins
from authorities.profiles import get_profile
from authorities.unimarc.heading import access_points
from tests.authority_file import add, get, stored
from tests.notation import record


@pytest.mark.parametrize(
    ("links", "needless"),
    [
        (["550 ##$3A$5g$aTea", "550 ##$5g|xxx$3A$aTEA"], {1}),
        (["550 ##$3A$5g$aTea", "550 ##$0See$3A$5g$aTea"], {0}),
        (["550 ##$3A$aTea", "550 ##$3A$5g$aTea"], {0}),
        (["550 ##$3A$5a$aTea", "550 ##$3A$5g$aTea"], set()),
        (["550 ##$3A$5r|xxx$aTea", "550 ##$3A$5g$aTea"], set()),
        (["500 #1$3A$4070$aBlake", "500 #1$3A$4440$aBlake"], set()),
        (["750 ##$3A$8frefre$aJazz", "750 ##$3A$8freeng$aJazz"], set()),
    ],
)
def test_only_a_link_that_adds_nothing_is_a_twin(links, needless):
    assert twins(access_points(record(*links), get_profile())) == needless


def test_links_in_two_scripts_survive_a_merge_at_either_end(reviewer):
    latin, cyrillic = "$7ba0yba0y$aTolstoj", "$7ba0yca0y$aТолстой"
    add("A", f"200 #1{latin}", f"200 #1{cyrillic}")
    add("B", "200 #1$aTolstoy")
    links = [f"500 #1$3A{latin}", f"500 #1$3A{cyrillic}"]
    add("C", "200 #1$aBers", *links, "500 #1$3B$aTolstoy")
    add("D", "200 #1$aBehrs")
    for survivor, loser in ("AB", "CD"):
        workflow.approve(workflow.merge(get(survivor), get(loser), reviewer), reviewer)
        assert stored("C", "5") == links
