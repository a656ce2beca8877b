from django.db import models

from fmea_site.accounts.models import User
from fmea_site.values import new_uuid
from worksheets.models.worksheet import Worksheet

MAX_COMMENT = 10_000


class Comment(models.Model):
    """Talk about a worksheet, and no part of it: comments are in neither the log nor a revision.

    A thread is its first comment, which the replies point to and which says whether it is resolved.
    """

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+", db_index=False)
    # No foreign key, so that a deleted object has its comments again after an undo.
    object_id = models.UUIDField()
    object_type = models.CharField(max_length=20)
    thread = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="replies")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    text = models.TextField(max_length=MAX_COMMENT)
    version = models.PositiveIntegerField(default=1)
    created_at = models.DateTimeField(auto_now_add=True)
    edited_at = models.DateTimeField(null=True, blank=True)
    resolved_at = models.DateTimeField(null=True, blank=True)
    resolved_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")

    class Meta:
        indexes = [models.Index(fields=["worksheet", "object_id"], name="comments_by_object")]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(thread=None) | models.Q(resolved_at=None), name="only_threads_are_resolved"
            )
        ]

    def __str__(self) -> str:
        return self.text
