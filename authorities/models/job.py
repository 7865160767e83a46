"""Long work that reports its progress, can be cancelled, and shows when its process has died."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Self

from django.db import models
from django.utils import translation
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from ..unimarc.errors import VedetteError
from . import holding


class Cancelled(VedetteError):
    """The job is no longer this process's to do."""


class JobState(models.TextChoices):
    QUEUED = "queued", _("Waiting to start")
    RUNNING = "running", _("Running")
    DONE = "done", _("Done")
    CANCELLED = "cancelled", _("Cancelled")
    FAILED = "failed", _("Failed")


class Job(models.Model):
    State = JobState

    state = models.CharField(max_length=10, choices=JobState, default=JobState.DONE)
    run = models.PositiveIntegerField(default=0, help_text="Counts the times it was queued.")
    progress = models.FloatField(default=0, help_text="From 0 to 1.")
    problem = models.TextField(blank=True, help_text="Why it failed.")
    language = models.CharField(max_length=15, blank=True, help_text="Of the sentences it stores.")

    class Meta:
        abstract = True

    @property
    def is_interrupted(self) -> bool:
        is_abandoned = self.state == JobState.RUNNING and not holding.is_held(self._lock_name)
        return is_abandoned and self._unchanged().exists()  # Or it has just ended.

    @property
    def is_active(self) -> bool:
        return self.state in (JobState.QUEUED, JobState.RUNNING) and not self.is_interrupted

    @property
    def is_done(self) -> bool:
        return self.state == JobState.DONE

    @property
    def percent(self) -> int:
        return int(100 * self.progress)

    def queue(self, **values: Any) -> None:
        """Raises `Cancelled` if someone else has acted on the job since it was read."""
        language = translation.get_language() or ""
        self._move(state=JobState.QUEUED, run=self.run + 1, problem="", language=language, **values)

    def cancel(self) -> None:
        """Its process notices at the next `advance`, and rolls back what it has not committed."""
        active = (JobState.QUEUED, JobState.RUNNING)
        jobs = type(self)._default_manager.filter(pk=self.pk, state__in=active)
        jobs.update(state=JobState.CANCELLED)

    def advance(self, progress: float, **values: Any) -> None:
        """Raises `Cancelled`. Call it in the transaction whose work it reports."""
        self._move(progress=min(progress, 1), **values)

    @contextmanager
    def running(self) -> Iterator[None]:
        with holding.held(self._lock_name), translation.override(self.language or None):
            self._move(state=JobState.RUNNING)
            try:
                yield
            except Exception as error:
                problem = gettext("Something unexpected went wrong. The server's log says what.")
                problem = str(error) if isinstance(error, VedetteError) else problem
                self._unchanged().update(state=JobState.FAILED, problem=problem)
                raise
            self._move(state=JobState.DONE, progress=1)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        holding.forget(self._lock_name)
        return super().delete(*args, **kwargs)

    def _move(self, **values: Any) -> None:
        if not self._unchanged().update(**values):
            raise Cancelled(gettext("This job was cancelled or changed in the meantime."))
        for name, value in values.items():
            setattr(self, name, value)

    def _unchanged(self) -> models.QuerySet[Self]:
        return type(self)._default_manager.filter(pk=self.pk, run=self.run, state=self.state)

    @property
    def _lock_name(self) -> str:
        return f"{self._meta.model_name}-{self.pk}"
