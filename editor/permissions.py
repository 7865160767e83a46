"""Answers `has_perm` from one plain query. `ModelBackend`'s two took an eighth of each page."""

from typing import cast

from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.http import HttpRequest

_GRANTED = """
    SELECT app_label || '.' || codename
    FROM auth_permission JOIN django_content_type AS type ON type.id = content_type_id
    WHERE auth_permission.id IN (
        SELECT permission_id FROM auth_user_user_permissions WHERE user_id = %s
        UNION ALL
        SELECT permission_id FROM auth_group_permissions JOIN auth_user_groups USING (group_id)
        WHERE user_id = %s
    )
"""


class PermissionBackend:
    """It signs nobody in. That, and the rarer questions, are left to `ModelBackend`."""

    def authenticate(self, request: HttpRequest | None, **credentials: object) -> None:
        return None

    def has_perm(self, user: User | AnonymousUser, perm: str, obj: object = None) -> bool:
        if user.is_active and obj is None and perm in _granted(user):
            return True
        raise PermissionDenied  # So that no other backend is asked.


def _granted(user: User | AnonymousUser) -> set[str]:
    """Kept on the instance, which lasts for one request."""
    if "granted" not in vars(user):
        with connection.cursor() as cursor:
            cursor.execute(_GRANTED, [user.pk] * 2)
            vars(user)["granted"] = {name for (name,) in cursor.fetchall()}
    return cast(set[str], vars(user)["granted"])
