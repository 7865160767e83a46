"""Finding authorities by any of their forms or by identifier."""

from .criteria import MOST_WORDS, Criteria, State
from .ranking import FIRST_HITS, MOST_HITS, Hit, Match, hits, rank
from .selecting import alphabetical, matching, open_work

__all__ = [
    "FIRST_HITS", "MOST_HITS", "MOST_WORDS", "Criteria", "Hit", "Match", "State", "alphabetical",
    "hits", "matching", "open_work", "rank",
]  # fmt: skip
