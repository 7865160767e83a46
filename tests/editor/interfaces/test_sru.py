"""SRU as yaz-client, ZOOM and sruthi use it, and its diagnostics."""

import os
import shutil
import subprocess

import pytest
import sruthi
from lxml import etree

from editor.interfaces.sru.query import MAX_DEPTH, MOST_BOOLEANS
from tests.authority_file import add, load
from tests.notation import valid_record
from tests.shared import shared

from .conftest import ODD_IDENTIFIER

pytestmark = pytest.mark.usefixtures("headings")


def yaz(program, *commands):
    if not shutil.which(program):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not on PATH")
    environment = {k: v for k, v in os.environ.items() if not k.lower().endswith("_proxy")}
    script = "\n".join([*commands, "quit\n"])
    run = subprocess.run(
        [program], input=script, capture_output=True, text=True, timeout=60, env=environment
    )
    return run.stdout + run.stderr


@pytest.fixture
def ask(client, public):
    def ask(**parameters):
        response = client.get(
            "/sru", {"operation": "searchRetrieve", "version": "1.2"} | parameters
        )
        assert response.status_code == 200
        return etree.fromstring(response.content)

    return ask


def identifiers(root):
    return [field.text for field in root.iterfind(".//{*}controlfield[@tag='001']")]


def codes(root):
    return [int(uri.text.rpartition("/")[2]) for uri in root.iterfind(".//{*}diagnostic/{*}uri")]


@pytest.mark.parametrize("method", ["get", "post"])
def test_yaz_client_searches_shows_and_explains(site, token, method):
    output = yaz(
        "yaz-client",
        f"sru {method} 1.2",
        f"authentication yaz {token}",
        f"open {site}/sru",
        "querytype cql",
        "find heading=educ* and type=topic",
        "show 2",
        "schema marcxml",
        "find dvorak",
        "show 1",
        "find colour=red",
        "explain",
    )
    assert "Number of hits: 2" in output
    assert "pos=2 schema=info:lc/xmlns/marcxchange-v2" in output
    assert '<subfield code="y">Italy</subfield>' in output
    assert "pos=1 schema=info:srw/schema/1/marcxml-v1.1" in output
    assert "Dvořák" in output
    assert "info:srw/diagnostic/1/16" in output
    assert "Vedette authority file" in output


def test_zoom_searches_with_the_options_that_the_manual_gives_for_koha(site, token):
    options = {
        "sru": "get",
        "sru_version": "1.2",
        "schema": "marcxml",
        "user": "koha",
        "password": token,
    }
    output = yaz(
        "zoomsh",
        *(f"set {name} {value}" for name, value in options.items()),
        "set elementSetName F",
        "set preferredRecordSyntax UNIMARC",
        f"connect {site}/sru",
        'search cql:cql.serverChoice="victor hugo" and identifier="P1"',
        "show 0 1",
    )
    assert "1 hits" in output
    assert '<record xmlns="http://www.loc.gov/MARC21/slim">' in output
    assert '<subfield code="a">Hugo</subfield>' in output


def test_sruthi_pages_through_a_result(site, http):
    found = sruthi.searchretrieve(
        f"{site}/sru", "cql.allRecords=1", maximum_records=2, record_schema="marcxml", session=http
    )
    assert found.count == 5
    assert [
        each["controlfield"]["text"] if "controlfield" in each else each["text"] for each in found
    ] == [
        "P2",
        "T1",
        "T2",
        "P1",
        ODD_IDENTIFIER,
    ]


