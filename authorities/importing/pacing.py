"""Lets cataloguers in between the transactions of a job that has nothing else to do."""

import time

from django.db import connection

_SQLITE_RETRY = 0.1
"""SQLite keeps no queue of writers: one that is waiting tries again this often, in seconds."""


def give_way() -> None:
    if connection.vendor == "sqlite":
        time.sleep(_SQLITE_RETRY * 1.1)
