"""Runs a generator in a process of its own, so that reading a file and storing it overlap."""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from queue import Queue
from threading import Thread
from typing import IO, Any, TypeVar, cast

import django
from django.utils import translation
from django.utils.translation import gettext as _

from ..unimarc.errors import VedetteError

T = TypeVar("T")

_AHEAD = 16
"""How many items may wait to be taken."""


def elsewhere(function: Callable[..., Iterator[T]], *arguments: Any) -> Generator[T, None, None]:
    """What `function(*arguments)` yields. It must not use the database, or yield None."""
    # `multiprocessing` would run the caller's main module again, or else share its connections.
    with subprocess.Popen(  # noqa: S603
        [sys.executable, "-P", "-m", __name__, str(gc.get_threshold()[0])],
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        process_group=0,  # Ctrl-C is for this process to answer.
    ) as process:
        try:
            with cast(IO[bytes], process.stdin) as orders:
                pickle.dump((translation.get_language(), function, arguments), orders)
            while (item := _received(cast(IO[bytes], process.stdout))) is not None:
                yield item
        finally:
            process.kill()


def _received(pipe: IO[bytes]) -> Any:
    try:
        item = pickle.load(pipe)  # noqa: S301 (from our own child)
    except (EOFError, pickle.UnpicklingError):
        raise VedetteError(_("The process that was reading the file has stopped.")) from None
    if isinstance(item, VedetteError):
        raise item
    return item


def _work() -> None:
    pipe, sys.stdout = sys.stdout.buffer, sys.stderr
    gc.set_threshold(int(sys.argv[1]))
    django.setup()
    language, function, arguments = pickle.load(sys.stdin.buffer)  # noqa: S301
    translation.activate(language) if language else translation.deactivate_all()
    waiting: Queue[bytes] = Queue(_AHEAD)
    sender = Thread(target=_send, args=(waiting, pipe), daemon=True)
    sender.start()
    try:
        for item in function(*arguments):
            waiting.put(pickle.dumps(item))
        waiting.put(pickle.dumps(None))
    except VedetteError as error:
        waiting.put(pickle.dumps(VedetteError(str(error))))
    waiting.put(b"")
    sender.join()


def _send(waiting: Queue[bytes], pipe: IO[bytes]) -> None:
    with suppress(OSError):  # The parent was killed.
        for data in iter(waiting.get, b""):
            pipe.write(data)
            pipe.flush()
    os._exit(0)


if __name__ == "__main__":
    _work()
