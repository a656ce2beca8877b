"""A round's notes in the log, in words."""

from collections.abc import Iterator

from fmea_site.accounts.models import Discipline
from scales.risk import FACTORS, Ratings
from worksheets.rating.results import AGREEMENT, REVEAL, VOTES, agreed_ratings
from worksheets.tree import Record

HAPPENINGS = {REVEAL: "Blind rating revealed", VOTES: "Votes revealed", AGREEMENT: "Rating agreed"}


def note_lines(type_: str, facts: Record) -> Iterator[tuple[str, str, str]]:
    """Each is a field's name, its title and its value."""
    if type_ == REVEAL:
        yield "facilitator", "Facilitator", facts["facilitator"]
        yield "participants", "Took part", "; ".join(map(person_text, facts["participants"]))
    elif type_ == VOTES:
        for vote in facts["votes"]:
            yield "votes", vote["name"], ratings_text(vote)
    else:
        yield "ratings", "Agreed", ratings_text(facts)
        if facts["reason"]:
            yield "reason", "Reason", facts["reason"]
        if facts.get("changed"):
            yield "changed", "Since the vote", facts["changed"]
        if facts.get("other_effects"):
            texts = [text or "A blank effect" for text in facts["other_effects"]]
            yield "other_effects", "Not on the ballot, and left unchanged", "; ".join(texts)


def agreement_remarks(row: Record, today: Ratings | None) -> list[str]:
    """What a reader must know beside the agreed ratings. `today` is None for a row that is gone."""
    agreed, severity, remarks = agreed_ratings(row), row["agreed_severity"], []
    if severity and severity["row"] != row["id"]:
        remarks.append(
            f"Severity was agreed on “{severity['row_name']}”, which shares effects with this row."
        )
    if agreed.get("changed"):
        remarks.append(f"Between the vote and the agreement: {agreed['changed']}")
    differing = [
        f"{factor[0].upper()} {rating or 'not rated'}"
        for factor, rating in (today._asdict() if today else {}).items()
        if agreed.get(factor) not in (None, rating)
    ]
    if agreed and today is None:
        remarks.append("This row is no longer in the worksheet.")
    if differing:
        remarks.append(f"The worksheet now has {', '.join(differing)}.")
    return remarks


def discipline_text(discipline: str) -> str:
    return str(dict(Discipline.choices).get(discipline, ""))


def person_text(person: Record) -> str:
    discipline = discipline_text(person["discipline"]).lower()
    return f"{person['name']} ({discipline})" if discipline else str(person["name"])


def ratings_text(ratings: Record) -> str:
    return ", ".join(f"{factor[0].upper()} {ratings[factor]}" for factor in FACTORS if ratings.get(factor))


def votes_text(votes: list[Record]) -> str:
    return "\n".join(
        f"{vote['name']}: {ratings_text(vote)}" + (f" = {vote['rpn']}" if vote["rpn"] else "")
        for vote in votes
    )
