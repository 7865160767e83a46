"""Translation for a package that cannot import Django: the host lends it a translator."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def gettext(message: str) -> str:
    return _translate(message) if message else message


def gettext_noop(message: str) -> str:
    """Mark a message for extraction; `gettext` translates it when it is shown."""
    return message
