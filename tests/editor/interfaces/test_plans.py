"""A type may hold most of a large file, so no query with something narrower may start from it."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from editor.interfaces.oai import harvest

pytestmark = pytest.mark.skipif(
    connection.vendor != "sqlite", reason="PostgreSQL plans from statistics"
)


@pytest.mark.parametrize(
    "address",
    [
        "/api/v1/records?q=hugo&type=person",
        "/api/v1/suggest?q=hugo&type=person",
        "/sru?query=hugo and type=person",
        '/reconcile?queries={"q": {"query": "hugo victor 1802 1885", "type": "person"}}',
        "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&set=person",
    ],
)
def test_records_are_not_fetched_by_their_type(client, public, headings, monkeypatch, address):
    monkeypatch.setattr(harvest, "SMALL_SET", 1)
    with CaptureQueriesContext(connection) as queries:
        assert "P1" in client.get(address).text
    with connection.cursor() as cursor:
        steps = [
            step[-1]
            for query in queries.captured_queries
            for step in cursor.execute(f"EXPLAIN QUERY PLAN {query['sql']}").fetchall()
        ]
    assert steps
    assert not [step for step in steps if "USING INDEX authority_type_order" in step]
