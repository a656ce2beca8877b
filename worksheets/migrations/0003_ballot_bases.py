"""Blind votes get a basis. For rounds that were already stored, it comes from the log."""

import logging
from typing import Any

import orjson
from django.db import migrations, models

from scales.risk import scale_of
from worksheets.rating.coverage import recovered_bases


def recover_bases(apps: Any, schema_editor: Any) -> None:
    rounds, changes = (apps.get_model("worksheets", name).objects for name in ("RatingRound", "Change"))
    scale_sets = apps.get_model("scales", "ScaleSet").objects.values()
    for round_ in rounds.filter(~models.Q(status="cancelled")):
        log = changes.filter(worksheet=round_.worksheet_id, at__lte=round_.opened_at).order_by("seq")
        contents = log.values_list("content", flat=True).iterator(chunk_size=20)
        scale = scale_of(scale_sets.get(pk=round_.scale_set_id))
        try:
            bases = recovered_bases(map(orjson.loads, contents), round_.rows, scale)
        except (LookupError, ValueError, AssertionError):
            # One damaged log must not keep a whole installation from starting.
            logging.getLogger(__name__).exception("Round %s has a damaged log. Run `fmea verify`.", round_.pk)
        else:
            rounds.filter(pk=round_.pk).update(bases=bases)


class Migration(migrations.Migration):
    dependencies = [("worksheets", "0002_decision_bases")]

    operations = [
        migrations.AddField(
            model_name="ratinground",
            name="bases",
            field=models.JSONField(
                default=dict, help_text="By row id, what its votes cover: see rating/coverage.py."
            ),
        ),
        migrations.RunPython(recover_bases, migrations.RunPython.noop),
    ]
