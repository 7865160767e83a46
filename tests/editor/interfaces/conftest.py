"""A small authority file on a live server, and tokens to reach it with."""

import pytest
import requests

from authorities import workflow
from editor.models import ApiToken
from tests.authority_file import add, load, submitted
from tests.notation import valid_record

DELETED = "00000dx  j2200000   45  "
ODD_IDENTIFIER = "ark:/12148/é b?#%20/../1"


def token_of(user):
    return ApiToken.objects.create(name="Test", user=user).secret


@pytest.fixture
def site(live_server, transactional_db):
    return live_server.url


@pytest.fixture
def public(settings, db):
    settings.VEDETTE_PUBLIC = True


@pytest.fixture
def token(reader):
    return token_of(reader)


@pytest.fixture
def http(token):
    with requests.Session() as session:
        session.headers["Authorization"] = f"Bearer {token}"
        yield session


@pytest.fixture
def headings(cataloguer):
    """Five records in use and a deleted one. Only unapproved work holds the word "Secret"."""
    add(
        "T1",
        "250 ##$aEducation",
        "330 1#$aIn general",
        "450 ##$aPedagogy",
        "750 ##$8gerger$aErziehung",
    )
    add("T2", "250 ##$aEducation$yItaly", "550 ##$3T1$5g$aEducation")
    add("P1", "200 #1$aHugo$bVictor$f1802-1885")
    add("P2", "200 #1$aDvořák$bAntonín")
    add(ODD_IDENTIFIER, "215 ##$aItaly")
    load(valid_record("D1", "250 ##$aEducation, Obsolete", label=DELETED))
    submitted("T1", cataloguer, add=["450 ##$aSecret"])
    workflow.create(cataloguer, valid_record("N", "250 ##$aSecret"))
