"""A round's rows: as they are put to the vote, and as they stand in the worksheet today."""

from collections.abc import Iterator, Sequence

from django.utils.text import Truncator

from scales.risk import Ratings
from worksheets.failure_net import effects_of, highest_severity, narrowed, upper_cause
from worksheets.rows import Row, assess, rows_of_mode
from worksheets.stored_tree import StoredTree
from worksheets.tree import Record, Tree

TEXT_SHOWN = 1000
TEXTS_SHOWN = 20


def find_rows(tree: Tree, ids: Sequence[str]) -> dict[str, Row]:
    """By the ids of causes and failure modes, leaving out what is gone. A mode stands for its severity."""
    if isinstance(tree, StoredTree):
        tree.load_with_ancestors({"cause": ids, "failure_mode": ids})
    mode_ids = {id_: cause["failure_mode"] if (cause := tree.get("cause", id_)) else id_ for id_ in ids}
    modes = {id_: mode for id_ in mode_ids.values() if (mode := tree.get("failure_mode", id_))}
    if isinstance(tree, StoredTree):
        tree.load_below("failure_mode", list(modes))
    found: dict[str, Row] = {}
    for mode_id, mode in modes.items():
        rows, effects = rows_of_mode(tree, mode), effects_of(tree, mode_id)
        risk = assess(Ratings(highest_severity(effects)), (), tree.scale)
        found |= {row.id: row for row in rows}
        found[mode_id] = Row(rows[0].items, rows[0].function, mode, effects, risk=risk)
    return {id_: found[id_] for id_ in ids if id_ in found}


def put_to_vote(rows: Sequence[Row], factors: Sequence[str]) -> Iterator[Record]:
    """With no ratings, which would sway the voters. Rows with the same effects take one severity vote."""
    groups: dict[tuple[str, ...], str] = {}
    for row in rows:
        assert row.function
        assert row.failure_mode
        effect_ids = (row.failure_mode["id"], *(effect["id"] for effect in row.effects))
        yield {
            "id": row.id,
            "item_path": [_shown(name) for name in row.item_path],
            "function": _shown(row.function["text"]),
            "failure_mode": _shown(row.failure_mode["text"]),
            "effects": _texts(row.effects),
            "cause": _shown(row.cause["text"]) if row.cause else None,
            "prevention_controls": _texts([each for each in row.controls if each["kind"] == "prevention"]),
            "detection_controls": _texts([each for each in row.controls if each["kind"] != "prevention"]),
            "factors": [factor for factor in factors if row.cause or factor == "severity"],
            "severity_group": groups.setdefault(effect_ids, row.id),
        }


def effects_on_ballot(effects: Sequence[Record]) -> list[Record]:
    """A ballot lists only so many. A blank effect has no words to show, and only carries a severity."""
    unlisted = [effect["id"] for effect in effects if effect["text"].strip()][TEXTS_SHOWN:]
    return [effect for effect in effects if effect["id"] not in unlisted]


def rewordings(asked: Record, today: Row, parts: Sequence[str]) -> list[Record]:
    """For these parts of a row that was put to the vote: the words on the ballot, and today's."""
    before, after = _by_part(asked), _by_part(next(put_to_vote([today], ())))
    return [{"part": part, "before": before[part], "after": after[part]} for part in parts]


def _by_part(row: Record) -> dict[str, str]:
    return {
        "item": row["item_path"][-1],
        "function": row["function"],
        "failure_mode": row["failure_mode"],
        "effects": "; ".join(row["effects"]),
        "cause": row["cause"] or "",
        "controls": "; ".join([*row["prevention_controls"], *row["detection_controls"]]),
    }


def name_of(row: Record) -> str:
    """Of a row that was put to the vote."""
    return " › ".join(filter(None, [row["failure_mode"] or "Unnamed failure mode", row["cause"]]))


def severity_sources(tree: Tree, row: Row) -> list[Record]:
    """The effects that the row's severity is the highest of: its own, then those up the failure net."""
    sources: dict[str, Record] = {}
    followed: set[str] = set()
    waiting = list(row.effects)
    for effect in waiting:  # which grows on the way
        if "inherited_from" not in effect:
            sources[effect["id"]] = effect
        elif effect["id"] not in followed and (link := tree.get("failure_link", effect["id"])):
            followed.add(effect["id"])
            cause = upper_cause(tree, link)
            waiting += narrowed(effects_of(tree, cause["failure_mode"]), cause)
    return list(sources.values())


def _shown(text: str) -> str:
    return Truncator(text).chars(TEXT_SHOWN) if len(text) > TEXT_SHOWN else text


def _texts(records: Sequence[Record]) -> list[str]:
    texts = [_shown(record["text"]) for record in records if record["text"].strip()]
    more = len(texts) - TEXTS_SHOWN
    return [*texts[:TEXTS_SHOWN], f"and {more:,} more"] if more > 0 else texts
