from typing import Any

import orjson
from django.db import models
from django.urls import reverse

from fmea_site.accounts.models import User
from fmea_site.append_only import AppendOnly
from fmea_site.values import new_uuid
from worksheets.models.worksheet import Worksheet


class Signature(AppendOnly):
    """It holds its own copy of what was signed, and outlives its subject."""

    class Subject(models.TextChoices):
        ACTION = "action"
        REVISION = "revision"

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.PROTECT, related_name="signatures")
    seq = models.PositiveBigIntegerField(help_text="The change that records it.")
    # The fields down to `self_signed` repeat the content, for lists.
    subject_type = models.CharField(max_length=20, choices=Subject)
    subject_id = models.UUIDField(db_index=True)
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    signer_name = models.CharField(max_length=200)
    signed_at = models.DateTimeField()
    meaning = models.CharField(max_length=200)
    comment = models.TextField(blank=True)
    self_signed = models.BooleanField(default=False, help_text="The signer owned or completed the action.")
    hash = models.CharField(max_length=64, help_text="SHA-256 of the content.")
    content = models.TextField()

    def __str__(self) -> str:
        return f"{self.meaning}: {self.signer_name}"

    def as_json(self) -> dict[str, Any]:
        return {**orjson.loads(self.content), "hash": self.hash}


class Voiding(AppendOnly):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    signature = models.OneToOneField(Signature, models.PROTECT, related_name="voiding")
    seq = models.PositiveBigIntegerField(help_text="The change that records it.")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    user_name = models.CharField(max_length=200)
    at = models.DateTimeField()
    reason = models.TextField()

    def __str__(self) -> str:
        return f"Voided by {self.user_name}"


class Revision(AppendOnly):
    """A released, frozen copy of a worksheet and its scales."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.PROTECT, related_name="revisions")
    seq = models.PositiveBigIntegerField(help_text="The change that released it.")
    name = models.CharField(max_length=100)
    summary = models.TextField()
    signature = models.OneToOneField(Signature, models.PROTECT, related_name="+")
    hash = models.CharField(max_length=64, help_text="SHA-256 of the content.")
    content = models.TextField()  # large: defer it in lists

    class Meta:
        constraints = [models.UniqueConstraint(fields=["worksheet", "name"], name="revision_name_once")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("revision", args=[self.worksheet_id, self.pk])
