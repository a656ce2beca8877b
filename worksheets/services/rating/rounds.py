"""Opening a round, revealing its votes, and ending it."""

from typing import Any
from uuid import UUID

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_choice, clean_id, clean_list, clean_text
from scales.risk import FACTORS, Ratings, Scale
from worksheets.live.updates import tell_members
from worksheets.models.rating import MAX_TITLE, RatingRound, RoundStatus
from worksheets.rating.coverage import ballot_bases
from worksheets.rating.results import REVEAL, VOTES
from worksheets.rating.rows import find_rows, name_of, put_to_vote
from worksheets.services import notifications
from worksheets.services.edit import Edit, editing
from worksheets.services.rating import ballots
from worksheets.services.rating.holding import MAX_ROWS, holding, refuse_if_archived
from worksheets.storage import timestamp
from worksheets.tree import Record

MAX_OPEN_ROUNDS = 20  # in one worksheet


def open_round(
    worksheet_id: UUID | str, *, actor: Actor, rows: Any, factors: Any = None, title: Any = None
) -> RatingRound:
    """`rows` are the ids of causes, or of failure modes for their severity alone. The actor facilitates."""
    with editing(worksheet_id, actor=actor) as edit:
        refuse_if_archived(edit.worksheet)
        asked = _clean_factors(factors, edit.tree.scale)
        named = clean_text("" if title is None else title, field="title", limit=MAX_TITLE).strip()
        earlier = edit.worksheet.rating_rounds
        if earlier.filter(status=RoundStatus.OPEN).count() >= MAX_OPEN_ROUNDS:
            raise Conflict(f"This worksheet has {MAX_OPEN_ROUNDS} open rounds. Reveal or cancel one first.")
        chosen = _chosen_rows(edit, rows, asked)
        round_ = RatingRound.objects.create(
            worksheet=edit.worksheet,
            title=named or f"Round {earlier.count() + 1}",
            facilitator=actor.user,
            scale_set=edit.worksheet.scale_set,
            factors=asked,
            rows=chosen,
            bases=ballot_bases(edit.tree, chosen),
        )
        notifications.notify_of_round(edit, round_.pk, round_.title)
        _announce(round_)
        return round_


def reveal(round_id: UUID | str, *, actor: Actor) -> RatingRound:
    """Ends the voting, and puts every vote into the log."""
    with holding(round_id, actor=actor, status=RoundStatus.OPEN) as (edit, round_):
        cast = ballots.take_all(round_)
        if not cast:
            raise Conflict("Nobody has voted yet. Wait for votes, or cancel the round.")
        facts: Record = {
            "title": round_.title,
            "facilitator": round_.facilitator.name,
            "opened_at": timestamp(round_.opened_at),
            "scale_set": str(round_.scale_set_id),
            "participants": [person for person, _ in cast],
        }
        edit.note(REVEAL, round_.pk, round_.title, facts)
        standing = find_rows(edit.tree, [row["id"] for row in round_.rows])
        for row in round_.rows:
            id_ = row["id"]
            if votes := [person | dict.fromkeys(FACTORS) | own[id_] for person, own in cast if id_ in own]:
                ratings = standing[id_].risk.ratings if id_ in standing else Ratings()
                facts = {"round": str(round_.pk), "ratings": ratings._asdict(), "votes": votes}
                edit.note(VOTES, id_, name_of(row), facts)
        round_.seqs = [edit.seq]
        return _move(round_, RoundStatus.REVEALED)


def cancel(round_id: UUID | str, *, actor: Actor) -> RatingRound:
    """The votes are destroyed unseen."""
    with holding(round_id, actor=actor, status=RoundStatus.OPEN) as (_, round_):
        ballots.destroy_all(round_)
        return _move(round_, RoundStatus.CANCELLED)


def close(round_id: UUID | str, *, actor: Actor) -> RatingRound:
    """Rows with no agreement keep the ratings they have."""
    with holding(round_id, actor=actor, status=RoundStatus.REVEALED) as (_, round_):
        return _move(round_, RoundStatus.CLOSED)


def _move(round_: RatingRound, status: RoundStatus) -> RatingRound:
    round_.status = status
    round_.save(update_fields=["status", "seqs"])
    notifications.withdraw_call_to_vote(round_.worksheet, round_.pk)
    _announce(round_)
    return round_


def _announce(round_: RatingRound) -> None:
    tell_members(
        round_.worksheet, {"kind": "rating_round", "id": str(round_.pk), "status": str(round_.status)}
    )


def _clean_factors(factors: Any, scale: Scale) -> list[str]:
    known = list(FACTORS if scale.has_detection else FACTORS[:2])
    stated = known if factors is None else clean_list(factors, field="factors", limit=len(FACTORS))
    chosen = {clean_choice(factor, field="factors", choices=known) for factor in stated}
    if not chosen:
        raise Invalid("Choose at least one rating to ask for.", field="factors")
    return [factor for factor in known if factor in chosen]


def _chosen_rows(edit: Edit, rows: Any, factors: list[str]) -> list[Record]:
    ids = [clean_id(id_, field="rows") for id_ in clean_list(rows, field="rows", limit=MAX_ROWS)]
    if not ids:
        raise Invalid("Choose at least one row.", field="rows")
    found = find_rows(edit.tree, ids)
    if len(found) < len(set(ids)):
        message = "One of these is not a cause or a failure mode of this worksheet. It may have been deleted."
        raise Invalid(message, field="rows")
    chosen = list(put_to_vote(list(found.values()), factors))
    if bare := next((row for row in chosen if not row["factors"]), None):
        raise Invalid(f"“{name_of(bare)[:80]}” has no cause to rate. Ask for severity too.", field="rows")
    return chosen
