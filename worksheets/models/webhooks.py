from django.db import models
from django.urls import reverse
from django.utils import timezone

from fmea_site.accounts.models import Project, User
from fmea_site.values import new_uuid

MAX_URL_LENGTH = 2000


class Event(models.TextChoices):
    WORKSHEET_CHANGED = "worksheet.changed", "Anything in a worksheet changes"
    ACTION_CREATED = "action.created", "An action is added"
    ACTION_UPDATED = "action.updated", "An action is edited, assigned or decided against"
    ACTION_COMPLETED = "action.completed", "An action is completed"
    ACTION_SIGNED_OFF = "action.signed_off", "An action is signed off"
    ACTION_REOPENED = "action.reopened", "An action is sent back or reopened"
    ACTION_DELETED = "action.deleted", "An action is deleted"


class Webhook(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="webhooks")
    url = models.CharField(max_length=MAX_URL_LENGTH)
    events = models.JSONField(default=list)
    active = models.BooleanField(default=True, help_text="While it is off, no events are recorded or sent.")
    secret = models.CharField(max_length=100)  # not hashed, for it signs each delivery
    version = models.PositiveIntegerField(default=1)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.url

    def get_absolute_url(self) -> str:
        return reverse("webhook", args=[self.project_id, self.pk])


class Delivery(models.Model):
    """One event for one webhook. It is written with the change, and is both the queue and the log."""

    class Status(models.TextChoices):
        PENDING = "pending"
        DELIVERED = "delivered"
        FAILED = "failed"

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    # No foreign key in the database, or deleting a webhook could fail someone's edit as it commits.
    webhook = models.ForeignKey(
        Webhook, models.CASCADE, db_constraint=False, db_index=False, related_name="deliveries"
    )
    event = models.CharField(max_length=50)
    body = models.TextField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    failures = models.PositiveSmallIntegerField(default=0, help_text="Since it was last queued.")
    attempts = models.JSONField(default=list)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)
    next_attempt_at = models.DateTimeField(null=True, default=timezone.now, help_text="Null unless pending.")

    class Meta:
        indexes = [
            models.Index(fields=["webhook", "next_attempt_at"]),
            models.Index(fields=["webhook", "id"]),
        ]

    def __str__(self) -> str:
        return f"{self.event} ({self.status})"
