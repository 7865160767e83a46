"""Times `import_records` and `export_records` beside pymarc: `python -m benchmarks.files`."""

import argparse
import filecmp
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import psycopg

from . import generator

MANAGE = str(Path(__file__).resolve().parents[1] / "manage.py")
PYMARC_PARSE = "import pymarc, sys; pymarc.map_xml(lambda record: None, sys.argv[1])"
PYMARC_CONVERT = """
import pymarc, sys
writer = pymarc.XMLWriter(open(sys.argv[2], "wb"))
for record in pymarc.MARCReader(open(sys.argv[1], "rb"), force_utf8=True):
    writer.write(record)
writer.close()
"""
_SECONDS_BETWEEN_SAMPLES = 0.05


class Cost(NamedTuple):
    """Of a process and its children. A PostgreSQL server's share shows only in `seconds`."""

    seconds: float
    cpu_seconds: float
    megabytes: float


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, nargs="+", default=[100_000], help="in records")
    parser.add_argument(
        "--database",
        nargs="+",
        default=["sqlite"],
        help="sqlite, or the URL of a PostgreSQL server on which a database may be created",
    )
    options = parser.parse_args(arguments)
    _print("Work", "Records", "Seconds", "CPU seconds", "Peak MB", "Times pymarc")
    _print("---", *["--:"] * 5)
    for size in options.size:
        _compare(size, options.database)


def _compare(size: int, databases: Sequence[str]) -> None:
    xml, iso2709 = str(generator.file(size)), str(generator.file(size, "iso2709"))
    with tempfile.TemporaryDirectory(dir=generator.WORK) as folder:
        output = Path(folder, "export.xml")
        parsing, _ = measure(["-c", PYMARC_PARSE, xml])
        _report("pymarc, parsing MARCXML", size, parsing, parsing)
        converting, _ = measure(["-c", PYMARC_CONVERT, iso2709, str(output)])
        _report("pymarc, ISO 2709 to MARCXML", size, converting, converting)
        for database in databases:
            name = "SQLite" if database == "sqlite" else "PostgreSQL"
            with empty_site(database) as site:
                cost, counts = measure([MANAGE, "import_records", xml, "--json"], site)
                if json.loads(counts)["created"] != size:
                    sys.exit(f"Not every record was imported: {counts}")
                _report(f"Import, {name}", size, cost, parsing)
                output.unlink()
                export = ["export_records", "--format", "marcxml", "--output", str(output)]
                cost, _ = measure([MANAGE, *export], site)
                if not filecmp.cmp(xml, output, shallow=False):
                    sys.exit("The export differs from the file that was imported.")
                _report(f"Export, {name}", size, cost, converting)


@contextmanager
def empty_site(database: str) -> Iterator[dict[str, str]]:
    """The environment of a migrated site, which is removed afterwards."""
    with tempfile.TemporaryDirectory(dir=generator.WORK) as home, _new_database(database) as url:
        site = os.environ | {"VEDETTE_HOME": home, "DATABASE_URL": url}
        measure([MANAGE, "migrate", "--skip-checks"], site)
        yield site


@contextmanager
def _new_database(server: str) -> Iterator[str]:
    if server == "sqlite":
        yield ""
        return
    name, parts = f"vedette_benchmark_{os.getpid()}", urlsplit(server)
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        try:
            yield f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}"
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


def measure(arguments: list[str], environment: dict[str, str] | None = None) -> tuple[Cost, str]:
    """Run Python with these arguments. Also returns what it printed."""
    peaks: dict[int, int] = {}
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        cpu_before, start = _cpu_seconds(), time.perf_counter()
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
        return Cost(seconds, _cpu_seconds() - cpu_before, sum(peaks.values()) / 1024), output.read()


def _cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _peak_kilobytes(pid: int) -> dict[int, int]:
    """Linux's high-water mark for the process and for each of its descendants."""
    peaks = {}
    with suppress(OSError, IndexError):  # It has just ended.
        peaks[pid] = int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                peaks |= _peak_kilobytes(int(child))
    return peaks


def _report(work: str, size: int, cost: Cost, peer: Cost) -> None:
    figures = f"{cost.seconds:.1f}", f"{cost.cpu_seconds:.1f}", f"{cost.megabytes:.0f}"
    _print(work, f"{size:,}", *figures, f"{cost.seconds / peer.seconds:.2f}")


def _print(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
