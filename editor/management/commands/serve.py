"""`serve`: the site on a production server, with a worker for its background jobs."""

import logging
import os
import signal
import sys
import threading
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from subprocess import PIPE, Popen, TimeoutExpired
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import connections
from django.urls import reverse

from authorities.management.base import REFUSED, VedetteCommand
from editor import environment, setup
from editor.server import Server

logger = logging.getLogger(__name__)

EVERY_ADDRESS = {"0.0.0.0", "::", "*"}  # noqa: S104
WORKER = [sys.executable, "-P", "-m", "editor.cli", "db_worker", "--supervised"]


class Command(VedetteCommand):
    help = "Migrates the database, then serves the site and runs a job worker."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="The address to listen on.")
        parser.add_argument("--port", default=8000, type=int, help="The port; 0 takes a free one.")
        parser.add_argument(
            "--no-worker", action="store_true", help="Leave jobs to separate db_worker processes."
        )

    def handle(self, *args: Any, host: str, port: int, no_worker: bool, **options: Any) -> None:
        server = _listen(host, port)
        address = _address(host, server.port)
        token = setup.token()
        connections.close_all()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, server.stop)
        with nullcontext() if no_worker else _worker():
            self.stdout.write(f"Vedette is running at {address}/")
            if token:
                link = address + reverse("set-up", args=[token])
                self.stdout.write(f"Create the first administrator at {link}")
            self.stdout.flush()
            logger.info("Listening on %s, port %d.", host, server.port)
            server.run()
        # Python drops its handlers as it exits, and a second signal would then spoil the status.
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        logger.info("Stopped.")


def _listen(host: str, port: int) -> Server:
    str(settings.SECRET_KEY)  # A key that cannot be kept should stop the start, not each request.
    if host not in EVERY_ADDRESS:
        settings.ALLOWED_HOSTS.append(_bracketed(host))
    elif not settings.VEDETTE_URL and not environment.names("VEDETTE_HOSTS"):
        settings.ALLOWED_HOSTS.append("*")
    try:
        if port not in range(2**16):  # The resolver would wrap it round.
            raise ValueError("there is no such port")
        return Server(host, port)
    except (OSError, ValueError) as error:
        cause = str(getattr(error, "strerror", error)).rstrip(".")
        message = f"Cannot listen on {host}:{port}: {cause}. Choose another --host or --port."
        raise CommandError(message, returncode=REFUSED) from error


def _address(host: str, port: int) -> str:
    if settings.VEDETTE_URL:
        return str(settings.VEDETTE_URL.geturl())
    return f"http://{'localhost' if host in EVERY_ADDRESS else _bracketed(host)}:{port}"


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host


@contextmanager
def _worker() -> Iterator[None]:
    """Keep a worker process running, so that a long job does not slow the pages."""
    stopping = threading.Event()
    variables = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}

    def supervise() -> None:
        while not stopping.is_set():
            with Popen(WORKER, stdin=PIPE, env=variables) as process:  # noqa: S603
                while process.poll() is None and not stopping.wait(0.2):
                    pass
                _stop(process)
            if not stopping.wait(2):
                logger.warning(
                    "The worker ended with status %d; starting another.", process.returncode
                )

    supervisor = threading.Thread(target=supervise)
    supervisor.start()
    try:
        yield
    finally:
        stopping.set()
        supervisor.join()


def _stop(process: Popen[bytes]) -> None:
    """A job that does not end in time is cut off between two transactions, and can be resumed."""
    process.terminate()
    try:
        process.wait(5)
    except TimeoutExpired:
        process.kill()
