"""The one-time link by which the first administrator is created."""

import secrets

from django.contrib.auth.models import Group, User
from django.utils.crypto import constant_time_compare

from authorities.models import Library
from authorities.roles import Role
from authorities.workflow import door


def token() -> str | None:
    """The secret part of the link, for as long as the site has no user."""
    with door() as library:
        if User.objects.exists():
            return None
        if not library.setup_token:
            library.setup_token = secrets.token_urlsafe(24)
            library.save(update_fields=["setup_token"])
        return library.setup_token


def is_valid(library: Library, candidate: str) -> bool:
    is_open = bool(library.setup_token) and not User.objects.exists()
    return is_open and constant_time_compare(candidate, library.setup_token)


def finish(library: Library, user: User) -> None:
    user.groups.add(Group.objects.get(name=Role.ADMINISTRATOR))
    library.setup_token = ""
    library.save(update_fields=["setup_token"])
