"""Which migrations the database has had, and giving it the rest, one process at a time."""

from collections.abc import Iterable
from contextlib import AbstractContextManager

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.state import ProjectState
from django.utils.translation import gettext as _

from .models.holding import held
from .unimarc.errors import VedetteError

Migrations = set[tuple[str, str]]
"""Each an app and a migration's name."""


class FromLaterVersion(VedetteError):
    """This version would misread the data, or damage it."""


def migrate() -> None:
    with locked():
        if applied() != set(MigrationLoader(None).graph.nodes):
            call_command("migrate", interactive=False, verbosity=0)


def locked() -> AbstractContextManager[None]:
    """Wait until no other process is migrating or restoring this database."""
    return held("schema")


def applied() -> Migrations:
    loader = MigrationLoader(connection)
    return known(key for key in loader.applied_migrations if key[0] in loader.migrated_apps)


def known(migrations: Iterable[tuple[str, str]]) -> Migrations:
    migrations = set(migrations)
    if unknown := migrations - set(MigrationLoader(None).graph.nodes):
        message = _(
            "This data was written by a later version of Vedette (migration %(name)s). "
            "Upgrade Vedette first."
        )
        raise FromLaterVersion(message % {"name": ".".join(min(unknown))})
    return migrations


def state_after(migrations: Migrations) -> ProjectState:
    return MigrationLoader(None).project_state(sorted(migrations))


def move_to(migrations: Migrations) -> None:
    """Undo and apply migrations until the database has had exactly these."""
    present = applied()
    for wanted, backwards in ((present - migrations, True), (migrations - present, False)):
        executor = MigrationExecutor(connection)
        every = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
        plan = [(step, backwards) for step, _ in every if (step.app_label, step.name) in wanted]
        if plan:
            executor.migrate([], plan[::-1] if backwards else plan)
