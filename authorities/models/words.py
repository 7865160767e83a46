"""Asking the index of each access point's words: FTS5 on SQLite, and GIN on PostgreSQL.

Migration 0004 says what each holds.
"""

from collections.abc import Container, Sequence
from typing import NamedTuple

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.sql.compiler import SQLCompiler

from .fields import WordsField
from .sql import LAST_CHARACTER, Sql, joined

_LONGEST_INDEXED_PREFIX = 3
_IS_COMMON = """EXISTS (
    SELECT 1 FROM authorities_vocabulary WHERE term >= %s AND term <= %s LIMIT 1 OFFSET 3000
)"""


class Term(NamedTuple):
    word: str
    """From `key_words`, so it holds nothing that either index would take for syntax."""
    is_prefix: bool

    @property
    def is_short_prefix(self) -> bool:
        return self.is_prefix and len(self.word) < _LONGEST_INDEXED_PREFIX


def holding(column: str, terms: Sequence[Term], vendor: str) -> Sql:
    """The key in this column holds every term. It takes no index."""
    test = f"{'instr' if vendor == 'sqlite' else 'strpos'}(' ' || {column} || ' ', %s) > 0"
    needles = (f" {word}" if is_prefix else f" {word} " for word, is_prefix in terms)
    return joined(" AND ", *((test, (needle,)) for needle in needles))


def sqlite_match(terms: Sequence[Term], entity_type: str = "") -> Sql:
    """True of all the keys that are `holding` the terms, and of some others."""
    parts = [_sqlite_term(term) for term in terms]
    if entity_type:
        parts.append(("%s", (f'"\x80{entity_type.encode().hex()}"',)))
    query, parameters = joined(" || ' ' || ", *parts)
    return f"authorities_words MATCH ({query})", parameters


def _sqlite_term(term: Term) -> Sql:
    word, is_prefix = term
    phrase = f'"{word}"*' if is_prefix else f'"{word}"'
    if not is_prefix or len(word) <= _LONGEST_INDEXED_PREFIX:
        return "%s", (phrase,)
    # FTS5 gathers every match of a long prefix at once. A common one is better asked for by its
    # first letters, whose list is stored, and is read only as far as it is needed.
    start = f'"{word[:_LONGEST_INDEXED_PREFIX]}"*'
    return f"CASE WHEN {_IS_COMMON} THEN %s ELSE %s END", (
        word,
        word + LAST_CHARACTER,
        start,
        phrase,
    )


def postgresql_match(column: str, terms: Sequence[Term], common: Container[Term] = ()) -> Sql:
    """True of all the keys that are `holding` the terms, and of some others."""
    # GIN gathers every match of a prefix before it gives the first, but skips through a lexeme's.
    indexed = [term for term in terms if not term.is_short_prefix] or terms
    query = " & ".join(_postgresql_term(term, is_common=term in common) for term in indexed)
    return f"authorities_words({column}) @@ %s::tsquery", (query,)


def _postgresql_term(term: Term, *, is_common: bool) -> str:
    word, is_prefix = term
    if not is_prefix:
        return f"'{word}'"
    if len(word) == _LONGEST_INDEXED_PREFIX or (is_common and not term.is_short_prefix):
        return f"'{word[:_LONGEST_INDEXED_PREFIX]}*'"
    return f"'{word}':*"


@WordsField.register_lookup
class HasWords(models.Lookup[Sequence[Term]]):
    """The key holds every one of these terms."""

    lookup_name = "has_words"
    prepare_rhs = False

    def as_sqlite(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        match, parameters = sqlite_match(self.rhs)
        table = compiler.quote_name_unless_alias(self.lhs.alias)
        rows = f"{table}.id IN (SELECT rowid FROM authorities_words WHERE {match})"  # noqa: S608
        return self._checked((rows, parameters), compiler, connection)

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        return self._checked(postgresql_match(column, self.rhs), compiler, connection)

    def _checked(self, found: Sql, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        condition, parameters = joined(" AND ", found, holding(column, self.rhs, connection.vendor))
        return f"({condition})", parameters
