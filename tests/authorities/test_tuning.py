from contextlib import closing

import pytest
from django.db import connection

pytestmark = [
    pytest.mark.django_db,
    pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite has no such settings"),
]


def setting(name, options=""):
    """Its value in a new connection, and where that came from."""
    with closing(connection.copy()) as new:
        new.settings_dict["OPTIONS"]["options"] = options
        with new.cursor() as cursor:
            query = "SELECT current_setting(name), source FROM pg_settings WHERE name = %s"
            cursor.execute(query, [name])
            return cursor.fetchone()


@pytest.mark.parametrize(("name", "value"), [("jit", "off"), ("work_mem", "32MB")])
def test_a_default_that_slows_searches_is_replaced(name, value):
    found, source = setting(name)
    if source not in {"default", "session"}:
        pytest.skip(f"This server sets {name} itself")
    assert found == value


@pytest.mark.parametrize(("name", "value"), [("jit", "on"), ("work_mem", "4MB")])
def test_what_an_administrator_chose_is_kept(name, value):
    assert setting(name, f"-c {name}={value}") == (value, "client")
