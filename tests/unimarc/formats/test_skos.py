"""SKOS as rdflib reads it."""

from collections import Counter

import pytest
from rdflib import OWL, RDF, SKOS, Graph, Literal, Namespace

from authorities.unimarc.formats.reading import RecordFile
from authorities.unimarc.formats.registry import FORMATS
from authorities.unimarc.formats.writing import Export
from authorities.unimarc.profiles import load_profile
from tests.notation import record, valid_record
from tests.shared import shared

SITE = "https://authorities.example.org"
RECORDS = Namespace(f"{SITE}/records/")
PROFILE = load_profile("unimarc-a")


def exported(*records):
    return Export(FORMATS["skos"], [(each, PROFILE) for each in records], SITE)


def graph_of(*records):
    return Graph().parse(data=b"".join(exported(*records)), format="turtle")


def labels(*fields):
    graph = graph_of(valid_record("T1", *fields))
    return tuple(
        {(str(label), label.language) for label in graph.objects(RECORDS.T1, kind)}
        for kind in (SKOS.prefLabel, SKOS.altLabel)
    )


def test_a_record_is_a_concept_with_labels_links_and_notes():
    graph = graph_of(
        valid_record(
            "T1",
            "250 ##$aCivil law$yQuebec",
            "300 0#$aRevised in 1994",
            "330 1#$aPrivate law in general",
            "450 ##$aPrivate law",
            "550 ##$3T2$5g$aLaw",
            "550 ##$3T3$5h$aContracts",
            "550 ##$3T4$aRoman law",
            "750 ##$8frefre$aDroit civil",
        )
    )
    [scheme] = graph.subjects(RDF.type, SKOS.ConceptScheme)
    assert set(graph.predicate_objects(RECORDS.T1)) == {
        (RDF.type, SKOS.Concept),
        (SKOS.inScheme, scheme),
        (SKOS.notation, Literal("T1")),
        (SKOS.prefLabel, Literal("Civil law -- Quebec", "en")),
        (SKOS.prefLabel, Literal("Droit civil", "fr")),
        (SKOS.altLabel, Literal("Private law", "en")),
        (SKOS.note, Literal("Revised in 1994", "en")),
        (SKOS.scopeNote, Literal("Private law in general", "en")),
        (SKOS.broader, RECORDS.T2),
        (SKOS.narrower, RECORDS.T3),
        (SKOS.related, RECORDS.T4),
    }


def test_a_language_has_one_preferred_label():
    assert labels(
        "250 ##$aLaw",
        "750 ##$8engeng$aLaws",
        "750 ##$8frefre$aDroit",
        "750 ##$8frafra$aLois",
        "750 ##$aLex",
    ) == ({("Law", "en"), ("Droit", "fr")}, {("Laws", "en"), ("Lois", "fr"), ("Lex", None)})


def test_no_label_is_both_preferred_and_alternative():
    assert labels(
        "250 ##$aCafé", "450 ##$aCafe\u0301", "450 ##$8engfre$aBistrot", "750 ##$8frefre$aBistrot"
    ) == ({("Café", "en"), ("Bistrot", "fr")}, set())


def test_the_heading_in_the_script_of_cataloguing_is_preferred():
    assert labels("200 #1$7ba0yca0y$aТолстой", "200 #1$7ba0yba0y$aTolstoy") == (
        {("Tolstoy", "en")},
        {("Толстой", "en")},
    )


@pytest.mark.parametrize(
    ("code", "tag"),
    [("engger", "de"), ("ger", "de"), ("grcgrc", "grc"), ("qaaqaa", "qaa"), ("engund", None),
     ("ééé", None), ("zzz", None)],
)  # fmt: skip
def test_language_codes_become_tags(code, tag):
    preferred, alternative = labels("250 ##$aLaw", f"750 ##$8{code}$aRecht")
    assert ("Recht", tag) in preferred | alternative


def test_text_stays_text():
    heading = '250 ##$a\x98The \x9c"A" \\ <b> ;\nc\x00\x1f .'
    assert labels(heading)[0] == {('The "A" \\ <b> ; c .', "en")}


def test_a_concept_is_not_related_to_itself_nor_to_its_broader_term():
    links = ["550 ##$3T2$aLaw", "550 ##$3T2$5g$aLaw", "550 ##$3T1$aTort", "550 ##$aUnlinked"]
    graph = graph_of(valid_record("T1", "250 ##$aTort", *links))
    assert list(graph.objects(None, SKOS.broader)) == [RECORDS.T2]
    assert list(graph.objects(None, SKOS.related)) == []


def test_a_deleted_record_is_deprecated_and_has_no_links():
    label = "00000dx  j2200000   45  "
    graph = graph_of(valid_record("T1", "250 ##$aTort", "550 ##$3T2$5g$aLaw", label=label))
    assert graph.value(RECORDS.T1, OWL.deprecated) == Literal(True)
    assert graph.value(RECORDS.T1, SKOS.broader) is None


def test_a_record_with_no_identifier_is_left_out():
    export = exported(record("250 ##$aLaw"), valid_record("T1", "250 ##$aTort"))
    graph = Graph().parse(data=b"".join(export), format="turtle")
    assert list(graph.subjects(RDF.type, SKOS.Concept)) == [RECORDS.T1]
    assert [remark.identifier for remark in export.left_out] == ["#1"]


@pytest.mark.parametrize("name", ["bnf_191.xml", "idref_430.xml", "koha_1000.mrc"])
def test_real_files_meet_the_integrity_conditions_on_labels(name):
    with shared(f"data/{name}").open("rb") as stream:
        records = {
            entry.record.control_value("001"): entry.record
            for entry in RecordFile(stream, PROFILE)
            if entry.record
        }
    graph = graph_of(*records.values())
    preferred = set(graph.subject_objects(SKOS.prefLabel))
    assert len(set(graph.subjects(RDF.type, SKOS.Concept))) == len(records.keys() - {None}) > 100
    assert not preferred & set(graph.subject_objects(SKOS.altLabel))
    assert set(Counter((concept, label.language) for concept, label in preferred).values()) == {1}
