"""Waitress, set up for this site, and stopping without cutting an answer short."""

import sys
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

from authorities.importing.steps import MAX_UPLOAD_BYTES

GRACE = 20
"""The seconds that requests in hand are given when the server is told to stop."""


class Server:
    def __init__(self, host: str, port: int) -> None:
        options: dict[str, Any] = {
            "ident": "Vedette",
            "threads": 16,  # Some may be waiting their turn to write.
            "connection_limit": 500,  # A browser keeps up to six open.
            "max_request_body_size": MAX_UPLOAD_BYTES + 2**20,
        }
        if settings.VEDETTE_URL:
            options["url_scheme"] = settings.VEDETTE_URL.scheme
            options["trusted_proxy"] = settings.VEDETTE_PROXY
            options["trusted_proxy_headers"] = "x-forwarded-for"
        self._sockets: dict[int, Any] = {}
        self._waitress = create_server(
            get_wsgi_application(), map=self._sockets, host=host, port=port, **options
        )
        self._listeners = [s for s in self._sockets.values() if isinstance(s, BaseWSGIServer)]
        self._is_stopping = False

    @property
    def port(self) -> int:
        return int(self._listeners[0].getsockname()[1])

    def stop(self, *args: Any) -> None:
        """Fit to be a signal's handler."""
        self._is_stopping = True

    def run(self) -> None:
        # A thread gives up the interpreter at each query. By default it waits 5 ms to get it back.
        sys.setswitchinterval(0.0005)
        self._serve_while(lambda: not self._is_stopping)
        for listener in self._listeners:
            wasyncore.dispatcher.close(listener)  # Its own `close` would strand the answers too.
        deadline = time.monotonic() + GRACE
        self._serve_while(lambda: self._is_busy() and time.monotonic() < deadline)

    def _serve_while(self, condition: Callable[[], bool]) -> None:
        while condition():
            wasyncore.loop(timeout=0.25, use_poll=True, map=self._sockets, count=1)

    def _is_busy(self) -> bool:
        channels = [s for s in list(self._sockets.values()) if isinstance(s, HTTPChannel)]
        return any(c.request or c.requests or c.total_outbufs_len for c in channels)
