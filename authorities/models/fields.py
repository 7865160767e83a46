"""Model fields for records and for heading keys, alike on SQLite and PostgreSQL."""

import json
from collections.abc import Collection
from typing import Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.sql.compiler import SQLCompiler

from ..unimarc.record import Record
from .sql import Sql, beginning_with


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
        return beginning_with(column, self.rhs)


@models.CharField.register_lookup
@KeyField.register_lookup
class Among(models.Lookup[Collection[str]]):
    """`in` for any number of texts. They go as one parameter, which takes far less preparing."""

    lookup_name = "among"
    prepare_rhs = False
    _CONDITIONS = {
        "sqlite": "{} IN (SELECT value FROM json_each(%s))",
        # Told how many they are, the planner would sooner read a whole table than look each up.
        "postgresql": "{} = ANY(ARRAY(SELECT json_array_elements_text(%s::json)))",
    }

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        texts = json.dumps(list(self.rhs), ensure_ascii=False)
        return self._CONDITIONS[connection.vendor].format(column), (texts,)


@models.CharField.register_lookup
@KeyField.register_lookup
class Unindexed(models.Transform):
    """Keeps the planner off this column's indexes, where another condition is far narrower."""

    lookup_name = "unindexed"
    template = "(%(expressions)s || '')"


class WordsField(KeyField):
    """The key of an access point, whose words are indexed. `words` gives it its lookup."""
