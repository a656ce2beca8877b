from typing import Any

from django.db import models
from django.urls import reverse

from fmea_site.accounts.models import Project
from fmea_site.values import LONG_TEXT, SHORT_TEXT, new_uuid
from scales.models import ScaleSet


def short_text(help_text: str = "") -> "models.CharField[str, str]":
    return models.CharField(max_length=SHORT_TEXT, blank=True, default="", help_text=help_text)


def long_text(help_text: str = "") -> "models.TextField[str, str]":
    return models.TextField(max_length=LONG_TEXT, blank=True, default="", help_text=help_text)


def origin() -> "models.JSONField[Any, Any]":
    return models.JSONField(
        null=True, blank=True, editable=False, help_text="What it is a copy of, as named then."
    )


def one_of(field: str, values: list[str], *, name: str) -> models.CheckConstraint:
    return models.CheckConstraint(condition=models.Q(**{f"{field}__in": values}), name=name)


class WorksheetKind(models.TextChoices):
    DESIGN = "design"
    PROCESS = "process"
    SYSTEM = "system"
    MACHINERY = "machinery"
    OPERATIONAL = "operational"
    SOFTWARE = "software"


class Breakdown(models.TextChoices):
    HARDWARE = "hardware"
    FUNCTION = "function"
    PROCESS = "process", "Process step"


class Worksheet(models.Model):
    """Fields with `editable=False` are the write path's own. All but its bookkeeping are in the log."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    project = models.ForeignKey(Project, models.PROTECT, related_name="worksheets", editable=False)
    title = models.CharField(max_length=SHORT_TEXT)
    kind = models.CharField(max_length=20, choices=WorksheetKind, default=WorksheetKind.DESIGN)
    scale_set = models.ForeignKey(ScaleSet, models.PROTECT, related_name="+")

    number = short_text("The FMEA number.")
    subject = short_text("The item or process under study.")
    programme = short_text("The model year or programme.")
    responsibility = short_text()
    core_team = long_text()
    prepared_by = short_text()
    reviewed_by = short_text()
    key_date = models.DateField(null=True, blank=True)
    original_date = models.DateField(null=True, blank=True)
    revision = short_text()
    revision_date = models.DateField(null=True, blank=True)
    scope = long_text("Scope and assumptions.")
    notes = long_text("Anything else that the header says.")

    rpn_threshold = models.PositiveSmallIntegerField(null=True, blank=True)
    breakdown = models.CharField(
        max_length=20, choices=Breakdown, blank=True, default="", help_text="Blank: as suits the kind."
    )
    has_criticality = models.BooleanField(
        default=False, help_text="Shows the MIL-STD-1629A criticality analysis."
    )
    condition_based_from = models.PositiveSmallIntegerField(
        default=20, help_text="Per cent of the highest possible RPN."
    )
    periodic_from = models.PositiveSmallIntegerField(
        default=5, help_text="Per cent of the highest possible RPN."
    )
    copied_from = origin()
    custom_columns = models.JSONField(default=list, blank=True)
    external_id = short_text("What another tool calls this worksheet.")
    archived = models.BooleanField(default=False, help_text="An archived worksheet is read-only.")

    # Bookkeeping
    published = models.BooleanField(default=True, editable=False, help_text="False while an import fills it.")
    seq = models.PositiveBigIntegerField(
        default=0, editable=False, help_text="The number of the last change."
    )
    head_hash = models.CharField(max_length=64, default="", editable=False)
    changed_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [one_of("kind", WorksheetKind.values, name="worksheet_kind_known")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("worksheet", args=[self.pk])
