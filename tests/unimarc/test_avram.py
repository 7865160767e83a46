import json

import jsonschema
import pytest

from authorities.unimarc.avram import avram_schema
from authorities.unimarc.profiles import load_profile
from tests.shared import shared


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_it_passes_the_metaschema(name):
    metaschema = json.loads(shared("schemas/avram-schema.json").read_text(encoding="utf-8"))
    schema = json.loads(json.dumps(avram_schema(load_profile(name))))
    assert list(jsonschema.Draft6Validator(metaschema).iter_errors(schema)) == []


def test_it_carries_indicators_subfields_and_positions():
    schema = avram_schema(load_profile("unimarc-a"))
    legal = schema["fields"]["743"]
    assert legal["indicator1"] is None
    assert list(legal["indicator2"]["codes"]) == ["1", "2"]
    assert set(legal["subfields"]) == set("abcefilntjxyz2378")
    assert (legal["subfields"]["a"]["required"], legal["subfields"]["e"]["repeatable"]) == (
        True,
        False,
    )
    language = schema["fields"]["100"]["subfields"]["a"]["positions"]["09-11"]
    assert schema["codelists"][language["codes"]]["codes"]["fre"] == {"label": "French"}
    assert set(schema["fields"]["LDR"]["positions"]["06"]) == {"label", "start", "end", "codes"}
