"""What the navigation bar needs on every page."""

from functools import cache, cached_property
from typing import Any

from django.conf import settings
from django.db import connection
from django.http import HttpRequest

from authorities.models import Batch, Library, Revision
from authorities.models.sql import Sql, composed
from authorities.profiles import get_profile
from authorities.unimarc.profile import Profile
from authorities.unimarc.profiles import DEFAULT_PROFILE

from .access import may_read


class Navigation:
    """It asks the database once, and only if the page shows a cataloguer's links."""

    def __init__(self, request: HttpRequest) -> None:
        self._request = request
        self.languages = settings.LANGUAGES

    def may_read(self) -> bool:
        return may_read(self._request)

    def waiting(self) -> int:
        return self._facts[0]

    def uploads(self) -> int:
        return self._facts[1]

    def profile(self) -> Profile:
        return get_profile(self._facts[2] or DEFAULT_PROFILE)

    @cached_property
    def _facts(self) -> tuple[int, int, str | None]:
        with connection.cursor() as cursor:
            cursor.execute(*_query())
            waiting, uploads, profile_name = cursor.fetchone()
        return waiting, uploads, profile_name


@cache
def _query() -> Sql:
    """Compiled once: for the ORM to do so each time took a tenth of a page's time."""
    parts = (
        Revision.objects.submitted().order_by().values("pk"),
        Batch.objects.waiting().order_by().values("pk"),
        Library.objects.values("default_profile"),
    )
    query = "SELECT (SELECT count(*) FROM ({}) AS t), (SELECT count(*) FROM ({}) AS t), ({})"
    return composed(query, *(part.query.sql_with_params() for part in parts))


def navigation(request: HttpRequest) -> dict[str, Any]:
    return {"navigation": Navigation(request)}
