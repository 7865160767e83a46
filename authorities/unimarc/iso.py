"""The ISO code lists of languages and countries."""

from collections.abc import Mapping
from functools import cache
from string import ascii_lowercase

import isocodes

from .keys import sort_key
from .translation import gettext


@cache
def languages() -> dict[str, str]:
    """Names by ISO 639-2 bibliographic code, in order of name."""
    names = {
        language.get("bibliographic", language["alpha_3"]): language["name"]
        for language in isocodes.languages.items
        if len(language["alpha_3"]) == 3
    }
    return dict(sorted(names.items(), key=lambda item: item[1]))


@cache
def countries() -> dict[str, str]:
    """Names by ISO 3166-1 two-letter code, in order of name."""
    names = {c["alpha_2"]: c.get("common_name", c["name"]) for c in isocodes.countries.items}
    return dict(sorted(names.items(), key=lambda item: item[1]))


def translated(names: Mapping[str, str]) -> list[tuple[str, str]]:
    """Codes with their names in the user's language, in that language's order."""
    pairs = [(code, gettext(name)) for code, name in names.items()]
    return sorted(pairs, key=lambda pair: sort_key(pair[1]))


def is_local_language(code: str) -> bool:
    """ISO 639-2 leaves qaa to qtz for local use."""
    return len(code) == 3 and "qaa" <= code <= "qtz" and all(c in ascii_lowercase for c in code)


def bibliographic_code(code: str) -> str:
    """`fre` for `fr`, `fra` or `FRE`; empty if the code names no language."""
    return _spellings().get(code.strip().lower(), "")


@cache
def _spellings() -> dict[str, str]:
    return {
        language[key]: language.get("bibliographic", language["alpha_3"])
        for language in isocodes.languages.items
        for key in ("alpha_2", "alpha_3", "bibliographic")
        if key in language and len(language[key]) <= 3
    }
