"""Which of a search's words are common, as PostgreSQL's last ANALYZE found."""

from collections.abc import Iterable

from django.core.cache import cache
from django.db import connection

from ..models.words import Term

_SECONDS_KEPT = 600
_COMMON_WORDS = """
    SELECT word
    FROM pg_stats, unnest(most_common_elems::text::text[], most_common_elem_freqs) AS t(word, share)
    WHERE schemaname = current_schema() AND tablename = 'authorities_words' AND word NOT LIKE '%*'
        AND share * (SELECT reltuples FROM pg_class WHERE oid = 'authorities_accesspoint'::regclass)
            > 3000
"""


def common(terms: Iterable[Term]) -> set[Term]:
    """The prefixes that begin a word of some thousands of forms."""
    if not (prefixes := [term for term in terms if term.is_prefix]):
        return set()
    words = cache.get_or_set("common-words", _common_words, _SECONDS_KEPT) or ""
    return {term for term in prefixes if f" {term.word}" in words}


def _common_words() -> str:
    with connection.cursor() as cursor:
        cursor.execute(_COMMON_WORDS)
        return "".join(f" {word}" for (word,) in cursor.fetchall())
