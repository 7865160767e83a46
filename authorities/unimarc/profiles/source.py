"""A profile's YAML as a tree that remembers where each entry was written."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

import yaml

from ..errors import VedetteError
from ..translation import gettext as _

Choice = TypeVar("Choice", bound=StrEnum)

REMOVED = "none"
"""As a value, takes away what the extended profile has under that key."""

# The base loader leaves every scalar a string, so 010 stays a tag and NO stays Norway.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FLAGS = {"yes": True, "true": True, "no": False, "false": False}


class ProfileError(VedetteError):
    """A profile does not exist, or has a fault."""


@dataclass(slots=True)
class Entry:
    value: "str | list[Entry] | dict[str, Entry] | None"
    """None where the key is absent."""
    file: Path
    line: int
    key: str

    def fault(self, problem: str, **values: object) -> ProfileError:
        place = {"file": self.file, "line": self.line, "key": self.key}
        template = _("%(file)s, line %(line)d, key “%(key)s”: %(problem)s")
        return ProfileError(template % {**place, "problem": problem % values})

    def __bool__(self) -> bool:
        return self.value is not None and self.value != REMOVED

    def __getitem__(self, name: str) -> "Entry":
        if entry := self._mapping().get(name):
            return entry
        return Entry(None, self.file, self.line, f"{self.key}.{name}".lstrip("."))

    def _mapping(self) -> "dict[str, Entry]":
        if isinstance(self.value, dict):
            return self.value
        if self:
            raise self.fault(_("keys with values are expected here."))
        return {}

    def items(self) -> "Iterator[tuple[str, Entry]]":
        return ((name, entry) for name, entry in self._mapping().items() if entry)

    def names(self) -> Collection[str]:
        """Every key, even one that an extending profile has taken away."""
        return self._mapping().keys()

    def allow(self, names: Collection[str]) -> None:
        for name, entry in self._mapping().items():
            if name not in names:
                message = _("there is no such key. Use one of: %(names)s.")
                raise entry.fault(message, names=", ".join(sorted(names)))

    def text(self, default: str | None = None) -> str:
        if not self and default is not None:
            return default
        if not self:
            raise self.fault(_("this key is missing."))
        if not isinstance(self.value, str):
            raise self.fault(_("a single value is expected here."))
        return self.value

    def one_of(self, names: Collection[str], default: str | None = None) -> str:
        text = self.text(default)
        if self and text not in names:
            message = _("“%(value)s” is unknown. Use one of: %(names)s.")
            raise self.fault(message, value=text, names=", ".join(names))
        return text

    def member(self, choices: type[Choice], default: Choice | None = None) -> Choice:
        return choices(self.one_of(list(choices), default)) if self or not default else default

    def flag(self, default: bool = False) -> bool:
        return _FLAGS[self.one_of(_FLAGS)] if self else default

    def number(self, default: int | None = None) -> int:
        text = self.text(None if default is None else str(default))
        if not (text.isascii() and text.isdigit() and len(text) < 5):
            raise self.fault(_("a number below 10,000 is expected here."))
        return int(text)

    def entries(self) -> "list[Entry]":
        if isinstance(self.value, list):
            return self.value
        if self:
            raise self.fault(_("a list such as [a, b] is expected here."))
        return []

    def texts(self) -> list[str]:
        return [entry.text() for entry in self.entries()]

    def extended(self, other: "Entry") -> "Entry":
        """This entry with `other` laid over it: keys merge, anything else is replaced."""
        if other.value is None:
            return self
        if not (isinstance(self.value, dict) and isinstance(other.value, dict)):
            return other
        merged = dict(self.value)
        for name, entry in other.value.items():
            merged[name] = merged[name].extended(entry) if name in merged else entry
        return replace(other, value=merged)


def read_source(file: Path) -> Entry:
    try:
        node = yaml.compose(file.read_bytes(), Loader=_LOADER)
        root = _entry(node, file, "") if node else Entry({}, file, 1, "")
    except (OSError, yaml.YAMLError, RecursionError) as error:
        message = _advice(error)
        problem = " ".join(str(error).replace('in "<byte string>", ', "at ").split())
        raise ProfileError(message % {"file": file, "problem": problem}) from None
    if not isinstance(root.value, dict):
        raise ProfileError(_("%(file)s must hold keys with values.") % {"file": file})
    return root


def _advice(error: Exception) -> str:
    if isinstance(error, yaml.reader.ReaderError):
        return _("%(file)s is not plain UTF-8 text: %(problem)s. Save it again as UTF-8.")
    if isinstance(error, yaml.MarkedYAMLError):
        return _(
            "%(file)s cannot be read as YAML: %(problem)s. Indent with plain spaces, and put "
            "quotation marks around a value that holds a colon or a #."
        )
    return _("%(file)s cannot be read as YAML: %(problem)s")


def _entry(node: yaml.Node, file: Path, key: str) -> Entry:
    line = node.start_mark.line + 1
    if isinstance(node, yaml.ScalarNode):
        return Entry(node.value, file, line, key)
    if isinstance(node, yaml.SequenceNode):
        return Entry([_entry(item, file, key) for item in node.value], file, line, key)
    entries: dict[str, Entry] = {}
    for name_node, value_node in node.value:
        name = _entry(name_node, file, key).value
        if not isinstance(name, str):
            raise Entry(None, file, line, key).fault(_("a key must be a single value."))
        entry = _entry(value_node, file, f"{key}.{name}" if key else name)
        entry.line = name_node.start_mark.line + 1
        if entries.setdefault(name, entry) is not entry:
            raise entry.fault(_("this key is given twice."))
    return Entry(entries, file, line, key)
