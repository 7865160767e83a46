"""The kinds of control in the editor. The page's script finds each by its `data-widget`."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

_VERBATIM = {"autocomplete": "off", "autocapitalize": "off", "spellcheck": "false"}


class TextBox(forms.Textarea):
    """One line that grows with its text, in the direction of that text."""

    def __init__(self, *, is_prose: bool = False) -> None:
        attrs = {"data-widget": "text", "rows": 1, "cols": 12, "dir": "auto", **_VERBATIM}
        super().__init__(attrs | {"spellcheck": "true"} if is_prose else attrs)


class CodeSelect(forms.Select):
    """A short list of codes, each shown with its meaning."""

    def __init__(self, codes: Mapping[str, str]) -> None:
        choices = [(code, f"{code.replace(' ', '#')} {_(label)}") for code, label in codes.items()]
        super().__init__({"data-widget": "select"}, choices)


class CodeSearch(forms.TextInput):
    """A code from a long list, which the page holds once, picked by name or by code."""

    def __init__(self) -> None:
        combobox = {"role": "combobox", "aria-expanded": "false", "aria-autocomplete": "list"}
        super().__init__({"data-widget": "search", "size": 8, **combobox, **_VERBATIM})


class Characters(forms.TextInput):
    """A run of character positions, typed as they are stored."""

    def __init__(self, size: int, **attrs: str | int) -> None:
        super().__init__({"data-widget": "characters", "size": size + 1, **_VERBATIM, **attrs})


class FoldedCode(forms.Widget):
    """A coded value as a summary in words, which unfolds into its `CodedForm`."""

    def render(
        self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None
    ) -> SafeString:
        own = {"type": "button", "data-widget": "coded", "aria-expanded": "false"}
        return format_html("<button{}></button>", flatatt(self.build_attrs(own, attrs)))
