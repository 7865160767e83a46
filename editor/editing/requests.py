"""Reads the JSON that the page posts. A record is one value, so it may have any number of parts."""

import json
from collections.abc import Callable
from typing import Any, Self

from django import forms
from django.core.exceptions import BadRequest, PermissionDenied
from django.utils.translation import gettext as _

from authorities import workflow
from authorities.models import Authority, Revision
from authorities.profiles import get_profile
from authorities.roles import APPROVE
from authorities.unimarc.combining import Side
from authorities.unimarc.record import Record

from ..access import SignedInRequest
from ..forms.review import LONGEST_COMMENT
from .content import Content
from .desk import Desk

_LARGEST_KEY = 2**63 - 1


class JsonValue(forms.Field):
    """A decoded JSON value, read by a function."""

    def __init__(self, read: Callable[[Any], object]) -> None:
        super().__init__(required=False)
        self.read = read

    def to_python(self, value: Any) -> object:
        try:
            return self.read(value)
        except (TypeError, ValueError) as error:
            raise forms.ValidationError(str(error), "invalid") from None


class DeskForm(forms.Form):
    user = forms.IntegerField()
    profile = forms.CharField(max_length=100)
    authority = forms.IntegerField(required=False, min_value=1, max_value=_LARGEST_KEY)
    submission = forms.IntegerField(required=False, min_value=1, max_value=_LARGEST_KEY)
    token = forms.SlugField(required=False, max_length=64)
    content = JsonValue(Content.from_request)

    desk: Desk

    @classmethod
    def read(cls, request: SignedInRequest) -> Self:
        """The valid form, with its `desk`."""
        try:
            posted = json.loads(request.body)
            json.dumps(posted, ensure_ascii=False).encode()
        except UnicodeEncodeError:
            raise BadRequest(_("The record holds half of a Unicode character.")) from None
        except (ValueError, RecursionError):
            posted = None
        if not isinstance(posted, dict):
            raise BadRequest(_("The request is not a JSON object."))
        form = cls(posted)
        for name, errors in form.errors.items():
            raise BadRequest(f"{name}: {errors[0]}")
        form.desk = form._desk(request)
        return form

    def _desk(self, request: SignedInRequest) -> Desk:
        user, data = request.user, self.cleaned_data
        # Someone else may have signed in since the page was opened, in another tab.
        if data["user"] != user.pk or (data["submission"] and not user.has_perm(APPROVE)):
            raise PermissionDenied
        if data["submission"]:
            revisions = Revision.objects.select_related("authority__current")
            if submission := revisions.filter(pk=data["submission"]).first():
                return Desk(user, submission.authority.profile, submission.authority, submission)
            raise workflow.Outdated(_("This draft has been discarded."))
        if data["authority"]:
            try:
                authority = Authority.objects.with_records().get(pk=data["authority"])
            except Authority.DoesNotExist:
                raise workflow.Outdated(_("This record no longer exists.")) from None
            return Desk(user, authority.profile, authority)
        return Desk(user, get_profile(data["profile"]), token=data["token"])


class CheckForm(DeskForm):
    untouched = JsonValue(lambda places: {(row, subfield) for row, subfield in places or ()})


class SaveForm(DeskForm):
    ancestor = JsonValue(Record.from_document)
    choices = JsonValue(lambda sides: {key: Side(side) for key, side in dict(sides or {}).items()})
    step = forms.ChoiceField(required=False, choices={"submit": "submit", "approve": "approve"})
    comment = forms.CharField(required=False, max_length=LONGEST_COMMENT)
