"""A progress bar on the terminal, and a line now and then in a log."""

import time

from django.core.management.base import OutputWrapper

from ..unimarc.formats.source import printable

_WIDTH = 30
_SECONDS_BETWEEN_LINES = 10


class ProgressBar:
    def __init__(self, stream: OutputWrapper) -> None:
        self._stream = stream
        self._is_drawn = False
        self._last_line = time.monotonic()

    def show(self, fraction: float, text: str = "") -> None:
        line = f"[{'#' * int(fraction * _WIDTH):-<{_WIDTH}}] {fraction:4.0%} {text}".rstrip()
        if self._stream.isatty():
            self._stream.write(f"\r{line}", str, ending="")
            self._stream.flush()
            self._is_drawn = True
        elif time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES:
            self.say(line)
            self._last_line = time.monotonic()

    def say(self, message: str) -> None:
        """Messages quote files, whose control characters must not reach the terminal."""
        self.clear()
        self._stream.write(printable(message), str)

    def clear(self) -> None:
        if self._is_drawn:
            self._stream.write("\r\x1b[K", str, ending="")
            self._is_drawn = False
