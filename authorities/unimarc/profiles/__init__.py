"""Finds and loads profiles: the YAML beside this file, and a library's own."""

from dataclasses import replace
from functools import cache, reduce
from pathlib import Path

from ..profile import Profile
from ..translation import gettext as _
from .compiler import compile_profile
from .source import Entry, ProfileError, read_source

__all__ = ["DEFAULT_PROFILE", "ProfileError", "load_profile", "profile_names"]

DEFAULT_PROFILE = "unimarc-a"

_BUILT_IN = Path(__file__).parent
_SUFFIXES = (".yaml", ".yml")


def profile_names(folder: Path | None = None) -> list[str]:
    """The default first. `folder` holds a library's own profiles."""
    return sorted(_sources(folder), key=lambda name: (name != DEFAULT_PROFILE, name))


@cache
def load_profile(name: str, folder: Path | None = None) -> Profile:
    sources = _sources(folder)
    if name not in sources:
        message = _("There is no profile named “%(name)s”. Use one of: %(names)s.")
        raise ProfileError(message % {"name": name, "names": ", ".join(profile_names(folder))})
    if folder and name in _sources(None):
        if clash := _find(folder).get(name):
            message = _("%(file)s has the name of a built-in profile. Give it another name.")
            raise ProfileError(message % {"file": clash[0]})
        return load_profile(name)
    return compile_profile(name, _read(name, sources, ()))


def _read(name: str, sources: dict[str, list[Path]], heirs: tuple[str, ...]) -> Entry:
    source = reduce(Entry.extended, map(read_source, sources[name]))
    if name == DEFAULT_PROFILE:
        return source
    parent = source["extends"].one_of(sources)
    if parent in (name, *heirs):
        raise source["extends"].fault(_("profiles cannot extend one another in a circle."))
    # An inherited title would pass this profile off as the one that it extends.
    untitled = replace(source, value={"title": replace(source, value=name)})
    return _read(parent, sources, (*heirs, name)).extended(untitled).extended(source)


def _sources(folder: Path | None) -> dict[str, list[Path]]:
    return {**(_find(folder) if folder else {}), **_find(_BUILT_IN)}


def _find(folder: Path) -> dict[str, list[Path]]:
    """A profile is one file, or a folder of files that are read as one."""
    found = {}
    for path in folder.glob("[!._]*"):
        files = sorted(path.glob("[!.]*")) if path.is_dir() else [path]
        if files := [file for file in files if file.suffix in _SUFFIXES]:
            found[path.name if path.is_dir() else path.stem] = files
    return found
