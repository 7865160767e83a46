"""Django's admin. Records are read-only in it, and its actions go through the workflow."""

from django.contrib import admin
from django_tasks_db.admin import DBTaskResult  # type: ignore[attr-defined]

from . import library, records, tokens, users

__all__ = ["library", "records", "tokens", "users"]

admin.site.unregister(DBTaskResult)  # Each job has its own page on the site.
