"""Writes the approved records, or those that a search finds."""

import codecs
import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.utils.translation import gettext as _

from ... import exporting, search
from ...profiles import get_profile, profile_names
from ...unimarc.formats.registry import FORMATS
from ..base import REFUSED, VedetteCommand
from ..progress import ProgressBar

INTERRUPTED = 130


class Command(VedetteCommand):
    help = "Write the approved records in order of creation, deleted ones with their status."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--format", required=True, choices=list(FORMATS))
        parser.add_argument("--output", metavar="FILE", help="by default, the standard output")
        parser.add_argument("--query", default="", help="words or an identifier, as in a search")
        parser.add_argument("--type", default="", help="an entity type, such as topic or person")
        parser.add_argument("--state", default="", choices=search.State.values)
        parser.add_argument("--has-errors", action="store_true", help="only records with errors")

    def handle(self, *args: Any, **options: Any) -> None:
        _check_type(options["type"])
        criteria = search.Criteria(
            options["query"], options["type"], options["state"], options["has_errors"]
        )
        bar = ProgressBar(self.stderr)
        base_url = settings.VEDETTE_URL.geturl() if settings.VEDETTE_URL else ""
        keys = exporting.keys_of(search.matching(criteria))
        export = exporting.export(keys, options["format"], base_url, bar.show)
        try:
            if options["output"] in (None, "-"):
                self._print(export)
            else:
                exporting.save(export, Path(options["output"]))
        except KeyboardInterrupt:
            raise CommandError(_("Stopped."), returncode=INTERRUPTED) from None
        finally:
            bar.clear()
        for identifier, message in export.adjusted:
            bar.say(f"{identifier}: {message}")
        for identifier, message in export.left_out:
            line = _("%(identifier)s was left out. %(reason)s")
            bar.say(line % {"identifier": identifier, "reason": message})
        summary = _("%(written)d written, %(left_out)d left out.")
        bar.say(summary % {"written": export.written, "left_out": len(export.left_out)})
        if export.left_out:
            sys.exit(1)

    def _print(self, chunks: Iterable[bytes]) -> None:
        stream = getattr(self.stdout, "buffer", None)
        if stream is None:  # A caller in this process, who gave a stream of text.
            for text in codecs.iterdecode(chunks, "utf-8"):
                self.stdout.write(text, ending="")
            return
        try:
            stream.writelines(chunks)
            stream.flush()
        except OSError as error:
            # Or Python would try to flush it again on leaving, and complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
            if isinstance(error, BrokenPipeError):
                sys.exit(1)
            message = _("The output cannot be written: %(cause)s.") % {"cause": error.strerror}
            raise CommandError(message, returncode=REFUSED) from error


def _check_type(key: str) -> None:
    if not key or key in get_profile().entity_types:
        return
    known = dict.fromkeys(
        each for name in profile_names() for each in get_profile(name).entity_types
    )
    if key not in known:
        message = _("“%(type)s” is not a type of entity. Use one of: %(types)s.")
        raise CommandError(message % {"type": key, "types": ", ".join(known)}, returncode=REFUSED)
