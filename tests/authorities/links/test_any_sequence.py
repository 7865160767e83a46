"""Whatever is done to a small file, its links stay fresh and two-sided."""

import random

import pytest

from authorities import workflow
from authorities.digest import link_reference
from authorities.links.resolving import resolve
from authorities.models import AccessPoint, Authority, Flag, Link
from authorities.quality import report
from authorities.unimarc.heading import access_points
from authorities.unimarc.relations import link_field
from tests.authority_file import add, approved, stored
from tests.notation import lines

BACK = {"broader": "narrower", "narrower": "broader", "earlier": "later", "later": "earlier"}


def link(rng, user, one, other):
    if not one.links.filter(target=other).exists():
        field = link_field(other.record, one.profile, rng.choice(list(BACK)))
        approved(one.identifier, user, add=lines(one.record.with_fields([field])))


def unlink(rng, user, one, other):
    if links := stored(one.identifier, "5"):
        approved(one.identifier, user, remove=[rng.choice(links)])


def rename(rng, user, one, other):
    [heading] = stored(one.identifier, "2")
    approved(one.identifier, user, replace={heading: f"250 ##$aT{rng.random()}$xB$zC$xD"})


def merge(rng, user, one, other):
    workflow.approve(workflow.merge(one, other, user), user)


def delete(rng, user, one, other):
    workflow.approve(workflow.delete(one, user), user)


def reinstate(rng, user, one, other):
    if deleted := list(Authority.objects.filter(deleted=True).order_by("pk")):
        workflow.approve(workflow.reinstate(rng.choice(deleted), user), user)


def check_links():
    """From the records themselves, not from the tables that the product derives."""
    live = Authority.objects.in_use().with_records().in_bulk()
    found = []
    for authority in live.values():
        for point in access_points(authority.record, authority.profile):
            if reference := link_reference(point):
                target = resolve([reference])[reference]
                assert target in live, "a link to a deleted record"
                assert target != authority.pk, "a link to itself"
                assert point.text == live[target].heading, "a stale link"
                found.append((authority.pk, point.relation, target))
    assert len(found) == len(set(found)), "twins"
    assert {(target, BACK[relation], pk) for pk, relation, target in found} == set(found)


def derived():
    def rows(model):
        return sorted(repr(row[1:]) for row in model.objects.values_list())

    return [rows(model) for model in (Authority, AccessPoint, Link, Flag)]


@pytest.mark.parametrize("seed", range(12))
def test_no_link_is_stale_or_one_sided_and_the_tables_equal_a_rebuild(reviewer, seed):
    rng = random.Random(seed)
    for number in range(8):
        add(f"T{number}", f"250 ##$aTerm {number}")
    steps = [link] * 8 + [unlink, rename, merge, delete, reinstate] * 2
    for _ in range(40):
        live = list(Authority.objects.in_use().with_records().order_by("pk"))
        step = rng.choice(steps) if len(live) > 3 else reinstate
        step(rng, reviewer, *rng.sample(live, 2))
        check_links()
    assert [*report.lines("staleLink"), *report.lines("missingReciprocal")] == []
    kept = derived()
    workflow.reindex()
    assert derived() == kept
