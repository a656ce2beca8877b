"""The scale sets that ship with the product. Their ids are fixed, so a backup restores anywhere."""

import tomllib
from importlib.resources import files
from typing import Any

from django.db import connection

from scales.models import ScaleSet
from scales.rates import Level
from scales.risk import FACTORS

DEFAULT_ID = "5ca1e000-0000-4000-8000-000000000001"


def install(**_signal: Any) -> None:
    if ScaleSet._meta.db_table not in connection.introspection.table_names():
        return
    data = tomllib.loads(files("scales").joinpath("built_in.toml").read_text(encoding="utf-8"))
    scale_sets = [
        ScaleSet(
            **spec | {factor: [_level(*row) for row in data[factor][spec[factor]]] for factor in FACTORS},
            family=spec["id"],
        )
        for spec in data["sets"]
    ]
    ScaleSet.objects.bulk_create(scale_sets, ignore_conflicts=True)


def _level(low: int, high: int, label: str, criteria: str, one_in: int | None = None) -> Level:
    return {"low": low, "high": high, "label": label, "criteria": criteria, "one_in": one_in}
