"""Taking a backup of a site that may be in use."""

import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from authorities import schema

from . import tables
from .archive import FOLDERS, BackupError, Manifest, table_entry


def back_up(path: Path, report: Callable[[float], None]) -> Manifest:
    """It does not migrate, so that a backup can still be taken after installing an upgrade."""
    with (
        _whole_or_absent(path) as file,
        ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive,
        tables.snapshot(),
    ):
        taken_at = timezone.now().isoformat(timespec="seconds")
        if not (migrations := schema.applied()):
            raise BackupError(
                _("There is no site here to back up. Check VEDETTE_HOME and DATABASE_URL.")
            )
        files = _add_files(archive, but=Path(file.name))
        kept = {t: m for t, m in tables.tables_after(migrations).items() if tables.is_kept(m)}
        rows: dict[str, int] = {}
        for table, model in kept.items():
            report(len(rows) / len(kept))
            with archive.open(table_entry(table), "w", force_zip64=True) as entry:
                rows[table] = tables.dump(model, entry)
        columns = {table: tables.columns_of(model) for table, model in kept.items()}
        manifest = Manifest(taken_at, sorted(migrations), columns, rows, files)
        manifest.write(archive)
    return manifest


def _add_files(archive: ZipFile, but: Path) -> list[str]:
    home = settings.VEDETTE_HOME
    for path in sorted(path for folder in FOLDERS for path in _files_in(home / folder)):
        if path != but:
            with suppress(FileNotFoundError):  # An upload goes when its import ends.
                archive.write(path, path.relative_to(home).as_posix())
    return archive.namelist()


def _files_in(folder: Path) -> Iterator[Path]:
    """Unlike `rglob`, it follows links and fails on a folder that it may not read."""
    for path in folder.iterdir() if folder.is_dir() else ():
        yield from [path] if path.is_file() else _files_in(path)


@contextmanager
def _whole_or_absent(path: Path) -> Iterator[IO[bytes]]:
    """A file that its owner alone can read, and that gets its name only once it is complete."""
    if path.exists():
        raise BackupError(_("%(path)s already exists. Choose another name.") % {"path": path})
    try:
        with (
            tempfile.TemporaryDirectory(prefix=".vedette-", dir=path.resolve().parent) as folder,
            open(Path(folder, "part"), "xb", opener=_owner_only) as file,
        ):
            yield file
            file.flush()
            os.fsync(file.fileno())
            Path(file.name).rename(path)
    except OSError as error:
        is_source = error.filename and ".vedette-" not in str(error.filename)
        if is_source:
            raise
        message = _("%(path)s cannot be written: %(cause)s.")
        raise BackupError(message % {"path": path, "cause": error.strerror}) from error


def _owner_only(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)
