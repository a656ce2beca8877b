from django.db import models
from django.urls import reverse
from django.utils import timezone

from fmea_site.accounts.models import User
from fmea_site.values import new_uuid
from worksheets.models import Worksheet
from worksheets.models.signatures import Revision


class Organisation(models.Model):
    """Whose name is on the reports. There is at most one."""

    id = models.PositiveSmallIntegerField(primary_key=True, default=1, editable=False)
    name = models.CharField(max_length=200, blank=True)
    logo = models.CharField(max_length=200, blank=True, help_text="The name in storage of a PNG.")

    class Meta:
        constraints = [models.CheckConstraint(condition=models.Q(id=1), name="one_organisation")]

    def __str__(self) -> str:
        return self.name


class Report(models.Model):
    """A finished file. Asking again for the same thing of the same version gives this one."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+")
    seq = models.PositiveBigIntegerField(help_text="The version of the worksheet that it shows.")
    revision = models.ForeignKey(
        Revision, models.PROTECT, null=True, related_name="+", help_text="Null for a draft."
    )
    format = models.CharField(max_length=20)
    options = models.JSONField(help_text="The choices that apply to its format.")
    fingerprint = models.CharField(max_length=64, unique=True, help_text="SHA-256 of all it was made from.")
    file = models.CharField(max_length=200, help_text="Its name in storage.")
    filename = models.CharField(max_length=200, help_text="What a download is called.")
    size = models.PositiveBigIntegerField(help_text="In bytes.")
    pages = models.PositiveIntegerField(null=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.filename

    def get_absolute_url(self) -> str:
        return reverse("api:report-file", args=[self.pk])


class CachedPart(models.Model):
    """Some pages of a PDF, named by the hash of their source. Any of these may be deleted at any time."""

    key = models.CharField(max_length=64, primary_key=True)
    source = models.TextField(blank=True, help_text="What a worker needs to render it; dropped once it has.")
    claimed_at = models.DateTimeField(null=True, help_text="When a worker began on it.")
    file = models.CharField(max_length=200, blank=True, help_text="Its name in storage, once rendered.")
    size = models.PositiveBigIntegerField(default=0)
    used_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.key


class VersionTotals(models.Model):
    """The totals of one version of a worksheet, kept so that lists need not read every row again."""

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, db_index=False, related_name="+")
    seq = models.PositiveBigIntegerField()
    totals = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["worksheet", "seq"], name="totals_once_per_version")]

    def __str__(self) -> str:
        return f"Totals at change {self.seq}"
