"""The search box and its filters."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from authorities.profiles import entity_type_choices
from authorities.search import Criteria, State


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