def test_sruthi_reads_the_explain_record_and_the_diagnostics(site, http):
    about = sruthi.explain(f"{site}/sru", session=http)
    assert f"http://{about.server['host']}:{about.server['port']}" == site
    assert set(about.index["vedette"]) == {"heading", "identifier", "type"}
    assert set(about.schema) == {"marcxchange", "marcxml"}
    assert about.config["maximumRecords"] == 100
    with pytest.raises(sruthi.SruError, match="diagnostic/1/10"):
        sruthi.searchretrieve(f"{site}/sru", "(", session=http)


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("education", ["T1", "T2"]),
        ("educ", []),
        ("educ*", ["T1", "T2"]),
        ('"ital* educ*"', ["T2"]),
        ("pedagogy", ["T1"]),
        ("secret", []),
        ("obsolete", []),
        ("P1", ["P1"]),
        ("heading=pedagogy", []),
        ('HEADING = "Education -- Italy"', ["T2"]),
        ('heading all "victor hugo"', ["P1"]),
        ('heading any "hugo dvorak"', ["P2", "P1"]),
        ("heading == education", ["T1"]),
        ('heading exact "hugo, vic*"', ["P1"]),
        ('heading == "victor hugo"', []),
        ("identifier=T*", ["T1", "T2"]),
        ('rec.identifier any "T1 P1"', ["T1", "P1"]),
        ('identifier == "{}"'.format(ODD_IDENTIFIER.replace("?", "\\?")), [ODD_IDENTIFIER]),
        ("type=person", ["P2", "P1"]),
        ('type any "place person" not hugo', ["P2", ODD_IDENTIFIER]),
        ("italy and type=topic", ["T2"]),
        ("italy NOT type=topic", [ODD_IDENTIFIER]),
        ("hugo or italy and education", ["T2"]),
        ("hugo or (italy and education)", ["T2", "P1"]),
        ("cql.allRecords=1 not (education not italy) not type=person", ["T2", ODD_IDENTIFIER]),
        ('>x="info:srw/cql-context-set/2/rec-1.1" x.identifier=P1', ["P1"]),
        ('"hugo\x00"', ["P1"]),
        ('"\\*" or "\'" or "\\"" or "\\\\a" or "%" or "\x00" or "\u0301"', []),
        ('"\u0301" not hugo', []),
        ('hugo not heading="\u0301"', ["P1"]),
    ],
)
def test_queries(ask, query, expected):
    root = ask(query=query)
    assert codes(root) == []
    assert identifiers(root) == expected
    assert root.findtext("{*}numberOfRecords") == str(len(expected))


def test_signs_are_text(ask):
    for identifier, heading in {"S1": "C", "S2": "C++", "S3": "!!!", "S4": "AT&T"}.items():
        add(identifier, f"250 ##$a{heading}")
    found = [identifiers(ask(query=term)) for term in ("C", "C++", "!!!", "AT&T")]
    assert found == [["S1"], ["S2"], ["S3"], ["S4"]]


