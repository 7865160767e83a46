"""The workflow from real threads, each with its own connection."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from authorities import workflow
from authorities.models import Authority, Revision
from tests.authority_file import add, get, make_user, stored, submitted
from tests.notation import valid_record

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(*steps):
    """Each step's result, or its refusal. Any other exception fails the test."""
    barrier = threading.Barrier(len(steps))

    def take(step):
        try:
            connection.ensure_connection()
            barrier.wait()
            return step()
        except workflow.Refused as refusal:
            return refusal
        finally:
            connection.close()

    with ThreadPoolExecutor(len(steps)) as pool:
        return list(pool.map(take, steps))


def approval(revision, reviewer):
    mark = revision.mark
    return lambda: workflow.approve(revision, reviewer, mark)


def kinds(outcomes):
    return sorted(type(outcome).__name__ for outcome in outcomes)


def test_one_submission_is_approved_once(cataloguer, reviewer, administrator):
    add("tea", "250 ##$aTea")
    revision = submitted("tea", cataloguer, add=["450 ##$aChai"])
    outcomes = at_once(approval(revision, reviewer), approval(revision, administrator))
    assert kinds(outcomes) == ["Outdated", "Revision"]
    assert get("tea").revisions.count() == 2


def test_of_two_rival_submissions_neither_overwrites_the_other(cataloguer, reviewer):
    add("tea", "250 ##$aTea")
    rivals = [submitted("tea", user, add=[f"450 ##$a{user}"]) for user in (cataloguer, reviewer)]
    outcomes = at_once(*(approval(rival, reviewer) for rival in rivals))
    assert kinds(outcomes) == ["Outdated", "Revision"]

    workflow.approve(Revision.objects.submitted().get(), reviewer)
    assert sorted(stored("tea", "4")) == ["450 ##$acataloguer", "450 ##$areviewer"]


def test_twenty_new_records_get_twenty_identifiers():
    add("drinks", "250 ##$aDrinks")

    def creation(user):
        record = valid_record("", f"250 ##$a{user}", "550 ##$3drinks$5g$aDrinks")
        return lambda: workflow.approve(workflow.submit(workflow.create(user, record), user), user)

    outcomes = at_once(*(creation(make_user(f"user{n}", "reviewer")) for n in range(20)))
    assert kinds(outcomes) == ["Revision"] * 20
    made = Authority.objects.approved().exclude(identifier="drinks")
    assert sorted(made.values_list("identifier", flat=True)) == [f"VED{n:06}" for n in range(1, 21)]
    assert len(stored("drinks", "550")) == 20
