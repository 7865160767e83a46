"""Every route, with every role. A route that is not listed here fails."""

from copy import deepcopy
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from authorities.models import Batch
from tests.authority_file import add, make_user, submitted

ROLES = ["anyone", "signed in", "reader", "cataloguer", "reviewer", "administrator", "nobody"]

LEAST_ROLE = {
    "anyone": "set-up sign-in language",
    "signed in": "sign-out password download download-progress download-file admin:logout",
    "reader": """home search browse hierarchy branch record export reference reference-field
        sru oai reconcile reconcile-entity reconcile-type reconcile-preview
        api:api-root api:openapi-json api:records api:record api:suggest api:schema api:validate""",
    "cataloguer": """edit copy new editor-format editor-check editor-suggest editor-save
        queue revision withdraw discard restore changes history delete reinstate merge
        quality quality-report breaches imports batch batch-action batch-progress
        batch-difference batch-report batch-rejected""",
    "reviewer": """several decide amend fix demo
        admin:index admin:login admin:password_change admin:password_change_done
        admin:jsi18n admin:view_on_site admin:app_list
        admin:authorities_authority_changelist admin:authorities_authority_change
        admin:authorities_authority_history admin:authorities_revision_changelist
        admin:authorities_revision_change admin:authorities_revision_history""",
    "administrator": """admin:auth_user_changelist admin:auth_user_add admin:auth_user_change
        admin:auth_user_history admin:auth_user_delete admin:auth_user_password_change
        admin:authorities_library_changelist admin:authorities_library_change
        admin:authorities_library_history admin:editor_apitoken_changelist
        admin:editor_apitoken_add admin:editor_apitoken_change admin:editor_apitoken_history
        admin:editor_apitoken_delete""",
    "nobody": """admin:autocomplete admin:authorities_library_add admin:authorities_library_delete
        admin:authorities_authority_add admin:authorities_authority_delete
        admin:authorities_revision_add admin:authorities_revision_delete""",
}
EXPECTED = {name: role for role, names in LEAST_ROLE.items() for name in names.split()}

READ_BY_POST = {"sru", "oai", "reconcile", "api:validate", "api:api-root", "api:openapi-json"}
"""These answer other systems, and change nothing."""


def routes(patterns=None, namespace=""):
    """Each route's name and parameters."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, inner)
        elif pattern.name or namespace != "admin:":  # The admin's own redirects have no name.
            yield f"{namespace}{pattern.name}", list(pattern.pattern.regex.groupindex)


@pytest.fixture
def addresses(db):
    author = make_user("author", "cataloguer")
    tea = add("tea", "250 ##$aTea")
    revision = submitted("tea", author, add=["450 ##$aChai"])
    token = author.api_tokens.create(name="Koha")
    keys = {
        "batch": Batch.objects.create(name="file").pk,
        "download": uuid4(),
        "admin:auth_user": author.pk,
        "admin:authorities_authority": tea.pk,
        "admin:authorities_library": 1,
        "admin:editor_apitoken": token.pk,
    }
    values = {
        "identifier": "tea",
        "entity_type": "topic",
        "name": "unimarc-a",
        "tag": "250",
        "rule": "staleLink",
        "app_label": "authorities",
    }

    def address(name, parameters):
        key = next((pk for start, pk in keys.items() if name.startswith(start)), revision.pk)
        return reverse(name, kwargs={each: values.get(each, key) for each in parameters})

    return {name: address(name, parameters) for name, parameters in routes()}


def is_refusal(response):
    leads_to = response.get("Location", "")
    return response.status_code in (401, 403) or leads_to.startswith(("/sign-in", "/admin/login"))


def answers(client, address, methods=("get", "post")):
    """The response to each method that the route takes, with whatever it did rolled back."""
    for method in methods:
        cookies = deepcopy(client.cookies)
        with transaction.atomic():
            response = getattr(client, method)(address)
            transaction.set_rollback(True)
        client.cookies = cookies
        if response.status_code != 405:
            yield response


def client_in(role, **options):
    client = Client(**options)
    if role == "signed in":
        client.force_login(User.objects.create_user("no role"))
    elif role != "anyone":
        client.force_login(make_user(role, role))
    return client


def test_every_route_is_listed():
    assert {name for name, _parameters in routes()} == EXPECTED.keys()


@pytest.mark.parametrize("is_public", [False, True], ids=["closed", "public"])
@pytest.mark.parametrize("role", ROLES[:-1])
def test_each_role_gets_its_own_routes_and_no_others(addresses, settings, role, is_public):
    settings.VEDETTE_PUBLIC = is_public
    client = client_in(role)
    expected = {
        name
        for name, least in EXPECTED.items()
        if ROLES.index(least) <= ROLES.index(role) or (is_public and least == "reader")
    }
    granted = {
        name
        for name, address in addresses.items()
        if not all(map(is_refusal, answers(client, address)))
    }
    assert granted == expected


def test_no_post_is_taken_without_a_csrf_token(addresses):
    client = client_in("administrator", enforce_csrf_checks=True)
    taken = {
        name
        for name, address in addresses.items()
        for response in answers(client, address, ["post"])
        if not is_refusal(response)
    }
    assert taken == READ_BY_POST
