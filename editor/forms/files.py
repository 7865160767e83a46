"""The forms of import and export."""

from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.template.defaultfilters import filesizeformat
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from authorities.importing import steps
from authorities.models import Batch
from authorities.profiles import profile_names
from authorities.unimarc.formats.encodings import ENCODINGS
from authorities.unimarc.formats.registry import FORMATS

from .search import SearchForm

_OTHER_ENCODINGS = {
    "cp1253": "Windows-1253",
    "iso8859-2": "ISO 8859-2",
    "koi8-r": "KOI8-R",
    "cp866": "DOS 866",
    "cp850": "DOS 850",
    "mac-roman": "Mac Roman",
}


def format_choices() -> list[tuple[str, str]]:
    return [(name, gettext(each.title)) for name, each in FORMATS.items()]


def _readable_formats() -> list[tuple[str, Any]]:
    return [("", _("Detect")), *(each for each in format_choices() if FORMATS[each[0]].reader)]


def _profiles() -> list[tuple[str, str]]:
    return [(name, name) for name in profile_names()]


def upload_limit() -> str:
    return filesizeformat(steps.MAX_UPLOAD_BYTES)


class UploadForm(forms.Form):
    file = forms.FileField(label=_("File"), error_messages={"empty": _("The file is empty.")})
    profile_name = forms.ChoiceField(label=_("Profile"), choices=_profiles)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        message = gettext("The file is larger than the limit of %(limit)s. Pack it with gzip.")
        self.too_large = message % {"limit": upload_limit()}
        limit = {"data-limit": steps.MAX_UPLOAD_BYTES, "data-too-large": self.too_large}
        self.fields["file"].widget.attrs |= limit

    def clean_file(self) -> "UploadedFile[bytes]":
        file: UploadedFile[bytes] = self.cleaned_data["file"]
        if (file.size or 0) > steps.MAX_UPLOAD_BYTES:
            raise forms.ValidationError(self.too_large)
        return file


class OptionsForm(forms.Form):
    """How an upload is read. Its fields are named after the batch's."""

    format_name = forms.ChoiceField(label=_("Format"), required=False, choices=_readable_formats)
    encoding = forms.ChoiceField(
        label=_("Encoding"),
        required=False,
        choices=[("", _("Detect")), *ENCODINGS.items(), *_OTHER_ENCODINGS.items()],
    )
    profile_name = forms.ChoiceField(label=_("Profile"), choices=_profiles)
    on_match = forms.ChoiceField(
        label=_("If an identifier is taken"), choices=Batch.OnMatch.choices
    )


class ExportForm(SearchForm):
    """The records of a search, or the one with this identifier."""

    format = forms.ChoiceField(label=_("Format"), choices=format_choices)
    id = forms.CharField(required=False, strip=False, widget=forms.HiddenInput)
