"""A page of a list that may be too long to count."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Generic, TypeVar

from django.db.models import QuerySet
from django.http import HttpRequest

T = TypeVar("T")

SIZE = 50


def page_number(request: HttpRequest) -> int:
    asked = request.GET.get("page", "")
    return max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1


class Page(Generic[T]):
    """Unlike Django's paginator it counts no further than `most_counted`."""

    def __init__(
        self,
        request: HttpRequest,
        source: Sequence[T] | QuerySet[Any, T],
        size: int = SIZE,
        most_counted: int = 1000,
    ) -> None:
        self.number = page_number(request)
        self._source, self._most_counted = source, most_counted
        self._start = (self.number - 1) * size
        found = list(source[self._start : self._start + size + 1])
        self.items: list[T] = found[:size]
        self.next = self.number + 1 if len(found) > size else None
        self.previous = self.number - 1 or None

    @cached_property
    def _counted(self) -> int:
        if self.next is None and (self.items or not self._start):
            return self._start + len(self.items)
        if isinstance(self._source, Sequence):
            return len(self._source)
        return self._source.order_by()[: self._most_counted + 1].count()

    @property
    def count(self) -> int:
        return min(self._counted, self._most_counted)

    @property
    def has_uncounted(self) -> bool:
        return self._counted > self._most_counted
