"""The profile as the page is given it."""

import json

import lxml.html
import pytest

from authorities.profiles import get_profile
from editor.editing.stencils import stencils


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_every_subfield_and_position_has_a_control(name):
    profile = get_profile(name)
    document = json.loads(stencils(profile, "en-gb").json)
    controls = {c.get("data-name"): c for c in lxml.html.fragments_fromstring(document["controls"])}
    assert [field["tag"] for field in document["fields"]] == list(profile.fields)
    for subfield in (s for field in document["fields"] for s in field["subfields"]):
        control = controls[subfield["control"]]
        assert control.text_content().startswith(f"${subfield['code']}{subfield['label']}")
        is_folded = bool(control.xpath(".//*[@data-widget='coded']"))
        assert is_folded == (subfield["coding"] in document["codings"])
    for coding in document["codings"].values():
        parts = lxml.html.fragments_fromstring(coding["form"])
        assert [p.get("data-position") for p in parts] == [p["key"] for p in coding["positions"]]
        for part, position in zip(parts, coding["positions"], strict=True):
            assert {len(code) for code in part.xpath(".//option/@value")} <= {position["length"]}


def test_a_long_list_is_sent_once():
    assert stencils(get_profile(), "en-gb").json.count(b"Zulu") == 1


def test_a_browser_that_has_the_profile_is_not_sent_it_again(open_tab):
    client = open_tab("/new/topic").client
    headers = {"If-None-Match": client.get("/editor/format/unimarc-a")["ETag"]}
    assert client.get("/editor/format/unimarc-a", headers=headers).status_code == 304
    assert client.get("/editor/format/comarc-a", headers=headers).status_code == 200
    assert client.get("/editor/format/marc21").status_code == 404
