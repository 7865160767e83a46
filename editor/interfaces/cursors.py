"""Paging by the last row seen, so that a deep page costs no more than the first."""

from typing import Any

from django.core import signing
from django.db.models import Q


def after(column: str, value: object, pk: int) -> Q:
    """The rows that follow this one in the order of `column` and then of the primary key."""
    # Written as a range, because neither database walks an index for an OR.
    return Q(**{f"{column}__gte": value}) & ~Q(**{column: value, "pk__lte": pk})


def sealed(purpose: str, *state: str | int | None) -> str:
    """A cursor for a client to send back. It is signed, so what comes back needs no checking."""
    return signing.Signer(salt=purpose, sep=".").sign_object(state)


def opened(purpose: str, cursor: str) -> list[Any] | None:
    try:
        return list(signing.Signer(salt=purpose, sep=".").unsign_object(cursor))
    except signing.BadSignature:
        return None
