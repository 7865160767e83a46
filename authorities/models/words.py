"""Asking the index of each access point's words: FTS5 on SQLite, and GIN on PostgreSQL.

Both gather every match of a prefix before they give the first. But both also store the matches of
each word's first three letters (see migration 0004), and can skip through those.
"""

from collections.abc import Sequence
from typing import NamedTuple

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.sql.compiler import SQLCompiler

from .fields import WordsField
from .sql import Sql, composed, joined

STORED_PREFIX = 3


class Term(NamedTuple):
    word: str
    """From `key_words`, so it holds nothing that either index would take for syntax."""
    is_prefix: bool
    is_common: bool = False
    """It changes how a prefix is looked up, but not what is found."""

    @property
    def is_short_prefix(self) -> bool:
        return self.is_prefix and len(self.word) < STORED_PREFIX

    @property
    def needle(self) -> str:
        """What to look for in a key that has a space at each end."""
        return f" {self.word}" if self.is_prefix else f" {self.word} "


def holds(key: str, terms: Sequence[Term]) -> bool:
    return all(term.needle in f" {key} " for term in terms)


def holding(column: str, terms: Sequence[Term], vendor: str) -> Sql:
    """`holds`, for the key in this column. It takes no index."""
    test = f"{'instr' if vendor == 'sqlite' else 'strpos'}(' ' || {column} || ' ', %s) > 0"
    return joined(" AND ", *((test, (term.needle,)) for term in terms))


def sqlite_match(terms: Sequence[Term], entity_type: str = "") -> Sql:
    """True of all the keys that are `holding` the terms, and of some others."""
    phrases = [
        f'"{word[:STORED_PREFIX] if is_common else word}"*' if is_prefix else f'"{word}"'
        for word, is_prefix, is_common in terms
    ]
    if entity_type:
        phrases.append(f'"\x80{entity_type.encode().hex()}"')
    return "authorities_words MATCH %s", (" ".join(phrases),)


def postgresql_match(table: str, terms: Sequence[Term], entity_type: str = "") -> Sql:
    """True of all the keys that are `holding` the terms, and of some others."""
    indexed = [term for term in terms if not term.is_short_prefix] or terms
    lexemes = [_lexeme(term, is_alone=len(indexed) == 1 and not entity_type) for term in indexed]
    if entity_type:
        lexemes.append("' " + "".join(f"\\{character}" for character in entity_type) + "'")
    vector = f"authorities_words({table}.key, {table}.entity_type)"
    return f"{vector} @@ %s::tsquery", (" & ".join(lexemes),)


def _lexeme(term: Term, *, is_alone: bool) -> str:
    word, is_prefix, is_common = term
    if not is_prefix:
        return f"'{word}'"
    # GIN skips only to where another term has a match.
    if len(word) == STORED_PREFIX or (len(word) > STORED_PREFIX and is_common and not is_alone):
        return f"'{word[:STORED_PREFIX]}*'"
    return f"'{word}':*"


@WordsField.register_lookup
class HoldsWords(models.Lookup[Sequence[Term]]):
    """The key holds every one of these terms. It is for rows that are found some other way."""

    lookup_name = "holds_words"
    prepare_rhs = False

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        column, _ = self.process_lhs(compiler, connection)
        return composed("({})", holding(column, self.rhs, connection.vendor))


@WordsField.register_lookup
class HasWords(HoldsWords):
    """The same, found through the index."""

    lookup_name = "has_words"

    def as_sqlite(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        pk = f"{compiler.quote_name_unless_alias(self.lhs.alias)}.id"
        template = "({} IN (SELECT rowid FROM authorities_words WHERE {}) AND {})"
        return composed(
            template, (pk, ()), sqlite_match(self.rhs), self.as_sql(compiler, connection)
        )

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Sql:
        found = postgresql_match(compiler.quote_name_unless_alias(self.lhs.alias), self.rhs)
        return composed("({} AND {})", found, self.as_sql(compiler, connection))
