"""What the navigation bar needs on every page."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest

from authorities.models import Batch, Library, Revision

from .access import may_read


def navigation(request: HttpRequest) -> dict[str, Any]:
    # Templates call these only if they show them.
    return {
        "navigation": {
            "languages": settings.LANGUAGES,
            "may_read": lambda: may_read(request),
            "waiting": Revision.objects.submitted().count,
            "uploads": Batch.objects.waiting().count,
            "profile": lambda: Library.load().profile,
        }
    }
