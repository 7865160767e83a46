"""Forms for the library's settings and for its users."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import Group, User
from django.utils.translation import gettext_lazy as _

from authorities.models import Library
from authorities.profiles import get_profile, profile_names
from authorities.roles import Role
from authorities.unimarc import iso
from authorities.unimarc.profiles import ProfileError


class FirstLibraryForm(forms.ModelForm[Library]):
    """What new records cannot do without."""

    country = forms.ChoiceField(
        label=_("Country"),
        choices=lambda: [("XX", _("Not stated")), *iso.translated(iso.countries())],
    )
    language = forms.ChoiceField(
        label=_("Language of cataloguing"), choices=lambda: iso.translated(iso.languages())
    )

    class Meta:
        model = Library
        fields = ["agency", "country", "language"]


class LibraryForm(FirstLibraryForm):
    default_profile = forms.ChoiceField(
        label=_("Default profile"),
        choices=lambda: [(name, name) for name in profile_names()],
        help_text=_(
            "For new and imported records. Each record keeps the profile it was made with."
        ),
    )

    class Meta(FirstLibraryForm.Meta):
        fields = [
            *FirstLibraryForm.Meta.fields,
            "identifier_prefix",
            "default_profile",
            "subject_system",
            "four_eyes",
        ]

    def clean_default_profile(self) -> str:
        try:
            return get_profile(self.cleaned_data["default_profile"]).name
        except ProfileError as error:
            raise forms.ValidationError(str(error)) from error


class RoleForm(forms.ModelForm[User]):
    """Shows a user's group as one choice among the four roles."""

    role = forms.ChoiceField(label=_("Role"), choices=Role.choices, initial=Role.CATALOGUER)
    is_own = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial["role"] = role_of(self.instance) or Role.READER
        if self.is_own:
            self.fields["role"].disabled = self.fields["is_active"].disabled = True

    def save_role(self) -> None:
        groups = self.instance.groups
        groups.remove(*Group.objects.filter(name__in=Role.values))
        groups.add(Group.objects.get(name=self.cleaned_data["role"]))
        if self.instance.is_superuser and self.cleaned_data["role"] != Role.ADMINISTRATOR:
            self.instance.is_superuser = False
            self.instance.save(update_fields=["is_superuser"])


class NewUserForm(RoleForm, auth_forms.UserCreationForm[User]):
    pass


class UserForm(RoleForm, auth_forms.UserChangeForm[User]):
    pass


def role_of(user: User) -> Role | None:
    if user.is_superuser:
        return Role.ADMINISTRATOR
    names = {group.name for group in user.groups.all()}
    return next((role for role in reversed(Role) if role in names), None)
