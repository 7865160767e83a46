from authorities.unimarc.avram import avram_schema
from authorities.unimarc.profiles import load_profile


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
