"""Whatever is done to a small file, its links stay fresh and two-sided."""

import random
from contextlib import suppress

import pytest

from authorities import workflow
from authorities.digest import link_reference
from authorities.links.following import follow
from authorities.links.resolving import resolve
from authorities.models import AccessPoint, Authority, Flag, Link, Revision
from authorities.quality import report
from authorities.unimarc.heading import access_points
from authorities.unimarc.relations import link_field
from tests.authority_file import add, approved, make_user, stored, submitted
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


def restore(rng, user, one, other):
    version = rng.choice(list(one.revisions.approved().order_by("pk")))
    if version.kind in ("new", "edit") and _has_live_targets(version.record, one.profile):
        with suppress(workflow.Refused), workflow.door():  # It may change nothing.
            workflow.approve(workflow.restore(version, user), user)


def submit_link(rng, user, one, other):
    """By someone else, and left waiting while the other steps go on."""
    author = make_user(f"author {rng.random()}", "cataloguer")
    field = link_field(other.record, one.profile, rng.choice(list(BACK)))
    submitted(one.identifier, author, add=lines(one.record.with_fields([field])))


def approve_waiting(rng, user, one, other):
    if waiting := Revision.objects.submitted().first():
        try:
            if not _has_live_targets(waiting.record, one.profile):
                raise workflow.Refused("A reviewer is warned of a link to a deleted record.")
            workflow.approve(waiting, user)
        except workflow.Refused as refusal:
            workflow.send_back(waiting, user, str(refusal))


def _has_live_targets(record, profile):
    return not any(target.deleted for _, target in follow(access_points(record, profile)))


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
    steps = [link, link, submit_link] * 4 + [unlink, rename, merge, delete, reinstate] * 2
    steps += [restore, approve_waiting] * 3
    for _ in range(50):
        live = list(Authority.objects.in_use().with_records().order_by("pk"))
        step = rng.choice(steps) if len(live) > 3 else reinstate
        step(rng, reviewer, *rng.sample(live, 2))
        check_links()
    assert [*report.lines("staleLink"), *report.lines("missingReciprocal")] == []
    kept = derived()
    workflow.reindex()
    assert derived() == kept
