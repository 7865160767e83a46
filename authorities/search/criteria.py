"""What a search asks for."""

from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from ..models.words import Term
from ..unimarc.keys import heading_key, is_ideograph, key_words

MOST_WORDS = 20


class State(models.TextChoices):
    APPROVED = "approved", _("Approved")
    DELETED = "deleted", _("Deleted")
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")


@dataclass(frozen=True)
class Criteria:
    query: str = ""
    entity_type: str = ""
    state: str = ""
    """One of `State`. With none: every approved version, deleted or not."""
    has_errors: bool = False

    @property
    def is_for_open_work(self) -> bool:
        return self.state in (State.DRAFT, State.SUBMITTED, State.RETURNED)

    @property
    def key(self) -> str:
        return heading_key(self.query)

    @property
    def terms(self) -> list[Term]:
        """Each word is also a prefix. An ideograph is always a whole word, so it need not be."""
        words = key_words(self.query)[:MOST_WORDS]
        return [Term(word, is_prefix=not is_ideograph(word[0])) for word in words]

    @property
    def filters(self) -> dict[str, Any]:
        """Of approved versions, by the name of the authority's column."""
        filters: dict[str, Any] = {"entity_type": self.entity_type} if self.entity_type else {}
        if self.state:
            filters["deleted"] = self.state == State.DELETED
        if self.has_errors:
            filters["has_errors"] = True
        return filters

    def filtered(self) -> Q:
        filters = self.filters
        if self.entity_type and self.query.strip():
            # Words narrow a search far more than a type, which may hold most of the file.
            filters["entity_type__unindexed"] = filters.pop("entity_type")
        return Q(**filters)

    def identified(self, lookup: str, prefix: str = "") -> Q:
        """The query taken as an identifier: with the lookup `exact`, or `begins`."""
        typed = self.query.replace("\x00", "").strip()
        if not typed:
            return Q(pk__in=[])
        spellings = sorted({typed, typed.upper(), typed.lower()})
        ways = [Q(**{f"{prefix}identifier__{lookup}": spelling}) for spelling in spellings]
        if typed.isdecimal():
            short = f"{prefix}short_identifier"
            ways.append(Q(**{short: typed, f"{short}__gt": ""}))
        return Q(*ways, _connector=Q.OR)
