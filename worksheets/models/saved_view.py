from django.db import models

from fmea_site.accounts.models import User
from worksheets.models.worksheet import Worksheet, one_of


class GridLayout(models.TextChoices):
    CLASSIC = "classic"
    AIAG_VDA = "aiag_vda", "AIAG-VDA"


class SavedView(models.Model):
    """How one user has arranged one worksheet's columns. It is no part of the worksheet or its log."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+")
    layout = models.CharField(max_length=20, choices=GridLayout, default=GridLayout.CLASSIC)
    shown = models.JSONField(default=dict, help_text="By column key, where the user has shown or hidden it.")
    widths = models.JSONField(default=dict, help_text="Pixels by column key, where the user has resized it.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "worksheet"], name="one_view_per_user_and_worksheet"),
            one_of("layout", GridLayout.values, name="saved_view_layout_known"),
        ]

    def __str__(self) -> str:
        return f"{self.user}'s view of {self.worksheet}"
