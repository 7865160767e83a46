"""Settings of each PostgreSQL connection, where the server's own configuration is silent."""

from typing import Any

from django.db.backends.base.base import BaseDatabaseWrapper

_SETTINGS = {
    # The word index's function declares a high cost, so PostgreSQL would compile queries that run
    # in less time than compiling takes.
    "jit": "off",
    # With less, a common word's matches are noted by page, and each row of those is tested again.
    "work_mem": "32MB",
}
_SET_IF_DEFAULT = (
    "SELECT set_config(name, %s, false) FROM pg_settings WHERE name = %s AND source = 'default'"
)


def tune(connection: BaseDatabaseWrapper, **kwargs: Any) -> None:
    """A receiver of `connection_created`."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            for name, value in _SETTINGS.items():
                cursor.execute(_SET_IF_DEFAULT, [value, name])
