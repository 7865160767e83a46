"""A finding: a rule, a severity, a place and parameters. Its sentence is made when it is shown."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from ..rules import Rule, Severity

HEADING = "2XX"
"""Stands for the tag where a heading is missing, mixed or wrongly repeated."""


class Place(NamedTuple):
    """An index is None where there is nothing to point at, as for a missing field."""

    tag: str
    field: int | None = None
    subfield: int | None = None
    indicator: int | None = None
    """1 or 2."""
    code: str = ""
    position: str = ""
    """The key of a position in the coded value."""

    @property
    def location(self) -> str:
        if self.indicator:
            return f"{self.tag}/{self.indicator}"
        return f"{self.tag}${self.code}" if self.code else self.tag


class Finding(NamedTuple):
    rule: Rule
    severity: Severity
    place: Place
    parameters: Mapping[str, str] = MappingProxyType({})

    @property
    def location(self) -> str:
        return self.place.location


def error(rule: Rule, place: Place, **parameters: str) -> Finding:
    return Finding(rule, Severity.ERROR, place, parameters)


def warning(rule: Rule, place: Place, **parameters: str) -> Finding:
    return Finding(rule, Severity.WARNING, place, parameters)


def fault(rule: Rule, is_error: bool, place: Place, **parameters: str) -> Finding:
    return Finding(rule, Severity.ERROR if is_error else Severity.WARNING, place, parameters)
