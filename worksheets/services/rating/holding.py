"""What every step of a round starts with."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Forbidden, Invalid, Locked
from fmea_site.values import clean_id, clean_integer, clean_list, clean_object
from scales.risk import FACTORS
from worksheets.models import Worksheet
from worksheets.models.rating import RatingRound, RoundStatus
from worksheets.rating.selectors import get_round
from worksheets.services.edit import Edit, editing
from worksheets.tree import Record

MAX_ROWS = 200
_TOO_LATE_OR_EARLY = {
    RoundStatus.OPEN: "The votes of this round have not been revealed yet.",
    RoundStatus.REVEALED: "The votes of this round have been revealed.",
    RoundStatus.CLOSED: "This round is closed.",
    RoundStatus.CANCELLED: "This round was cancelled.",
}


@contextmanager
def holding(
    round_id: UUID | str, *, actor: Actor, status: RoundStatus, as_facilitator: bool = True
) -> Iterator[tuple[Edit, RatingRound]]:
    """Under the worksheet's lock, so that no vote can slip in beside a reveal."""
    worksheet_id = get_round(actor, round_id).worksheet_id
    with editing(worksheet_id, actor=actor, role=Role.EDITOR if as_facilitator else Role.VIEWER) as edit:
        round_ = get_round(actor, round_id)
        if as_facilitator and not may_facilitate(round_, actor, edit.role):
            raise Forbidden("Only the round's facilitator, or a manager, may do this.")
        refuse_if_archived(edit.worksheet)
        if round_.status != status:
            raise Conflict(_TOO_LATE_OR_EARLY[RoundStatus(round_.status)])
        yield edit, round_


def may_facilitate(round_: RatingRound, actor: Actor, role: Role) -> bool:
    return role == Role.MANAGER or (role == Role.EDITOR and round_.facilitator_id == actor.user.pk)


def refuse_if_archived(worksheet: Worksheet) -> None:
    if worksheet.archived:
        raise Locked("This worksheet is archived. A manager must unarchive it first.")


def clean_ratings(round_: RatingRound, value: Any, *, field: str) -> list[tuple[Record, Record]]:
    """A list of `{"row", "severity", …}`, as pairs of the round's row and the ratings or nulls stated."""
    rows = {row["id"]: row for row in round_.rows}
    cleaned = []
    for index, entry in enumerate(clean_list(value, field=field, limit=MAX_ROWS)):
        path = f"{field}[{index}]"
        stated = dict(clean_object(entry, field=path))
        row = rows.get(clean_id(stated.pop("row", None), field=f"{path}.row"))
        if row is None:
            raise Invalid("Is not a row of this round.", field=f"{path}.row")
        for name, rating in stated.items():
            if name not in (FACTORS if rating is None else row["factors"]):
                raise Invalid(
                    f"This row takes only {', '.join(row['factors'])}.", field=f"{path}.{name[:50]}"
                )
            if rating is not None:
                stated[name] = clean_integer(
                    rating, field=f"{path}.{name}", low=1, high=round_.scale_set.points
                )
        cleaned.append((row, {name: rating for name, rating in stated.items() if name in row["factors"]}))
    return cleaned
