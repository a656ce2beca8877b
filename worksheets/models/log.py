from typing import Any

import orjson
from django.db import models

from fmea_site.accounts.models import User
from fmea_site.append_only import AppendOnly
from worksheets.models.worksheet import Worksheet


class Change(AppendOnly):
    """One transaction on one worksheet. services/log.py describes `content`."""

    # No foreign key in the database: the log of an import that never finished outlives its worksheet.
    worksheet = models.ForeignKey(
        Worksheet, models.DO_NOTHING, db_constraint=False, db_index=False, related_name="changes"
    )
    seq = models.PositiveBigIntegerField()
    # These three repeat the content, for filtering.
    at = models.DateTimeField()
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    via = models.CharField(max_length=20)
    hash = models.CharField(max_length=64)
    content = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["worksheet", "seq"], name="one_change_per_seq")]

    def __str__(self) -> str:
        return f"Change {self.seq}"

    def as_json(self) -> dict[str, Any]:
        return {**orjson.loads(self.content), "hash": self.hash}


class Touch(models.Model):
    """An index of the log by object. An object's creation is found by its `created_seq` instead."""

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+")
    object_id = models.UUIDField(db_index=True)
    seq = models.PositiveBigIntegerField()

    def __str__(self) -> str:
        return f"{self.object_id} in change {self.seq}"


class AppliedOperation(models.Model):
    """Remembers a batch operation, so that sending it again does nothing."""

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, db_index=False, related_name="+")
    op_id = models.CharField(max_length=100)
    seq = models.PositiveBigIntegerField(
        null=True, help_text="The change it is in; null if it changed nothing."
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["worksheet", "op_id"], name="operation_applied_once")]

    def __str__(self) -> str:
        return self.op_id
