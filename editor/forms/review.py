"""Forms for the review queue, a reviewer's decision, and the changes that are asked for."""

from django import forms
from django.urls import reverse
from django.utils.choices import CallableChoiceIterator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from authorities.models import Revision
from authorities.models.revision import RevisionQuerySet
from authorities.profiles import entity_type_choices

LONGEST_COMMENT = 4000


def _authors() -> list[tuple[str, str]]:
    names = Revision.objects.submitted().values_list("author_name", flat=True)
    return [("", gettext("Everyone")), *((n, n) for n in names.order_by("author_name").distinct())]


class QueueForm(forms.Form):
    # Text, although chosen from a list: the filter outlives its cataloguer's last submission.
    author_name = forms.CharField(
        label=_("Cataloguer"),
        required=False,
        widget=forms.Select(choices=CallableChoiceIterator(_authors)),
    )
    entity_type = forms.ChoiceField(
        label=_("Entity type"),
        required=False,
        choices=lambda: [("", _("All types")), *entity_type_choices()],
    )
    kind = forms.ChoiceField(
        label=_("Kind of change"),
        required=False,
        choices=[("", _("All kinds")), *Revision.Kind.choices],
    )

    def submissions(self) -> RevisionQuerySet:
        self.is_valid()
        chosen = {name: value for name, value in self.cleaned_data.items() if value}
        return Revision.objects.submitted().filter(**chosen)

    def following(self, submission: Revision) -> str | None:
        """The address of the next submission in the filtered queue, which wraps at its end."""
        pks = self.submissions().exclude(pk=submission.pk).values_list("pk", flat=True)
        pk = pks.filter(changed_at__gte=submission.changed_at).first() or pks.first()
        return reverse("revision", args=[pk], query=self.data) if pk else None


class ReasonForm(forms.Form):
    comment = forms.CharField(
        label=_("Reason for returning"),
        required=False,
        max_length=LONGEST_COMMENT,
        widget=forms.Textarea({"rows": 3, "dir": "auto"}),
    )


class DecisionForm(ReasonForm):
    seen = forms.CharField(widget=forms.HiddenInput)


class ProposalForm(forms.Form):
    """`seen` names the versions that the user was looking at."""

    seen = forms.CharField(widget=forms.HiddenInput)
    comment = forms.CharField(
        label=_("Reason (optional)"),
        required=False,
        max_length=LONGEST_COMMENT,
        widget=forms.TextInput({"dir": "auto"}),
    )


class MergeForm(ProposalForm):
    """The picked fields come as one value each, since a record may have thousands."""

    keep = forms.CharField(required=False, widget=forms.HiddenInput)
    take = forms.CharField(required=False, widget=forms.HiddenInput)

    def _indexes(self, name: str) -> set[int]:
        try:
            return set(map(int, self.cleaned_data[name].split()))
        except ValueError:
            raise forms.ValidationError(_("The choice of fields cannot be read.")) from None

    def clean_keep(self) -> set[int]:
        return self._indexes("keep")

    def clean_take(self) -> set[int]:
        return self._indexes("take")


class ComparisonForm(forms.Form):
    before = forms.IntegerField()
    after = forms.IntegerField()


class ChangesForm(forms.Form):
    batches = forms.BooleanField(label=_("Include imports and batch fixes"), required=False)
