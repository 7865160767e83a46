"""Prints a profile as an Avram schema, with no database."""

import json
from argparse import ArgumentParser
from typing import Any

from ...profiles import get_profile
from ...unimarc.avram import avram_schema
from ...unimarc.profiles import DEFAULT_PROFILE
from ..base import VedetteCommand


class Command(VedetteCommand):
    help = "Print a profile as an Avram schema, in JSON. Needs no database."
    uses_database = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--profile", default=DEFAULT_PROFILE, help="default: %(default)s")

    def handle(self, *args: Any, profile: str, **options: Any) -> None:
        schema = avram_schema(get_profile(profile))
        self.stdout.write(json.dumps(schema, indent=2))
