"""`reindex`: validate every approved record again, and rebuild all that is derived from it."""

from typing import Any

from django.utils.translation import gettext as _

from authorities import workflow
from authorities.management.base import VedetteCommand
from authorities.models import Authority


class Command(VedetteCommand):
    help = "Revalidates the records, and rebuilds the search index, the links and the findings."

    def handle(self, *args: Any, **options: Any) -> None:
        counts = {"records": workflow.reindex()}
        counts["errors"] = Authority.objects.approved().filter(has_errors=True).count()
        self.stderr.write(_("Records: %(records)d. With errors: %(errors)d.") % counts, str)
