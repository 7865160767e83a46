"""Runs the benchmarks, and prints their tables. docs/performance.md says what each measures."""

import argparse
import json
import os
from collections import defaultdict
from statistics import median

from . import crowd, editor, files
from .sites import Cost, Site, empty_site, python
from .tables import Table

PARTS = ["files", "pages", "crowd", "editor"]
ROUNDS = 3
SHORT_RUN = 100_000
"""Up to this size, one run is too short to even out a machine's pace: files take several rounds."""

PARSING = "Peer: pymarc parses MARCXML"
CONVERTING = "Peer: pymarc converts ISO 2709 to MARCXML"

FILES = Table("Import and export")
PAGES = Table("95th percentile, ms")
CROWD = Table(f"{crowd.CATALOGUERS} cataloguers")
EDITOR = Table("In Chromium, ms")


def main() -> None:
    options = _parser().parse_args()
    if set(options.parts) - {"editor"}:
        for size in sorted(options.size):
            _at_size(size, options, is_smallest=size == min(options.size))
    if "editor" in options.parts:
        editor.run(options.database[0], EDITOR, options.large_record)
    print(*(table for table in (FILES, PAGES, CROWD, EDITOR) if table.rows), sep="\n", end="")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--size", type=int, nargs="+", default=[100_000, 1_000_000])
    parser.add_argument(
        "--database",
        nargs="+",
        default=["sqlite", *os.environ.get("TEST_POSTGRESQL_URL", "").split()],
        help="sqlite, or the URL of a PostgreSQL server on which a database may be created",
    )
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument(
        "--large-record", nargs=2, metavar=("FILE", "IDENTIFIER"), help="for the editor to open"
    )
    return parser


def _at_size(size: int, options: argparse.Namespace, *, is_smallest: bool) -> None:
    with_files = "files" in options.parts
    costs: dict[str, list[Cost]] = defaultdict(list)
    for rounds_left in reversed(range(ROUNDS if with_files and size <= SHORT_RUN else 1)):
        if with_files:
            costs[PARSING].append(files.pymarc_parsing(size))
            costs[CONVERTING].append(files.pymarc_converting(size))
        for database in options.database:
            name = "SQLite" if database == "sqlite" else "PostgreSQL"
            with empty_site(database) as site:
                importing = files.importing(site, size)
                if with_files:
                    costs[f"Import, {name}"].append(importing)
                    costs[f"Export, {name}"].append(files.exporting(site, size))
                if "pages" in options.parts and not rounds_left:
                    _time_pages(site, f"{name}, {size:,}")
                if "crowd" in options.parts and is_smallest and not rounds_left:
                    for what, figure in crowd.run(site).items():
                        CROWD.put(what, name, figure)
    _put_costs(costs, size)


def _time_pages(site: Site, column: str) -> None:
    times = json.loads(python(site, "from benchmarks import pages; pages.main()"))
    for work, milliseconds in times.items():
        PAGES.put(work, column, milliseconds)


def _put_costs(costs: dict[str, list[Cost]], size: int) -> None:
    seconds = {work: median(cost.seconds for cost in runs) for work, runs in costs.items()}
    for work, runs in costs.items():
        peer = PARSING if work.startswith(("Import", PARSING)) else CONVERTING
        FILES.put(work, f"{size:,}: seconds", f"{seconds[work]:.1f}")
        FILES.put(work, f"{size:,}: times the peer", f"{seconds[work] / seconds[peer]:.2f}")
        FILES.put(work, f"{size:,}: peak MB", max(cost.megabytes for cost in runs))


if __name__ == "__main__":
    main()
