"""The format reference follows the profile."""

import pytest
from django.urls import reverse
from lxml import html

from authorities.models import Library
from authorities.profiles import get_profile

OWN_PROFILE = """
extends: unimarc-a
restrict: {languages: [eng, wel]}
fields:
  810: {required: yes}
  950:
    label: Shelf <b>100%</b>
    help: Where the card is kept.
    subfields:
      n: {label: Branch, codes: {NO: North}}
"""


@pytest.fixture
def profiles(settings, tmp_path):
    settings.VEDETTE_HOME = tmp_path
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/ours.yaml").write_text(OWN_PROFILE)
    (tmp_path / "profiles/bad.yaml").write_text("extends: unimarc-a\nfeilds: {}")


@pytest.fixture
def page(client, reader):
    client.force_login(reader)

    def page(tag="", **query):
        address = reverse("reference-field", args=[tag]) if tag else reverse("reference")
        response = client.get(address, query)
        assert response.status_code == 200
        return html.fromstring(response.text).find(".//main")

    return page


def text(element):
    return " ".join(element.text_content().split())


def rows(main):
    return [[text(cell) for cell in row] for row in main.findall(".//tbody/tr")]


def test_the_contents_give_each_fields_occurrence_and_sourcing(page):
    main = page()
    assert len(rows(main)) == 155
    assert ["250", "Topical subject", "Repeatable", "Manual page"] in rows(main)
    assert ["801", "Originating source", "Required, repeatable", "Two sources"] in rows(main)
    assert "Manual page 4 fields" in text(main)


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_every_field_has_a_page_whose_links_within_it_lead_somewhere(page, name):
    for tag, field in get_profile(name).fields.items():
        main = page(tag, profile=name)
        assert text(main.find("h1")) == f"{tag} {field.label}"
        anchors = {link[1:] for link in main.xpath(".//@href") if link.startswith("#")}
        assert anchors <= set(main.xpath(".//@id"))


def test_a_field_shows_its_indicators_subfields_and_family(page):
    main = page("743")
    assert "1 Under country or other geographical name 2 Under other form" in text(main)
    assert ["$a", "Entry element", "Required, once"] in rows(main)
    assert "/format/243" in main.xpath(".//@href")


def test_coded_positions_are_named_with_their_codes(page):
    assert ["5", "Record status required", "n New c Corrected d Deleted"] in rows(page("LDR"))
    assert ["17", "Encoding level required", "# Full 3 Partial"] in rows(page("LDR"))
    assert ["9-11", "Language of cataloguing required", "Code list: languages"] in rows(page("100"))
    assert text(page("101")).count("fre French") == 1


def test_it_opens_on_the_librarys_profile_and_stays_in_the_one_chosen(page):
    Library.objects.update_or_create(pk=1, defaults={"default_profile": "comarc-a"})
    assert rows(page())[0][0] == "000"
    assert "/format/780?profile=unimarc-a" in page(profile="unimarc-a").xpath(".//@href")


def test_it_follows_a_librarys_own_profile(page, profiles):
    assert ["950", "Shelf <b>100%</b>", "Once", "Local"] in rows(page(profile="ours"))
    assert "Required, repeatable" in text(page("810", profile="ours"))
    shelf = page("950", profile="ours")
    assert "Where the card is kept." in text(shelf)
    assert rows(shelf) == [["$n", "Branch NO North", "Once"]]
    assert "eng English wel Welsh" in text(page("100", profile="ours"))


def test_only_staff_see_the_file_and_key_of_a_faulty_profile(page, profiles, client, cataloguer):
    assert "has a fault" in text(page(profile="bad"))
    assert "bad.yaml" not in text(page(profile="bad"))
    client.force_login(cataloguer)
    assert "bad.yaml, line 2, key “feilds”" in text(page(profile="bad"))


@pytest.mark.parametrize("address", ["/format/777", "/format?profile=../x", "/format/000"])
def test_what_the_profile_lacks_is_not_found(client, reader, address):
    client.force_login(reader)
    assert client.get(address).status_code == 404


@pytest.mark.parametrize("address", ["/format", "/format/250"])
@pytest.mark.parametrize(("public", "status"), [(False, 302), (True, 200)])
def test_a_visitor_reads_it_only_on_a_public_site(db, client, settings, address, public, status):
    settings.VEDETTE_PUBLIC = public
    assert client.get(address).status_code == status
