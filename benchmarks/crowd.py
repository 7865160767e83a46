"""25 cataloguers edit and approve the same few records over HTTP, while a file is imported."""

import json
import random
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from subprocess import DEVNULL
from typing import Any

import requests
from lxml import html

from . import generator
from .sites import MANAGE, Site, serving, sign_in
from .tables import percentile_95

CATALOGUERS = 25
RECORDS = [generator.identifier(number) for number in range(0, 100, 10)]
"""Ten subjects, so that most changes meet someone else's."""
CHECKS_FOR_EACH_CHANGE = 8
SECONDS_BETWEEN_CHECKS = 1.0
IMPORTED = 100_000


@dataclass
class Cataloguer:
    url: str
    pk: int
    session: requests.Session
    checks: list[float] = field(default_factory=list)
    saves: list[float] = field(default_factory=list)
    approved: list[tuple[str, str]] = field(default_factory=list)
    errors: int = 0

    def work(self, importer: subprocess.Popen[bytes]) -> None:
        chance = random.Random(self.pk)
        while importer.poll() is None:
            try:
                self._add_variant(chance.choice(RECORDS), chance)
            except requests.RequestException as error:
                print(error, file=sys.stderr)
                self.errors += 1

    def _add_variant(self, identifier: str, chance: random.Random) -> None:
        time.sleep(chance.uniform(0, 2 * SECONDS_BETWEEN_CHECKS))
        page = self.session.get(f"{self.url}/edit/{identifier}")
        page.raise_for_status()
        opening = json.loads(html.fromstring(page.content).get_element_by_id("opening").text or "")
        ancestor, variant = opening["ancestor"], f"Variant {self.pk} {len(self.approved)} end"
        desk = {"user": self.pk, "profile": "unimarc-a"}
        desk["authority"] = opening["standing"]["desk"]["authority"]
        content = [ancestor[0], [*ancestor[1], ["450", "  ", [["a", variant]]]]]
        for _ in range(CHECKS_FOR_EACH_CHANGE):
            time.sleep(chance.uniform(0, 2 * SECONDS_BETWEEN_CHECKS))
            self._post("check", desk | {"content": content}, self.checks)
        answer: dict[str, Any] = {}
        while "next" not in answer:  # It stops to show the changes of others that it took in.
            change = {"content": content, "ancestor": ancestor, "step": "approve"}
            answer = self._post("save", desk | change, self.saves)
            content = ancestor = answer["record"]
        self.approved.append((identifier, variant))

    def _post(self, name: str, body: dict[str, Any], times: list[float]) -> dict[str, Any]:
        headers = {"X-CSRFToken": self.session.cookies["csrftoken"] or ""}
        start = time.perf_counter()
        response = self.session.post(f"{self.url}/editor/{name}", json=body, headers=headers)
        times.append((time.perf_counter() - start) * 1000)
        response.raise_for_status()
        return dict(response.json())

    def count_lost(self) -> int:
        return sum(
            variant not in self.session.get(f"{self.url}/records/{identifier}").text
            for identifier, variant in self.approved
        )


def run(site: Site) -> dict[str, float]:
    """The site must hold the generator's records."""
    command = [sys.executable, MANAGE, "import_records", str(_other_records(site))]
    with serving(site) as url:
        team = [_cataloguer(url, *signed_in) for signed_in in sign_in(site, CATALOGUERS).items()]
        with (
            subprocess.Popen(command, env=site, stdout=DEVNULL, stderr=DEVNULL) as importer,
            ThreadPoolExecutor(CATALOGUERS) as pool,
        ):
            list(pool.map(lambda cataloguer: cataloguer.work(importer), team))
        checks = [duration for cataloguer in team for duration in cataloguer.checks]
        saves = [duration for cataloguer in team for duration in cataloguer.saves]
        return {
            "Validations": len(checks),
            "Validation, 95th percentile in ms": percentile_95(checks),
            "Approvals": sum(len(cataloguer.approved) for cataloguer in team),
            "Save and approve, 95th percentile in ms": percentile_95(saves),
            "Errors": sum(cataloguer.errors for cataloguer in team) + bool(importer.returncode),
            "Lost updates": sum(cataloguer.count_lost() for cataloguer in team),
        }


def _cataloguer(url: str, pk: int, session_key: str) -> Cataloguer:
    session = requests.Session()
    session.trust_env = False
    session.cookies["sessionid"] = session_key
    return Cataloguer(url, pk, session)


def _other_records(site: Site) -> Path:
    """The generator's records under other identifiers, so that all are new."""
    path = Path(site["VEDETTE_HOME"], "others.xml")
    path.write_bytes(generator.file(IMPORTED).read_bytes().replace(b">G0", b">H0"))
    return path
