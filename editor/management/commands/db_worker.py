"""`db_worker`: the task library's worker, which here can start before any web process has."""

from django_tasks_db.management.commands import db_worker

from authorities.management.base import VedetteCommand


class Command(VedetteCommand, db_worker.Command):
    help = "Migrates the database, then runs background jobs: imports, exports and counts."

    def configure_logging(self, verbosity: int) -> None:
        """VEDETTE_LOG_LEVEL decides, as it does for the other processes."""
