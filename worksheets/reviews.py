"""An action as a signer sees it: with its failure, its ratings before and after, and its evidence."""

from collections.abc import Sequence
from typing import Any

import orjson

from scales.models import ScaleSet
from scales.risk import FACTORS, Ratings, Scale, action_priority, rpn
from worksheets.basis import Basis, basis_of, words_of
from worksheets.decisions import Decisions
from worksheets.rows import Row, row_of_cause
from worksheets.services.log import content_hash
from worksheets.tree import Record, Tree

Seen = dict[str, Any]  # docs/guide/actions.md describes it; signatures store it, so keys are only ever added

_UNSEEN = (
    "position",
    "created_seq",
    "source",
    "external_id",
    "cause",
    "custom",
    "signed_ratings",
    "basis",
    "adoption",
)
_EVIDENCE_FIELDS = ("id", "name", "url", "file", "size", "sha256")


def seen_of(tree: Tree, scale_set: ScaleSet, action: Record, row: Row | None = None) -> Seen:
    """All that a signature covers. Pages show an action from this, so what is shown is what is signed."""
    cause = tree.parent("action", action)
    assert cause
    row, scale = row or row_of_cause(tree, cause), scale_set.scale
    assert row.function
    assert row.failure_mode
    own = row.risk.ratings
    titles = {column["key"]: column["title"] for column in tree.header["custom_columns"]}
    return {
        "worksheet": {"id": tree.header["id"], "title": tree.header["title"]},
        "scale_set": {
            "id": str(scale_set.pk),
            "name": scale_set.name,
            "version": scale_set.version,
            "points": scale.points,
            "has_detection": scale.has_detection,
            "top_severity": scale.top_severity,
        },
        "item_path": row.item_path,
        "function": row.function["text"],
        "failure_mode": row.failure_mode["text"],
        "effects": [{"text": effect["text"], "severity": effect["severity"]} for effect in row.effects],
        "cause": cause["text"],
        "cause_id": cause["id"],
        "controls": [{"kind": control["kind"], "text": control["text"]} for control in row.controls],
        "action": {name: value for name, value in action.items() if name not in _UNSEEN},
        "custom": [
            {"title": title, "text": action["custom"][key]}
            for key, title in titles.items()
            if key in action["custom"]
        ],
        "before": rated(own, scale),
        "target": _overlaid(own, action, "target", scale),
        "after": _overlaid(own, action, "result", scale),
        "evidence": [
            {name: piece[name] for name in _EVIDENCE_FIELDS}
            for piece in tree.children("evidence", action["id"])
        ],
    }


def etag_of(seen: Seen) -> str:
    """It includes the action's version, so it changes with any of the action's own fields too."""
    return content_hash(orjson.dumps(seen, option=orjson.OPT_SORT_KEYS).decode())


def needs_another_look(action: Record, ratings: Ratings) -> bool:
    """By the ratings alone. `Row.notice_of` also knows of scales and words."""
    return bool(Decisions(ratings, [action], Scale()).notices)


def basis_of_seen(seen: Seen, scale: Scale, effects: Sequence[Record]) -> Basis:
    """What a signature's own copy says of the row. `scale` is the copy's, and `effects` are today's."""
    words = words_of(
        item=seen["item_path"][-1:],
        function=[seen["function"]],
        failure_mode=[seen["failure_mode"]],
        effects=[effect["text"] for effect in seen["effects"]],
        cause=[seen["cause"]],
        controls=[control["text"] for control in seen["controls"]],
        action=[seen["action"]["text"]],
    )
    ratings = Ratings(*(seen["before"][factor] for factor in FACTORS))
    return basis_of(ratings, scale, words, _with_ids(seen["effects"], effects))


def _with_ids(copied: Sequence[Record], effects: Sequence[Record]) -> list[Record]:
    """A copy holds no ids. Each of its effects is today's with the same words, or else the next one left."""
    left, found, reworded = list(effects), [], []
    for copy in copied:
        if same := next((effect for effect in left if effect["text"] == copy["text"]), None):
            left.remove(same)
            found.append(copy | {"id": same["id"]})
        else:
            reworded.append(copy)
    return found + [copy | {"id": effect["id"]} for copy, effect in zip(reworded, left, strict=False)]


def people_behind(action: Record) -> set[str]:
    """The emails of those for whom signing it is signing their own work."""
    return {email for name in ("owner", "owner_when_completed", "completed_by") if (email := action[name])}


def _overlaid(own: Ratings, action: Record, stage: str, scale: Scale) -> Record | None:
    stated = {factor: rating for factor in FACTORS if (rating := action[f"{stage}_{factor}"])}
    return rated(own._replace(**stated), scale) if stated else None


def rated(ratings: Ratings, scale: Scale) -> Record:
    return ratings._asdict() | {
        "rpn": rpn(ratings, scale),
        "action_priority": action_priority(ratings, scale),
    }
