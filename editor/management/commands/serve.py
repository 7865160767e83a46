"""`serve`: the site on a production server, with a worker for its background jobs."""

import logging
import signal
import subprocess
import sys
import threading
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.db import connections
from django.urls import reverse
from waitress.server import create_server

from authorities.management.base import REFUSED, VedetteCommand
from editor import environment, setup

logger = logging.getLogger(__name__)

EVERY_ADDRESS = {"0.0.0.0", "::", "*"}  # noqa: S104
MAX_UPLOAD_BYTES = 4 * 2**30
WORKER = [sys.executable, "-m", "editor.cli", "db_worker", "--no-reload", "--no-startup-delay"]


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
        address = _address(host, server)
        token = setup.token()
        connections.close_all()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with nullcontext() if no_worker else _worker():
            self.stdout.write(f"Vedette is running at {address}/")
            if token:
                link = address + reverse("set-up", args=[token])
                self.stdout.write(f"Create the first administrator at {link}")
            self.stdout.flush()
            server.run()  # Returns when it is interrupted, once the requests in hand are answered.


def _listen(host: str, port: int) -> Any:
    from editor.wsgi import application

    str(settings.SECRET_KEY)  # A key that cannot be kept should stop the start, not each request.
    options: dict[str, Any] = {"threads": 8, "max_request_body_size": MAX_UPLOAD_BYTES}
    if settings.VEDETTE_URL:
        options["url_scheme"] = settings.VEDETTE_URL.scheme
        options["trusted_proxy"] = (environment.names("VEDETTE_PROXY") or ["127.0.0.1"])[0]
        options["trusted_proxy_headers"] = "x-forwarded-for"
    elif host not in EVERY_ADDRESS:
        settings.ALLOWED_HOSTS.append(host)
    elif not environment.names("VEDETTE_HOSTS"):
        settings.ALLOWED_HOSTS.append("*")
    try:
        return create_server(application, host=host, port=port, ident="Vedette", **options)
    except (OSError, OverflowError, ValueError) as error:
        message = f"Cannot listen on {host}:{port}: {error}. Choose another --host or --port."
        raise CommandError(message, returncode=REFUSED) from error


def _address(host: str, server: Any) -> str:
    if settings.VEDETTE_URL:
        return str(settings.VEDETTE_URL.geturl())
    port = getattr(server, "effective_port", None) or server.effective_listen[0][1]
    name = "localhost" if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}"


@contextmanager
def _worker() -> Iterator[None]:
    """Keep a worker process running, so that a long job does not slow the pages."""
    stopping = threading.Event()

    def supervise() -> None:
        while not stopping.is_set():
            with subprocess.Popen(WORKER, cwd=environment.CHECKOUT) as process:  # noqa: S603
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


def _stop(process: subprocess.Popen[bytes]) -> None:
    """A job that does not end in time is cut off between two transactions, and can be resumed."""
    process.terminate()
    try:
        process.wait(5)
    except subprocess.TimeoutExpired:
        process.kill()
