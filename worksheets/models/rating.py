"""Blind rating. Votes wait here until the reveal, which moves them into the log."""

from django.db import models
from django.urls import reverse
from django.utils import timezone

from fmea_site.accounts.models import User
from fmea_site.values import new_uuid
from scales.models import ScaleSet
from worksheets.models.worksheet import Worksheet, one_of

MAX_TITLE = 200


class RoundStatus(models.TextChoices):
    OPEN = "open", "Voting"
    REVEALED = "revealed"
    CLOSED = "closed"
    CANCELLED = "cancelled"


UNFINISHED = (RoundStatus.OPEN, RoundStatus.REVEALED)


class RatingRound(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="rating_rounds")
    title = models.CharField(max_length=MAX_TITLE)
    facilitator = models.ForeignKey(User, models.PROTECT, related_name="+")
    scale_set = models.ForeignKey(ScaleSet, models.PROTECT, related_name="+")
    factors = models.JSONField(help_text="Those of severity, occurrence and detection that are asked.")
    rows = models.JSONField(help_text="As they read at the opening, so that all vote on the same words.")
    bases = models.JSONField(
        default=dict, help_text="By row id, what its votes cover: see rating/coverage.py."
    )
    status = models.CharField(max_length=20, choices=RoundStatus, default=RoundStatus.OPEN)
    opened_at = models.DateTimeField(default=timezone.now)
    seqs = models.JSONField(default=list, help_text="The changes that hold its reveal, then its agreements.")

    class Meta:
        constraints = [one_of("status", RoundStatus.values, name="round_status_known")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("rating-round", args=[self.pk])

    def factors_rescaled_by(self, scale_set: ScaleSet) -> list[str]:
        """Those asked whose ratings mean something else on that set than on the ballot."""
        then, now = self.scale_set.scale.level_hashes, scale_set.scale.level_hashes
        return [factor for factor in self.factors if then[factor] != now[factor]]


class Ballot(models.Model):
    """One member's votes in an open round. Only services/rating/ballots.py reads this table."""

    round = models.ForeignKey(RatingRound, models.CASCADE, db_index=False, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    votes = models.JSONField(default=dict, help_text="Ratings by row id, then by factor.")
    rows_done = models.PositiveSmallIntegerField(default=0, help_text="All that others are told of it.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["round", "user"], name="one_ballot_per_member")]

    def __str__(self) -> str:
        return f"Ballot of {self.user}"
