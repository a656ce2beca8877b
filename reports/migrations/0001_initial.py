import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import fmea_site.values


class Migration(migrations.Migration):
    initial = True
    dependencies = [("worksheets", "0001_initial"), migrations.swappable_dependency(settings.AUTH_USER_MODEL)]
    operations = [
        migrations.CreateModel(
            name="CachedPart",
            fields=[
                ("key", models.CharField(max_length=64, primary_key=True, serialize=False)),
                (
                    "source",
                    models.TextField(
                        blank=True, help_text="What a worker needs to render it; dropped once it has."
                    ),
                ),
                ("claimed_at", models.DateTimeField(help_text="When a worker began on it.", null=True)),
                (
                    "file",
                    models.CharField(
                        blank=True, help_text="Its name in storage, once rendered.", max_length=200
                    ),
                ),
                ("size", models.PositiveBigIntegerField(default=0)),
                ("used_at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
            ],
        ),
        migrations.CreateModel(
            name="Organisation",
            fields=[
                (
                    "id",
                    models.PositiveSmallIntegerField(
                        default=1, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("name", models.CharField(blank=True, max_length=200)),
                (
                    "logo",
                    models.CharField(blank=True, help_text="The name in storage of a PNG.", max_length=200),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(condition=models.Q(("id", 1)), name="one_organisation")
                ]
            },
        ),
        migrations.CreateModel(
            name="Report",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "seq",
                    models.PositiveBigIntegerField(help_text="The version of the worksheet that it shows."),
                ),
                ("format", models.CharField(max_length=20)),
                ("options", models.JSONField(help_text="The choices that apply to its format.")),
                (
                    "fingerprint",
                    models.CharField(
                        help_text="SHA-256 of all it was made from.", max_length=64, unique=True
                    ),
                ),
                ("file", models.CharField(help_text="Its name in storage.", max_length=200)),
                ("filename", models.CharField(help_text="What a download is called.", max_length=200)),
                ("size", models.PositiveBigIntegerField(help_text="In bytes.")),
                ("pages", models.PositiveIntegerField(null=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "created_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "revision",
                    models.ForeignKey(
                        help_text="Null for a draft.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="worksheets.revision",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="VersionTotals",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("seq", models.PositiveBigIntegerField()),
                ("totals", models.JSONField()),
                (
                    "worksheet",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("worksheet", "seq"), name="totals_once_per_version")
                ]
            },
        ),
    ]
