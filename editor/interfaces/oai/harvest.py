"""A harvest: the approved records in the order in which they changed, a page at a time.

A record that changes moves to the end of that order, so a harvest under way meets it again.
"""

from datetime import datetime
from http import HTTPStatus
from typing import NamedTuple, Self

from django.db import OperationalError
from django.utils.translation import gettext as _

from authorities import workflow
from authorities.models import Authority
from authorities.models.authority import AuthorityQuerySet

from .. import cursors
from ..gate import Refusal
from .arguments import TOKEN, Arguments, OaiError, period

PAGE_SIZE = 200
SMALL_SET = 10_000
"""Up to this size, sorting a set is quicker than picking it out of the whole file."""


class Harvest(NamedTuple):
    prefix: str
    entity_type: str
    start: datetime | None
    end: datetime | None
    last: int = 0
    """The primary key of the last record sent, which changed at `start`."""
    sent: int = 0

    @classmethod
    def of(cls, arguments: Arguments) -> Self:
        if TOKEN not in arguments:
            return cls(arguments["metadataPrefix"], arguments.get("set", ""), *period(arguments))
        if (state := cursors.opened(__name__, arguments[TOKEN])) is None:
            raise OaiError("badResumptionToken", _("This resumption token was not issued here."))
        prefix, entity_type, start, end, last, sent = state
        start, end = (text and datetime.fromisoformat(text) for text in (start, end))
        return cls(prefix, entity_type, start, end, last, sent)

    @property
    def token(self) -> str:
        moments = (moment.isoformat() if moment else None for moment in (self.start, self.end))
        return cursors.sealed(
            __name__, self.prefix, self.entity_type, *moments, self.last, self.sent
        )

    def page(self, *, with_records: bool) -> "tuple[list[Authority], Harvest | None]":
        """The next records, and the rest of the harvest if there is any."""
        remaining = self._remaining()
        if with_records:
            remaining = remaining.with_records()
        found = list(remaining[: PAGE_SIZE + 1])
        if len(found) <= PAGE_SIZE:
            _wait_for_writer()
            found = list(remaining[: PAGE_SIZE + 1])
        if len(found) <= PAGE_SIZE:
            return found, None
        last = found[PAGE_SIZE - 1]
        rest = self._replace(start=last.changed_at, last=last.pk, sent=self.sent + PAGE_SIZE)
        return found[:PAGE_SIZE], rest

    def _remaining(self) -> AuthorityQuerySet:
        authorities = Authority.objects.approved().order_by("changed_at", "pk")
        if self.start:
            authorities = authorities.filter(cursors.after("changed_at", self.start, self.last))
        if self.end:
            authorities = authorities.filter(changed_at__lte=self.end)
        if not self.entity_type:
            return authorities
        members = Authority.objects.filter(entity_type=self.entity_type).values("pk")
        if not members[SMALL_SET:].exists():
            return authorities.filter(pk__in=members)
        # By the index of types, the whole set would be sorted for every page.
        return authorities.filter(entity_type__unindexed=self.entity_type)


def _wait_for_writer() -> None:
    """A change is dated before it is committed. Were a harvest to end between the two, the next
    one, which starts from this one's response date, would never see that change.
    """
    try:
        with workflow.door():
            pass
    except OperationalError as error:
        message = _("The authority file is being changed. Try again in a minute.")
        raise Refusal(HTTPStatus.SERVICE_UNAVAILABLE, message) from error
