"""The search box and its filters."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from authorities.browsing import Position
from authorities.profiles import entity_type_choices
from authorities.search import Criteria, State
from authorities.unimarc.keys import sort_key


class SearchForm(forms.Form):
    q = forms.CharField(label=_("Words or identifier"), required=False, max_length=1000)
    type = forms.ChoiceField(
        label=_("Entity type"),
        required=False,
        choices=lambda: [("", _("All types")), *entity_type_choices()],
    )
    state = forms.ChoiceField(label=_("State"), required=False)
    has_errors = forms.BooleanField(label=_("With errors"), required=False)

    def __init__(self, *args: Any, open_work: bool = False, **kwargs: Any) -> None:
        """With `open_work`, drafts and submissions can be searched for too."""
        super().__init__(*args, **kwargs)
        states = list(State) if open_work else [State.APPROVED, State.DELETED]
        self.fields["state"] = forms.ChoiceField(
            label=_("State"), required=False, choices=[(s.value, s.label) for s in states]
        )

    def criteria(self, default_state: str = "") -> Criteria:
        data = self.cleaned_data
        return Criteria(data["q"], data["type"], data["state"] or default_state, data["has_errors"])


class BrowseForm(forms.Form):
    start = forms.CharField(label=_("Start at"), required=False, max_length=1000)
    type = SearchForm.base_fields["type"]
    entry = forms.IntegerField(required=False, min_value=0, max_value=2**62)

    def position(self) -> Position:
        return Position(sort_key(self.cleaned_data["start"]), self.cleaned_data["entry"] or 0)
