from typing import Any

from django.db import models

from fmea_site.accounts.models import Project, User
from fmea_site.append_only import AppendOnly
from fmea_site.values import new_uuid
from scales.risk import MAX_POINTS, MIN_POINTS, Scale, scale_of


class ScaleSet(AppendOnly):
    """One version of a set of scales. It never changes: an edit is the next version in its family."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    family = models.UUIDField(default=new_uuid)
    version = models.PositiveIntegerField(default=1)
    project = models.ForeignKey(
        Project,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="scale_sets",
        help_text="Null when built in.",
    )
    name = models.CharField(max_length=200)
    points = models.PositiveSmallIntegerField()
    top_severity = models.PositiveSmallIntegerField(
        help_text="From this severity up, a row always needs a look."
    )
    # Each a list of scales.rates.Level that covers 1 to `points`.
    severity = models.JSONField()
    occurrence = models.JSONField()
    detection = models.JSONField(null=True, blank=True)
    created_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["family", "version"], name="one_scale_set_per_version"),
            models.CheckConstraint(
                condition=models.Q(points__range=(MIN_POINTS, MAX_POINTS)), name="scale_points_in_range"
            ),
            models.CheckConstraint(
                condition=models.Q(top_severity__gte=1, top_severity__lte=models.F("points")),
                name="top_severity_on_scale",
            ),
        ]

    def __str__(self) -> str:
        return self.name if self.version == 1 else f"{self.name}, version {self.version}"

    @property
    def scale(self) -> Scale:
        return scale_of(self.as_record())

    def as_record(self) -> dict[str, Any]:
        """The whole set as JSON, for a browser or a frozen copy."""
        fields = ["name", "version", "points", "top_severity", "severity", "occurrence", "detection"]
        return {"id": str(self.pk), **{name: getattr(self, name) for name in fields}}


class DeletedScaleSet(models.Model):
    """A set that is no longer offered. Its versions stay stored, as histories and signatures name them."""

    family = models.UUIDField(primary_key=True)
    deleted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    deleted_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return str(self.family)
