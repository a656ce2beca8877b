from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode

from fmea_site.accounts.models import User
from fmea_site.values import new_uuid
from worksheets.models.worksheet import Worksheet


class Notification(models.Model):
    """Something that one person should know of. One change makes at most one of each kind for them."""

    class Kind(models.TextChoices):
        ASSIGNED = "assigned"
        MENTIONED = "mentioned"
        AWAITING_SIGN_OFF = "awaiting_sign_off", "Awaiting sign-off"
        SENT_BACK = "sent_back", "Sent back"
        REOPENED = "reopened"
        SIGNED = "signed", "Signed off"
        OUTDATED = "outdated"
        RATING_ROUND = "rating_round", "Rating round"

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind)
    actor_name = models.CharField(max_length=200)
    object_id = models.UUIDField(
        help_text="The action, round or commented object; the first, if there are several."
    )
    label = models.TextField(help_text="The start of that object's text.")
    count = models.PositiveIntegerField(default=1, help_text="How many actions it is about.")
    detail = models.TextField(blank=True, help_text="The start of the comment, or of the reason given.")
    created_at = models.DateTimeField(default=timezone.now)
    read = models.BooleanField(default=False)
    awaits_mail = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["user", "worksheet"], condition=models.Q(read=False), name="unread"),
            models.Index(fields=["user"], condition=models.Q(awaits_mail=True), name="awaiting_mail"),
        ]

    def __str__(self) -> str:
        what = f"{self.count:,} actions" if self.count > 1 else "an action"
        deed = {
            self.Kind.ASSIGNED: f"assigned you {what}",
            self.Kind.MENTIONED: "mentioned you",
            self.Kind.AWAITING_SIGN_OFF: f"completed {what} for you to sign off",
            self.Kind.SENT_BACK: f"sent back {what}",
            self.Kind.REOPENED: f"reopened {what}",
            self.Kind.SIGNED: f"signed off {what}",
            self.Kind.OUTDATED: f"made a change that outdates {what}",
            self.Kind.RATING_ROUND: "asks for your blind rating",
        }[self.Kind(self.kind)]
        return f"{self.actor_name} {deed}"

    def get_absolute_url(self) -> str:
        """Where its subject is."""
        if self.kind == self.Kind.MENTIONED:
            return f"{reverse('worksheet', args=[self.worksheet_id])}?row={self.object_id}"
        if self.kind == self.Kind.RATING_ROUND:
            return reverse("rating-round", args=[self.object_id])
        if self.count == 1:
            return reverse("action", args=[self.object_id])
        filters = {
            self.Kind.AWAITING_SIGN_OFF: {"show": "unsigned"},
            self.Kind.SIGNED: {"show": "closed"},
            self.Kind.OUTDATED: {"show": "look"},
        }.get(self.Kind(self.kind), {"owner": "me"})
        return f"{reverse('worksheet-actions', args=[self.worksheet_id])}?{urlencode(filters)}"


class DigestDay(models.Model):
    """A day whose digests have been queued. Its key keeps two schedulers from both sending them."""

    day = models.DateField(primary_key=True)

    def __str__(self) -> str:
        return self.day.isoformat()
