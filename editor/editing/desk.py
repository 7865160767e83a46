"""Who is editing which record, and in what capacity."""

from dataclasses import dataclass
from typing import Any

from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from authorities.models import Authority, Revision
from authorities.unimarc.profile import Profile
from authorities.unimarc.record import Record


@dataclass(frozen=True)
class Desk:
    user: User
    profile: Profile
    authority: Authority | None = None
    """None for a new record that has not been saved."""
    submission: Revision | None = None
    """What the user is amending, as its reviewer."""
    token: str = ""
    """Names a new record until it has an identifier."""

    @property
    def approved(self) -> Record | None:
        return self.authority.record if self.authority and self.authority.current else None

    def as_json(self) -> dict[str, Any]:
        """What the page sends back with each request, for `DeskForm`."""
        return {
            "user": self.user.pk,
            "profile": self.profile.name,
            "authority": self.authority.pk if self.authority else None,
            "submission": self.submission.pk if self.submission else None,
            "token": self.token,
        }

    def standing(self, revision: Revision | None) -> dict[str, Any]:
        """What the page's header says of the stored work, and where that work is found."""
        is_discardable = revision and revision.state != Revision.State.SUBMITTED
        return {
            "desk": self.as_json(),
            "address": self._address(),
            "state": revision.state if revision else "approved" if self.approved else "new",
            "stateName": self._state_name(revision),
            "saved": _saved(revision) if revision else "",
            "discard": reverse("discard", args=[revision.pk])
            if revision and is_discardable
            else "",
        }

    def others(self) -> list[dict[str, str]]:
        """Other people's open work on the record."""
        if self.authority is None:
            return []
        work = self.authority.revisions.under_way()
        own = {"pk": self.submission.pk} if self.submission else {"author": self.user}
        return [
            {"text": _under_way(revision), "url": revision.get_absolute_url()}
            for revision in work.exclude(**own)
        ]

    def _address(self) -> str:
        if self.submission:
            return reverse("amend", args=[self.submission.pk])
        return reverse("edit", args=[self.authority.identifier]) if self.authority else ""

    def _state_name(self, revision: Revision | None) -> str:
        if revision:
            return revision.get_state_display()
        return _("Approved") if self.approved else _("New")


def _saved(revision: Revision) -> str:
    moment = timezone.localtime(revision.changed_at)
    style = "TIME_FORMAT" if moment.date() == timezone.localdate() else "DATETIME_FORMAT"
    return _("Saved %(time)s") % {"time": formats.date_format(moment, style)}


def _under_way(revision: Revision) -> str:
    if revision.state == Revision.State.SUBMITTED:
        return _("%(name)s has submitted a change to this record.") % {"name": revision.author_name}
    return _("%(name)s has a draft of this record.") % {"name": revision.author_name}
