"""Stores the sample site as this version writes it, for later versions to read.

Run `python -m tests.site.storing` for a release that has new migrations.
"""

import shutil
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from editor import __version__
from tests.site.processes import Site

STORED = Path(__file__).with_name("stored")


def store(folder):
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch:
        site = Site(Path(scratch, "home"))
        site.run("migrate")
        secret = site.sample("fill()").strip()
        (folder / "token.txt").write_text(f"{secret}\n")
        (folder / "facts.json").write_text(site.sample(f"print_facts({secret!r})"))
        site.run("backup", folder / "backup.zip")
        with closing(sqlite3.connect(site.home / "vedette.sqlite3")) as database:
            database.execute("VACUUM")
        shutil.rmtree(site.home / "locks", ignore_errors=True)
        (site.home / "secret-key").unlink(missing_ok=True)
        shutil.make_archive(str(folder / "home"), "zip", site.home)


if __name__ == "__main__":
    store(STORED / __version__)
