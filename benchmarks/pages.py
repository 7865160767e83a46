"""Times pages inside the server. It runs in a process of a site that holds generated records.

The peer is the search that Django's admin gives any model: `icontains` on the heading.
"""

import csv
import json
import random
import string
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from django.contrib.auth.models import Group, User
from django.core.management import call_command
from django.test import Client

from authorities import workflow
from authorities.models import Authority
from authorities.quality import survey
from authorities.unimarc.record import DataField, Subfield

from . import generator
from .tables import percentile_95

PEER = "Peer: Django's `icontains` search"
SAMPLES = 100
SUBMISSIONS = 200

Request = Callable[[], Any]


def main() -> None:
    """Prints each workload's 95th percentile in milliseconds, as JSON."""
    times = {}
    for name, requests in _workloads():
        requests[0]()  # Templates and profiles are compiled once.
        times[name] = percentile_95([_milliseconds(request) for request in requests])
    print(json.dumps(times))


def _milliseconds(request: Request) -> float:
    start = time.perf_counter()
    request()
    return (time.perf_counter() - start) * 1000


def _workloads() -> Iterator[tuple[str, list[Request]]]:

    user, records = _prepare()
    client = Client(headers={"host": "localhost"})
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")

    def get(path: str, **query: str) -> Request:
        return lambda: _succeed(client.get(path, query))

    def post(path: str, content: object, **more: object) -> Request:
        body = {"user": user.pk, "profile": "unimarc-a", "content": content, **more}
        return lambda: _succeed(client.post(path, body, "application/json"))

    def link_to(text: str) -> object:
        return [records[0].record.label, [["550", "  ", [["a", text]]]]]

    kinds = _queries(records)
    mixed = [query for queries in kinds.values() for query in queries[:20]]
    for kind, queries in kinds.items():
        yield f"Search: {kind}", [get("/search", q=query) for query in queries]
    yield "Search: within a type", [get("/search", q=query, type="place") for query in mixed]
    yield "Search: within a rare type", [get("/search", q=query, type="genre") for query in mixed]
    yield "Suggest", [post("/editor/suggest", link_to(query)) for query in mixed]
    yield "Browse", [get("/browse", start=query) for query in mixed]
    yield "Browse: a rare type", [get("/browse", start=query, type="genre") for query in mixed]
    yield "Record page", [get(record.get_absolute_url()) for record in records]
    yield "Live validation", [post("/editor/check", r.record, authority=r.pk) for r in records]
    yield "API: search", [get("/api/v1/records", q=query) for query in mixed]
    yield "API: suggest", [get("/api/v1/suggest", q=query) for query in mixed]
    yield "SRU: search", [get("/sru", query=f'cql.anywhere all "{query}"') for query in mixed]
    for name, path in {
        "Home page": "/",
        "Review queue": "/review",
        "Quality page": "/quality",
        "Quality: duplicate headings": "/quality/rules/duplicateHeading",
        "Hierarchy": "/hierarchy",
        "Recent changes": "/changes",
        "Admin: records": "/admin/authorities/authority/",
        "Admin: revisions": "/admin/authorities/revision/",
    }.items():
        yield name, [get(path)] * 20

    def naive(query: str) -> None:
        found = Authority.objects.filter(heading__icontains=query)
        list(found.order_by("sort_key")[:50])

    yield PEER, [partial(naive, query) for query in mixed[::5]]


def _succeed(response: Any) -> None:
    if response.status_code != 200:
        sys.exit(f"{response.request['PATH_INFO']}: status {response.status_code}")


def _queries(records: list[Authority]) -> dict[str, list[str]]:
    chance, common = random.Random(1), generator.COMMON_WORDS
    scripts = [generator.vocabulary(script) for script in ("ba", "ca", "ga", "fa", "ea")]
    return {
        "one letter": list(string.ascii_lowercase * 2),
        "a common word": list(common * 3),
        "two common words": [" ".join(chance.sample(common, 2)) for _ in range(SAMPLES)],
        "two initials": [" ".join(chance.sample("abcdeghilmnoprstv", 2)) for _ in range(SAMPLES)],
        "a word in any script": [
            chance.choice(scripts)[int(generator.VOCABULARY ** chance.random()) - 1]
            for _ in range(SAMPLES)
        ],
        "a heading, half typed": [
            record.heading[: chance.randint(2, len(record.heading))] for record in records
        ],
    }


def _prepare() -> tuple[User, list[Authority]]:
    """A user, a full queue, a survey of the file, and a sample of its records."""

    size = Authority.objects.count()
    numbers = random.Random(1).sample(range(size), SAMPLES + SUBMISSIONS)
    chosen = Authority.objects.filter(identifier__in=map(generator.identifier, numbers))
    records = sorted(chosen.with_records(), key=lambda record: record.heading[::-1])
    user, is_new = User.objects.get_or_create(username="benchmark")
    if is_new:
        user.groups.add(Group.objects.get(name="administrator"))
        note = DataField("300", "0 ", (Subfield("a", "A note."),))
        for record in records[SAMPLES:]:
            edit = workflow.Edit(record.record.with_field_added(note), record.record)
            if draft := workflow.save_draft(record, user, edit).revision:
                workflow.submit(draft, user)
        _add_genres(records)
    survey.take_survey.call()
    return user, records[:SAMPLES]


def _add_genres(models: list[Authority]) -> None:
    """A type with few records, which the generator does not make."""
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as sheet:
        csv.writer(sheet).writerows([("heading", "type"), *((m.heading, "genre") for m in models)])
        sheet.flush()
        call_command("import_records", sheet.name, stdout=sys.stderr)


if __name__ == "__main__":
    main()
