"""Vedette as it is deployed: real processes, with a data folder and a database of their own."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

import requests

CHECKOUT = Path(__file__).resolve().parents[2]
PATIENCE = 120
"""Seconds after which a process is taken to hang."""


def eventually(condition):
    """The condition's first true value. Another process has to bring it about."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return value


class Site:
    def __init__(self, home, database_url=None, **variables):
        self.home = home
        self.command = [sys.executable, str(CHECKOUT / "manage.py")]
        self.environment = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("VEDETTE_", "DJANGO_", "DATABASE_URL"))
        }
        self.environment |= {"VEDETTE_HOME": str(home), **variables}
        if database_url:
            self.environment["DATABASE_URL"] = database_url
        self._processes = []

    def run(self, *arguments, status=0, **variables):
        """Run a command to its end. It must exit with `status`, and never with a traceback."""
        result = subprocess.run(
            [*self.command, *map(str, arguments)],
            env=self.environment | variables,
            cwd=self.home.parent,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        assert result.returncode == status, result.stderr
        assert "Traceback" not in result.stderr, result.stderr
        return result

    def python(self, code):
        """Run Python on the migrated site, and return what it prints."""
        return self.run("shell", "--no-imports", "--command", code).stdout

    def sample(self, *functions):
        """Call functions of `tests.site.sample`, such as "fill()", in one process."""
        return self.python(f"from tests.site.sample import *; {'; '.join(functions)}")

    def start(self, *arguments, **variables):
        log = self.home.with_name(f"{self.home.name}-{len(self._processes)}.log")
        with log.open("w") as stderr:
            popen = subprocess.Popen(
                [*self.command, *map(str, arguments)],
                env=self.environment | variables,
                cwd=self.home.parent,
                stdout=subprocess.PIPE,
                stderr=stderr,
                text=True,
            )
        self._processes.append(Process(popen, log))
        return self._processes[-1]

    def serve(self, *arguments, **variables):
        """Start `serve` on a free port, and wait until it listens."""
        return self.start("serve", "--port", "0", *arguments, **variables).listening()

    def close(self):
        for process in self._processes:
            process.stop()


class Process:
    def __init__(self, popen, log):
        self.popen = popen
        self._log = log

    @property
    def log(self):
        return self._log.read_text()

    def listening(self):
        self.url = self._printed_address().rstrip("/")
        return self

    def setup_link(self):
        """Call it once, and only on a site that has no user."""
        return self._printed_address()

    def _printed_address(self):
        found = re.search(r"https?://\S+", self.popen.stdout.readline())
        assert found, self.log
        return found[0]

    def stop(self):
        """Send SIGTERM and return the exit status."""
        self.popen.terminate()
        try:
            return self.popen.wait(PATIENCE)
        finally:
            self.popen.kill()
            self.popen.stdout.close()


class Visitor(requests.Session):
    """A user without a browser."""

    def __init__(self):
        super().__init__()
        self.trust_env = False

    def submit(self, url, files=None, **data):
        """Post a form, as the page at this address would."""
        if "csrftoken" not in self.cookies:
            self.get(url)
        data["csrfmiddlewaretoken"] = self.cookies["csrftoken"]
        return self.post(url, data, files=files)

    def set_up(self, link, name="administrator"):
        passwords = dict.fromkeys(("password1", "password2"), "correct horse battery")
        library = {"agency": "Library", "country": "FR", "language": "fre"}
        return self.submit(link, username=name, **passwords, **library)