def test_the_largest_queries_allowed_are_answered(ask):
    assert identifiers(ask(query=" or ".join(["hugo"] * (MOST_BOOLEANS + 1)))) == ["P1"]
    assert identifiers(ask(query="(" * 900 + "hugo" + ")" * 900)) == ["P1"]
    for operators in (["or"] * MAX_DEPTH, ["not"] * MAX_DEPTH, ["or", "and"] * (MAX_DEPTH // 2)):
        query = 'cql.anywhere any "hugo victor*"'
        for operator in operators:
            query = f"hugo {operator} ({query})"
        assert codes(ask(query=query)) == []


@pytest.mark.parametrize(
    ("parameters", "code"),
    [
        ({"operation": "update"}, 4),
        ({"operation": "scan"}, 4),
        ({"version": "2.0"}, 5),
        ({"startRecord": "0"}, 6),
        ({"startRecord": "9" * 5000}, 6),
        ({"maximumRecords": "-1"}, 6),
        ({"maximumRecords": "²"}, 6),
        ({"query": ""}, 7),
        ({"col\x00our": "red"}, 8),
        ({"query": "victor hugo"}, 10),
        ({"query": '"hugo'}, 10),
        ({"query": "hugo and"}, 10),
        ({"query": " "}, 10),
        ({"query": "(" * 1500}, 10),
        ({"query": "a" * 2001}, 12),
        ({"query": "dc.colour=red"}, 16),
        ({"query": "\x00=red"}, 16),
        ({"query": "heading < a"}, 19),
        ({"query": "heading =/stem a"}, 20),
        ({"query": '"{}"'.format("a " * 101)}, 23),
        ({"query": 'heading=""'}, 27),
        ({"query": "hu?o"}, 28),
        ({"query": "*"}, 29),
        ({"query": "^hugo"}, 31),
        ({"query": "type=colour"}, 36),
        ({"query": " or ".join("a" * 300)}, 38),
        ({"query": "a or (" * 20 + "a" + ")" * 20}, 38),
        ({"query": "a prox b"}, 39),
        ({"query": "a and/x b"}, 46),
        ({"query": "*ugo"}, 49),
        ({"startRecord": "2"}, 61),
        ({"startRecord": "9" * 18}, 61),
        ({"recordSchema": "mods"}, 66),
        ({"recordPacking": "json"}, 71),
        ({"recordXPath": "/a"}, 72),
        ({"query": "hugo sortBy heading"}, 80),
        ({"stylesheet": "a.xsl"}, 110),
    ],
    ids=lambda value: str(value)[:40],
)
def test_diagnostics(ask, parameters, code):
    root = ask(**{"query": "hugo"} | parameters)
    assert codes(root) == [code]
    assert identifiers(root) == []


def test_no_token_is_diagnostic_3(client):
    assert codes(etree.fromstring(client.get("/sru").content)) == [3]


def test_pages_are_capped_and_cost_the_same(ask, django_assert_max_num_queries):
    load(*(valid_record(f"M{n:03}", f"250 ##$aMany {n:03}") for n in range(150)))
    with django_assert_max_num_queries(3):
        first = ask(query="many", maximumRecords="5000")
    assert (len(identifiers(first)), first.findtext("{*}numberOfRecords")) == (100, "150")
    rest = ask(query="many", maximumRecords=50, startRecord=first.findtext("{*}nextRecordPosition"))
    assert identifiers(rest) == [f"M{n}" for n in range(100, 150)]
    assert rest.findtext(".//{*}recordPosition") == "101"
    assert rest.find("{*}nextRecordPosition") is None
    counted = ask(query="many", maximumRecords=0)
    assert (counted.findtext("{*}numberOfRecords"), counted.find("{*}records")) == ("150", None)


def test_a_large_result_comes_in_order_of_creation(ask, monkeypatch):
    monkeypatch.setattr("editor.interfaces.sru.views.MOST_SORTED", 4)
    root = ask(query="cql.allRecords=1", startRecord=2, maximumRecords=3)
    assert (identifiers(root), root.findtext("{*}numberOfRecords")) == (["T2", "P1", "P2"], "5")
    assert identifiers(ask(query="cql.allRecords=1", startRecord=3))[:2] == ["P1", "P2"]
    assert codes(ask(query="cql.allRecords=1", startRecord="9" * 18)) == [61]


def test_a_record_that_xml_cannot_carry_is_replaced_by_a_diagnostic(ask):
    add("C1", "250 ##$aEducation\x1f, Adult")
    root = ask(query="education")
    assert (identifiers(root), codes(root)) == (["T1", "T2"], [67])
    assert "C1" in root.findtext(".//{*}message")
    assert [each.text for each in root.iterfind(".//{*}recordPosition")] == ["1", "2", "3"]


@pytest.mark.parametrize(
    ("schema", "file"), [("marcxchange", "marcxchange-2-0.xsd"), ("marcxml", "MARC21slim.xsd")]
)
def test_records_packed_as_strings_pass_their_schema(ask, schema, file):
    root = ask(query="hugo", recordSchema=schema, recordPacking="string", **{"x-local": "1"})
    record = etree.fromstring(root.findtext(".//{*}recordData"))
    etree.XMLSchema(file=shared(f"schemas/{file}")).assertValid(record)
    assert identifiers(record) == ["P1"]
