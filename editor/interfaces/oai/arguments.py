"""The arguments of an OAI-PMH request, and the protocol's errors."""

import re
from datetime import UTC, datetime, time
from typing import NamedTuple

from django.http import QueryDict
from django.utils.translation import gettext as _

from authorities.unimarc.errors import VedetteError

TOKEN = "resumptionToken"  # noqa: S105

Arguments = dict[str, str]


class OaiError(VedetteError):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class _Verb(NamedTuple):
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    is_resumable: bool = False


_LISTING = _Verb(("metadataPrefix",), ("from", "until", "set"), is_resumable=True)
_VERBS = {
    "Identify": _Verb(),
    "ListMetadataFormats": _Verb(optional=("identifier",)),
    "ListSets": _Verb(is_resumable=True),
    "GetRecord": _Verb(("identifier", "metadataPrefix")),
    "ListIdentifiers": _LISTING,
    "ListRecords": _LISTING,
}

# A response repeats its request's arguments, so they must fit the types of its schema.
_NAME = r"[A-Za-z0-9\-_.!~*'()]+"
_DATESTAMP = r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ)?"
_SYNTAX = {
    "identifier": r"([^%#\[\]\x00-\x1f]|%[0-9A-Fa-f]{2})+",
    "metadataPrefix": _NAME,
    "set": f"{_NAME}(:{_NAME})*",
    "from": _DATESTAMP,
    "until": _DATESTAMP,
}


def checked(given: QueryDict) -> Arguments:
    """Raises badVerb or badArgument."""
    verbs = given.getlist("verb")
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise OaiError("badVerb", _("Give one of: %(verbs)s.") % {"verbs": ", ".join(_VERBS)})
    verb = _VERBS[verbs[0]]
    if verb.is_resumable and TOKEN in given:
        verb = _Verb((TOKEN,))
    for name, values in given.lists():
        if name not in ("verb", *verb.required, *verb.optional):
            raise _bad(_("The argument %(name)s is not allowed here."), name)
        if len(values) > 1:
            raise _bad(_("The argument %(name)s is repeated."), name)
        if not re.fullmatch(_SYNTAX.get(name, ".+"), values[0], re.ASCII):
            raise _bad(_("The argument %(name)s is malformed."), name)
    for name in verb.required:
        if name not in given:
            raise _bad(_("The argument %(name)s is missing."), name)
    return {name: values[0] for name, values in given.lists()}


def period(arguments: Arguments) -> tuple[datetime | None, datetime | None]:
    """The first and the last instant that `from` and `until` take in."""
    start, end = _moment(arguments, "from"), _moment(arguments, "until")
    if end and "T" in arguments["until"]:
        end = end.replace(microsecond=time.max.microsecond)
    elif end:
        end = datetime.combine(end, time.max, UTC)
    if start and end and len(arguments["from"]) != len(arguments["until"]):
        raise OaiError("badArgument", _("Give a time in both from and until, or in neither."))
    if start and end and start > end:
        raise OaiError("badArgument", _("The from date is later than the until date."))
    return start, end


def _moment(arguments: Arguments, name: str) -> datetime | None:
    if name not in arguments:
        return None
    try:
        return datetime.fromisoformat(arguments[name]).replace(tzinfo=UTC)
    except ValueError:
        raise _bad(_("The argument %(name)s is not a real date."), name) from None


def _bad(message: str, name: str) -> OaiError:
    return OaiError("badArgument", message % {"name": name})
