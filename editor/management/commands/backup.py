"""`backup`: the whole site in one file."""

import signal
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from authorities.management.base import VedetteCommand
from authorities.management.progress import ProgressBar
from editor.backups import back_up


class Command(VedetteCommand):
    help = "Saves the records, history, users, settings and profiles. The site can keep running."
    uses_database = False  # As it stands: the backup comes before an upgrade's migrations.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="The ZIP file to create.")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that it clears up.
        bar = ProgressBar(self.stderr)
        manifest = back_up(file, bar.show)
        bar.say(_("Saved in %(path)s.") % {"path": file})
        bar.say(manifest.summary)
