"""Lets cataloguers in between the transactions of a long job.

SQLite keeps no queue of writers: one that finds the database busy sleeps and tries again, and
could miss every gap. So each holds a shared file lock while it waits, and a job looks for that.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import IO, Any, TypeVar

from django.core.files import locks
from django.db import connection
from django.db.backends.base.base import BaseDatabaseWrapper

T = TypeVar("T")

_WRITES = ("BEGIN", "INSERT", "UPDATE", "DELETE")
_PAUSE = 0.005
_LONGEST_WAIT = 0.5
"""In seconds. On a site that is never idle, a job must still get on."""
_IS_BLOCKING = """SELECT EXISTS (
    SELECT 1 FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))
)"""


@contextmanager
def turn(transaction: AbstractContextManager[T]) -> Iterator[T]:
    """A job that kept anyone waiting then rests as long as it worked, to leave them the cores."""
    with transaction as held:
        start = time.monotonic()
        yield held
        is_wanted = _is_anyone_waiting()
    deadline = time.monotonic() + _LONGEST_WAIT
    if is_wanted:
        time.sleep(min(time.monotonic() - start, _LONGEST_WAIT))
    while connection.vendor == "sqlite" and _is_anyone_waiting() and time.monotonic() < deadline:
        time.sleep(_PAUSE)


def may_linger() -> bool:
    """Whether to go on in the same transaction. SQLite writes far less in a few long ones."""
    return connection.vendor == "sqlite" and not _is_anyone_waiting()


def _is_anyone_waiting() -> bool:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(_IS_BLOCKING)
            return bool(cursor.fetchone()[0])
    with _lock_file(connection) as file:
        return not locks.lock(file, locks.LOCK_EX | locks.LOCK_NB)


def announce_writes(connection: BaseDatabaseWrapper, **kwargs: Any) -> None:
    """A receiver of `connection_created`."""
    if connection.vendor == "sqlite" and _announced not in connection.execute_wrappers:
        connection.execute_wrappers.insert(0, _announced)


def _announced(execute: Callable[..., Any], sql: str, *args: Any) -> Any:
    database = args[-1]["connection"]
    if database.connection.in_transaction or not sql.startswith(_WRITES):
        return execute(sql, *args)
    with _lock_file(database) as file:
        locks.lock(file, locks.LOCK_SH)
        return execute(sql, *args)


def _lock_file(database: BaseDatabaseWrapper) -> IO[bytes]:
    return Path(f"{database.settings_dict['NAME']}-waiting").open("a+b")
