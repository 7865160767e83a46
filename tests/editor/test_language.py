"""Which language a user gets, and what it reaches."""

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import translation

from authorities.profiles import get_profile
from authorities.unimarc import iso
from authorities.unimarc.validation import describe, validate
from tests.authority_file import PASSWORD, add
from tests.notation import valid_record

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _language_put_back():
    """A request leaves its language active in the thread."""
    with translation.override(translation.get_language()):
        yield


def language_of(client, accepted=""):
    return client.get(reverse("sign-in"), headers={"Accept-Language": accepted})["Content-Language"]


def signed_in(user, client=None):
    client = client or Client()
    client.post(reverse("sign-in"), {"username": user.username, "password": PASSWORD})
    return client


@pytest.mark.parametrize(
    ("accepted", "language"),
    [("fr-CA,en;q=0.5", "fr"), ("en-US,fr;q=0.5", "en-gb"), ("de,fr;q=0.5", "fr"), ("de", "en-gb")],
)
def test_the_browser_decides_at_first(client, accepted, language):
    assert language_of(client, accepted) == language


def test_a_visitor_can_switch_and_stays_on_the_page(client):
    assert 'value="fr"' in client.get(reverse("sign-in")).text

    response = client.post(reverse("language"), {"language": "fr", "next": "/sign-in?next=/browse"})

    assert response.url == "/sign-in?next=/browse"
    assert language_of(client, "en") == "fr"


def test_a_choice_follows_its_user_to_another_browser(reader, reviewer):
    signed_in(reader).post(reverse("language"), {"language": "fr"})

    assert language_of(signed_in(reader), "en") == "fr"
    assert language_of(signed_in(reviewer), "en") == "en-gb"


def test_a_choice_made_before_signing_in_is_kept(client, reader):
    client.post(reverse("language"), {"language": "fr"})
    signed_in(reader, client)

    assert language_of(signed_in(reader), "en") == "fr"


def test_a_colleagues_choice_on_the_same_computer_does_not_prevail(client, reader):
    signed_in(reader).post(reverse("language"), {"language": "en-gb"})
    client.post(reverse("language"), {"language": "fr"})

    assert language_of(signed_in(reader, client), "fr") == "en-gb"


def test_a_language_that_is_not_offered_is_ignored(reader):
    client = signed_in(reader)

    client.post(reverse("language"), {"language": "de"})

    assert language_of(client, "fr") == "fr"


def test_the_format_is_in_french(client, reader):
    client.force_login(reader)

    page = client.get(reverse("reference-field", args=["750"]), headers={"Accept-Language": "fr"})

    assert "Subdivision géographique" in page.text


def test_findings_are_in_french():
    profile = get_profile()
    [finding] = validate(valid_record("1", "250 ##$aThé$aCafé"), profile)

    with translation.override("fr"):
        assert "répétable" in describe(finding, profile)


def test_languages_and_countries_are_named_in_french_only_for_french():
    with translation.override("fr"):
        assert list(map(translation.gettext, ("Welsh", "Germany"))) == ["Gallois", "Allemagne"]
    assert translation.gettext("Germany") == "Germany"


def test_countries_come_in_french_order():
    with translation.override("fr"):
        codes = [code for code, _name in iso.translated(iso.countries())]

    assert codes.index("DE") < codes.index("BE") < codes.index("EG") < codes.index("FR")


@pytest.mark.parametrize("format_name", ["csv", "csv-fields", "marcxml", "text"])
def test_an_export_is_the_same_in_any_language(client, reader, format_name):
    add("1", "250 ##$aTea", "450 ##$aChai", "750 ##$8engfre$aThé")
    client.force_login(reader)
    address = reverse("export", query={"format": format_name})

    english, french = (
        client.get(address, headers={"Accept-Language": code}).getvalue() for code in ("en", "fr")
    )

    assert b"Chai" in english
    assert french == english
