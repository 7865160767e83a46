"""The authority file as every interface presents it."""

from contextlib import suppress
from http import HTTPStatus

from django.http import HttpRequest
from django.utils.translation import gettext as _

from authorities.models import Authority, Library
from authorities.profiles import get_profile, profile_names
from authorities.unimarc.profiles import ProfileError

from .gate import Refusal


def title() -> str:
    return _("%(agency)s authority file") % {"agency": Library.load().agency}


def site(request: HttpRequest) -> str:
    """The site's address, with no slash at its end."""
    return request.build_absolute_uri("/").rstrip("/")


def entity_types() -> dict[str, str]:
    """Labels by key, from every profile that a record may have."""
    types = dict(get_profile().entity_types)
    for name in profile_names():
        with suppress(ProfileError):
            types |= get_profile(name).entity_types
    return {key: _(kind.label) for key, kind in types.items()}


def find(identifier: str) -> Authority | None:
    """The authority with its approved version."""
    if "\x00" in identifier:  # PostgreSQL refuses to look for it.
        return None
    return Authority.objects.approved().with_records().filter(identifier=identifier).first()


def approved(identifier: str) -> Authority:
    if authority := find(identifier):
        return authority
    raise Refusal(HTTPStatus.NOT_FOUND, _("No approved record has this identifier."))
