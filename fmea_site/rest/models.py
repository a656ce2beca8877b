from django.conf import settings
from django.db import models

from fmea_site.values import new_uuid


class IdempotencyKey(models.Model):
    """A POST and its answer. See idempotency.py."""

    class Kind(models.TextChoices):
        API = "api"
        FORM = "form"
        PAGE = "page", "A page that answers a form, until it is fetched"

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    kind = models.CharField(max_length=10, choices=Kind, default=Kind.API)
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, null=True, db_index=False, related_name="+"
    )
    key = models.CharField(max_length=255)
    fingerprint = models.CharField(max_length=64)
    roles = models.JSONField(default=dict, help_text="By project, the role that the request took.")
    as_admin = models.BooleanField(default=False)
    status = models.PositiveSmallIntegerField(default=0)
    headers = models.JSONField(default=dict)
    body = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="idempotency_key_once")]

    def __str__(self) -> str:
        return self.key
