"""What Vedette's commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError, IntegrityError
from django.utils.translation import gettext as _

from .. import schema
from ..unimarc.errors import VedetteError

REFUSED = 2
"""The exit status of a command that did nothing, because of what it was given."""


class VedetteCommand(BaseCommand):
    """Turns a user's mistake into a sentence, and migrates the database if it uses one."""

    requires_system_checks: list[str] = []
    uses_database = True

    def execute(self, *args: Any, **options: Any) -> str | None:
        with _as_sentences():
            if self.uses_database:
                schema.migrate()
            return super().execute(*args, **options)


@contextmanager
def _as_sentences() -> Iterator[None]:
    """`--traceback` still shows where each came from."""
    try:
        yield
    except (IntegrityError, BrokenPipeError):  # A fault of ours; a reader that has had enough.
        raise
    except VedetteError as error:
        raise CommandError(error, returncode=REFUSED) from error
    except DatabaseError as error:
        message = _("The database cannot be used: %(cause)s") % {"cause": error}
        raise CommandError(message, returncode=REFUSED) from error
    except OSError as error:
        if not error.filename:
            raise CommandError(error, returncode=REFUSED) from error
        message = _("%(path)s cannot be used: %(cause)s.")
        message %= {"path": error.filename, "cause": error.strerror}
        raise CommandError(message, returncode=REFUSED) from error
