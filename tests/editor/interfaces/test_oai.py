"""OAI-PMH as Sickle harvests it, and its errors."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from django.db import OperationalError
from lxml import etree
from sickle import Sickle, oaiexceptions

from authorities import workflow
from authorities.models import Authority
from editor.interfaces.oai import harvest
from tests.authority_file import add, approved
from tests.shared import shared

from .conftest import ODD_IDENTIFIER

pytestmark = pytest.mark.usefixtures("headings")
PREFIX = "oai:vedette.localhost:"
ODD_NAME = "ark:/12148/%C3%A9%20b?%23%2520/../1"
EVERYTHING = ["T1", "T2", "P1", "P2", ODD_NAME, "D1"]


@pytest.fixture
def sickle(site, token):
    return Sickle(f"{site}/oai", auth=("harvester", token))


@pytest.fixture
def small_pages(monkeypatch):
    monkeypatch.setattr(harvest, "PAGE_SIZE", 2)


@pytest.fixture
def ask(client, public):
    def ask(query):
        response = client.get(f"/oai?{query}")
        assert response.status_code == 200
        return etree.fromstring(response.content)

    return ask


def names(headers):
    return [header.identifier.removeprefix(PREFIX) for header in headers]


def listed(sickle, **arguments):
    return names(sickle.ListIdentifiers(metadataPrefix="oai_dc", **arguments))


def redate(identifier, *parts):
    Authority.objects.filter(identifier=identifier).update(changed_at=datetime(*parts, tzinfo=UTC))


def test_identify(sickle, site, settings):
    settings.VEDETTE_CONTACT = "catalogue@example.org"
    redate("P1", 2020, 2, 3, 4, 5, 6, 700)
    about = sickle.Identify()
    assert (about.baseURL, about.adminEmail) == (f"{site}/oai", "catalogue@example.org")
    assert (about.earliestDatestamp, about.deletedRecord) == ("2020-02-03T04:05:06Z", "transient")


def test_formats_and_sets(sickle):
    formats = sickle.ListMetadataFormats(identifier=f"{PREFIX}T1")
    assert [each.metadataPrefix for each in formats] == ["marcxchange", "marcxml", "oai_dc"]
    assert {each.setSpec: each.setName for each in sickle.ListSets()}["topic"] == "Topical subject"


def test_dublin_core(sickle, site):
    record = sickle.GetRecord(identifier=f"{PREFIX}T1", metadataPrefix="oai_dc")
    assert record.header.setSpecs == ["topic"]
    assert record.metadata == {
        "title": ["Education"],
        "identifier": [f"{site}/records/T1", "T1"],
        "type": ["Topical subject"],
        "subject": ["Pedagogy", "Erziehung"],
        "description": ["In general"],
    }


def test_any_identifier_can_be_asked_for_again(sickle):
    record = sickle.GetRecord(identifier=PREFIX + ODD_NAME, metadataPrefix="marcxml")
    assert record.metadata["controlfield"] == [ODD_IDENTIFIER]


def test_identifiers_bear_the_public_host(ask, settings):
    settings.VEDETTE_URL = urlsplit("https://authorities.example.org")
    root = ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:authorities.example.org:T1")
    assert root.findtext(".//{*}header/{*}identifier") == "oai:authorities.example.org:T1"


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_a_whole_harvest_includes_deletions(site, token, small_pages, method):
    sickle = Sickle(f"{site}/oai", http_method=method, auth=("harvester", token))
    records = list(sickle.ListRecords(metadataPrefix="marcxchange"))
    assert names(record.header for record in records) == EVERYTHING
    assert [record.deleted for record in records] == [False] * 5 + [True]
    assert records[-1].xml.find("{*}metadata") is None


@pytest.mark.parametrize("small_set", [1, 100])
def test_a_set_is_an_entity_type(sickle, small_pages, monkeypatch, small_set):
    monkeypatch.setattr(harvest, "SMALL_SET", small_set)
    assert listed(sickle, set="topic") == ["T1", "T2", "D1"]
    with pytest.raises(oaiexceptions.NoRecordsMatch):
        listed(sickle, set="family")


def test_dates_are_inclusive_and_in_utc(sickle, settings, small_pages):
    settings.TIME_ZONE = "Asia/Tokyo"
    redate("P2", 2020, 1, 1, 23, 59, 59, 999_999)
    redate("P1", 2020, 1, 2)
    redate("T2", 2020, 1, 2, 12, 0, 0, 500_000)
    redate("T1", 2020, 1, 3)
    assert listed(sickle, until="2020-01-02") == ["P2", "P1", "T2"]
    assert listed(sickle, **{"from": "2020-01-02", "until": "2020-01-02"}) == ["P1", "T2"]
    noon = "2020-01-02T12:00:00Z"
    assert listed(sickle, **{"from": noon, "until": noon}) == ["T2"]
    assert len(listed(sickle, **{"from": "0001-01-01", "until": "9999-12-31"})) == 6


def test_records_changed_at_one_instant_are_each_sent_once(sickle, small_pages):
    Authority.objects.approved().update(changed_at=datetime(2020, 1, 1, tzinfo=UTC))
    assert listed(sickle) == EVERYTHING


def test_a_harvest_misses_nothing_while_records_change(sickle, small_pages, reviewer):
    headers = sickle.ListIdentifiers(metadataPrefix="oai_dc")
    first = [next(headers), next(headers)]
    approved("T2", reviewer, add=["450 ##$aItalian schools"])
    approved("P1", reviewer, add=["400 #1$aHugo$bV."])
    add("T9", "250 ##$aNew")
    assert names([*first, *headers]) == ["T1", "T2", "P2", ODD_NAME, "D1", "T2", "P1", "T9"]


def test_a_harvest_does_not_end_before_a_dated_change_is_committed(sickle, monkeypatch):
    waiting = threading.Event()

    def door():
        waiting.set()
        return workflow.door()

    monkeypatch.setattr(harvest, "workflow", SimpleNamespace(door=door))
    with ThreadPoolExecutor() as pool:
        with workflow.door():
            add("T9", "250 ##$aNew")
            harvested = pool.submit(listed, sickle)
            assert waiting.wait(30)
        assert harvested.result() == [*EVERYTHING, "T9"]


def test_a_harvester_is_asked_to_come_back_if_that_takes_too_long(client, public, monkeypatch):
    def door():
        raise OperationalError("database is locked")

    monkeypatch.setattr(workflow, "door", door)
    response = client.get("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc")
    assert (response.status_code, response["Retry-After"]) == (503, "60")


def test_tokens_can_be_repeated_and_the_last_is_empty(ask, small_pages, django_assert_num_queries):
    first = ask("verb=ListRecords&metadataPrefix=oai_dc").find(".//{*}resumptionToken")
    with django_assert_num_queries(1):
        second = ask(f"verb=ListRecords&resumptionToken={first.text}")
    again = ask(f"verb=ListRecords&resumptionToken={first.text}")
    assert etree.tostring(second[2]) == etree.tostring(again[2])
    last = ask(f"verb=ListRecords&resumptionToken={second.findtext('.//{*}resumptionToken')}")
    token = last.find(".//{*}resumptionToken")
    assert (first.get("cursor"), token.get("cursor"), token.text) == ("0", "4", None)


@pytest.mark.parametrize(
    ("prefix", "file"), [("marcxchange", "marcxchange-2-0.xsd"), ("marcxml", "MARC21slim.xsd")]
)
def test_every_record_is_sent_and_passes_its_schema(ask, prefix, file):
    add("C1", "250 ##$aAdult\x1f education")
    root = ask(f"verb=ListRecords&metadataPrefix={prefix}")
    schema = etree.XMLSchema(file=shared(f"schemas/{file}"))
    records = root.findall(".//{*}metadata/*")
    assert [schema.validate(record) for record in records] == [True] * 6


def test_a_record_that_the_format_cannot_carry_is_sent_with_a_remark(ask):
    add("C1", "250 ##$aAdult\x1f education", "9é9 ##$aLocal")
    root = ask(f"verb=GetRecord&metadataPrefix=marcxchange&identifier={PREFIX}C1")
    assert root.findtext(".//*[@tag='250']/{*}subfield") == "Adult\ufffd education"
    assert [field.get("tag") for field in root.iterfind(".//*[@tag]")] == [
        "001",
        "100",
        "250",
        "801",
    ]
    assert "differs" in root.findtext(".//{*}about/{*}dc/{*}description")


LIST = "verb=ListRecords&metadataPrefix=oai_dc"
GET = "verb=GetRecord&metadataPrefix=oai_dc&identifier="


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&%00=1", "badArgument"),
        ("verb=Identify&resumptionToken=a", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&set=topic&set=topic", "badArgument"),
        (f"{LIST}&set=%00", "badArgument"),
        (f"{LIST}&resumptionToken=a", "badArgument"),
        (f"{LIST}&from=", "badArgument"),
        (f"{LIST}&from=2020", "badArgument"),
        (f"{LIST}&from=2020-02-30", "badArgument"),
        (f"{LIST}&from=0000-01-01", "badArgument"),
        (f"{LIST}&until=2020-01-01T10:00:00", "badArgument"),
        (f"{LIST}&from=2020-01-01&until=2021-01-01T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2021-01-01&until=2020-01-01", "badArgument"),
        (f"{GET}%00", "badArgument"),
        (f"{GET}{PREFIX}%25zz", "badArgument"),
        ("verb=ListRecords&resumptionToken=%00é.a", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=a", "badResumptionToken"),
        ("verb=ListIdentifiers&metadataPrefix=mods", "cannotDisseminateFormat"),
        (f"{GET}T1", "idDoesNotExist"),
        (f"{GET}{PREFIX}%2500", "idDoesNotExist"),
        (f"{GET}{PREFIX}VED000001", "idDoesNotExist"),
        (f"verb=ListMetadataFormats&identifier={PREFIX}X", "idDoesNotExist"),
        (f"{LIST}&until=1999-01-01", "noRecordsMatch"),
        (f"{LIST}&set=colour", "noRecordsMatch"),
    ],
)
def test_errors(ask, query, code):
    _date, request, error = ask(query)
    assert error.get("code") == code
    assert bool(request.attrib) == (code not in ("badVerb", "badArgument"))
