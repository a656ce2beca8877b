"""Revealed rounds. They are read from the log, so what is shown is what the hash chain holds."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fmea_site.errors import Conflict
from scales.risk import FACTORS, Ratings
from worksheets.basis import Drift
from worksheets.models import Worksheet
from worksheets.models.rating import RatingRound
from worksheets.rating.coverage import Coverage, coverage_of
from worksheets.rating.proposals import not_covered, proposal_for
from worksheets.rating.rows import find_rows, name_of, rewordings
from worksheets.rating.tally import tally, widest_first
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
    rounds = worksheet.rating_rounds.select_related("scale_set").defer("bases").order_by("pk")
    return list(_read(worksheet, [each for each in rounds if each.seqs and each.seqs[0] <= seq], seq))


def agreed_ratings(row: Record) -> Record:
    """Of one of the result rows. One that was not agreed may still share an agreed severity."""
    return dict(row["agreed"] or row["agreed_severity"] or {})


def ratings_in(tree: Tree, results: Sequence[Results]) -> dict[str, Ratings]:
    """By row id, what that version of the worksheet says of the rounds' rows."""
    found = find_rows(tree, [row["id"] for each in results for row in each.rows])
    return {id_: row.risk.ratings for id_, row in found.items()}


def participants_in(results: Sequence[Results]) -> list[Record]:
    """Each person once, with their latest discipline and their number of `rounds`."""
    people: dict[str, Record] = {}
    for person in (person for each in results for person in each.participants):
        people[person["email"]] = person | {"rounds": people.get(person["email"], {}).get("rounds", 0) + 1}
    return sorted(people.values(), key=lambda person: person["name"].casefold())


def with_current(results: Results) -> list[Record]:
    """The rows, each with what the worksheet says of it now. Call this within `consistent_read`."""
    tree = StoredTree(Worksheet.objects.select_related("scale_set").get(pk=results.round.worksheet_id))
    coverage = coverage_of(tree, results.round.rows, results.round.bases)
    return [
        row | {"current": _current(tree, row, results.rows, coverage) if row["id"] in coverage else None}
        for row in results.rows
    ]


def _current(tree: Tree, asked: Record, rows: Sequence[Record], coverage: Mapping[str, Coverage]) -> Record:
    covered, proposal = coverage[asked["id"]], proposal_for(asked, rows, coverage)
    row = covered.row
    assert row.failure_mode
    mode_id, led_to = row.failure_mode["id"], {effect["id"] for effect in row.effects}
    others = [cause for cause in tree.children("cause", mode_id) if cause["id"] != row.id]
    refused = not_covered(covered)
    return row.risk.ratings._asdict() | {
        "rpn": row.risk.rpn,
        "effects": [
            {name: effect[name] for name in ("id", "text", "severity")}
            | {"inherited": effect["failure_mode"] != mode_id, "on_ballot": effect in covered.effects}
            for effect in (*covered.effects, *covered.others)
        ],
        "shared_with": sum(
            cause["effects"] is None or not led_to.isdisjoint(cause["effects"]) for cause in others
        ),
        "reworded": rewordings(asked, row, covered.reworded_for(asked["factors"])),
        "raised": Drift(rose=covered.raised(agreed_ratings(asked))).text,
        "factors": [factor for factor in asked["factors"] if factor not in refused],
        "proposed": {factor: proposal.ratings.get(factor) for factor in FACTORS},
        "notes": list(
            dict.fromkeys(why for factor, why in proposal.held_back.items() if factor in asked["factors"])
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
        severities: dict[str, Record] = {}
        for change in (changes[seq] for seq in round_.seqs if seq <= last_seq):
            for entry in (entry for entry in change["entries"] if entry["op"] == "note"):
                facts = entry["after"] | {"name": change["user"]["name"], "at": change["at"]}
                notes[entry["type"]][entry["id"]] = notes[entry["type"]].get(entry["id"], {}) | facts
                if entry["type"] == AGREEMENT and facts.get("severity"):
                    _record_severity(severities, round_, entry["id"], facts)
        reveal = notes[REVEAL][str(round_.pk)]
        rows = [
            _row(
                round_,
                row,
                notes[VOTES].get(row["id"]),
                notes[AGREEMENT].get(row["id"]),
                severities.get(row["id"]),
            )
            for row in round_.rows
        ]
        yield Results(round_, reveal["facilitator"], reveal["at"], reveal["participants"], widest_first(rows))


def _record_severity(severities: dict[str, Record], round_: RatingRound, row_id: str, facts: Record) -> None:
    """A severity agreed on one row stands for every row that shares it. Repeating it changes nothing."""
    source = next(row for row in round_.rows if row["id"] == row_id)
    group = [row["id"] for row in round_.rows if row["severity_group"] == source["severity_group"]]
    about = {"row": row_id, "row_name": name_of(source), "name": facts["name"], "at": facts["at"]}
    sharing = [id_ for id_ in group if id_ not in facts.get("rows_apart", ())]
    reached = dict.fromkeys(sharing, facts["severity"]) | facts.get("other_rows", {})
    for id_, severity in reached.items():
        if severities.get(id_, {}).get("severity") != severity:
            severities[id_] = {"severity": severity, **about}


def _row(
    round_: RatingRound, row: Record, cast: Record | None, agreement: Record | None, severity: Record | None
) -> Record:
    votes, standing = (cast["votes"], cast["ratings"]) if cast else ([], {})
    if severity and not agreement and row["factors"] == ["severity"]:
        agreement = severity  # nothing else was asked of this row
    agreed = agreement and {
        **{name: agreement.get(name) for name in (*FACTORS, "name", "at")},
        **{name: agreement.get(name, "") for name in ("reason", "changed")},
        "severity": severity and severity["severity"],
    }
    tallied = tally(votes, row["factors"], standing, round_.scale_set.scale)
    return row | tallied | {"agreed": agreed, "agreed_severity": severity}
