"""Turns a CQL query into the authorities that it finds."""

from collections.abc import Mapping
from typing import Any

import cql
from cql.lexer import CQLLexerError
from cql.parser import CQLParserError, CQLQuery, CQLSearchClause, CQLTriple
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from authorities.models import Authority
from authorities.models.authority import AuthorityQuerySet

from .diagnostics import Code, Diagnostic
from .indexes import CONTEXT_SETS, DEFAULT_SET, INDEXES, RELATIONS, Index

MAX_LENGTH = 2000
MOST_BOOLEANS = 50
MAX_DEPTH = 4
"""Of unlike operators inside one another. Each is a subquery, and SQLite's parser takes few."""

Node = CQLSearchClause | CQLTriple
Sets = Mapping[str, str]
"""Our name for a context set, by the prefix that the query gives it; "" is the default."""

_SETS = {"": DEFAULT_SET, "srw": "cql"} | {name: name for name in CONTEXT_SETS}
_INDEXES = {name.lower(): index for index in INDEXES for name in index.names}


def found_by(query: str) -> AuthorityQuerySet:
    """Deleted records are never found. Raises `Diagnostic`."""
    root = _parsed(query)
    if _booleans(root) > MOST_BOOLEANS:
        message = _("A query can have %(limit)d operators.") % {"limit": MOST_BOOLEANS}
        raise Diagnostic(Code.BOOLEAN_COUNT, message, MOST_BOOLEANS)
    return Authority.objects.in_use().filter(_condition(root, _SETS, 0))


def _parsed(query: str) -> Node:
    if len(query) > MAX_LENGTH:
        message = _("A query can have %(limit)d characters.") % {"limit": MAX_LENGTH}
        raise Diagnostic(Code.QUERY_LENGTH, message, MAX_LENGTH)
    try:
        parsed = cql.parse(query)
    except (CQLLexerError, CQLParserError, LookupError):  # The last while wording one.
        parsed = None
    if not isinstance(parsed, CQLQuery):
        message = _("This is not valid CQL. Put a term of several words in double quotes.")
        raise Diagnostic(Code.SYNTAX, message, query)
    if parsed.root.sortSpecs:
        raise Diagnostic(Code.SORT, _("Leave out sortBy: the order is fixed."))
    return parsed.root


def _booleans(root: Node) -> int:
    count, waiting = 0, [root]
    while waiting:
        if isinstance(node := waiting.pop(), CQLTriple):
            count += 1
            waiting += [node.left, node.right]
    return count


def _condition(node: Node, sets: Sets, depth: int) -> Q:
    sets = _with_prefixes(node, sets)
    if isinstance(node, CQLSearchClause):
        return _clause(node, sets)
    if depth == MAX_DEPTH:
        message = _("Operators can be nested %(limit)d deep.") % {"limit": MAX_DEPTH}
        raise Diagnostic(Code.BOOLEAN_COUNT, message)
    operator = _operator(node)
    conditions = [_condition(operand, sets, depth + 1) for operand in _operands(node)]
    if operator == "and":
        return Q(*conditions)
    # With OR or NOT IN between subqueries, the database would read every authority.
    first, *others = map(_keys, conditions)
    return Q(pk__in=first.union(*others) if operator == "or" else first.difference(*others))


def _keys(condition: Q) -> QuerySet[Authority, Any]:
    return Authority.objects.filter(condition).values("pk")


def _operator(triple: CQLTriple) -> str:
    if (name := triple.operator.value.lower()) == "prox":
        raise Diagnostic(Code.PROXIMITY, _("Use and, or or not."))
    if modifiers := triple.operator.modifiers:
        raise Diagnostic(Code.BOOLEAN_MODIFIER, _("Leave out the modifier."), modifiers[0].name)
    return name


def _operands(triple: CQLTriple) -> list[Node]:
    """`a or b or c` is parsed as `(a or b) or c`, but it is one step."""
    left = triple.left
    if isinstance(left, CQLTriple) and not left.prefixes and _operator(left) == _operator(triple):
        return [*_operands(left), triple.right]
    return [left, triple.right]


def _with_prefixes(node: Node, sets: Sets) -> Sets:
    names = {uri: name for name, uri in CONTEXT_SETS.items()}
    return {**sets} | {(p.prefix or "").lower(): names.get(p.uri, "") for p in node.prefixes}


def _clause(clause: CQLSearchClause, sets: Sets) -> Q:
    index = _index(str(clause.index or "cql.serverChoice"), sets)
    name = str(clause.relation.comparitor) if clause.relation else "="
    if (relation := RELATIONS.get(name.lower().removeprefix("cql."))) is None:
        message = _("Use =, ==, all or any, and put a term of several words in double quotes.")
        raise Diagnostic(Code.RELATION, message, name)
    if clause.relation and (modifiers := clause.relation.modifiers):
        raise Diagnostic(Code.RELATION_MODIFIER, _("Leave out the modifier."), modifiers[0].name)
    if not clause.term.strip():
        raise Diagnostic(Code.EMPTY_TERM, _("A term cannot be empty."))
    return index.condition(relation, clause.term)


def _index(name: str, sets: Sets) -> Index:
    prefix, _dot, base = name.lower().rpartition(".")
    if index := _INDEXES.get(f"{sets.get(prefix)}.{base}"):
        return index
    message = _("Use one of these indexes: %(names)s.")
    raise Diagnostic(Code.INDEX, message % {"names": ", ".join(i.names[0] for i in INDEXES)}, name)
