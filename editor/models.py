"""What the site keeps about a user: API tokens and preferences."""

import hashlib
import secrets
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.utils.translation import gettext_lazy as _

PREFIX = "vedette_"


def _digest(secret: str) -> str:
    # The secret is 256 random bits, so a salt or a slow hash would add nothing.
    return hashlib.sha256(secret.encode()).hexdigest()


class ApiToken(models.Model):
    name = models.CharField(
        _("name"), max_length=100, help_text=_("What will use it, such as the library system.")
    )
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL,
        models.CASCADE,
        related_name="api_tokens",
        verbose_name=_("user"),
        limit_choices_to={"is_active": True},
        help_text=_("The token has this user's role. A reader's is enough to search and harvest."),
    )
    digest = models.CharField(max_length=64, unique=True, editable=False)
    ending = models.CharField(_("ends in"), max_length=4, editable=False)
    created_at = models.DateTimeField(_("made"), auto_now_add=True)

    secret = ""
    """Stored nowhere: only the instance that was issued knows it."""

    class Meta:
        verbose_name = _("API token")
        verbose_name_plural = _("API tokens")

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self.digest:
            self.secret = PREFIX + secrets.token_hex(32)
            self.digest, self.ending = _digest(self.secret), self.secret[-4:]
        super().save(*args, **kwargs)

    @classmethod
    def holder(cls, secret: str) -> User | None:
        return User.objects.filter(api_tokens__digest=_digest(secret), is_active=True).first()


class Preferences(models.Model):
    user = models.OneToOneField(
        settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="preferences"
    )
    language = models.CharField(max_length=15)

    class Meta:
        default_permissions = []

    def __str__(self) -> str:
        return self.language
