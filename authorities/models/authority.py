"""An authority: an identifier, a profile and a current approved revision."""

from collections.abc import Mapping
from functools import cache
from typing import Any, Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from ..profiles import entity_type_label, get_profile
from ..unimarc.profile import Profile
from ..unimarc.record import Record
from .fields import KeyField

MAX_IDENTIFIER_LENGTH = 255
FEW = 2000


@cache
def _address_of_records() -> str:
    return reverse("record", args=["x"]).removesuffix("x")


class AuthorityQuerySet(models.QuerySet["Authority"]):
    def approved(self) -> Self:
        """Those with an approved version: all that readers, exports and other systems see."""
        return self.filter(current__isnull=False)

    def in_use(self) -> Self:
        return self.approved().filter(deleted=False)

    def with_records(self) -> Self:
        return self.select_related("current")

    def if_few(self, filters: Mapping[str, Any]) -> "models.QuerySet[Authority, int] | None":
        """The primary keys that one of these filters leaves, if they are few enough to read.

        A walk along the alphabet in search of so few would take far longer.
        """
        for column, value in filters.items():
            if value and not (left := self.filter(**{column: value}))[FEW:].exists():
                return left.values_list("pk", flat=True)
        return None


class Authority(models.Model):
    identifier = KeyField(_("identifier"), unique=True)
    profile_name = models.CharField(_("profile"), max_length=100)
    current = models.ForeignKey(
        "Revision", models.DO_NOTHING, null=True, editable=False, related_name="+"
    )
    changed_at = models.DateTimeField(_("changed"), null=True, editable=False)
    merged_into = models.ForeignKey(
        "self", models.SET_NULL, null=True, editable=False, related_name="absorbed"
    )
    fingerprint = models.CharField(
        max_length=64,
        blank=True,
        editable=False,
        help_text="Recognises an imported record that came with no identifier.",
    )

    # Derived from the identifier and the current revision.
    short_identifier = KeyField(blank=True, default="", editable=False)
    heading = models.TextField(_("heading"), editable=False)
    sort_key = KeyField(default="", editable=False)
    entity_type = models.CharField(_("entity type"), max_length=50, editable=False)
    system = models.TextField(_("subject system"), editable=False)
    deleted = models.BooleanField(_("deleted"), default=False, editable=False)
    has_errors = models.BooleanField(_("has errors"), default=False, editable=False)

    objects = AuthorityQuerySet.as_manager()

    class Meta:
        verbose_name = _("record")
        verbose_name_plural = _("records")
        default_permissions = ["view"]
        permissions = [
            ("edit_authority", "Can draft and submit changes"),
            ("approve_authority", "Can approve and return changes"),
        ]
        indexes = [
            models.Index(fields=["sort_key", "id"], name="authority_order"),
            models.Index(fields=["entity_type", "sort_key", "id"], name="authority_type_order"),
            models.Index(fields=["changed_at", "id"], name="authority_changed"),
            models.Index(
                fields=["sort_key", "id"],
                condition=models.Q(deleted=True),
                name="authority_deleted_order",
            ),
            models.Index(
                fields=["sort_key", "id"],
                condition=models.Q(has_errors=True),
                name="authority_faulty_order",
            ),
            models.Index(
                fields=["short_identifier"],
                condition=models.Q(short_identifier__gt=""),
                name="authority_short_identifier",
            ),
            models.Index(
                fields=["fingerprint"],
                condition=models.Q(fingerprint__gt=""),
                name="authority_fingerprint",
            ),
        ]

    def __str__(self) -> str:
        return self.heading or self.identifier

    def get_absolute_url(self) -> str:
        if self.identifier.isascii() and self.identifier.isalnum():
            return _address_of_records() + self.identifier  # A list has fifty; `reverse` is slow.
        return reverse("record", args=[self.identifier])

    @property
    def profile(self) -> Profile:
        return get_profile(self.profile_name)

    @property
    def record(self) -> Record:
        """The approved version."""
        if self.current is None:
            raise ValueError(f"{self.identifier} has not been approved yet.")
        return self.current.record

    def linked_from(self) -> AuthorityQuerySet:
        linking = Authority.objects.filter(pk__in=self.backlinks.values("source"))
        return linking.order_by("sort_key", "pk")

    @property
    def entity_type_label(self) -> str:
        return entity_type_label(self.entity_type)
