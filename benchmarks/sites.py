"""Sites that last for one benchmark, and the cost of running a command on them."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import NamedTuple

from tools.postgresql import temporary_database

from . import generator

MANAGE = str(Path(__file__).resolve().parents[1] / "manage.py")
_SECONDS_BETWEEN_SAMPLES = 0.05

_SIGN_IN = """
from django.contrib.auth.models import Group, User
from django.test import Client
for number in range({count}):
    user, client = User.objects.create_user(f"cataloguer{{number}}"), Client()
    user.groups.add(Group.objects.get(name="reviewer"))
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    print(user.pk, client.session.session_key)
"""

Site = dict[str, str]
"""The environment of its processes."""


class Cost(NamedTuple):
    """Of a process and its children. A PostgreSQL server's share shows only in `seconds`."""

    seconds: float
    megabytes: float


@contextmanager
def empty_site(database: str) -> Iterator[Site]:
    """The environment of a migrated site, which is removed afterwards."""
    generator.WORK.mkdir(exist_ok=True)
    new_database = nullcontext("") if database == "sqlite" else temporary_database(database)
    with tempfile.TemporaryDirectory(dir=generator.WORK) as home, new_database as url:
        site = os.environ | {"VEDETTE_HOME": home, "DATABASE_URL": url}
        measure([MANAGE, "migrate", "--skip-checks"], site)
        yield site


def measure(arguments: list[str], environment: Site | None = None) -> tuple[Cost, str]:
    """Run Python with these arguments. Also returns what it printed."""
    peaks: dict[int, int] = {}
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        start = time.perf_counter()
        command = [sys.executable, *arguments]
        with subprocess.Popen(command, env=environment, stdout=output, stderr=messages) as process:
            while process.poll() is None:
                peaks |= _peak_kilobytes(process.pid)
                time.sleep(_SECONDS_BETWEEN_SAMPLES)
        seconds = time.perf_counter() - start
        output.seek(0)
        messages.seek(0)
        if process.returncode:
            sys.exit(messages.read())
        return Cost(seconds, sum(peaks.values()) / 1024), output.read()


def _peak_kilobytes(pid: int) -> dict[int, int]:
    """Linux's high-water mark for the process and for each of its descendants."""
    peaks = {}
    with suppress(OSError, IndexError):  # It has just ended.
        peaks[pid] = int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                peaks |= _peak_kilobytes(int(child))
    return peaks


def python(site: Site, code: str) -> str:
    """Run code as a command of the site would be run, and return what it prints."""
    return measure([MANAGE, "shell", "--no-imports", "--command", code], site)[1]


def sign_in(site: Site, count: int) -> dict[int, str]:
    """The session key of each of so many new reviewers, by primary key."""
    lines = python(site, _SIGN_IN.format(count=count)).splitlines()
    return {int(pk): session for pk, session in map(str.split, lines)}


@contextmanager
def serving(site: Site) -> Iterator[str]:
    command = [sys.executable, MANAGE, "serve", "--port", "0"]
    with subprocess.Popen(command, env=site, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://[^/]+", server.stdout.readline() if server.stdout else "")
            yield address[0] if address else sys.exit("The server did not start.")
        finally:
            server.terminate()
