"""Model fields for records and for heading keys, alike on SQLite and PostgreSQL."""

import json
import re
from collections.abc import Collection
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.sql.compiler import SQLCompiler

from ..unimarc.record import Record

Sql = tuple[str, tuple[Any, ...]]

# Left in a key that is all punctuation. SQLite's index splits at them, and cannot match a phrase.
_SEPARATORS = re.compile(r"[^0-9A-Za-z+#%$&\x80-\U0010ffff]+")


class RecordField(models.Field[Any, Any]):
    """A record as one JSON document. The column is text because `jsonb` cannot hold U+0000."""

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *args: Any) -> Record | None:
        return self.to_python(value)

    def to_python(self, value: Record | str | None) -> Record | None:
        return Record.from_json(value) if isinstance(value, str) else value

    def get_prep_value(self, value: Record | str | None) -> str | None:
        return value.to_json() if isinstance(value, Record) else value

    def value_to_string(self, obj: models.Model) -> str:
        return self.get_prep_value(self.value_from_object(obj)) or ""


class KeyField(models.Field[str, str]):
    """Text that sorts by code point, whatever the database's locale, so a prefix is a range."""

    def get_internal_type(self) -> str:
        return "KeyField"

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        return "text"

    def db_parameters(self, connection: BaseDatabaseWrapper) -> dict[str, str | None]:
        collation = "C" if connection.vendor == "postgresql" else None
        return super().db_parameters(connection) | {"collation": collation}


@KeyField.register_lookup
class Begins(models.Lookup[str]):
    """`startswith`, but case-sensitive and served by a plain index on both databases."""

    lookup_name = "begins"

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        return f"({column} >= %s AND {column} < %s)", (self.rhs, self.rhs + "\U0010ffff")


@models.CharField.register_lookup
@KeyField.register_lookup
class Among(models.Lookup[Collection[str]]):
    """`in` for any number of texts. They go as one parameter, which takes far less preparing."""

    lookup_name = "among"
    prepare_rhs = False

    def as_sqlite(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        texts = json.dumps(list(self.rhs), ensure_ascii=False)
        return f"{column} IN (SELECT value FROM json_each(%s))", (texts,)  # noqa: S608

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        return f"{column} = ANY(%s::text[])", (list(self.rhs),)


@models.CharField.register_lookup
class Unindexed(models.Transform):
    """Keeps the planner off this column's indexes, where another condition is far narrower."""

    lookup_name = "unindexed"
    template = "(%(expressions)s || '')"


class WordsField(KeyField):
    """The key of an access point, which the `word_index` migration indexes word by word."""


@WordsField.register_lookup
class HasWords(models.Lookup[list[str]]):
    """The key holds every one of these words. A word that ends in `*` is a prefix."""

    lookup_name = "has_words"
    prepare_rhs = False

    def _terms(self) -> list[tuple[str, bool]]:
        return [(word.removesuffix("*") or word, word[1:].endswith("*")) for word in self.rhs]

    def as_sqlite(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        query = " ".join(
            '"' + _SEPARATORS.sub('" "', word) + ('"*' if is_prefix else '"')
            for word, is_prefix in self._terms()
        )
        table = compiler.quote_name_unless_alias(self.lhs.alias)
        matches = "SELECT rowid FROM authorities_words WHERE authorities_words MATCH %s"
        return f"{table}.id IN ({matches})", (query,)

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        # GIN gathers every match of a prefix, so a short one is left for after the others.
        terms = self._terms()
        indexed = [(word, is_prefix) for word, is_prefix in terms if len(word) > 2 or not is_prefix]
        rest = [f" {term[0]}" for term in terms if indexed and term not in indexed]
        query = " & ".join(
            "'" + word.replace("\\", "\\\\").replace("'", "''") + ("':*" if is_prefix else "'")
            for word, is_prefix in indexed or terms
        )
        column, _ = self.process_lhs(compiler, connection)
        others = f" AND strpos(' ' || {column}, %s) > 0" * len(rest)
        return f"(authorities_words({column}) @@ %s::tsquery{others})", (query, *rest)
