"""Revealed rounds. They are read from the log, so what is shown is what the hash chain holds."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fmea_site.errors import Conflict
from worksheets.models import Worksheet
from worksheets.models.rating import RatingRound
from worksheets.rating.rows import find_rows, severity_sources
from worksheets.rating.tally import tally, widest_first
from worksheets.rows import Row
from worksheets.storage import chunked
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record, Tree

# The types of a round's notes in the log. docs/guide/blind-rating.md gives their fields.
REVEAL, VOTES, AGREEMENT = "rating_round", "votes", "agreed_rating"


class Results(NamedTuple):
    round: RatingRound
    facilitator: str  # as named then
    revealed_at: str
    participants: list[Record]
    rows: list[Record]  # the widest disagreement first


def results_of(round_: RatingRound) -> Results:
    if not round_.seqs:
        raise Conflict("The votes of this round have not been revealed.")
    return next(_read(round_.worksheet, [round_], round_.seqs[-1]))


def results_up_to(worksheet: Worksheet, seq: int) -> list[Results]:
    """Every round as it stood at that version, oldest first."""
    rounds = worksheet.rating_rounds.select_related("scale_set").order_by("pk")
    return list(_read(worksheet, [each for each in rounds if each.seqs and each.seqs[0] <= seq], seq))


def participants_in(results: Sequence[Results]) -> list[Record]:
    """Each person once, with their latest discipline and their number of `rounds`."""
    people: dict[str, Record] = {}
    for person in (person for each in results for person in each.participants):
        people[person["email"]] = person | {"rounds": people.get(person["email"], {}).get("rounds", 0) + 1}
    return sorted(people.values(), key=lambda person: person["name"].casefold())


def with_current(results: Results) -> list[Record]:
    """The rows, each with what the worksheet says of it now. Call this within `consistent_read`."""
    tree = StoredTree(Worksheet.objects.select_related("scale_set").get(pk=results.round.worksheet_id))
    found = find_rows(tree, [row["id"] for row in results.rows])
    return [
        row | {"current": _current(tree, now) if (now := found.get(row["id"])) else None}
        for row in results.rows
    ]


def _current(tree: Tree, row: Row) -> Record:
    assert row.failure_mode
    mode_id, led_to = row.failure_mode["id"], {effect["id"] for effect in row.effects}
    others = [cause for cause in tree.children("cause", mode_id) if cause["id"] != row.id]
    return row.risk.ratings._asdict() | {
        "rpn": row.risk.rpn,
        "effects": [
            {name: effect[name] for name in ("id", "text", "severity")}
            | {"inherited": effect["failure_mode"] != mode_id}
            for effect in severity_sources(tree, row)
        ],
        "shared_with": sum(
            cause["effects"] is None or not led_to.isdisjoint(cause["effects"]) for cause in others
        ),
    }


def _read(worksheet: Worksheet, rounds: Sequence[RatingRound], last_seq: int) -> Iterator[Results]:
    seqs = sorted(seq for round_ in rounds for seq in round_.seqs if seq <= last_seq)
    changes = {
        change.seq: change.as_json()
        for chunk in chunked(seqs)
        for change in worksheet.changes.filter(seq__in=chunk)
    }
    for round_ in rounds:
        notes: dict[str, dict[str, Record]] = defaultdict(dict)
        for change in (changes[seq] for seq in round_.seqs if seq <= last_seq):
            for entry in (entry for entry in change["entries"] if entry["op"] == "note"):
                facts = entry["after"] | {"name": change["user"]["name"], "at": change["at"]}
                notes[entry["type"]][entry["id"]] = notes[entry["type"]].get(entry["id"], {}) | facts
        reveal = notes[REVEAL][str(round_.pk)]
        rows = [
            _row(round_, row, notes[VOTES].get(row["id"]), notes[AGREEMENT].get(row["id"]))
            for row in round_.rows
        ]
        yield Results(round_, reveal["facilitator"], reveal["at"], reveal["participants"], widest_first(rows))


def _row(round_: RatingRound, row: Record, cast: Record | None, agreement: Record | None) -> Record:
    votes, standing = (cast["votes"], cast["ratings"]) if cast else ([], {})
    fields = ("severity", "occurrence", "detection", "reason", "name", "at")
    agreed = agreement and {name: agreement.get(name) for name in fields}
    return row | tally(votes, row["factors"], standing, round_.scale_set.scale) | {"agreed": agreed}
