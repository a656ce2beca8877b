import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import fmea_site.values


class Migration(migrations.Migration):
    initial = True
    dependencies = [
        ("accounts", "0001_initial"),
        ("scales", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]
    operations = [
        migrations.CreateModel(
            name="Cause",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "mechanism",
                    models.CharField(
                        blank=True, default="", help_text="Yield, creep, fatigue and so on.", max_length=500
                    ),
                ),
                ("occurrence", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("detection", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "effects",
                    models.JSONField(
                        blank=True,
                        help_text="Null for all of the mode's effects, or the ids of exactly those it leads to.",
                        null=True,
                    ),
                ),
                ("remarks", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "waivers",
                    models.JSONField(
                        blank=True, editable=False, help_text="Waived review findings, by key.", null=True
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("occurrence__range", (1, 10))), name="cause_occurrence_on_scale"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("detection__range", (1, 10))), name="cause_detection_on_scale"
                    ),
                ]
            },
        ),
        migrations.CreateModel(
            name="DigestDay", fields=[("day", models.DateField(primary_key=True, serialize=False))]
        ),
        migrations.CreateModel(
            name="FailureMode",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "category",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="Electrical, mechanical, user error and so on.",
                        max_length=500,
                    ),
                ),
                (
                    "classification",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="The team's symbol for a special characteristic.",
                        max_length=500,
                    ),
                ),
                (
                    "mode_ratio",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="α: the share of the item's failures that are of this mode, from 0 to 1.",
                        max_length=40,
                    ),
                ),
                (
                    "effect_probability",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="β: the chance that the mode has its effect, from 0 to 1.",
                        max_length=40,
                    ),
                ),
                (
                    "severity_category",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("I", "I Catastrophic"),
                            ("II", "II Critical"),
                            ("III", "III Marginal"),
                            ("IV", "IV Minor"),
                        ],
                        default="",
                        max_length=20,
                    ),
                ),
                (
                    "probability_level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("A", "A Frequent"),
                            ("B", "B Reasonably probable"),
                            ("C", "C Occasional"),
                            ("D", "D Remote"),
                            ("E", "E Extremely unlikely"),
                        ],
                        default="",
                        help_text="Stands in where there is no failure rate.",
                        max_length=20,
                    ),
                ),
                (
                    "waivers",
                    models.JSONField(
                        blank=True, editable=False, help_text="Waived review findings, by key.", null=True
                    ),
                ),
            ],
            options={"abstract": False},
        ),
        migrations.CreateModel(
            name="Function",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                ("requirement", models.TextField(blank=True, default="", max_length=32767)),
            ],
            options={"abstract": False},
        ),
        migrations.CreateModel(
            name="Worksheet",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("title", models.CharField(max_length=500)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("design", "Design"),
                            ("process", "Process"),
                            ("system", "System"),
                            ("machinery", "Machinery"),
                            ("operational", "Operational"),
                            ("software", "Software"),
                        ],
                        default="design",
                        max_length=20,
                    ),
                ),
                (
                    "number",
                    models.CharField(blank=True, default="", help_text="The FMEA number.", max_length=500),
                ),
                (
                    "subject",
                    models.CharField(
                        blank=True, default="", help_text="The item or process under study.", max_length=500
                    ),
                ),
                (
                    "programme",
                    models.CharField(
                        blank=True, default="", help_text="The model year or programme.", max_length=500
                    ),
                ),
                ("responsibility", models.CharField(blank=True, default="", max_length=500)),
                ("core_team", models.TextField(blank=True, default="", max_length=32767)),
                ("prepared_by", models.CharField(blank=True, default="", max_length=500)),
                ("reviewed_by", models.CharField(blank=True, default="", max_length=500)),
                ("key_date", models.DateField(blank=True, null=True)),
                ("original_date", models.DateField(blank=True, null=True)),
                ("revision", models.CharField(blank=True, default="", max_length=500)),
                ("revision_date", models.DateField(blank=True, null=True)),
                (
                    "scope",
                    models.TextField(
                        blank=True, default="", help_text="Scope and assumptions.", max_length=32767
                    ),
                ),
                (
                    "notes",
                    models.TextField(
                        blank=True,
                        default="",
                        help_text="Anything else that the header says.",
                        max_length=32767,
                    ),
                ),
                ("rpn_threshold", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "breakdown",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("hardware", "Hardware"),
                            ("function", "Function"),
                            ("process", "Process step"),
                        ],
                        default="",
                        help_text="Blank: as suits the kind.",
                        max_length=20,
                    ),
                ),
                (
                    "has_criticality",
                    models.BooleanField(
                        default=False, help_text="Shows the MIL-STD-1629A criticality analysis."
                    ),
                ),
                (
                    "condition_based_from",
                    models.PositiveSmallIntegerField(
                        default=20, help_text="Per cent of the highest possible RPN."
                    ),
                ),
                (
                    "periodic_from",
                    models.PositiveSmallIntegerField(
                        default=5, help_text="Per cent of the highest possible RPN."
                    ),
                ),
                (
                    "copied_from",
                    models.JSONField(
                        blank=True,
                        editable=False,
                        help_text="What it is a copy of, as named then.",
                        null=True,
                    ),
                ),
                ("custom_columns", models.JSONField(blank=True, default=list)),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls this worksheet.",
                        max_length=500,
                    ),
                ),
                (
                    "archived",
                    models.BooleanField(default=False, help_text="An archived worksheet is read-only."),
                ),
                (
                    "published",
                    models.BooleanField(
                        default=True, editable=False, help_text="False while an import fills it."
                    ),
                ),
                (
                    "seq",
                    models.PositiveBigIntegerField(
                        default=0, editable=False, help_text="The number of the last change."
                    ),
                ),
                ("head_hash", models.CharField(default="", editable=False, max_length=64)),
                ("changed_at", models.DateTimeField(auto_now_add=True)),
                (
                    "project",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="worksheets",
                        to="accounts.project",
                    ),
                ),
                (
                    "scale_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="scales.scaleset"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "kind__in",
                                ["design", "process", "system", "machinery", "operational", "software"],
                            )
                        ),
                        name="worksheet_kind_known",
                    )
                ]
            },
        ),
        migrations.CreateModel(
            name="Action",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "owner_text",
                    models.CharField(
                        blank=True, default="", help_text="An owner who is not a member.", max_length=500
                    ),
                ),
                ("due", models.DateField(blank=True, null=True)),
                (
                    "due_text",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="A due date that is not a date, such as Q3.",
                        max_length=500,
                    ),
                ),
                (
                    "aim",
                    models.CharField(
                        blank=True,
                        choices=[("prevent", "Prevent"), ("detect", "Detect"), ("mitigate", "Mitigate")],
                        default="",
                        max_length=20,
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("design_change", "Design change"),
                            ("safety_feature", "Safety feature"),
                            ("safety_device", "Safety device"),
                            ("warning_device", "Warning device"),
                            ("software", "Software"),
                            ("procedure", "Procedure"),
                            ("training", "Training"),
                            ("inspection", "Inspection"),
                        ],
                        default="",
                        max_length=20,
                    ),
                ),
                ("target_severity", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("target_occurrence", models.PositiveSmallIntegerField(blank=True, null=True)),
                ("target_detection", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("in_progress", "In progress"),
                            ("done", "Awaiting sign-off"),
                            ("closed", "Closed"),
                            ("not_implemented", "Not implemented"),
                            ("no_action_needed", "No action needed"),
                        ],
                        default="open",
                        max_length=20,
                    ),
                ),
                (
                    "status_reason",
                    models.TextField(
                        blank=True, default="", editable=False, help_text="Why it has this status."
                    ),
                ),
                (
                    "taken",
                    models.TextField(blank=True, default="", editable=False, help_text="What was done."),
                ),
                ("result_severity", models.PositiveSmallIntegerField(blank=True, editable=False, null=True)),
                (
                    "result_occurrence",
                    models.PositiveSmallIntegerField(blank=True, editable=False, null=True),
                ),
                ("result_detection", models.PositiveSmallIntegerField(blank=True, editable=False, null=True)),
                (
                    "severity_reason",
                    models.TextField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The change of design or process behind a lower severity.",
                    ),
                ),
                ("completed_at", models.DateTimeField(blank=True, editable=False, null=True)),
                (
                    "signed_ratings",
                    models.JSONField(
                        blank=True,
                        editable=False,
                        help_text="The cause's S, O and D when the action was signed off.",
                        null=True,
                    ),
                ),
                (
                    "completed_by",
                    models.ForeignKey(
                        blank=True,
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        to_field="email",
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        help_text="A member's email.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        to_field="email",
                    ),
                ),
                (
                    "owner_when_completed",
                    models.ForeignKey(
                        blank=True,
                        db_index=False,
                        editable=False,
                        help_text="Who owned it when it was completed.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        to_field="email",
                    ),
                ),
                (
                    "cause",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="actions",
                        to="worksheets.cause",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["owner", "status", "due"], name="worksheets__owner_i_4b4826_idx"),
                    models.Index(fields=["worksheet", "status"], name="worksheets__workshe_717a45_idx"),
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="action_external_id",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("target_severity__range", (1, 10))),
                        name="action_target_severity_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("target_occurrence__range", (1, 10))),
                        name="action_target_occurrence_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("target_detection__range", (1, 10))),
                        name="action_target_detection_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("result_severity__range", (1, 10))),
                        name="action_result_severity_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("result_occurrence__range", (1, 10))),
                        name="action_result_occurrence_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("result_detection__range", (1, 10))),
                        name="action_result_detection_on_scale",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "status__in",
                                [
                                    "open",
                                    "in_progress",
                                    "done",
                                    "closed",
                                    "not_implemented",
                                    "no_action_needed",
                                ],
                            )
                        ),
                        name="action_status_known",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("aim__in", ["", "prevent", "detect", "mitigate"])),
                        name="action_aim_known",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "type__in",
                                [
                                    "",
                                    "design_change",
                                    "safety_feature",
                                    "safety_device",
                                    "warning_device",
                                    "software",
                                    "procedure",
                                    "training",
                                    "inspection",
                                ],
                            )
                        ),
                        name="action_type_known",
                    ),
                ],
            },
        ),
        migrations.AddField(
            model_name="cause",
            name="failure_mode",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="causes",
                to="worksheets.failuremode",
            ),
        ),
        migrations.AddField(
            model_name="failuremode",
            name="function",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="failure_modes",
                to="worksheets.function",
            ),
        ),
        migrations.AddField(
            model_name="function",
            name="worksheet",
            field=models.ForeignKey(
                editable=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="worksheets.worksheet",
            ),
        ),
        migrations.AddField(
            model_name="failuremode",
            name="worksheet",
            field=models.ForeignKey(
                editable=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="worksheets.worksheet",
            ),
        ),
        migrations.CreateModel(
            name="FailureLink",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                (
                    "cause",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="worksheets.cause"
                    ),
                ),
                (
                    "failure_mode",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.failuremode",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="failurelink_external_id",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Evidence",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("name", models.CharField(blank=True, default="", max_length=500)),
                ("url", models.CharField(blank=True, default="", editable=False, max_length=2000)),
                (
                    "file",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="Its name in storage.",
                        max_length=200,
                    ),
                ),
                ("size", models.PositiveBigIntegerField(blank=True, editable=False, null=True)),
                ("sha256", models.CharField(blank=True, default="", editable=False, max_length=64)),
                (
                    "action",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="evidence",
                        to="worksheets.action",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="evidence_external_id",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Effect",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                ("severity", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "level",
                    models.CharField(
                        blank=True,
                        choices=[("local", "Local"), ("next_level", "Next level"), ("end", "End")],
                        default="",
                        max_length=20,
                    ),
                ),
                (
                    "failure_mode",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="effects",
                        to="worksheets.failuremode",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="effect_external_id",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("severity__range", (1, 10))), name="effect_severity_on_scale"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("level__in", ["", "local", "next_level", "end"])),
                        name="effect_level_known",
                    ),
                ]
            },
        ),
        migrations.CreateModel(
            name="Control",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("prevention", "Prevents the cause"),
                            ("detection", "Detects the cause"),
                            ("mode_detection", "Detects the failure mode"),
                        ],
                        default="prevention",
                        max_length=20,
                    ),
                ),
                ("text", models.TextField(blank=True, default="", max_length=32767)),
                ("error_proofing", models.BooleanField(default=False)),
                (
                    "cause",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="controls",
                        to="worksheets.cause",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="control_external_id",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("kind__in", ["prevention", "detection", "mode_detection"])),
                        name="control_kind_known",
                    ),
                ]
            },
        ),
        migrations.CreateModel(
            name="Comment",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("object_id", models.UUIDField()),
                ("object_type", models.CharField(max_length=20)),
                ("text", models.TextField(max_length=10000)),
                ("version", models.PositiveIntegerField(default=1)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("edited_at", models.DateTimeField(blank=True, null=True)),
                ("resolved_at", models.DateTimeField(blank=True, null=True)),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "resolved_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "thread",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="replies",
                        to="worksheets.comment",
                    ),
                ),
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
                "indexes": [models.Index(fields=["worksheet", "object_id"], name="comments_by_object")],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("thread", None), ("resolved_at", None), _connector="OR"),
                        name="only_threads_are_resolved",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("seq", models.PositiveBigIntegerField()),
                ("at", models.DateTimeField()),
                ("via", models.CharField(max_length=20)),
                ("hash", models.CharField(max_length=64)),
                ("content", models.TextField()),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.DO_NOTHING,
                        related_name="changes",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("worksheet", "seq"), name="one_change_per_seq")
                ]
            },
        ),
        migrations.AddField(
            model_name="cause",
            name="worksheet",
            field=models.ForeignKey(
                editable=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="worksheets.worksheet",
            ),
        ),
        migrations.CreateModel(
            name="AppliedOperation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("op_id", models.CharField(max_length=100)),
                (
                    "seq",
                    models.PositiveBigIntegerField(
                        help_text="The change it is in; null if it changed nothing.", null=True
                    ),
                ),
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
                    models.UniqueConstraint(fields=("worksheet", "op_id"), name="operation_applied_once")
                ]
            },
        ),
        migrations.CreateModel(
            name="Item",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("name", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "level",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("system", "System"),
                            ("subsystem", "Subsystem"),
                            ("assembly", "Assembly"),
                            ("subassembly", "Subassembly"),
                            ("component", "Component"),
                            ("part", "Part"),
                            ("function", "Function"),
                            ("sub_function", "Sub-function"),
                            ("process", "Process"),
                            ("step", "Step"),
                            ("work_element", "Work element"),
                        ],
                        default="",
                        max_length=20,
                    ),
                ),
                ("part_number", models.CharField(blank=True, default="", max_length=500)),
                ("description", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "outside_boundary",
                    models.BooleanField(
                        default=False, help_text="It is only a neighbour in the block diagram."
                    ),
                ),
                (
                    "screening",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("intolerable", "Its failure is intolerable"),
                            ("tolerable", "Its failure is tolerable"),
                        ],
                        default="",
                        help_text="Blank until the team has asked.",
                        max_length=20,
                    ),
                ),
                ("screening_reason", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "copied_from",
                    models.JSONField(
                        blank=True,
                        editable=False,
                        help_text="What it is a copy of, as named then.",
                        null=True,
                    ),
                ),
                (
                    "maintenance_strategy",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("condition_based", "Condition-based"),
                            ("periodic", "Periodic"),
                            ("run_to_failure", "Run to failure"),
                        ],
                        default="",
                        help_text="Overrules the suggested strategy.",
                        max_length=20,
                    ),
                ),
                ("maintenance_reason", models.TextField(blank=True, default="", max_length=32767)),
                ("maintenance_task", models.TextField(blank=True, default="", max_length=32767)),
                ("maintenance_interval", models.CharField(blank=True, default="", max_length=500)),
                (
                    "failure_rate",
                    models.CharField(blank=True, default="", help_text="λp, in `rate_unit`.", max_length=40),
                ),
                (
                    "rate_unit",
                    models.CharField(
                        choices=[
                            ("per_hour", "Per hour"),
                            ("per_million_hours", "Per million hours"),
                            ("fit", "Per billion hours (FIT)"),
                            ("per_year", "Per year"),
                            ("per_cycle", "Per cycle"),
                        ],
                        default="per_hour",
                        max_length=20,
                    ),
                ),
                (
                    "operating_time",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="t, in hours, or in cycles for a rate per cycle.",
                        max_length=40,
                    ),
                ),
                (
                    "waivers",
                    models.JSONField(
                        blank=True, editable=False, help_text="Waived review findings, by key.", null=True
                    ),
                ),
                (
                    "parent",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="children",
                        to="worksheets.item",
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="item_external_id",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "level__in",
                                [
                                    "",
                                    "system",
                                    "subsystem",
                                    "assembly",
                                    "subassembly",
                                    "component",
                                    "part",
                                    "function",
                                    "sub_function",
                                    "process",
                                    "step",
                                    "work_element",
                                ],
                            )
                        ),
                        name="item_level_known",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("parent", models.F("id")), _negated=True),
                        name="item_not_inside_itself",
                    ),
                ]
            },
        ),
        migrations.AddField(
            model_name="function",
            name="item",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="functions", to="worksheets.item"
            ),
        ),
        migrations.CreateModel(
            name="Connection",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                (
                    "kind",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="How they are joined (screw, snap fit, wire), or what flows between them.",
                        max_length=500,
                    ),
                ),
                (
                    "flows",
                    models.BooleanField(default=False, help_text="Something flows from `item` to `to_item`."),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="connections",
                        to="worksheets.item",
                    ),
                ),
                (
                    "to_item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="worksheets.item"
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="connection_external_id",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Attachment",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                ("name", models.CharField(blank=True, default="", max_length=500)),
                ("url", models.CharField(blank=True, default="", editable=False, max_length=2000)),
                (
                    "file",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="Its name in storage.",
                        max_length=200,
                    ),
                ),
                ("size", models.PositiveBigIntegerField(blank=True, editable=False, null=True)),
                ("sha256", models.CharField(blank=True, default="", editable=False, max_length=64)),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="attachments",
                        to="worksheets.item",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="attachment_external_id",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Notification",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("assigned", "Assigned"),
                            ("mentioned", "Mentioned"),
                            ("awaiting_sign_off", "Awaiting sign-off"),
                            ("sent_back", "Sent back"),
                            ("reopened", "Reopened"),
                            ("rating_round", "Rating round"),
                        ],
                        max_length=20,
                    ),
                ),
                ("actor_name", models.CharField(max_length=200)),
                (
                    "object_id",
                    models.UUIDField(
                        help_text="The action, round or commented object; the first, if there are several."
                    ),
                ),
                ("label", models.TextField(help_text="The start of that object's text.")),
                ("count", models.PositiveIntegerField(default=1, help_text="How many actions it is about.")),
                (
                    "detail",
                    models.TextField(
                        blank=True, help_text="The start of the comment, or of the reason given."
                    ),
                ),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("read", models.BooleanField(default=False)),
                ("awaits_mail", models.BooleanField(default=False)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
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
            options={
                "indexes": [
                    models.Index(
                        condition=models.Q(("read", False)), fields=["user", "worksheet"], name="unread"
                    ),
                    models.Index(
                        condition=models.Q(("awaits_mail", True)), fields=["user"], name="awaiting_mail"
                    ),
                ]
            },
        ),
        migrations.CreateModel(
            name="Plan",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "position",
                    models.TextField(editable=False, help_text="Siblings sort by this, byte by byte."),
                ),
                (
                    "version",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the last change to it."
                    ),
                ),
                (
                    "created_seq",
                    models.PositiveBigIntegerField(
                        editable=False, help_text="The seq of the change that made it."
                    ),
                ),
                (
                    "external_id",
                    models.CharField(
                        blank=True,
                        default="",
                        help_text="What another tool calls it. Unique among the worksheet's objects of this type.",
                        max_length=500,
                    ),
                ),
                (
                    "source",
                    models.CharField(
                        blank=True,
                        default="",
                        editable=False,
                        help_text="The sync source that made it.",
                        max_length=500,
                    ),
                ),
                (
                    "custom",
                    models.JSONField(blank=True, default=dict, help_text="Text by custom column key."),
                ),
                (
                    "machine",
                    models.CharField(
                        blank=True, default="", help_text="The machine or tool.", max_length=500
                    ),
                ),
                ("product_characteristic", models.TextField(blank=True, default="", max_length=32767)),
                ("process_characteristic", models.TextField(blank=True, default="", max_length=32767)),
                ("specification", models.TextField(blank=True, default="", max_length=32767)),
                ("measurement_technique", models.TextField(blank=True, default="", max_length=32767)),
                ("sample_size", models.CharField(blank=True, default="", max_length=500)),
                ("frequency", models.CharField(blank=True, default="", max_length=500)),
                ("reaction_plan", models.TextField(blank=True, default="", max_length=32767)),
                ("acceptance_criterion", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "responsible",
                    models.CharField(blank=True, default="", help_text="Who runs the test.", max_length=500),
                ),
                ("date", models.DateField(blank=True, null=True)),
                (
                    "outcome",
                    models.CharField(
                        blank=True,
                        choices=[("passed", "Passed"), ("failed", "Failed")],
                        default="",
                        max_length=20,
                    ),
                ),
                ("result", models.TextField(blank=True, default="", max_length=32767)),
                (
                    "control",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="worksheets.control"
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        editable=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "abstract": False,
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("external_id", ""), _negated=True),
                        fields=("external_id", "worksheet"),
                        name="plan_external_id",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="RatingRound",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("title", models.CharField(max_length=200)),
                (
                    "factors",
                    models.JSONField(help_text="Those of severity, occurrence and detection that are asked."),
                ),
                (
                    "rows",
                    models.JSONField(
                        help_text="As they read at the opening, so that all vote on the same words."
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Voting"),
                            ("revealed", "Revealed"),
                            ("closed", "Closed"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="open",
                        max_length=20,
                    ),
                ),
                ("opened_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "seqs",
                    models.JSONField(
                        default=list, help_text="The changes that hold its reveal, then its agreements."
                    ),
                ),
                (
                    "facilitator",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "scale_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="scales.scaleset"
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="rating_rounds",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("status__in", ["open", "revealed", "closed", "cancelled"])),
                        name="round_status_known",
                    )
                ]
            },
        ),
        migrations.CreateModel(
            name="Ballot",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("votes", models.JSONField(default=dict, help_text="Ratings by row id, then by factor.")),
                (
                    "rows_done",
                    models.PositiveSmallIntegerField(default=0, help_text="All that others are told of it."),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "round",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="worksheets.ratinground",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("round", "user"), name="one_ballot_per_member")
                ]
            },
        ),
        migrations.CreateModel(
            name="RememberedLayout",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("fingerprint", models.CharField(max_length=128)),
                ("columns", models.JSONField(help_text="The meaning of each column, by its letter.")),
                (
                    "project",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="accounts.project",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("project", "fingerprint"), name="layout_remembered_once")
                ]
            },
        ),
        migrations.CreateModel(
            name="SavedView",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "layout",
                    models.CharField(
                        choices=[("classic", "Classic"), ("aiag_vda", "AIAG-VDA")],
                        default="classic",
                        max_length=20,
                    ),
                ),
                (
                    "shown",
                    models.JSONField(
                        default=dict, help_text="By column key, where the user has shown or hidden it."
                    ),
                ),
                (
                    "widths",
                    models.JSONField(
                        default=dict, help_text="Pixels by column key, where the user has resized it."
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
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
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("user", "worksheet"), name="one_view_per_user_and_worksheet"
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("layout__in", ["classic", "aiag_vda"])),
                        name="saved_view_layout_known",
                    ),
                ]
            },
        ),
        migrations.CreateModel(
            name="Signature",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("seq", models.PositiveBigIntegerField(help_text="The change that records it.")),
                (
                    "subject_type",
                    models.CharField(choices=[("action", "Action"), ("revision", "Revision")], max_length=20),
                ),
                ("subject_id", models.UUIDField(db_index=True)),
                ("signer_name", models.CharField(max_length=200)),
                ("signed_at", models.DateTimeField()),
                ("meaning", models.CharField(max_length=200)),
                ("comment", models.TextField(blank=True)),
                (
                    "self_signed",
                    models.BooleanField(default=False, help_text="The signer owned or completed the action."),
                ),
                ("hash", models.CharField(help_text="SHA-256 of the content.", max_length=64)),
                ("content", models.TextField()),
                (
                    "signer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="signatures",
                        to="worksheets.worksheet",
                    ),
                ),
            ],
            options={"abstract": False},
        ),
        migrations.CreateModel(
            name="Revision",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("seq", models.PositiveBigIntegerField(help_text="The change that released it.")),
                ("name", models.CharField(max_length=100)),
                ("summary", models.TextField()),
                ("hash", models.CharField(help_text="SHA-256 of the content.", max_length=64)),
                ("content", models.TextField()),
                (
                    "worksheet",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="revisions",
                        to="worksheets.worksheet",
                    ),
                ),
                (
                    "signature",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="worksheets.signature",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("worksheet", "name"), name="revision_name_once")
                ]
            },
        ),
        migrations.CreateModel(
            name="Touch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("object_id", models.UUIDField(db_index=True)),
                ("seq", models.PositiveBigIntegerField()),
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
            name="Upload",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("name", models.CharField(max_length=255)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="accounts.project"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Voiding",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("seq", models.PositiveBigIntegerField(help_text="The change that records it.")),
                ("user_name", models.CharField(max_length=200)),
                ("at", models.DateTimeField()),
                ("reason", models.TextField()),
                (
                    "signature",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="voiding",
                        to="worksheets.signature",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={"abstract": False},
        ),
        migrations.CreateModel(
            name="Webhook",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("url", models.CharField(max_length=2000)),
                ("events", models.JSONField(default=list)),
                (
                    "active",
                    models.BooleanField(
                        default=True, help_text="While it is off, no events are recorded or sent."
                    ),
                ),
                ("secret", models.CharField(max_length=100)),
                ("version", models.PositiveIntegerField(default=1)),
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
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="webhooks",
                        to="accounts.project",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=fmea_site.values.new_uuid, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("event", models.CharField(max_length=50)),
                ("body", models.TextField()),
                (
                    "status",
                    models.CharField(
                        choices=[("pending", "Pending"), ("delivered", "Delivered"), ("failed", "Failed")],
                        default="pending",
                        max_length=10,
                    ),
                ),
                (
                    "failures",
                    models.PositiveSmallIntegerField(default=0, help_text="Since it was last queued."),
                ),
                ("attempts", models.JSONField(default=list)),
                ("created_at", models.DateTimeField(db_index=True, default=django.utils.timezone.now)),
                (
                    "next_attempt_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, help_text="Null unless pending.", null=True
                    ),
                ),
                (
                    "webhook",
                    models.ForeignKey(
                        db_constraint=False,
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="deliveries",
                        to="worksheets.webhook",
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(
                        fields=["webhook", "next_attempt_at"], name="worksheets__webhook_f2e5ba_idx"
                    ),
                    models.Index(fields=["webhook", "id"], name="worksheets__webhook_fc4a15_idx"),
                ]
            },
        ),
        migrations.CreateModel(
            name="ImportReport",
            fields=[
                (
                    "worksheet",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="import_report",
                        serialize=False,
                        to="worksheets.worksheet",
                    ),
                ),
                ("job_id", models.UUIDField(help_text="No foreign key, since the report outlives its job.")),
                (
                    "place",
                    models.PositiveSmallIntegerField(
                        help_text="Among the sheets that were imported together."
                    ),
                ),
                ("file_name", models.CharField(max_length=255)),
                ("sheet", models.TextField()),
                ("rows", models.PositiveIntegerField()),
                ("columns", models.JSONField(help_text="The letter, title and meaning of each.")),
                ("warnings", models.JSONField(help_text="The cell and message of each.")),
                ("warning_count", models.PositiveIntegerField(help_text="May be more than are listed.")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("job_id", "place"), name="job_imports_once")]
            },
        ),
        migrations.AddConstraint(
            model_name="failuremode",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id", ""), _negated=True),
                fields=("external_id", "worksheet"),
                name="failuremode_external_id",
            ),
        ),
        migrations.AddConstraint(
            model_name="cause",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id", ""), _negated=True),
                fields=("external_id", "worksheet"),
                name="cause_external_id",
            ),
        ),
        migrations.AddConstraint(
            model_name="function",
            constraint=models.UniqueConstraint(
                condition=models.Q(("external_id", ""), _negated=True),
                fields=("external_id", "worksheet"),
                name="function_external_id",
            ),
        ),
    ]
