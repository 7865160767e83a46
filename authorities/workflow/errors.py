"""Why the workflow refuses a step."""

from typing import Self

from django.utils.translation import gettext as _

from ..unimarc.combining import Clash
from ..unimarc.errors import VedetteError
from ..unimarc.profile import Profile
from ..unimarc.validation import Finding, describe


class Refused(VedetteError):
    """The step was not taken, and nothing has changed."""


class Outdated(Refused):
    """What the user was looking at has changed since."""

    @classmethod
    def record(cls) -> Self:
        return cls(_("The record has changed since you last saw it. Look at it again."))


class Blocked(Refused):
    """The record has errors that it did not inherit."""

    def __init__(self, findings: list[Finding], profile: Profile) -> None:
        errors = " ".join(f"{f.location}: {describe(f, profile)}" for f in findings[:3])
        super().__init__(_("Correct the errors first. %(errors)s") % {"errors": errors})
        self.findings = findings


class Clashing(Refused):
    """Someone else has changed the same fields."""

    def __init__(self, clashes: list[Clash]) -> None:
        super().__init__(_("This clashes with a change that was approved in the meantime."))
        self.clashes = clashes
