"""The library's settings: one row."""

from typing import Self

from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from ..profiles import get_profile
from ..unimarc.lifecycle import Origin
from ..unimarc.profile import Profile
from ..unimarc.profiles import DEFAULT_PROFILE


class Library(models.Model):
    agency = models.CharField(
        _("agency"),
        max_length=100,
        default="Vedette",
        help_text=_("The library's name or code, written in the 801 of new records."),
    )
    country = models.CharField(_("country"), max_length=2, default="XX")
    language = models.CharField(_("language of cataloguing"), max_length=3, default="eng")
    identifier_prefix = models.CharField(
        _("identifier prefix"),
        max_length=20,
        default="VED",
        blank=True,
        validators=[RegexValidator(r"\A\S*\Z", _("Leave out the spaces."))],
        help_text=_("New records are numbered after this prefix, as in VED000001."),
    )
    default_profile = models.CharField(
        _("default profile"), max_length=100, default=DEFAULT_PROFILE
    )
    subject_system = models.CharField(
        _("subject system"),
        max_length=50,
        blank=True,
        help_text=_("The code written in 152 $b of new subjects, such as rameau."),
    )
    four_eyes = models.BooleanField(
        _("forbid approving one's own work"),
        default=False,
        help_text=_("Every change then needs a second person."),
    )
    last_number = models.PositiveBigIntegerField(default=0, editable=False)
    generation = models.PositiveBigIntegerField(
        default=0, editable=False, help_text="Grows with every change to the approved records."
    )
    setup_token = models.CharField(max_length=64, blank=True, editable=False)

    class Meta:
        verbose_name = verbose_name_plural = _("library settings")
        default_permissions = ["change"]
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_library")]

    def __str__(self) -> str:
        return self.agency

    @classmethod
    def load(cls) -> Self:
        return cls.objects.get_or_create(pk=1)[0]

    @property
    def profile(self) -> Profile:
        return get_profile(self.default_profile)

    @property
    def origin(self) -> Origin:
        return Origin(
            self.agency, self.country, self.language, self.subject_system, timezone.localdate()
        )
