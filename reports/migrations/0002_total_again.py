"""Stored totals counted unsigned and outdated results as achieved. They are worked out again."""

from typing import Any

from django.db import migrations


def forget_totals(apps: Any, schema_editor: Any) -> None:
    apps.get_model("reports", "VersionTotals").objects.all().delete()


class Migration(migrations.Migration):
    dependencies = [("reports", "0001_initial")]

    operations = [migrations.RunPython(forget_totals, forget_totals)]
