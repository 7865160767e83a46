"""Nothing that a cataloguer waits for reads every access point."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from authorities import browsing, search
from authorities.conflicts import conflicts
from authorities.models import AccessPoint
from authorities.models.words import Term
from authorities.profiles import get_profile
from tests.authority_file import add, pretend_large
from tests.notation import valid_record

pytestmark = pytest.mark.django_db

WORK = {
    "search": lambda: search.rank(search.Criteria("green teas")),
    "search within a type": lambda: search.rank(search.Criteria("green teas", "topic")),
    "search for punctuation": lambda: list(search.matching(search.Criteria("!!!"))),
    "browse": lambda: browsing.stretch(browsing.Position("tea"), "topic"),
    "duplicates": lambda: conflicts(valid_record("B", "250 ##$aTea"), get_profile()),
    "many keys": lambda: list(AccessPoint.objects.authorized().with_key(["a", "b"], "among")),
}


@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL plans from statistics")
@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize("name", WORK)
def test_access_points_are_reached_through_an_index(name, is_large, monkeypatch):
    add("A", "250 ##$aTea")
    if is_large:
        pretend_large(monkeypatch)
    with CaptureQueriesContext(connection) as queries:
        WORK[name]()
    with connection.cursor() as cursor:
        steps = [
            step[-1]
            for query in queries
            for step in cursor.execute(f"EXPLAIN QUERY PLAN {query['sql']}").fetchall()
        ]
    readings = [step for step in steps if re.search(r" (form|U0|authorities_accesspoint)\b", step)]
    assert readings
    assert [step for step in readings if not step.startswith("SEARCH")] == []


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has no parallel workers")
def test_words_are_never_looked_up_by_parallel_workers():
    """They would give other first matches each time, and a search's pages would overlap."""
    name = "debug_parallel_query" if connection.pg_version >= 160000 else "force_parallel_mode"
    with connection.cursor() as cursor:
        cursor.execute(f"SET LOCAL {name} = on")
    assert "Gather" in AccessPoint.objects.filter(text="tea").explain()
    by_words = AccessPoint.objects.filter(key__has_words=[Term("tea", is_prefix=True)])
    assert "Gather" not in by_words.explain()
