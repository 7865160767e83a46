"""`check_authorities`: the quality report, a line per finding."""

import json
from argparse import ArgumentParser
from collections import Counter
from typing import Any

from django.core.management import CommandError

from ...quality import report
from ...unimarc.validation import Severity
from ..base import VedetteCommand


class Command(VedetteCommand):
    help = "Checks the stored records against the format and against one another."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--json", dest="as_json", action="store_true", help="Print each finding as JSON."
        )

    def handle(self, *args: Any, as_json: bool, **options: Any) -> None:
        counts: Counter[str] = Counter()
        for line in report.lines():
            counts[line.severity] += 1
            if as_json:
                self.stdout.write(json.dumps(line._asdict(), ensure_ascii=False))
            else:
                text = f"{line.id}: {line.severity} {line.rule}: {line.message}"
                self.stdout.write(" ".join(text.split()))
        summary = f"Errors: {counts[Severity.ERROR]}. Warnings: {counts[Severity.WARNING]}."
        if counts[Severity.ERROR]:
            raise CommandError(summary, returncode=1)
        self.stderr.write(summary, style_func=str)
