"""A pytest plugin: which tests use a database, and whole sites on either kind."""

import os
from contextlib import ExitStack
from itertools import count

import pytest

from tools.postgresql import temporary_database

pytest.register_assert_rewrite("tests.site.processes")

from tests.site.processes import Site  # noqa: E402


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """CI runs the tests marked `database` a second time, on PostgreSQL."""
    for item in items:
        has_fixture = {"db", "transactional_db", "django_db_setup"} & set(item.fixturenames)
        if has_fixture or item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.database)


def new_postgresql_database():
    if not (server := os.environ.get("TEST_POSTGRESQL_URL")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("TEST_POSTGRESQL_URL is not set")
    return temporary_database(server)


@pytest.fixture(params=["sqlite", "postgresql"])
def vendor(request):
    return request.param


@pytest.fixture
def new_site(tmp_path):
    """Makes an empty `Site` on "sqlite" or "postgresql", with any further variables."""
    numbers = count(1)
    with ExitStack() as stack:

        def new_site(vendor="sqlite", **variables):
            url = stack.enter_context(new_postgresql_database()) if vendor != "sqlite" else None
            site = Site(tmp_path / f"site-{next(numbers)}", url, **variables)
            stack.callback(site.close)
            return site

        yield new_site
