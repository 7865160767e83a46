"""Filling an empty site from a backup: all of it, or none."""

import filecmp
import io
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZipFile

from django.conf import settings
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.utils.translation import gettext as _

from authorities import bulk, schema

from . import tables
from .archive import BackupError, Manifest, damaged, opened, table_entry

_SIGNS_OF_USE = ("auth_user", "authorities_authority")


def restore(path: Path, report: Callable[[float], None]) -> Manifest:
    """The rows go into the schema that they came from, and then through any later migrations."""
    with opened(path) as (archive, manifest), schema.locked():
        migrations = schema.known(manifest.migrations)
        with _one_transaction():
            _refuse_a_site_in_use()
            with _files_restored(archive, manifest):
                schema.move_to(migrations)
                _load(archive, manifest, report)
        call_command("migrate", interactive=False, verbosity=0)
    bulk.settle()
    return manifest


@contextmanager
def _one_transaction() -> Iterator[None]:
    # SQLite changes a schema inside a transaction only if its checks were put off before it.
    try:
        with connection.constraint_checks_disabled(), transaction.atomic(durable=True):
            yield
    except (DataError, IntegrityError) as error:
        message = _("The database refuses part of the backup, so nothing was changed: %(cause)s")
        raise BackupError(message % {"cause": error}) from error


def _refuse_a_site_in_use() -> None:
    with connection.cursor() as cursor:
        for table in sorted({*_SIGNS_OF_USE} & {*connection.introspection.table_names()}):
            if connection.vendor == "postgresql":
                cursor.execute(f"LOCK TABLE {table} IN SHARE MODE")
            cursor.execute(f"SELECT 1 FROM {table} LIMIT 1")  # noqa: S608
            if cursor.fetchone():
                raise BackupError(
                    _(
                        "This site already has users or records, and was left as it is. "
                        "Restore into a new VEDETTE_HOME, or into an empty PostgreSQL database."
                    )
                )


@contextmanager
def _files_restored(archive: ZipFile, manifest: Manifest) -> Iterator[None]:
    """The files wait in a temporary folder until the rows are in."""
    home = settings.VEDETTE_HOME
    with tempfile.TemporaryDirectory(prefix=".restoring-", dir=home) as folder:
        moves = {Path(archive.extract(name, folder)): home / name for name in manifest.files}
        for new, place in moves.items():
            if place.exists() and not filecmp.cmp(new, place, shallow=False):
                message = _("%(path)s differs from the backup's copy. Move it away first.")
                raise BackupError(message % {"path": place})
        yield
        for new, place in moves.items():
            if not place.exists():
                place.parent.mkdir(parents=True, exist_ok=True)
                new.rename(place)


def _load(archive: ZipFile, manifest: Manifest, report: Callable[[float], None]) -> None:
    models = tables.tables_after(set(manifest.migrations))
    _execute(connection.ops.sql_flush(no_style(), list(models), reset_sequences=True))
    if connection.vendor == "postgresql":
        _execute(["SET CONSTRAINTS ALL DEFERRED"])  # Migrations leave some of them immediate.
    done, total = 0, sum(manifest.rows.values())
    for table, columns in manifest.columns.items():
        if table not in models or set(columns) != set(tables.columns_of(models[table])):
            raise damaged(archive.filename)
        end = done + manifest.rows[table]
        with io.TextIOWrapper(archive.open(table_entry(table)), "utf-8", newline="\n") as lines:
            try:
                for count in tables.load(models[table], columns, lines):
                    done += count
                    report(done / max(total, done))
            except ValueError as error:
                raise damaged(archive.filename) from error
        if done != end:
            raise damaged(archive.filename)
    connection.check_constraints()
    _execute(connection.ops.sequence_reset_sql(no_style(), list(models.values())))


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
