"""`restore`: a backup into an empty site."""

import signal
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from authorities.management.base import VedetteCommand
from authorities.management.progress import ProgressBar
from editor.backups import restore


class Command(VedetteCommand):
    help = "Fills a site that has no users and no records from a backup, on either database."
    uses_database = False  # It migrates by itself, once it knows that the backup is sound.

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="A file that `backup` made.")

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that it clears up.
        bar = ProgressBar(self.stderr)
        manifest = restore(file, bar.show)
        bar.say(_("Restored the site as it was at %(time)s.") % {"time": manifest.taken_at})
        bar.say(manifest.summary)
