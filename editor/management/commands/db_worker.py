"""`db_worker`: the task library's worker, which here can start before any web process has."""

import os
import signal
import sys
import threading
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django_tasks_db.management.commands import db_worker

from authorities.management.base import VedetteCommand


class Command(VedetteCommand, db_worker.Command):
    help = "Migrates the database, then runs background jobs: imports, exports and counts."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--supervised", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["supervised"]:
            threading.Thread(target=_stop_with_supervisor, daemon=True).start()
        super().handle(*args, **options)

    def configure_logging(self, verbosity: int) -> None:
        """VEDETTE_LOG_LEVEL decides, as it does for the other processes."""


def _stop_with_supervisor() -> None:
    """`serve` holds the other end of this pipe, which closes even if it is killed outright."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)
