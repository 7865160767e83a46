import pytest
from django.test import Client
from django.urls import reverse


class Tab:
    """Opens the editor, and then makes its requests as the page's scripts do."""

    def __init__(self, user, path):
        self.client = Client()
        self.client.force_login(user, "django.contrib.auth.backends.ModelBackend")
        self.response = self.client.get(path)
        if self.response.status_code == 200:
            opening = self.response.context["opening"]
            self.desk, self.record = opening["standing"]["desk"], opening["ancestor"]

    def post(self, name, content, **more):
        body = self.desk | {"content": content} | more
        return self.client.post(reverse(f"editor-{name}"), body, "application/json")

    def check(self, content, **more):
        return self.post("check", content, **more).json()

    def save(self, content, **more):
        return self.post("save", content, **{"ancestor": self.record} | more)


@pytest.fixture
def open_tab(cataloguer):
    return lambda path, user=cataloguer: Tab(user, path)
