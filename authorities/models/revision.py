"""A revision: one version of a record, on its way from draft to approved."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Self

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from ..profiles import entity_type_label
from ..unimarc.record import Record
from .fields import RecordField

if TYPE_CHECKING:
    from .authority import Authority


class State(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")


OPEN_STATES = [State.DRAFT, State.SUBMITTED, State.RETURNED]


class RevisionQuerySet(models.QuerySet["Revision"]):
    def open(self) -> Self:
        return self.filter(state__in=OPEN_STATES)

    def submitted(self) -> Self:
        """The review queue, oldest first."""
        return self.filter(state=State.SUBMITTED).order_by("changed_at", "pk")

    def approved(self) -> Self:
        return self.filter(state=State.APPROVED)

    def by(self, user: User) -> Self:
        return self.filter(author=user)

    def marked(self, marks: Iterable[str]) -> Self:
        """The revisions that these marks were taken from, even if they have changed since."""
        pks = (mark.partition("-")[0] for mark in marks)
        return self.filter(pk__in=[pk for pk in pks if pk.isdecimal() and len(pk) < 19])

    def for_listing(self) -> Self:
        return self.select_related("authority").defer("record", "unamended")

    def under_way(self) -> Self:
        """Open work on one record, with no more than who is doing it and how far it has come."""
        return self.open().only("authority", "state", "author_name").order_by("pk")

    def with_causes(self) -> Self:
        listed = self.for_listing().select_related("batch", "cause__authority")
        return listed.defer("cause__record", "cause__unamended")


class Revision(models.Model):
    State = State

    class Kind(models.TextChoices):
        NEW = "new", _("New record")
        EDIT = "edit", pgettext_lazy("kind of change", "Edit")
        DELETION = "deletion", _("Deletion")
        REINSTATEMENT = "reinstatement", _("Reinstatement")
        MERGE = "merge", pgettext_lazy("kind of change", "Merge")

    class Means(models.TextChoices):
        EDITOR = "editor", _("Editor")
        API = "api", _("API")
        IMPORT = "import", _("Import")
        RESTORE = "restore", _("Restored from history")
        LINK = "link", _("Link update")
        MERGE = "merge", pgettext_lazy("kind of change", "Merge")
        FIX = "fix", _("Batch fix")
        UNDO = "undo", _("Batch undone")

    authority = models.ForeignKey(
        "Authority", models.CASCADE, related_name="revisions", verbose_name=_("record")
    )
    record: models.Field[Record, Record] = RecordField()
    state = models.CharField(_("state"), max_length=10, choices=State, default=State.DRAFT)
    kind = models.CharField(_("kind of change"), max_length=15, choices=Kind, default=Kind.NEW)
    means = models.CharField(_("means"), max_length=10, choices=Means, default=Means.EDITOR)
    comment = models.TextField(_("comment"), blank=True)
    changed_at = models.DateTimeField(
        _("time"), default=timezone.now, help_text="When it was last saved, submitted or reviewed."
    )

    # The names stay when a user is removed.
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="revisions"
    )
    author_name = models.CharField(_("author"), max_length=150, blank=True)
    reviewer_name = models.CharField(_("reviewer"), max_length=150, blank=True)

    based_on = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    cause = models.ForeignKey(
        "self",
        models.SET_NULL,
        null=True,
        related_name="effects",
        help_text="The revision that this one restores, or whose approval brought it about.",
    )
    absorbs = models.ForeignKey(
        "self",
        models.SET_NULL,
        null=True,
        related_name="+",
        help_text="In a merge, the version of the losing record that the author saw.",
    )
    batch = models.ForeignKey("Batch", models.PROTECT, null=True, related_name="revisions")

    unamended: models.Field[Record | None, Record | None] = RecordField(
        null=True, help_text="What was submitted, if a reviewer changed it."
    )
    unread_lines = models.JSONField(
        default=list, help_text="Lines of a draft's text view that are not yet fields."
    )
    edition = models.PositiveIntegerField(default=0, help_text="Counts the saves.")

    # Derived from the record, for lists, and for searching the open revisions.
    heading = models.TextField(_("heading"))
    entity_type = models.CharField(_("entity type"), max_length=50)
    words = models.TextField(blank=True)
    has_errors = models.BooleanField(_("has errors"), default=False)

    objects = RevisionQuerySet.as_manager()

    class Meta:
        verbose_name = _("revision")
        verbose_name_plural = _("revisions")
        default_permissions = ["view"]
        indexes = [
            models.Index(fields=["state", "changed_at", "id"], name="revision_state"),
            models.Index(
                fields=["state", "changed_at", "id"],
                condition=models.Q(batch__isnull=True),
                name="revision_by_hand",
            ),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["authority", "author"],
                condition=~models.Q(state=State.APPROVED),
                name="one_open_revision_each",
            )
        ]

    def __str__(self) -> str:
        return self.heading or self.authority.identifier

    def save(self, *args: Any, **kwargs: Any) -> None:
        if self.pk and Revision.objects.approved().filter(pk=self.pk).exists():
            raise TypeError("An approved revision never changes.")
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.pk])

    @property
    def is_approved(self) -> bool:
        return self.state == State.APPROVED

    @property
    def entity_type_label(self) -> str:
        return entity_type_label(self.entity_type)

    @property
    def is_abandoned(self) -> bool:
        """Whether its author has been removed, or can no longer sign in."""
        return self.author is None or not self.author.is_active

    @property
    def loser(self) -> "Authority | None":
        """The record that this revision merges into its own."""
        return self.absorbs.authority if self.absorbs else None

    @property
    def mark(self) -> str:
        """Changes whenever this revision or the version that it would replace does."""
        return f"{self.pk}-{self.edition}-{self.authority.current_id or 0}"


class Remark(models.Model):
    """Why a reviewer returned a revision."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="remarks")
    author_name = models.CharField(max_length=150)
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]
        default_permissions = []

    def __str__(self) -> str:
        return self.text
