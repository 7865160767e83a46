import pytest
from django.contrib.auth.models import User

from authorities.models import Library
from authorities.roles import APPROVE, EDIT
from tests.authority_file import PASSWORD, add, approved, get


@pytest.fixture(autouse=True)
def signed_in(client, administrator):
    client.force_login(administrator)


def test_a_user_is_made_with_a_role_which_can_be_changed(client):
    passwords = {"password1": PASSWORD, "password2": PASSWORD}
    client.post("/admin/auth/user/add/", {"username": "new", "role": "reviewer", **passwords})
    user = User.objects.get(username="new")
    assert user.has_perm(APPROVE)

    data = {"username": "new", "role": "cataloguer", "is_active": "on"}
    client.post(f"/admin/auth/user/{user.pk}/change/", data)
    user = User.objects.get(username="new")
    assert (user.has_perm(EDIT), user.has_perm(APPROVE)) == (True, False)


def test_administrators_cannot_lock_themselves_out(client, administrator):
    address = f"/admin/auth/user/{administrator.pk}"
    client.post(f"{address}/change/", {"username": "renamed", "role": "reader"})
    assert client.post(f"{address}/delete/", {"post": "yes"}).status_code == 403
    user = User.objects.get(username="renamed")
    assert (user.is_active, user.groups.get().name) == (True, "administrator")


def test_removing_a_user_keeps_their_history(client, reviewer):
    add("tea", "250 ##$aTea")
    approved("tea", reviewer, add=["450 ##$aChai"])
    client.post(f"/admin/auth/user/{reviewer.pk}/delete/", {"post": "yes"})
    assert not User.objects.filter(username="reviewer").exists()
    assert (get("tea").revisions.count(), get("tea").current.author_name) == (2, "reviewer")


def test_the_librarys_settings_are_changed(client):
    chosen = {
        "agency": "BM",
        "country": "FR",
        "language": "fre",
        "identifier_prefix": "BM",
        "default_profile": "comarc-a",
        "subject_system": "rameau",
        "four_eyes": True,
    }
    client.post(client.get("/admin/authorities/library/").url, chosen)
    assert Library.objects.values(*chosen).get() == chosen
    assert Library.load().profile.name == "comarc-a"
