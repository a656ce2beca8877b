import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import fmea_site.values


class Migration(migrations.Migration):
    initial = True
    dependencies = [("accounts", "0001_initial"), migrations.swappable_dependency(settings.AUTH_USER_MODEL)]
    operations = [
        migrations.CreateModel(
            name="ScaleSet",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("family", models.UUIDField(default=fmea_site.values.new_uuid)),
                ("version", models.PositiveIntegerField(default=1)),
                ("name", models.CharField(max_length=200)),
                ("points", models.PositiveSmallIntegerField()),
                (
                    "top_severity",
                    models.PositiveSmallIntegerField(
                        help_text="From this severity up, a row always needs a look."
                    ),
                ),
                ("severity", models.JSONField()),
                ("occurrence", models.JSONField()),
                ("detection", models.JSONField(blank=True, null=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "created_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "project",
                    models.ForeignKey(
                        blank=True,
                        help_text="Null when built in.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="scale_sets",
                        to="accounts.project",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("family", "version"), name="one_scale_set_per_version"),
                    models.CheckConstraint(
                        condition=models.Q(("points__range", (3, 10))), name="scale_points_in_range"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("top_severity__gte", 1), ("top_severity__lte", models.F("points"))
                        ),
                        name="top_severity_on_scale",
                    ),
                ]
            },
        )
    ]
