"""API tokens in the admin."""

import re

import pytest
from django.urls import reverse

from editor.models import ApiToken

BACKEND = "django.contrib.auth.backends.ModelBackend"


def test_a_token_is_shown_once_stored_hashed_and_revoked(client, administrator, reader):
    client.force_login(administrator, BACKEND)
    page = client.post(reverse("admin:editor_apitoken_add"), {"name": "Koha", "user": reader.pk})
    [secret] = re.findall(r"vedette_[0-9a-f]{64}", page.text)
    assert "no-store" in page["Cache-Control"]
    assert ApiToken.holder(secret) == reader
    assert secret not in str(ApiToken.objects.values().get())

    pk = ApiToken.objects.get().pk
    assert secret not in client.get(reverse("admin:editor_apitoken_changelist")).text
    assert secret not in client.get(reverse("admin:editor_apitoken_change", args=[pk])).text

    client.post(reverse("admin:editor_apitoken_delete", args=[pk]), {"post": "yes"})
    assert ApiToken.holder(secret) is None


def test_renaming_keeps_the_secret_and_the_user(client, administrator, reader, token):
    client.force_login(administrator, BACKEND)
    address = reverse("admin:editor_apitoken_change", args=[ApiToken.objects.get().pk])
    client.post(address, {"name": "Catalogue", "user": administrator.pk})
    assert ApiToken.objects.get().name == "Catalogue"
    assert ApiToken.holder(token) == reader


@pytest.mark.parametrize("role", ["reader", "cataloguer", "reviewer"])
def test_only_administrators_make_tokens(client, request, role):
    user = request.getfixturevalue(role)
    client.force_login(user, BACKEND)
    client.post(reverse("admin:editor_apitoken_add"), {"name": "Mine", "user": user.pk})
    assert not ApiToken.objects.exists()
