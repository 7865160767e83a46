"""Runs the benchmarks, and prints their tables. docs/performance.md says what each measures."""

import argparse
import json
import os

from . import crowd, editor, files
from .sites import Cost, empty_site, python
from .tables import Table

PARTS = ["files", "pages", "crowd", "editor"]

FILES = Table("Import and export")
PAGES = Table("95th percentile, ms")
CROWD = Table(f"{crowd.CATALOGUERS} cataloguers")
EDITOR = Table("In Chromium, ms")


def main() -> None:
    options = _parser().parse_args()
    if set(options.parts) - {"editor"}:
        for size in sorted(options.size):
            _at_size(size, options, with_crowd=size == min(options.size))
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


def _at_size(size: int, options: argparse.Namespace, *, with_crowd: bool) -> None:
    if with_files := "files" in options.parts:
        parsing, converting = files.pymarc_parsing(size), files.pymarc_converting(size)
        _put_cost("Peer: pymarc parses MARCXML", size, parsing, parsing)
        _put_cost("Peer: pymarc converts ISO 2709 to MARCXML", size, converting, converting)
    for database in options.database:
        name = "SQLite" if database == "sqlite" else "PostgreSQL"
        with empty_site(database) as site:
            importing = files.importing(site, size)
            if with_files:
                _put_cost(f"Import, {name}", size, importing, parsing)
                _put_cost(f"Export, {name}", size, files.exporting(site, size), converting)
            if "pages" in options.parts:
                times = json.loads(python(site, "from benchmarks import pages; pages.main()"))
                for work, milliseconds in times.items():
                    PAGES.put(work, f"{name}, {size:,}", milliseconds)
            if "crowd" in options.parts and with_crowd:
                for what, figure in crowd.run(site).items():
                    CROWD.put(what, name, figure)


def _put_cost(work: str, size: int, cost: Cost, peer: Cost) -> None:
    FILES.put(work, f"{size:,}: seconds", f"{cost.seconds:.1f}")
    FILES.put(work, f"{size:,}: times the peer", f"{cost.seconds / peer.seconds:.2f}")
    FILES.put(work, f"{size:,}: peak MB", cost.megabytes)


if __name__ == "__main__":
    main()
