"""The CQL indexes, and what a term finds in each."""

import re
from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from authorities.models import AccessPoint, Authority
from authorities.models.derived import AccessPointQuerySet
from authorities.models.words import Term as IndexTerm
from authorities.search import MOST_WORDS
from authorities.unimarc.keys import heading_key, key_words

from .. import repository
from .diagnostics import Code, Diagnostic

DEFAULT_SET = "vedette"
CONTEXT_SETS = {
    DEFAULT_SET: "urn:vedette:cql-context-set:1",
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}

_CHARACTER = re.compile(r"\\.|.", re.DOTALL)


class Relation(Enum):
    ALL = auto()
    ANY = auto()
    EXACT = auto()


RELATIONS = {
    "=": Relation.ALL,
    "all": Relation.ALL,
    "scr": Relation.ALL,  # What CQL 1.1 calls "=".
    "any": Relation.ANY,
    "==": Relation.EXACT,
    "exact": Relation.EXACT,
}


class Term(NamedTuple):
    """A term, or one of its words, free of escapes and masks."""

    text: str
    is_truncated: bool

    @classmethod
    def read(cls, written: str) -> "Term":
        characters = _CHARACTER.findall(written.strip().replace("\x00", ""))
        is_truncated = characters[-1:] == ["*"]
        characters = characters[:-1] if is_truncated else characters
        if "*" in characters:
            raise Diagnostic(Code.MASKING_POSITION, _("A * can only end a term."), written)
        if "?" in characters:
            raise Diagnostic(Code.MASKING, _("The only mask is *. Write a ? as \\?."), written)
        if "^" in characters:
            raise Diagnostic(Code.ANCHORING, _("Use == in the place of ^."), written)
        if is_truncated and not characters:
            raise Diagnostic(Code.MASKED_WORD_LENGTH, _("Put a letter before the *."), 1)
        return cls("".join(character[-1] for character in characters), is_truncated)


def _words(written: str) -> list[Term]:
    words = [Term.read(word) for word in written.split()]
    if len(words) > 5 * MOST_WORDS:
        raise Diagnostic(Code.TERM_LENGTH, _("The term has too many words."))
    return words


def _keys(word: Term) -> list[IndexTerm]:
    """`Jean-Pa*` gives `jean` and the prefix `pa`. Mere punctuation, as in `--`, gives nothing."""
    keys = key_words(word.text)
    return [IndexTerm(key, word.is_truncated and n == len(keys)) for n, key in enumerate(keys, 1)]


def _forms(relation: Relation, written: str) -> AccessPointQuerySet:
    forms = AccessPoint.objects.all()
    keys = [] if relation is Relation.EXACT else [k for w in _words(written) for k in _keys(w)]
    if not keys:  # A name such as "!!!" has no words, but it has a key.
        term = Term.read(written)
        key, lookup = heading_key(term.text), "begins" if term.is_truncated else "exact"
        return forms.keyed(key, lookup) if key else forms.none()
    if relation is Relation.ANY:
        return forms.filter(Q(*(Q(key__has_words=[key]) for key in keys), _connector=Q.OR))
    return forms.filter(key__has_words=keys)


def _identified(terms: list[Term]) -> QuerySet[Authority]:
    whole = [term.text for term in terms if not term.is_truncated]
    return Authority.objects.filter(
        Q(
            Q(identifier__in=whole),
            Q(short_identifier__in=whole, short_identifier__gt=""),
            *(Q(identifier__begins=term.text) for term in terms if term.is_truncated),
            _connector=Q.OR,
        )
    )


def _alternatives(relation: Relation, written: str) -> list[Term]:
    return _words(written) if relation is Relation.ANY else [Term.read(written)]


def _anywhere(relation: Relation, written: str) -> Q:
    by_form = _forms(relation, written).values("authority")
    words = _words(written) if relation is not Relation.EXACT else []
    is_phrase = relation is Relation.ALL and any(word.is_truncated for word in words[:-1])
    if is_phrase:  # With a * inside it, it cannot be an identifier.
        return Q(pk__in=by_form)
    return Q(pk__in=by_form.union(_identified(_alternatives(relation, written)).values("pk")))


def _heading(relation: Relation, written: str) -> Q:
    return Q(pk__in=_forms(relation, written).authorized().values("authority"))


def _identifier(relation: Relation, written: str) -> Q:
    return Q(pk__in=_identified(_alternatives(relation, written)).values("pk"))


def _type(relation: Relation, written: str) -> Q:
    known, keys = repository.entity_types(), []
    for text, is_truncated in _alternatives(relation, written.lower()):
        found = [key for key in known if key == text or (is_truncated and key.startswith(text))]
        if not found:
            message = _("“%(type)s” is not a type of entity. Use one of: %(types)s.")
            raise Diagnostic(Code.TERM_FORMAT, message % {"type": text, "types": ", ".join(known)})
        keys += found
    return Q(entity_type__unindexed__in=keys)


def _everything(relation: Relation, written: str) -> Q:
    return Q(pk__gt=0)


class Index(NamedTuple):
    title: str | Promise
    names: tuple[str, ...]
    condition: Callable[[Relation, str], Q]


INDEXES = (
    Index(
        gettext_lazy("Any form, or the identifier"), ("cql.serverChoice", "cql.anywhere"), _anywhere
    ),
    Index(gettext_lazy("Heading"), ("vedette.heading",), _heading),
    Index(gettext_lazy("Identifier"), ("vedette.identifier", "rec.identifier"), _identifier),
    Index(gettext_lazy("Entity type"), ("vedette.type",), _type),
    Index(gettext_lazy("Every record"), ("cql.allRecords",), _everything),
)
