"""The language of the pages: the user's choice, or else the browser's."""

import gettext
from typing import Any

import isocodes
from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.middleware.locale import LocaleMiddleware
from django.utils import translation
from django.utils.translation import trans_real

from .models import Preferences

_SESSION_KEY = "language"


def is_offered(code: str) -> bool:
    return code in dict(settings.LANGUAGES)


def choose(request: HttpRequest, user: User, code: str) -> None:
    Preferences.objects.update_or_create(user=user, defaults={"language": code})
    request.session[_SESSION_KEY] = code


def recall(request: HttpRequest, user: User, **kwargs: Any) -> None:
    """On signing in. The session then spares each request a query."""
    if preferences := Preferences.objects.filter(user=user).first():
        request.session[_SESSION_KEY] = preferences.language
    elif is_offered(code := request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, "")):
        choose(request, user, code)


class LanguageMiddleware(LocaleMiddleware):
    def process_request(self, request: HttpRequest) -> None:
        super().process_request(request)
        if is_offered(code := request.session.get(_SESSION_KEY, "")):
            translation.activate(code)
            request.LANGUAGE_CODE = code


def add_iso_names() -> None:
    """Let `gettext` find the names of languages and countries in the catalogues of `isocodes`."""
    for code, _name in settings.LANGUAGES[1:]:
        locales = [translation.to_locale(code)]
        for domain in ("iso_639-2", "iso_3166-1"):
            names = gettext.translation(domain, isocodes.LOCALE_PATH, locales, fallback=True)
            trans_real.translation(code).merge(names)
