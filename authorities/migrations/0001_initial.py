import uuid

import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import authorities.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Survey",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "generation",
                    models.BigIntegerField(
                        default=-1, help_text="The library's, when it was taken."
                    ),
                ),
                ("taken_at", models.DateTimeField(null=True)),
                ("requested_at", models.DateTimeField(null=True)),
                (
                    "holdings",
                    models.JSONField(default=list, help_text="Each entity type with its count."),
                ),
                (
                    "counts",
                    models.JSONField(
                        default=list, help_text="Each rule and severity with its records."
                    ),
                ),
                (
                    "cycles",
                    models.JSONField(
                        default=list, help_text="The primary keys of each cycle's terms."
                    ),
                ),
                (
                    "tops",
                    models.JSONField(
                        help_text="Those of the top terms, unless they are many.", null=True
                    ),
                ),
            ],
            options={
                "default_permissions": [],
            },
        ),
        migrations.CreateModel(
            name="Authority",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "identifier",
                    authorities.models.fields.KeyField(unique=True, verbose_name="identifier"),
                ),
                ("profile_name", models.CharField(max_length=100, verbose_name="profile")),
                (
                    "changed_at",
                    models.DateTimeField(editable=False, null=True, verbose_name="changed"),
                ),
                (
                    "fingerprint",
                    models.CharField(
                        blank=True,
                        editable=False,
                        help_text="Recognises an imported record that came with no identifier.",
                        max_length=64,
                    ),
                ),
                (
                    "short_identifier",
                    authorities.models.fields.KeyField(blank=True, default="", editable=False),
                ),
                ("heading", models.TextField(editable=False, verbose_name="heading")),
                ("sort_key", authorities.models.fields.KeyField(default="", editable=False)),
                (
                    "entity_type",
                    models.CharField(editable=False, max_length=50, verbose_name="entity type"),
                ),
                ("system", models.TextField(editable=False, verbose_name="subject system")),
                (
                    "deleted",
                    models.BooleanField(default=False, editable=False, verbose_name="deleted"),
                ),
                (
                    "has_errors",
                    models.BooleanField(default=False, editable=False, verbose_name="has errors"),
                ),
                (
                    "merged_into",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="absorbed",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "verbose_name": "record",
                "verbose_name_plural": "records",
                "permissions": [
                    ("edit_authority", "Can draft and submit changes"),
                    ("approve_authority", "Can approve and return changes"),
                ],
                "default_permissions": ["view"],
            },
        ),
        migrations.CreateModel(
            name="Batch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("queued", "Waiting to start"),
                            ("running", "Running"),
                            ("done", "Done"),
                            ("cancelled", "Cancelled"),
                            ("failed", "Failed"),
                        ],
                        default="done",
                        max_length=10,
                    ),
                ),
                (
                    "run",
                    models.PositiveIntegerField(
                        default=0, help_text="Counts the times it was queued."
                    ),
                ),
                ("progress", models.FloatField(default=0, help_text="From 0 to 1.")),
                ("problem", models.TextField(blank=True, help_text="Why it failed.")),
                (
                    "language",
                    models.CharField(
                        blank=True, help_text="Of the sentences it stores.", max_length=15
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[("import", "Import"), ("fix", "Batch fix")],
                        default="import",
                        max_length=10,
                    ),
                ),
                ("name", models.TextField()),
                ("author_name", models.CharField(blank=True, max_length=150)),
                ("reviewer_name", models.CharField(blank=True, max_length=150)),
                ("undoer_name", models.CharField(blank=True, max_length=150)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "step",
                    models.CharField(
                        choices=[("preview", "Preview"), ("load", "Import"), ("undo", "Undo")],
                        default="load",
                        max_length=10,
                    ),
                ),
                (
                    "position",
                    models.PositiveBigIntegerField(
                        default=0, help_text="Where its step would resume."
                    ),
                ),
                (
                    "tally",
                    models.JSONField(default=dict, help_text="See `authorities.importing.tally`."),
                ),
                (
                    "path",
                    models.TextField(
                        blank=True, help_text="Absolute, or else within the uploads folder."
                    ),
                ),
                (
                    "signature",
                    models.CharField(
                        blank=True, help_text="Shows if the file changed.", max_length=50
                    ),
                ),
                ("profile_name", models.CharField(blank=True, max_length=100)),
                ("format_name", models.CharField(blank=True, max_length=20)),
                ("encoding", models.CharField(blank=True, max_length=50)),
                (
                    "on_match",
                    models.CharField(
                        choices=[
                            ("skip", "Keep the record that is here"),
                            ("replace", "Replace it with the one from the file"),
                        ],
                        default="skip",
                        max_length=10,
                    ),
                ),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="batches",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "default_permissions": [],
            },
        ),
        migrations.CreateModel(
            name="Download",
            fields=[
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("queued", "Waiting to start"),
                            ("running", "Running"),
                            ("done", "Done"),
                            ("cancelled", "Cancelled"),
                            ("failed", "Failed"),
                        ],
                        default="done",
                        max_length=10,
                    ),
                ),
                (
                    "run",
                    models.PositiveIntegerField(
                        default=0, help_text="Counts the times it was queued."
                    ),
                ),
                ("progress", models.FloatField(default=0, help_text="From 0 to 1.")),
                ("problem", models.TextField(blank=True, help_text="Why it failed.")),
                (
                    "language",
                    models.CharField(
                        blank=True, help_text="Of the sentences it stores.", max_length=15
                    ),
                ),
                ("id", models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("format_name", models.CharField(max_length=20)),
                ("base_url", models.TextField()),
                ("written", models.PositiveBigIntegerField(default=0)),
                (
                    "left_out",
                    models.JSONField(
                        default=list, help_text="Pairs of an identifier and a sentence."
                    ),
                ),
                ("adjusted", models.JSONField(default=list, help_text="Likewise.")),
                (
                    "owner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="downloads",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "default_permissions": [],
            },
        ),
        migrations.CreateModel(
            name="Library",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "agency",
                    models.CharField(
                        default="Vedette",
                        help_text="The library's name or code, written in the 801 of new records.",
                        max_length=100,
                        verbose_name="agency",
                    ),
                ),
                ("country", models.CharField(default="XX", max_length=2, verbose_name="country")),
                (
                    "language",
                    models.CharField(
                        default="eng", max_length=3, verbose_name="language of cataloguing"
                    ),
                ),
                (
                    "identifier_prefix",
                    models.CharField(
                        blank=True,
                        default="VED",
                        help_text="New records are numbered after this prefix, as in VED000001.",
                        max_length=20,
                        validators=[
                            django.core.validators.RegexValidator(
                                "\\A\\S*\\Z", "Leave out the spaces."
                            )
                        ],
                        verbose_name="identifier prefix",
                    ),
                ),
                (
                    "default_profile",
                    models.CharField(
                        default="unimarc-a", max_length=100, verbose_name="default profile"
                    ),
                ),
                (
                    "subject_system",
                    models.CharField(
                        blank=True,
                        help_text="The code written in 152 $b of new subjects, such as rameau.",
                        max_length=50,
                        verbose_name="subject system",
                    ),
                ),
                (
                    "four_eyes",
                    models.BooleanField(
                        default=False,
                        help_text="Every change then needs a second person.",
                        verbose_name="forbid approving one's own work",
                    ),
                ),
                ("last_number", models.PositiveBigIntegerField(default=0, editable=False)),
                (
                    "generation",
                    models.PositiveBigIntegerField(
                        default=0,
                        editable=False,
                        help_text="Grows with every change to the approved records.",
                    ),
                ),
                ("setup_token", models.CharField(blank=True, editable=False, max_length=64)),
            ],
            options={
                "verbose_name": "library settings",
                "verbose_name_plural": "library settings",
                "default_permissions": ["change"],
                "constraints": [
                    models.CheckConstraint(condition=models.Q(("id", 1)), name="one_library")
                ],
            },
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("record", authorities.models.fields.RecordField()),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("draft", "Draft"),
                            ("submitted", "Submitted"),
                            ("returned", "Returned"),
                            ("approved", "Approved"),
                        ],
                        default="draft",
                        max_length=10,
                        verbose_name="state",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("new", "New record"),
                            ("edit", "Edit"),
                            ("deletion", "Deletion"),
                            ("reinstatement", "Reinstatement"),
                            ("merge", "Merge"),
                        ],
                        default="new",
                        max_length=15,
                        verbose_name="kind of change",
                    ),
                ),
                (
                    "means",
                    models.CharField(
                        choices=[
                            ("editor", "Editor"),
                            ("api", "API"),
                            ("import", "Import"),
                            ("restore", "Restored from history"),
                            ("link", "Link update"),
                            ("merge", "Merge"),
                            ("fix", "Batch fix"),
                            ("undo", "Batch undone"),
                        ],
                        default="editor",
                        max_length=10,
                        verbose_name="means",
                    ),
                ),
                ("comment", models.TextField(blank=True, verbose_name="comment")),
                (
                    "changed_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now,
                        help_text="When it was last saved, submitted or reviewed.",
                        verbose_name="time",
                    ),
                ),
                (
                    "author_name",
                    models.CharField(blank=True, max_length=150, verbose_name="author"),
                ),
                (
                    "reviewer_name",
                    models.CharField(blank=True, max_length=150, verbose_name="reviewer"),
                ),
                (
                    "unamended",
                    authorities.models.fields.RecordField(
                        help_text="What was submitted, if a reviewer changed it.", null=True
                    ),
                ),
                (
                    "unread_lines",
                    models.JSONField(
                        default=list,
                        help_text="Lines of a draft's text view that are not yet fields.",
                    ),
                ),
                ("edition", models.PositiveIntegerField(default=0, help_text="Counts the saves.")),
                ("heading", models.TextField(verbose_name="heading")),
                ("entity_type", models.CharField(max_length=50, verbose_name="entity type")),
                ("words", models.TextField(blank=True)),
                ("has_errors", models.BooleanField(default=False, verbose_name="has errors")),
                (
                    "absorbs",
                    models.ForeignKey(
                        help_text="In a merge, the version of the losing record that the author saw.",
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="authorities.revision",
                    ),
                ),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="revisions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="revisions",
                        to="authorities.authority",
                        verbose_name="record",
                    ),
                ),
                (
                    "based_on",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="authorities.revision",
                    ),
                ),
                (
                    "batch",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="authorities.batch",
                    ),
                ),
                (
                    "cause",
                    models.ForeignKey(
                        help_text="The revision that this one restores, or whose approval brought it about.",
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="effects",
                        to="authorities.revision",
                    ),
                ),
            ],
            options={
                "verbose_name": "revision",
                "verbose_name_plural": "revisions",
                "default_permissions": ["view"],
            },
        ),
        migrations.CreateModel(
            name="Remark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("author_name", models.CharField(max_length=150)),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "revision",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="remarks",
                        to="authorities.revision",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
                "default_permissions": [],
            },
        ),
        migrations.AddField(
            model_name="authority",
            name="current",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.DO_NOTHING,
                related_name="+",
                to="authorities.revision",
            ),
        ),
        migrations.CreateModel(
            name="AccessPoint",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("role", models.CharField(max_length=10)),
                ("text", models.TextField()),
                ("key", authorities.models.fields.WordsField()),
                ("sort_key", authorities.models.fields.KeyField()),
                (
                    "form_type",
                    models.CharField(
                        help_text="The entity type of this form's tag.", max_length=50
                    ),
                ),
                (
                    "listed",
                    models.BooleanField(
                        help_text="A heading, or a variant that makes a see reference."
                    ),
                ),
                ("entity_type", models.CharField(max_length=50)),
                ("deleted", models.BooleanField()),
                (
                    "authority",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="access_points",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "default_permissions": [],
                "indexes": [
                    models.Index(fields=["key"], name="access_point_key"),
                    models.Index(
                        condition=models.Q(("listed", True)),
                        fields=["sort_key", "id", "role", "entity_type", "deleted"],
                        name="access_point_order",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="BatchNote",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "topic",
                    models.CharField(
                        choices=[
                            ("rejected", "Rejected"),
                            ("kept", "Left alone by the undo"),
                            ("replaced", "Replacements"),
                            ("skipped", "Skipped"),
                            ("duplicate", "Possible duplicates"),
                            ("notice", "Repairs and warnings"),
                            ("errors", "With errors"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "position",
                    models.PositiveBigIntegerField(
                        help_text="In the file, from 1; 0 if not known."
                    ),
                ),
                ("identifier", models.TextField(blank=True)),
                ("heading", models.TextField(blank=True)),
                ("message", models.TextField(blank=True)),
                (
                    "record",
                    authorities.models.fields.RecordField(
                        help_text="In a preview, the file's version of a match.", null=True
                    ),
                ),
                (
                    "batch",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="notes",
                        to="authorities.batch",
                    ),
                ),
            ],
            options={
                "default_permissions": [],
                "indexes": [models.Index(fields=["batch", "topic", "id"], name="batch_note_topic")],
            },
        ),
        migrations.CreateModel(
            name="Flag",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("rule", models.CharField(max_length=50)),
                ("severity", models.CharField(max_length=10)),
                ("count", models.PositiveIntegerField()),
                (
                    "authority",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="flags",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "default_permissions": [],
                "indexes": [
                    models.Index(fields=["rule", "severity", "authority"], name="flag_rule")
                ],
            },
        ),
        migrations.CreateModel(
            name="Link",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", authorities.models.fields.KeyField(blank=True, help_text="The $3.")),
                ("role", models.CharField(max_length=10)),
                (
                    "relation",
                    models.CharField(blank=True, help_text="What the target is.", max_length=50),
                ),
                (
                    "reciprocal",
                    models.CharField(
                        blank=True, help_text="What the source then is.", max_length=50
                    ),
                ),
                ("entity_type", models.CharField(max_length=50)),
                ("text", models.TextField()),
                ("key", authorities.models.fields.KeyField()),
                (
                    "source",
                    models.ForeignKey(
                        db_constraint=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="links",
                        to="authorities.authority",
                    ),
                ),
                (
                    "target",
                    models.ForeignKey(
                        db_constraint=False,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="backlinks",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "default_permissions": [],
                "indexes": [models.Index(fields=["reference"], name="link_reference")],
            },
        ),
        migrations.AddIndex(
            model_name="revision",
            index=models.Index(fields=["state", "changed_at", "id"], name="revision_state"),
        ),
        migrations.AddIndex(
            model_name="revision",
            index=models.Index(
                condition=models.Q(("batch__isnull", True)),
                fields=["state", "changed_at", "id"],
                name="revision_by_hand",
            ),
        ),
        migrations.AddConstraint(
            model_name="revision",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state", "approved"), _negated=True),
                fields=("authority", "author"),
                name="one_open_revision_each",
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(fields=["sort_key", "id"], name="authority_order"),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(
                fields=["entity_type", "sort_key", "id"], name="authority_type_order"
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(fields=["changed_at", "id"], name="authority_changed"),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(
                condition=models.Q(("deleted", True)),
                fields=["sort_key", "id"],
                name="authority_deleted_order",
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(
                condition=models.Q(("has_errors", True)),
                fields=["sort_key", "id"],
                name="authority_faulty_order",
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(
                condition=models.Q(("short_identifier__gt", "")),
                fields=["short_identifier"],
                name="authority_short_identifier",
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(
                condition=models.Q(("fingerprint__gt", "")),
                fields=["fingerprint"],
                name="authority_fingerprint",
            ),
        ),
    ]
