"""The profiles that this site knows: the built-in ones and the library's own."""

from functools import cache
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext

from .unimarc import profiles
from .unimarc.profile import Profile


@cache
def _folder(home: Path) -> Path:
    return home / "profiles"


def get_profile(name: str = profiles.DEFAULT_PROFILE) -> Profile:
    return profiles.load_profile(name, _folder(settings.VEDETTE_HOME))


def profile_names() -> list[str]:
    return profiles.profile_names(_folder(settings.VEDETTE_HOME))


def entity_type_choices() -> list[tuple[str, str]]:
    return [(key, gettext(kind.label)) for key, kind in get_profile().entity_types.items()]


def entity_type_label(key: str) -> str:
    kind = get_profile().entity_types.get(key)
    return gettext(kind.label) if kind else key
