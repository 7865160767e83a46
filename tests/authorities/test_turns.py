"""A long job lets a waiting writer in."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from authorities import turns, workflow
from authorities.models import Library

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="others queue their writers")


def rename():
    try:
        Library.objects.update(agency="Renamed")
    finally:
        connection.close()


def test_a_waiting_writer_is_noticed_and_goes_first(transactional_db, monkeypatch):
    monkeypatch.setattr(turns, "_LONGEST_WAIT", 60)
    deadline = time.monotonic() + 60
    with ThreadPoolExecutor() as pool:
        with workflow.door():
            assert turns.may_linger()
            pool.submit(rename)
            while turns.may_linger():
                assert time.monotonic() < deadline
        turns.give_way()
        with workflow.door() as library:
            assert library.agency == "Renamed"
