import pytest
from django.core.management import call_command

from authorities import workflow
from authorities.models import Link
from tests.authority_file import add, get
from tests.shared import shared

pytestmark = pytest.mark.django_db


def targets(identifier):
    return [link.target and link.target.identifier for link in get(identifier).links.order_by("pk")]


@pytest.mark.parametrize(("identifier", "reference"), [("A", "A"), ("FRBNF11975995X", "11975995")])
def test_a_link_resolves_whichever_record_came_first(identifier, reference):
    add("early", "250 ##$aEarly", f"550 ##$3{reference}$aTea")
    assert targets("early") == [None]
    add(identifier, "250 ##$aTea")
    add("late", "250 ##$aLate", f"550 ##$3{reference}$aTea")
    assert targets("early") == targets("late") == [identifier]


def test_an_identifier_that_was_merged_away_leads_to_the_last_survivor(reviewer):
    for identifier in "ABC":
        add(identifier, f"250 ##$a{identifier}")
    for survivor, loser in ("BC", "AB"):
        workflow.approve(workflow.merge(get(survivor), get(loser), reviewer), reviewer)
    add("late", "250 ##$aLate", "550 ##$3C$aC")
    assert targets("late") == ["A"]


@pytest.mark.parametrize(("name", "resolved"), [("idref_430.xml", 276), ("bnf_191.xml", 27)])
def test_the_links_of_real_files_resolve(name, resolved):
    call_command("import_records", shared(f"data/{name}"))
    assert Link.objects.related().exclude(target=None).count() == resolved
