"""What Vedette's commands share."""

from typing import Any

from django.core.management import BaseCommand, CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor

from ..unimarc.errors import VedetteError

REFUSED = 2
"""The exit status of a command that did nothing, because of what it was given."""


class VedetteCommand(BaseCommand):
    """Turns a user's mistake into a sentence, and migrates the database if it uses one."""

    requires_system_checks: list[str] = []
    uses_database = True

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            if self.uses_database:
                migrate()
            return super().execute(*args, **options)
        except VedetteError as error:
            raise CommandError(error, returncode=REFUSED) from error
        except OperationalError as error:
            raise CommandError(
                f"The database cannot be used: {error}", returncode=REFUSED
            ) from error


def migrate() -> None:
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        call_command("migrate", interactive=False, verbosity=0)
