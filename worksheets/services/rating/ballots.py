"""Private votes. Nothing here is logged, or gives out another person's except to the reveal."""

from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Membership
from scales.risk import FACTORS
from worksheets.models.rating import Ballot, RatingRound, RoundStatus
from worksheets.services.rating.holding import clean_ratings, holding
from worksheets.tree import Record

Votes = dict[str, dict[str, int]]  # by row id, then by factor


def own_votes(round_: RatingRound, *, actor: Actor) -> list[Record]:
    """One for each of the round's rows. They are blank once the round is no longer open."""
    ballot = Ballot.objects.filter(round=round_, user=actor.user).first()
    return _listed(round_, ballot.votes if ballot else {})


def vote(round_id: UUID | str, *, actor: Actor, votes: Any) -> list[Record]:
    """Changes the factors stated; null takes one back. Any member may vote, viewers included."""
    with holding(round_id, actor=actor, status=RoundStatus.OPEN, as_facilitator=False) as (_, round_):
        stated = clean_ratings(round_, votes, field="votes")
        ballot, _created = Ballot.objects.get_or_create(round=round_, user=actor.user)
        cast: dict[str, Record] = {row["id"]: ballot.votes.get(row["id"], {}) for row in round_.rows}
        for row, ratings in stated:
            cast[row["id"]] |= ratings
            for other in round_.rows if "severity" in ratings else ():
                if other["severity_group"] == row["severity_group"]:
                    cast[other["id"]]["severity"] = ratings["severity"]
        ballot.votes = {
            row_id: given
            for row_id, ratings in cast.items()
            if (given := {factor: rating for factor, rating in ratings.items() if rating})
        }
        ballot.rows_done = sum(
            len(ballot.votes.get(row["id"], ())) == len(row["factors"]) for row in round_.rows
        )
        ballot.save()
        return _listed(round_, ballot.votes)


def turnout(round_: RatingRound) -> list[Record]:
    """How far each member has come. It does not say with which rows, let alone with what."""
    done = dict(Ballot.objects.filter(round=round_).values_list("user", "rows_done"))
    members = Membership.objects.filter(project=round_.worksheet.project_id, user__is_active=True)
    return [
        {"name": member.user.name, "discipline": member.discipline, "rows_done": done.get(member.user_id, 0)}
        for member in members.select_related("user").order_by("user__name", "pk")
    ]


def take_all(round_: RatingRound) -> list[tuple[Record, Votes]]:
    """For the reveal: each voter with their votes, which then leave this table."""
    members = Membership.objects.filter(project=round_.worksheet.project_id)
    disciplines = dict(members.values_list("user", "discipline"))
    ballots = Ballot.objects.filter(round=round_).select_related("user").order_by("user__name", "user__email")
    taken = [
        ({"name": user.name, "email": user.email, "discipline": disciplines.get(user.pk, "")}, votes)
        for user, votes in ((ballot.user, ballot.votes) for ballot in ballots)
        if votes
    ]
    destroy_all(round_)
    return taken


def destroy_all(round_: RatingRound) -> None:
    Ballot.objects.filter(round=round_).delete()


def _listed(round_: RatingRound, votes: Votes) -> list[Record]:
    return [{"row": row["id"]} | dict.fromkeys(FACTORS) | votes.get(row["id"], {}) for row in round_.rows]
