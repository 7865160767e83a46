"""Tables as JSON, a row a line, with each value in a form that both databases take as it is."""

import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import IO
from uuid import UUID

from django.db import connection, transaction
from django.db.models import Model

from authorities import bulk, schema

PASSING = {"axes", "sessions", "authorities.download"}
"""The apps and models whose rows matter for hours or days at most, and are left out."""


def tables_after(migrations: schema.Migrations) -> dict[str, type[Model]]:
    """The models as they were at that time, by the name of their table."""
    models = schema.state_after(migrations).apps.get_models(include_auto_created=True)
    return {m._meta.db_table: m for m in models if m._meta.managed and not m._meta.proxy}


def is_kept(model: type[Model]) -> bool:
    return not PASSING & {model._meta.app_label, model._meta.label_lower}


def columns_of(model: type[Model]) -> list[str]:
    return [str(field.column) for field in model._meta.local_concrete_fields if not field.generated]


@contextmanager
def snapshot() -> Iterator[None]:
    """Every query inside sees the database at one moment, and holds up no writer."""
    if connection.vendor == "postgresql":
        with transaction.atomic(durable=True), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN DEFERRED")  # `atomic` would take the write lock.
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def dump(model: type[Model], file: IO[bytes]) -> int:
    """Write every row, and say how many there were."""
    quote = connection.ops.quote_name
    columns = ", ".join(map(quote, columns_of(model)))
    table, key = quote(model._meta.db_table), quote(str(model._meta.pk.column))
    encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), default=_as_text).encode
    count = 0
    with connection.chunked_cursor() as cursor:
        cursor.execute(f"SELECT {columns} FROM {table} ORDER BY {key}")  # noqa: S608
        while rows := cursor.fetchmany(bulk.CHUNK):
            file.write("".join([f"{encode(row)}\n" for row in rows]).encode())
            count += len(rows)
    return count


def load(model: type[Model], columns: list[str], lines: Iterable[str]) -> Iterator[int]:
    """Insert the rows, yielding the number in each batch."""
    for chunk in bulk.chunks(lines, 4 * bulk.CHUNK):
        rows = json.loads(f"[{','.join(chunk)}]")
        bulk.insert(model, columns, list(map(tuple, rows)))
        yield len(chunk)


def _as_text(value: object) -> str:
    """The forms in which Django stores these on SQLite. Its PostgreSQL sessions are in UTC."""
    match value:
        case datetime() if value.tzinfo:
            return str(value.astimezone(UTC).replace(tzinfo=None))
        case date() | Decimal():
            return str(value)
        case UUID():
            return value.hex
    raise TypeError(f"A backup cannot hold a {type(value).__name__}.")
