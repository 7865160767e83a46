"""A long job lets a waiting writer in."""

import time
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import Mock

import pytest
from django.db import connection

from authorities import turns, workflow
from authorities.models import Library


@pytest.fixture
def rests(transactional_db, monkeypatch):
    Library.load().save()
    clock = Mock(wraps=time)
    monkeypatch.setattr(turns, "time", clock)
    monkeypatch.setattr(turns, "_LONGEST_WAIT", 60)
    return clock.sleep


def rename():
    try:
        Library.objects.update(agency="Renamed")
    finally:
        connection.close()


def test_a_waiting_writer_is_noticed_and_goes_first(rests):
    deadline = time.monotonic() + 60
    with ThreadPoolExecutor() as pool:
        with turns.turn(workflow.door()):
            pool.submit(rename)
            while not turns._is_anyone_waiting():
                assert time.monotonic() < deadline
            assert not turns.may_linger()
        assert rests.called
        with workflow.door() as library:
            assert library.agency == "Renamed"


def test_a_job_that_is_alone_does_not_rest(rests):
    with turns.turn(workflow.door()):
        assert turns.may_linger() == (connection.vendor == "sqlite")
    assert not rests.called
