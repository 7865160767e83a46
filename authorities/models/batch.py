"""A batch: many records changed at once, which can be undone together."""

from typing import Self

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from ..unimarc.record import Record
from .authority import Authority
from .fields import RecordField
from .job import Job, JobState
from .revision import Revision


class Step(models.TextChoices):
    PREVIEW = "preview", _("Preview")
    LOAD = "load", _("Import")
    UNDO = "undo", _("Undo")


class OnMatch(models.TextChoices):
    SKIP = "skip", _("Keep the record that is here")
    REPLACE = "replace", _("Replace it with the one from the file")


class BatchQuerySet(models.QuerySet["Batch"]):
    def waiting(self) -> Self:
        """Uploads that have their preview, and need a reviewer."""
        return self.filter(step=Step.PREVIEW, state=JobState.DONE)


class Batch(Job):
    """Its state is that of its present step."""

    Step = Step
    OnMatch = OnMatch

    class Kind(models.TextChoices):
        IMPORT = "import", _("Import")
        FIX = "fix", _("Batch fix")

    kind = models.CharField(max_length=10, choices=Kind, default=Kind.IMPORT)
    name = models.TextField()
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="batches"
    )
    author_name = models.CharField(max_length=150, blank=True)
    reviewer_name = models.CharField(max_length=150, blank=True)
    undoer_name = models.CharField(max_length=150, blank=True)
    created_at = models.DateTimeField(default=timezone.now)

    step = models.CharField(max_length=10, choices=Step, default=Step.LOAD)
    position = models.PositiveBigIntegerField(default=0, help_text="Where its step would resume.")
    tally = models.JSONField(default=dict, help_text="See `authorities.importing.tally`.")

    # What an import reads, and how. An empty format or encoding is detected.
    path = models.TextField(blank=True, help_text="Absolute, or else within the uploads folder.")
    signature = models.CharField(max_length=50, blank=True, help_text="Shows if the file changed.")
    profile_name = models.CharField(max_length=100, blank=True)
    format_name = models.CharField(max_length=20, blank=True)
    encoding = models.CharField(max_length=50, blank=True)
    on_match = models.CharField(max_length=10, choices=OnMatch, default=OnMatch.SKIP)

    objects = BatchQuerySet.as_manager()

    class Meta:
        default_permissions = []

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("batch", args=[self.pk])

    def revision(self, authority: Authority, record: Record, means: Revision.Means) -> Revision:
        """An unsaved revision in this batch's name."""
        is_undo = means == Revision.Means.UNDO
        return Revision(
            authority=authority,
            record=record,
            means=means,
            batch=self,
            author_id=None if is_undo else self.author_id,
            author_name=self.undoer_name if is_undo else self.author_name,
            reviewer_name=self.undoer_name if is_undo else self.reviewer_name,
        )

    @property
    def status(self) -> str:
        """A word or two for a list."""
        if self.is_interrupted:
            return str(_("Interrupted"))
        labels = {
            (Step.PREVIEW, JobState.RUNNING): _("Being read"),
            (Step.PREVIEW, JobState.DONE): _("Waiting for a reviewer"),
            (Step.PREVIEW, JobState.FAILED): _("Not readable"),
            (Step.UNDO, JobState.RUNNING): _("Being undone"),
            (Step.UNDO, JobState.DONE): _("Undone"),
        }
        key = Step(self.step), JobState(self.state)
        return str(labels.get(key, self.get_state_display()))


class Topic(models.TextChoices):
    REJECTED = "rejected", _("Rejected")
    KEPT = "kept", _("Left alone by the undo")
    REPLACED = "replaced", _("Replacements")
    SKIPPED = "skipped", _("Skipped")
    DUPLICATE = "duplicate", _("Possible duplicates")
    NOTICE = "notice", _("Repairs and warnings")
    ERRORS = "errors", _("With errors")


class BatchNote(models.Model):
    """Something to say about one record of a batch. A record that went in plainly has none."""

    Topic = Topic

    batch = models.ForeignKey(Batch, models.CASCADE, related_name="notes", db_index=False)
    topic = models.CharField(max_length=10, choices=Topic)
    position = models.PositiveBigIntegerField(help_text="In the file, from 1; 0 if not known.")
    identifier = models.TextField(blank=True)
    heading = models.TextField(blank=True)
    message = models.TextField(blank=True)
    record = RecordField(null=True, help_text="In a preview, the file's version of a match.")

    class Meta:
        default_permissions = []
        indexes = [models.Index(fields=["batch", "topic", "id"], name="batch_note_topic")]

    def __str__(self) -> str:
        return self.message
