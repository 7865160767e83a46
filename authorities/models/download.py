"""An export that is too long to wait for, and so is prepared as a job."""

import uuid
from pathlib import Path

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from .job import Job


class Download(Job):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="downloads")
    created_at = models.DateTimeField(default=timezone.now)
    format_name = models.CharField(max_length=20)
    base_url = models.TextField()
    written = models.PositiveBigIntegerField(default=0)
    left_out = models.JSONField(default=list, help_text="Pairs of an identifier and a sentence.")
    adjusted = models.JSONField(default=list, help_text="Likewise.")

    class Meta:
        default_permissions = []

    def __str__(self) -> str:
        return f"{self.format_name} {self.created_at:%Y-%m-%d %H:%M}"

    def get_absolute_url(self) -> str:
        return reverse("download", args=[self.pk])

    @property
    def folder(self) -> Path:
        return Path(settings.VEDETTE_HOME, "downloads", str(self.pk))

    @property
    def path(self) -> Path:
        return self.folder / "records"
