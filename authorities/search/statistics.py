"""Which of a search's words are common."""

from collections.abc import Sequence

from django.core.cache import cache
from django.db import connection

from ..models.sql import LAST_CHARACTER, composed, joined
from ..models.words import Term

COMMON = 3000
"""Gathering the matches of a prefix takes a millisecond or two if it has so many."""

_SECONDS_KEPT = 600
_IS_COMMON_ON_SQLITE = """EXISTS (
    SELECT 1 FROM authorities_vocabulary WHERE term >= %s AND term <= %s LIMIT 1 OFFSET %s
)"""
_COMMON_WORDS_ON_POSTGRESQL = """
    SELECT word
    FROM pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) AS t(word, share)
    WHERE schemaname = current_schema() AND tablename = 'authorities_words' AND word !~ '^ '
        AND share * (SELECT reltuples FROM pg_class WHERE oid = 'authorities_accesspoint'::regclass)
            > %s
"""


def weighed(terms: Sequence[Term]) -> list[Term]:
    """The same terms, each knowing whether it `is_common`."""
    if connection.vendor == "sqlite":
        verdicts = _counted(terms)
    else:
        known = cache.get_or_set("common-words", _common_words, _SECONDS_KEPT) or ""
        verdicts = [f" {term.word}" in known for term in terms]
    return [term._replace(is_common=bool(each)) for term, each in zip(terms, verdicts, strict=True)]


def _counted(terms: Sequence[Term]) -> list[bool]:
    tests = [(_IS_COMMON_ON_SQLITE, (t.word, t.word + LAST_CHARACTER, COMMON)) for t in terms]
    with connection.cursor() as cursor:
        cursor.execute(*composed("SELECT {}", joined(", ", *tests)))
        return list(cursor.fetchone())


def _common_words() -> str:
    """As the last ANALYZE found them, each with a space before it."""
    with connection.cursor() as cursor:
        cursor.execute(_COMMON_WORDS_ON_POSTGRESQL, [COMMON])
        return "".join(f" {word}" for (word,) in cursor.fetchall())
