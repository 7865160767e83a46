"""The backup's format: a ZIP file with a manifest, a file for each table, and the site's files."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath
from typing import Self
from zipfile import BadZipFile, ZipFile

from django.utils.translation import gettext as _

from authorities.unimarc.errors import VedetteError

FORMAT = 1
MANIFEST = "vedette-backup.json"
FOLDERS = ("profiles", "uploads")
"""What is kept of the data folder."""


class BackupError(VedetteError):
    """Nothing was written, and nothing was changed."""


@dataclass(frozen=True)
class Manifest:
    taken_at: str
    migrations: list[tuple[str, str]]
    columns: dict[str, list[str]]
    rows: dict[str, int]
    files: list[str]

    @property
    def summary(self) -> str:
        return _("Records: %(records)d. Revisions: %(revisions)d. Users: %(users)d.") % {
            "records": self.rows.get("authorities_authority", 0),
            "revisions": self.rows.get("authorities_revision", 0),
            "users": self.rows.get("auth_user", 0),
        }

    def write(self, archive: ZipFile) -> None:
        archive.writestr(MANIFEST, json.dumps({"format": FORMAT} | asdict(self), indent=1))

    @classmethod
    def read(cls, archive: ZipFile) -> Self:
        values = dict(json.loads(archive.read(MANIFEST)))
        if values.pop("format") > FORMAT:
            raise BackupError(
                _("This backup was made by a later version of Vedette. Upgrade Vedette first.")
            )
        values["migrations"] = [(app, name) for app, name in values["migrations"]]
        manifest = cls(**values)
        for name in manifest.files:
            folder, *rest = PurePosixPath(name).parts
            if folder not in FOLDERS or not rest or ".." in rest:
                raise ValueError(name)
        return manifest


def table_entry(table: str) -> str:
    return f"tables/{table}.jsonl"


@contextmanager
def opened(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """Every byte has passed its checksum by the time that this yields."""
    with path.open("rb") as file:
        try:
            archive = ZipFile(file)
            manifest = Manifest.read(archive)
            for name in (*map(table_entry, manifest.columns), *manifest.files):
                with archive.open(name) as entry:
                    while entry.read(2**20):
                        pass
        except _DAMAGE as error:
            raise damaged(path) from error
        yield archive, manifest


def damaged(path: Path | str | None) -> BackupError:
    message = _("%(path)s is damaged, or is not a Vedette backup. Nothing was changed.")
    return BackupError(message % {"path": path})


_DAMAGE = (
    *(BadZipFile, zlib.error, EOFError, OSError),
    RuntimeError,  # A flipped bit can claim encryption, or a compression that does not exist.
    *(KeyError, TypeError, ValueError),  # The manifest.
)
