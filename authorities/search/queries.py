"""The kinds of match, and the SQL that finds the first few forms of each kind.

The ORM cannot stop reading a word index early, and takes longer to build these than they run.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import QuerySet

from ..models import Authority, words
from ..models.sql import Sql, beginning_with, composed, joined
from ..models.words import Term
from ..unimarc.heading import Role
from .criteria import Criteria
from .statistics import weighed

_FORMS = "authorities_accesspoint AS form"
_COLUMNS = ("form.role, form.sort_key, form.authority_id, form.key, form.text", ())
_UNFILED = "(NOT listed OR NOT (form.key = form.sort_key))"
"""As in the condition of the `access_point_unfiled` index."""
_FILTERED = {
    "entity_type": "form.entity_type",
    "deleted": "form.deleted",
    "has_errors": "(SELECT has_errors FROM authorities_authority WHERE id = form.authority_id)",
}
_MOST_WALKED = 20_000


class Form(NamedTuple):
    role: str
    sort_key: str
    authority_id: int
    key: str
    text: str


class Kind(NamedTuple):
    condition: Sql
    order: str = ""
    """That of the index which serves the condition."""
    terms: tuple[Term, ...] = ()
    """Where the word index serves it."""


class Queries:
    """Forms come with the headings first, and then alphabetically."""

    def __init__(self, criteria: Criteria) -> None:
        key, terms = criteria.key, tuple(criteria.terms)
        self._criteria = criteria
        self._found: dict[tuple[Kind, int], list[Form]] = {}
        self.exact = Kind(
            (f"(listed AND form.sort_key = %s OR {_UNFILED} AND form.key = %s)", (key, key))
        )
        filed = beginning_with("form.sort_key", key)
        whole = tuple(Term(term.word, is_prefix=False) for term in terms)
        self.inexact = [
            *(
                Kind(_all(("listed AND role = %s", (role.value,)), filed), "sort_key, id")
                for role in (Role.AUTHORIZED, Role.VARIANT)
            ),
            Kind(_all((_UNFILED, ()), beginning_with("form.key", key)), "key"),
            *(Kind(_holding(each), terms=each) for each in dict.fromkeys([whole, terms]) if each),
        ]

    def of_kind(self, kind: Kind, most: int) -> list[Form]:
        """Some forms of this kind: the same ones each time, and all of them if they are few."""
        if not kind.terms:
            return _forms(self._select(_FORMS, kind.condition, order=kind.order, most=most))
        # The last kind includes the others, so it serves them all if its forms are few. If they are
        # many, FTS5 stops early but GIN does not: there it is tried only for a narrow search.
        is_narrow = len(kind.terms) + bool(self._criteria.entity_type) > 2
        if connection.vendor == "sqlite" or is_narrow:
            widest = self._through_words(self.inexact[-1], most)
            if len(widest) < most:
                return [form for form in widest if words.holds(form.key, kind.terms)]
        return self._through_words(kind, most)

    def _through_words(self, kind: Kind, most: int) -> list[Form]:
        if (kind, most) not in self._found:
            find = self._through_fts if connection.vendor == "sqlite" else self._through_gin
            self._found[kind, most] = find(kind, most)
        return self._found[kind, most]

    def _through_fts(self, kind: Kind, most: int) -> list[Form]:
        source = f"authorities_words CROSS JOIN {_FORMS} ON form.id = authorities_words.rowid"
        indexed = words.sqlite_match(_weighed(kind), self._criteria.entity_type)
        return _forms(self._select(source, _all(indexed, kind.condition), most=most))

    def _through_gin(self, kind: Kind, most: int) -> list[Form]:
        if all(term.is_short_prefix for term in kind.terms):
            forms = self._of_initials(kind, most)
            if len(forms) == most:
                return forms
        indexed = words.postgresql_match("form", _weighed(kind), self._criteria.entity_type)
        return _forms(self._select(_FORMS, _all(indexed, kind.condition), most=most))

    def _of_initials(self, kind: Kind, most: int) -> list[Form]:
        """GIN would gather much of the file. Enough forms may begin with the first of them."""
        beginning = _all(("listed", ()), beginning_with("form.sort_key", kind.terms[0].word))
        walk = self._select(_FORMS, beginning, ("id, sort_key", ()), "sort_key, id", _MOST_WALKED)
        holding = words.holding("sort_key", kind.terms, connection.vendor)
        pks = composed("SELECT id FROM ({}) AS t WHERE {} LIMIT {}", walk, holding, _number(most))
        found = _all(composed("id = ANY(ARRAY({}))", pks), kind.condition)
        return _forms(self._select(_FORMS, found))

    def of_records(self, pks: QuerySet[Authority, int]) -> list[Form]:
        """The forms of every inexact kind, in the kinds' order, by reading these few records."""
        whens = [
            composed("WHEN {} THEN {}", kind.condition, _number(place))
            for place, kind in enumerate(self.inexact)
        ]
        place = composed("CASE {} END", joined(" ", *whens))
        records = pks.query.sql_with_params()
        wanted = composed("form.authority_id IN ({}) AND {} IS NOT NULL", records, place)
        rows = _rows(self._select(_FORMS, wanted, joined(", ", _COLUMNS, place)))
        return [Form(*row[:-1]) for row in sorted(rows, key=lambda row: (row[-1], _order(row)))]

    def _select(
        self, source: str, condition: Sql, columns: Sql = _COLUMNS, order: str = "", most: int = 0
    ) -> Sql:
        """Of the forms whose records pass the search's filters."""
        filters = [
            (f"{_FILTERED[name]} = %s", (value,)) for name, value in self._criteria.filters.items()
        ]
        ending = f" LIMIT {most}" if most else ""
        if order:  # If PostgreSQL sees that the limit exceeds its guess, it sorts the whole range.
            ending = f" ORDER BY {order} LIMIT (SELECT {most})"
        where = _all(condition, *filters)
        return composed("SELECT {} FROM {} WHERE {}{}", columns, (source, ()), where, (ending, ()))


def _weighed(kind: Kind) -> Sequence[Term]:
    return weighed(kind.terms) if any(term.is_prefix for term in kind.terms) else kind.terms


def _forms(query: Sql) -> list[Form]:
    return list(map(Form._make, sorted(_rows(query), key=_order)))


def _rows(query: Sql) -> list[Any]:
    with connection.cursor() as cursor:
        cursor.execute(*query)
        return list(cursor.fetchall())


def _number(number: int) -> Sql:
    return str(number), ()


def _all(*conditions: Sql) -> Sql:
    return joined(" AND ", *conditions)


def _holding(terms: tuple[Term, ...]) -> Sql:
    return words.holding("form.key", terms, connection.vendor)


def _order(row: tuple[Any, ...]) -> tuple[Any, ...]:
    return row[0] != Role.AUTHORIZED, *row[1:5]
