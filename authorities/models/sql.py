"""Pieces of SQL, each kept with its parameters."""

from typing import Any

Sql = tuple[str, tuple[Any, ...]]

LAST_CHARACTER = "\U0010ffff"


def composed(template: str, *parts: Sql) -> Sql:
    """The template, with each `{}` replaced by the next part."""
    return template.format(*(sql for sql, _parameters in parts)), _parameters(parts)


def joined(separator: str, *parts: Sql) -> Sql:
    return separator.join(sql for sql, _parameters in parts), _parameters(parts)


def _parameters(parts: tuple[Sql, ...]) -> tuple[Any, ...]:
    return tuple(parameter for _sql, parameters in parts for parameter in parameters)


def beginning_with(column: str, prefix: str) -> Sql:
    return f"({column} >= %s AND {column} < %s)", (prefix, prefix + LAST_CHARACTER)
