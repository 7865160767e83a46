"""Users in each role."""

import pytest

from tests.authority_file import make_user


@pytest.fixture
def reader(db):
    return make_user("reader", "reader")


@pytest.fixture
def cataloguer(db):
    return make_user("cataloguer", "cataloguer")


@pytest.fixture
def reviewer(db):
    return make_user("reviewer", "reviewer")


@pytest.fixture
def administrator(db):
    return make_user("administrator", "administrator")


def pytest_make_parametrize_id(val, argname):
    """A packed file holds the time, and parallel workers must agree on each test's name."""
    return argname if isinstance(val, bytes) and val.startswith((b"\x1f\x8b", b"PK")) else None
