"""Loads files of records as approved."""

import json
import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, closing
from typing import Any

from django.core.management import CommandError
from django.utils.translation import gettext as _

from ...importing import files, loading
from ...importing.ledger import Ledger
from ...importing.notes import Note
from ...importing.tally import COUNTS, Outcome, Tally
from ...models import Batch, Library
from ...models.batch import Topic
from ...profiles import get_profile
from ...unimarc.formats.errors import UnclearEncoding, UnreadableFile
from ...unimarc.formats.source import printable
from ..base import REFUSED, VedetteCommand
from ..progress import ProgressBar

INTERRUPTED = 130
MOST_NOTES = 10
"""Of each topic but rejections, which are all shown."""


class Command(VedetteCommand):
    help = "Load files of authority records as approved. The format and encoding are detected."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE", help="- is the standard input")
        parser.add_argument("--profile", help="by default, the library's")
        parser.add_argument("--encoding", default="", help="such as utf-8, iso5426 or cp1251")
        parser.add_argument(
            "--on-match",
            choices=Batch.OnMatch.values,
            default=Batch.OnMatch.SKIP.value,
            help="for a record whose identifier is taken (default: skip)",
        )
        parser.add_argument("--dry-run", action="store_true", help="report, and change nothing")
        parser.add_argument("--json", action="store_true", help="print the counts as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        self.bar = ProgressBar(self.stderr)
        library = Library.objects.first() or Library()
        profile = get_profile(options["profile"] or library.default_profile)
        counts: Counter[str] = Counter()
        with ExitStack() as stack:
            # Every file is checked before any is loaded, so that a refusal changes nothing.
            batches = [
                self._checked(stack, name, profile.name, options) for name in options["files"]
            ]
            ledger = stack.enter_context(closing(Ledger()))
            try:
                for number, batch in enumerate(batches, 1):
                    if options["dry_run"]:
                        counts += self._follow(batch, loading.rehearse(batch, ledger)).counts
                    else:
                        counts += self._load(batch, batches[number:]).counts
            except KeyboardInterrupt:
                self.bar.clear()
                message = _("Stopped. Run it again to finish, or undo it on the Import page.")
                message = _("Stopped.") if options["dry_run"] else message
                raise CommandError(message, returncode=INTERRUPTED) from None
        self._conclude(counts, options)

    def _checked(self, stack: ExitStack, name: str, profile: str, options: dict[str, Any]) -> Batch:
        try:
            batch = files.batch_for(
                stack.enter_context(files.rereadable(name)),
                name=printable(name),
                profile_name=profile,
                encoding=options["encoding"],
                on_match=options["on_match"],
            )
            with files.opened(batch) as file:
                for notice in file.notices:
                    self.bar.say(f"{name}: {notice}")
        except UnreadableFile as error:
            advice = _("Name it with --encoding.") if isinstance(error, UnclearEncoding) else ""
            message = printable(f"{name}: {error} {advice}".rstrip())
            raise CommandError(message, returncode=REFUSED) from error
        return batch

    def _load(self, batch: Batch, later: list[Batch]) -> Tally:
        batch.save()
        with batch.running(), closing(loading.load(batch, later)) as work:
            return self._follow(batch, work)

    def _follow(self, batch: Batch, work: Iterator[loading.Progress]) -> Tally:
        tally, shown = Tally(), Counter[str]()
        for fraction, tally, notes in work:
            for note in notes:
                shown[note.topic] += 1
                if note.topic == Topic.REJECTED or (
                    note.topic not in (Topic.ERRORS, Topic.REPLACED)
                    and shown[note.topic] <= MOST_NOTES
                ):
                    self.bar.say(f"{batch.name}: {_line(note)}")
            self.bar.show(fraction, _("%(count)d read") % {"count": tally.counts["read"]})
        self.bar.clear()
        message = _("%(topic)s: %(count)d more, which the Import page lists.")
        if batch.pk is None:
            message = _("%(topic)s: %(count)d more.")
        for topic in (Topic.SKIPPED, Topic.DUPLICATE, Topic.NOTICE):
            if (more := shown[topic] - MOST_NOTES) > 0:
                self.bar.say(f"{batch.name}: " + message % {"topic": topic.label, "count": more})
        return tally

    def _conclude(self, counts: Counter[str], options: dict[str, Any]) -> None:
        values = {name: counts[name] for name in COUNTS}
        summary = _(
            "%(read)d read: %(created)d created, %(replaced)d replaced, %(unchanged)d unchanged, "
            "%(skipped)d skipped, %(rejected)d rejected. %(with_errors)d with errors."
        )
        self.stdout.write(json.dumps(values) if options["json"] else summary % values)
        if options["dry_run"]:
            self.bar.say(_("This was a dry run: nothing was changed."))
        if counts[Outcome.REJECTED]:
            sys.exit(1)


def _line(note: Note) -> str:
    place = _("record %(position)d") % {"position": note.position} if note.position else ""
    name = f"({note.identifier})" if note.identifier and place else note.identifier
    verdict = {Topic.REJECTED.value: _("rejected"), Topic.SKIPPED.value: _("skipped")}
    subject = " ".join(filter(None, (place, name, verdict.get(note.topic))))
    return f"{subject}: {note.message}"
