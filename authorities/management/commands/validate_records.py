"""Checks files of records, with no database."""

import json
import sys
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from ...importing.candidates import STAND_IN
from ...importing.files import rereadable
from ...profiles import get_profile
from ...unimarc import lifecycle
from ...unimarc.formats.errors import UnclearEncoding, UnreadableFile
from ...unimarc.formats.reading import Entry, RecordFile
from ...unimarc.formats.source import printable
from ...unimarc.profile import Profile
from ...unimarc.profiles import DEFAULT_PROFILE
from ...unimarc.validation import Severity, describe, validate
from ..base import REFUSED, VedetteCommand
from ..progress import ProgressBar


class Line(NamedTuple):
    record: int
    id: str | None
    severity: str
    rule: str
    location: str
    message: str


class Command(VedetteCommand):
    help = "Check files of authority records against a profile. Needs no database."
    uses_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="+", metavar="FILE", help="- is the standard input")
        parser.add_argument("--profile", default=DEFAULT_PROFILE)
        parser.add_argument("--encoding", default="", help="such as utf-8, iso5426 or cp1251")
        parser.add_argument("--json", action="store_true", help="print each finding as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        self.bar = ProgressBar(self.stderr)
        self.counts: Counter[str] = Counter()
        profile = get_profile(options["profile"])
        for name in options["files"]:
            try:
                for line in self._lines(name, profile, options["encoding"]):
                    self.counts[line.severity] += 1
                    self._print(name, line, options)
            except UnreadableFile as error:
                advice = _("Name it with --encoding.") if isinstance(error, UnclearEncoding) else ""
                self.bar.say(f"{name}: {error} {advice}".rstrip())
                self.counts["unreadable"] += 1
        if self.counts["read"]:
            summary = _("%(read)d read. Errors: %(error)d. Warnings: %(warning)d.")
            self.bar.say(summary % self.counts)
        if self.counts["unreadable"] or self.counts[Severity.ERROR]:
            sys.exit(REFUSED if self.counts["unreadable"] else 1)

    def _lines(self, name: str, profile: Profile, encoding: str) -> Iterator[Line]:
        with rereadable(name) as path, path.open("rb") as stream:
            file = RecordFile(stream, profile, encoding=encoding)
            for notice in file.notices:
                self.bar.say(f"{name}: {notice}")
            for entry in file:
                self.counts["read"] += 1
                yield from _findings(entry, profile, from_sheet=not file.format.lossless)
                if entry.position % 1000 == 0:
                    self.bar.show(file.source.fraction_read)

    def _print(self, name: str, line: Line, options: dict[str, Any]) -> None:
        if options["json"]:
            source = {"file": name} if len(options["files"]) > 1 else {}
            text = json.dumps(line._asdict() | source)
        else:
            record = f"{name}:{line.record} {line.id or '-'}"
            text = printable(f"{record} {line.severity} {line.location}: {line.message}")
            encoding = getattr(self.stdout, "encoding", None) or "utf-8"
            text = text.encode(encoding, "backslashreplace").decode(encoding)
        self.bar.clear()
        self.stdout.write(text)


def _findings(entry: Entry, profile: Profile, *, from_sheet: bool) -> Iterator[Line]:
    position, record = entry.position, entry.record
    if record is None:
        yield Line(position, None, Severity.ERROR, "unreadableRecord", "LDR", entry.located_problem)
        return
    identifier = lifecycle.identifier(record, profile)
    if from_sheet and not identifier:
        record = lifecycle.with_identifier(record, profile, STAND_IN)
    for rule, location, message in entry.notices:
        yield Line(position, identifier, Severity.WARNING, rule, location or "LDR", message)
    for found in validate(record, profile):
        message = describe(found, profile)
        yield Line(position, identifier, found.severity, found.rule, found.location, message)
