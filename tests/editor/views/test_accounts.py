from tests.authority_file import PASSWORD


def sign_in(client, password=PASSWORD, name="reader", **data):
    return client.post("/sign-in", {"username": name, "password": password, **data})


def test_signing_in_leads_back_only_within_the_site(client, reader):
    assert sign_in(client, next="/browse").url == "/browse"
    assert sign_in(client, next="https://example.org/").url == "/"


def test_five_wrong_passwords_lock_that_account_and_no_other(client, reader, cataloguer):
    for _ in range(5):
        sign_in(client, "wrong")
    assert sign_in(client).status_code == 429
    assert sign_in(client, name="cataloguer").status_code == 302


def test_a_user_changes_their_own_password(client, reader):
    sign_in(client)
    new = dict.fromkeys(["new_password1", "new_password2"], "a wholly new phrase")
    assert client.post("/password", {"old_password": PASSWORD, **new}).url == "/"
    reader.refresh_from_db()
    assert reader.check_password("a wholly new phrase")
