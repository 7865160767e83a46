"""Tables derived from the approved records. `authorities.indexing` writes and rebuilds them.

Only the door writes them, so the database is spared checking their foreign keys row by row.
"""

from typing import Any, Self

from django.db import models

from ..unimarc.heading import Role
from .fields import KeyField, WordsField
from .library import Library

UNFILED = models.Q(listed=False) | ~models.Q(key=models.F("sort_key"))
"""The forms that the alphabetical index does not hold under their key: about one in four.

Only they need a second index. Keeping such indexes is most of the work of a large import.
"""


class AccessPointQuerySet(models.QuerySet["AccessPoint"]):
    def in_use(self) -> Self:
        return self.filter(deleted=False)

    def authorized(self) -> Self:
        return self.filter(role=Role.AUTHORIZED)

    def with_key(self, key: Any, lookup: str = "exact") -> Self:
        """A plain filter on `key` would read the whole table, since no one index has every key."""
        matches = models.Q(**{f"key__{lookup}": key})
        return self.filter((_filed(key, lookup) & matches) | (UNFILED & matches))

    def keyed(self, key: str, lookup: str = "exact") -> Self:
        """With this key. A listed form is also found without its non-sorting words."""
        return self.filter(_filed(key, lookup) | (UNFILED & models.Q(**{f"key__{lookup}": key})))


def _filed(key: Any, lookup: str) -> models.Q:
    return models.Q(listed=True, **{f"sort_key__{lookup}": key})


class AccessPoint(models.Model):
    """A 2XX, 4XX or 7XX."""

    authority = models.ForeignKey(
        "Authority", models.CASCADE, related_name="access_points", db_constraint=False
    )
    role = models.CharField(max_length=10)
    text = models.TextField()
    key = WordsField()
    sort_key = KeyField()
    form_type = models.CharField(max_length=50, help_text="The entity type of this form's tag.")
    listed = models.BooleanField(help_text="A heading, or a variant that makes a see reference.")

    # The record's, repeated so that a search need not read each record to filter its forms.
    entity_type = models.CharField(max_length=50)
    deleted = models.BooleanField()

    objects = AccessPointQuerySet.as_manager()

    class Meta:
        default_permissions = []
        indexes = [
            models.Index(
                fields=["key", "role", "entity_type", "deleted"],
                condition=UNFILED,
                name="access_point_unfiled",
            ),
            models.Index(
                fields=["sort_key", "id", "role", "entity_type", "deleted"],
                condition=models.Q(listed=True),
                name="access_point_order",
            ),
        ]

    def __str__(self) -> str:
        return self.text

    @property
    def is_authorized(self) -> bool:
        return self.role == Role.AUTHORIZED


class LinkQuerySet(models.QuerySet["Link"]):
    def related(self) -> Self:
        return self.filter(role=Role.RELATED)


class Link(models.Model):
    """A 5XX, or a 7XX with a $3, in a record that is not deleted."""

    source = models.ForeignKey(
        "Authority", models.CASCADE, related_name="links", db_constraint=False
    )
    target = models.ForeignKey(
        "Authority", models.SET_NULL, null=True, related_name="backlinks", db_constraint=False
    )
    reference = KeyField(blank=True, help_text="The $3.")
    role = models.CharField(max_length=10)
    relation = models.CharField(max_length=50, blank=True, help_text="What the target is.")
    reciprocal = models.CharField(max_length=50, blank=True, help_text="What the source then is.")
    entity_type = models.CharField(max_length=50)
    text = models.TextField()
    key = KeyField()

    objects = LinkQuerySet.as_manager()

    class Meta:
        default_permissions = []
        indexes = [models.Index(fields=["reference"], name="link_reference")]

    def __str__(self) -> str:
        return self.text


class Flag(models.Model):
    """How often a record breaks one of the validator's rules."""

    authority = models.ForeignKey(
        "Authority", models.CASCADE, related_name="flags", db_constraint=False
    )
    rule = models.CharField(max_length=50)
    severity = models.CharField(max_length=10)
    count = models.PositiveIntegerField()

    class Meta:
        default_permissions = []
        indexes = [models.Index(fields=["rule", "severity", "authority"], name="flag_rule")]

    def __str__(self) -> str:
        return self.rule


class Survey(models.Model):
    """The latest counts over the whole file, which take too long to make for each page. One row."""

    generation = models.BigIntegerField(default=-1, help_text="The library's, when it was taken.")
    taken_at = models.DateTimeField(null=True)
    requested_at = models.DateTimeField(null=True)
    holdings = models.JSONField(default=list, help_text="Each entity type with its count.")
    counts = models.JSONField(default=list, help_text="Each rule and severity with its records.")
    breaking = models.JSONField(default=dict, help_text="Each file-wide rule's first records.")
    cycles = models.JSONField(default=list, help_text="The primary keys of each cycle's terms.")
    tops = models.JSONField(null=True, help_text="Those of the top terms, unless they are many.")

    class Meta:
        default_permissions = []

    def __str__(self) -> str:
        return str(self.taken_at)

    @property
    def is_current(self) -> bool:
        return self.generation == Library.load().generation
