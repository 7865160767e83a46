"""A record's address, asked for as data; and SKOS from the whole file."""

import io

import pymarc
import pytest
from django.core.management import call_command
from rdflib import RDF, SKOS, Graph, Literal, URIRef

from authorities.models import Authority
from tests.authority_file import add, get

from .conftest import ODD_IDENTIFIER

pytestmark = pytest.mark.usefixtures("headings", "public")
TURTLE = {"Accept": "text/turtle"}


def test_rdflib_follows_a_link_from_one_concept_to_the_next(site):
    narrower = URIRef(f"{site}/records/T2")
    broader = Graph().parse(narrower).value(narrower, SKOS.broader)
    assert set(Graph().parse(broader).objects(broader, SKOS.prefLabel)) == {
        Literal("Education", "en"),
        Literal("Erziehung", "de"),
    }


def test_a_concepts_uri_is_the_address_of_its_page(site):
    for authority in (
        get(ODD_IDENTIFIER),
        add("..", "215 ##$aRome"),
        add('<a>"{b}\\', "215 ##$aPisa"),
    ):
        uri = URIRef(site + authority.get_absolute_url())
        assert Graph().parse(uri).value(uri, SKOS.notation) == Literal(authority.identifier)


def test_pymarc_reads_the_xml_and_the_json(site, http):
    xml = http.get(f"{site}/records/P2", headers={"Accept": "application/marcxml+xml"})
    json = http.get(f"{site}/records/P2", headers={"Accept": "application/json"})
    records = [*pymarc.parse_xml_to_array(io.BytesIO(xml.content)), *pymarc.JSONReader(json.text)]
    assert [record["200"]["a"] for record in records] == ["Dvořák", "Dvořák"]


@pytest.mark.parametrize(
    ("accept", "media_type"),
    [
        ("", "text/html"),
        ("*/*", "text/html"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html"),
        ("text/html;q=0.5, text/turtle", "text/turtle"),
        ("application/json, text/plain, */*", "application/json"),
        ("Application/JSON; charset=UTF-8", "application/json"),
        ("application/xml", "application/xml"),
        ("text/turtle;q=nonsense", "text/turtle"),
    ],
)
def test_the_preferred_type_is_served(client, accept, media_type):
    response = client.get("/records/T1", headers={"Accept": accept})
    assert response.status_code == 200
    assert response["Content-Type"].split(";")[0] == media_type
    assert "Accept" in response["Vary"]


@pytest.mark.parametrize(
    "accept", ["image/png", ";;;", "a/b; c*=nonsense'en'%ff", "text/turtle;q=0"]
)
def test_other_types_are_refused_with_the_list(client, accept):
    response = client.get("/records/T1", headers={"Accept": accept})
    assert response.status_code == 406
    assert "text/turtle" in response.text


def test_what_xml_cannot_carry_is_refused_with_the_cause(client):
    add("C1", "250 ##$aTab\x0bbed")
    response = client.get("/records/C1", headers={"Accept": "application/xml"})
    assert response.status_code == 406
    assert "U+000B" in response.text
    assert "Tab bed" in client.get("/records/C1", headers=TURTLE).text


def test_an_unapproved_record_is_not_found(client):
    assert Authority.objects.filter(identifier="VED000001").exists()
    assert client.get("/records/VED000001", headers=TURTLE).status_code == 404


def test_a_merged_record_leads_to_its_successor(client):
    Authority.objects.filter(identifier="D1").update(merged_into=get("T1"))
    assert client.get("/records/D1", headers=TURTLE).url == "/records/T1"


def test_the_export_links_only_to_its_own_concepts(tmp_path):
    Authority.objects.filter(identifier="D1").update(merged_into=get("T1"))
    add("FRBNF119759959", "250 ##$aLaw")
    links = ["550 ##$311975995$5g$aLaw", "550 ##$3D1$aOld", "550 ##$3ELSEWHERE$5h$aTort"]
    add("L1", "250 ##$aSchool law", *links)
    call_command("export_records", format="skos", output=str(tmp_path / "all.ttl"))

    graph = Graph().parse(tmp_path / "all.ttl")
    names = {concept: str(name) for concept, name in graph.subject_objects(SKOS.notation)}
    assert len(set(graph.subjects(RDF.type, SKOS.Concept))) == 8
    assert {
        (names[source], kind, names[target])
        for kind in (SKOS.broader, SKOS.narrower, SKOS.related)
        for source, target in graph.subject_objects(kind)
    } == {
        ("T2", SKOS.broader, "T1"),
        ("L1", SKOS.broader, "FRBNF119759959"),
        ("L1", SKOS.related, "T1"),
    }
