"""Indexes by key only the access points that the alphabetical index does not hold under it."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("authorities", "0002_word_index"),
    ]

    operations = [
        migrations.RemoveIndex(
            model_name="accesspoint",
            name="access_point_key",
        ),
        migrations.AddIndex(
            model_name="accesspoint",
            index=models.Index(
                condition=models.Q(
                    ("listed", False),
                    models.Q(("key", models.F("sort_key")), _negated=True),
                    _connector="OR",
                ),
                fields=["key", "role", "entity_type", "deleted"],
                name="access_point_unfiled",
            ),
        ),
    ]
