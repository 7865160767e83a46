"""A named lock that lasts no longer than the process that holds it, however that process ends.

On PostgreSQL it is the server's, so that other machines see it. On SQLite it is a file's.
"""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.core.files import locks
from django.db import Error, connection

_IS_HELD = """
    SELECT EXISTS (
        SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
        WHERE locktype = 'advisory' AND datname = current_database() AND classid = 0 AND objid = %s
    )"""


@contextmanager
def held(name: str) -> Iterator[None]:
    """Waits for any other holder."""
    if connection.vendor == "sqlite":
        with _file(name) as file:
            locks.lock(file, locks.LOCK_EX)
            yield
        return
    _ask("SELECT pg_advisory_lock(%s)", name)
    try:
        yield
    finally:
        with suppress(Error):  # The connection is lost, and the lock with it.
            _ask("SELECT pg_advisory_unlock(%s)", name)


def is_held(name: str) -> bool:
    if connection.vendor == "sqlite":
        with _file(name) as file:
            return not locks.lock(file, locks.LOCK_SH | locks.LOCK_NB)
    return bool(_ask(_IS_HELD, name))


def forget(name: str) -> None:
    _path(name).unlink(missing_ok=True)


def _ask(query: str, name: str) -> Any:
    with connection.cursor() as cursor:
        cursor.execute(query, [zlib.crc32(name.encode())])
        return cursor.fetchone()[0]


def _path(name: str) -> Path:
    return Path(settings.VEDETTE_HOME, "locks", name)


def _file(name: str) -> IO[bytes]:
    _path(name).parent.mkdir(exist_ok=True)
    return _path(name).open("a+b")
