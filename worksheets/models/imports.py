from django.db import models
from django.urls import reverse

from fmea_site.accounts.models import Project, User
from fmea_site.values import new_uuid
from worksheets.models.worksheet import Worksheet


class Upload(models.Model):
    """A file that waits to be previewed or imported. It is swept after a day."""

    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    project = models.ForeignKey(Project, models.CASCADE, related_name="+")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    created_at = models.DateTimeField(auto_now_add=True)

    FOLDER = "uploads"

    def __str__(self) -> str:
        return self.name

    @property
    def stored_name(self) -> str:
        return f"{self.FOLDER}/{self.pk}"


class ImportReport(models.Model):
    """Where an imported worksheet came from, and what the import warned of."""

    worksheet = models.OneToOneField(
        Worksheet, models.CASCADE, primary_key=True, related_name="import_report"
    )
    job_id = models.UUIDField(help_text="No foreign key, since the report outlives its job.")
    place = models.PositiveSmallIntegerField(help_text="Among the sheets that were imported together.")
    file_name = models.CharField(max_length=255)
    sheet = models.TextField()
    rows = models.PositiveIntegerField()
    columns = models.JSONField(help_text="The letter, title and meaning of each.")
    warnings = models.JSONField(help_text="The cell and message of each.")
    warning_count = models.PositiveIntegerField(help_text="May be more than are listed.")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["job_id", "place"], name="job_imports_once")]

    def __str__(self) -> str:
        return f"{self.file_name}: {self.sheet}"

    def get_absolute_url(self) -> str:
        return reverse("import-report", args=[self.pk])


class RememberedLayout(models.Model):
    """The meanings that someone gave to a set of column titles, for the project's next file with them."""

    project = models.ForeignKey(Project, models.CASCADE, db_index=False, related_name="+")
    fingerprint = models.CharField(max_length=128)
    columns = models.JSONField(help_text="The meaning of each column, by its letter.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["project", "fingerprint"], name="layout_remembered_once")
        ]

    def __str__(self) -> str:
        return self.fingerprint
