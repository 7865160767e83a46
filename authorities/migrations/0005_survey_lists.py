"""Keeps the first records that break each file-wide rule."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("authorities", "0004_word_index_shortcuts"),
    ]

    operations = [
        migrations.AddField(
            model_name="survey",
            name="breaking",
            field=models.JSONField(default=dict, help_text="Each file-wide rule's first records."),
        ),
    ]
