"""Writing many rows at the database's own speed, which the ORM's bulk methods do not reach."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice, repeat
from typing import Any, TypeVar

from django.db import DatabaseError, connection, models

T = TypeVar("T")
M = TypeVar("M", bound=models.Model)

CHUNK = 500
"""Records handled at a time. Their keys fit one `IN` list on either database."""

_MOST_VALUES = 2**15
"""SQLite takes just under so many parameters in a statement."""

_LOADING = {
    "sqlite": {"cache_size": "-64000", "journal_size_limit": "-1", "temp_store": "MEMORY"},
    "postgresql": {
        "synchronous_commit": "off",
        # Statistics lag behind a table that grows this fast. Every query here is for an index.
        "enable_seqscan": "off",
        "enable_hashjoin": "off",
        "enable_mergejoin": "off",
        "max_parallel_workers_per_gather": "0",
        "jit": "off",
    },
}
_SETTING_STATEMENTS = {
    "sqlite": ("PRAGMA {}", "PRAGMA {} = {}"),
    "postgresql": ("SHOW {}", "SET {} = {}"),
}


def chunks(items: Iterable[T], size: int = CHUNK) -> Iterator[list[T]]:
    iterator = iter(items)
    while chunk := list(islice(iterator, size)):
        yield chunk


def pages(rows: models.QuerySet[M]) -> Iterator[list[M]]:
    """The rows in chunks, by primary key. No cursor stays open, so the caller may write."""
    rows, last = rows.order_by("pk"), 0
    while chunk := list(rows.filter(pk__gt=last)[:CHUNK]):
        yield chunk
        last = chunk[-1].pk


@contextmanager
def tuned_for_loading() -> Iterator[None]:
    """Settings of this connection alone. None of them can leave a transaction half done."""
    settings = {} if connection.in_atomic_block else _LOADING[connection.vendor]
    read, write = _SETTING_STATEMENTS[connection.vendor]
    before = {name: _execute(read.format(name)) for name in settings}
    try:
        for name, value in settings.items():
            _execute(write.format(name, value))
        yield
    finally:
        with suppress(DatabaseError):  # The connection is lost, and its settings with it.
            for name, value in before.items():
                _execute(write.format(name, value))


def settle() -> None:
    """After many rows. PostgreSQL searches slowly until its autovacuum comes round to them."""
    if connection.vendor == "postgresql":
        _execute("SELECT gin_clean_pending_list('authorities_words')")
        tables = connection.introspection.django_table_names(only_existing=True)
        _execute(f"ANALYZE {', '.join(map(connection.ops.quote_name, tables))}")
        if not connection.in_atomic_block:  # Until then an index cannot answer without its table.
            _execute("VACUUM (INDEX_CLEANUP OFF) authorities_accesspoint, authorities_authority")


def _execute(statement: str) -> Any:
    with connection.cursor() as cursor:
        cursor.execute(statement)
        return cursor.fetchone()[0] if cursor.description else None


def reserve(model: type[models.Model], count: int) -> Sequence[int]:
    """Primary keys, in order, for rows that the present transaction is about to insert."""
    table = model._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            sequence = "(SELECT pg_get_serial_sequence(%s, 'id')::regclass)"
            query = f"SELECT nextval({sequence}) FROM generate_series(1, %s)"  # noqa: S608
            cursor.execute(query, (table, count))
            return [pk for (pk,) in cursor.fetchall()]
        cursor.execute("SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = %s", [table])
        first = cursor.fetchone()[0] + 1
        return range(first, first + count)


def insert(
    model: type[M], columns: Sequence[str], rows: list[tuple[Any, ...]], like: M | None = None
) -> None:
    """Insert rows of plain values: text, numbers, booleans and None. Call it in a transaction.

    With `like`, every other column has the value that this instance would be saved with.
    """
    if not rows:
        return
    shared = {
        field.attname: field.get_db_prep_save(getattr(like, field.attname), connection)
        for field in model._meta.concrete_fields
        if like and field.attname not in columns and not field.primary_key
    }
    quote, rest = connection.ops.quote_name, tuple(shared.values())
    table = f"{quote(model._meta.db_table)} ({', '.join(map(quote, [*columns, *shared]))})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {table} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row + rest)
            return
        # OR FAIL spares a statement a journal of its own: an error undoes the whole transaction.
        start = f"INSERT OR FAIL INTO {table} SELECT *{', ?' * len(rest)}"
        marks = f"({','.join('?' * len(columns))})"
        # The word index is written out after each statement, so a statement takes many rows.
        # They are padded to a power of two, so that few statements have to be compiled.
        for part in chunks(rows, _MOST_VALUES >> len(columns).bit_length()):
            size = 1 << (len(part) - 1).bit_length()
            statement = f"{start} FROM (VALUES {','.join([marks] * size)}) LIMIT ?"
            padding = repeat(0, (size - len(part)) * len(columns))
            values = (*rest, *chain.from_iterable(part), *padding, len(part))
            cursor.connection.execute(statement, values)


def update(model: type[models.Model], columns: Sequence[str], rows: list[tuple[Any, ...]]) -> None:
    """Set columns by primary key. Each row holds their plain values, then the key."""
    if not rows:
        return
    quote = connection.ops.quote_name
    assignments = ", ".join(f"{quote(column)} = %s" for column in columns)
    statement = f"UPDATE {quote(model._meta.db_table)} SET {assignments} WHERE id = %s"  # noqa: S608
    with connection.cursor() as cursor:
        cursor.executemany(statement, rows)
