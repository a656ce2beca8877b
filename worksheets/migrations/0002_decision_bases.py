"""Decisions get a basis. For those already made it comes from the log, which stays as it is."""

import logging
from typing import Any

import orjson
from django.conf import settings
from django.db import migrations, models

from scales.risk import scale_of
from worksheets.basis_recovery import lacks_basis, recover
from worksheets.decisions import DECIDED, is_outdated
from worksheets.rows import build_rows


def recover_bases(apps: Any, schema_editor: Any) -> None:
    actions, changes = (apps.get_model("worksheets", name).objects for name in ("Action", "Change"))
    scale_sets = apps.get_model("scales", "ScaleSet").objects.values()
    for worksheet_id in set(actions.filter(status__in=DECIDED).values_list("worksheet", flat=True)):
        contents = changes.filter(worksheet=worksheet_id).order_by("seq").values_list("content", flat=True)
        try:
            bases, tree = recover(
                map(orjson.loads, contents.iterator(chunk_size=20)),
                lambda id_: scale_of(scale_sets.get(pk=id_)),
            )
            for action in list(filter(lacks_basis, tree.records["action"].values())):
                tree.put("action", action | {"basis": bases[action["id"]]})
            rows = build_rows(tree)
        except (LookupError, ValueError, AssertionError):
            # One damaged log must not keep a whole installation from starting.
            logging.getLogger(__name__).exception(
                "The log of worksheet %s is damaged. Run `fmea verify`.", worksheet_id
            )
            continue
        for row in rows:
            for action in row.actions:
                if action["status"] in DECIDED:
                    outdated = is_outdated(row.notice_of(action))
                    actions.filter(pk=action["id"]).update(basis=action["basis"], outdated=outdated)


class Migration(migrations.Migration):
    dependencies = [
        ("worksheets", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="action",
            name="adoption",
            field=models.JSONField(
                blank=True,
                editable=False,
                help_text="Once the cause has taken the result's ratings: its S, O and D `before` and `after`.",
                null=True,
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="basis",
            field=models.JSONField(
                blank=True,
                editable=False,
                help_text="The row's ratings, scales and words when it was last completed, signed or dropped.",
                null=True,
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="outdated",
            field=models.BooleanField(db_default=False, editable=False),
        ),
        migrations.AlterField(
            model_name="notification",
            name="kind",
            field=models.CharField(
                choices=[
                    ("assigned", "Assigned"),
                    ("mentioned", "Mentioned"),
                    ("awaiting_sign_off", "Awaiting sign-off"),
                    ("sent_back", "Sent back"),
                    ("reopened", "Reopened"),
                    ("signed", "Signed off"),
                    ("outdated", "Outdated"),
                    ("rating_round", "Rating round"),
                ],
                max_length=20,
            ),
        ),
        migrations.AddIndex(
            model_name="action",
            index=models.Index(
                condition=models.Q(("outdated", True)), fields=["worksheet"], name="outdated_actions"
            ),
        ),
        migrations.RunPython(recover_bases, migrations.RunPython.noop),
    ]
