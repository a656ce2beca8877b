"""What a copy takes along, changes and leaves. The preview and the copy both come from here."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from scales.models import ScaleSet
from scales.risk import FACTORS, is_top_severity
from worksheets.failure_net import effects_of
from worksheets.models.parts import ActionStatus
from worksheets.services.fields import blank_record, rating_fields
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.storage import TABLES
from worksheets.tree import PARENTS, REFERENCES, Record, Tree

# Beside these, a copy loses every field that only services may set: results, waivers, its sync source.
_CLEARED = {"plan": ("date", "outcome", "result")}
_KEPT = ("id", "position", "created_seq", "url", "file", "size", "sha256")


class Wanted(NamedTuple):
    ratings: bool = True
    actions: bool = True
    attachments: bool = True


@dataclass
class Destination:
    scale_set: ScaleSet
    member_emails: set[str]
    column_keys: dict[str, str]  # the key of each custom column there, by its key in the source


def matching_factors(ours: ScaleSet, theirs: ScaleSet) -> list[str]:
    """A rating means the same only on a scale with the same levels, criteria and rates."""
    here, there = ours.scale.level_hashes, theirs.scale.level_hashes
    return [factor for factor in FACTORS if here[factor] == there[factor]]


class Selection:
    """`tree` is the copy to be, still with the source's ids. `tally` counts each departure from it."""

    def __init__(
        self, source: Tree, roots: list[Record], *, factors: list[str], wanted: Wanted, to: Destination
    ) -> None:
        self.tree = Tree(source.header, to.scale_set.scale)
        self.tally: Counter[str] = Counter()
        self._source, self._factors, self._wanted, self._to = source, factors, wanted, to
        self._taken: dict[str, dict[str, Record]] = {type_: {} for type_ in PARENTS}

        inside = [pair for root in roots for pair in source.subtree("item", root)]
        self._inside = {record["id"] for _, record in inside}
        for type_, record in inside:
            if self._takes(type_, record):
                self._take(type_, record)
        for root in roots:
            self._taken["item"][root["id"]]["parent"] = None
        for mode_id in self._taken["failure_mode"]:
            self._keep_inherited_effects(mode_id)
        for item_id in self._taken["item"]:
            arriving = source.referrers("connection", item_id)
            self.tally["connections_cut"] += sum(each["id"] not in self._inside for each in arriving)
        for type_, records in self._taken.items():
            self.tree.add_all(type_, list(records.values()))

    def _takes(self, type_: str, record: Record) -> bool:
        if type_ == "evidence":
            return False
        if type_ in REFERENCES and record[REFERENCES[type_][0]] not in self._inside:
            reason = "connections_cut" if type_ == "connection" else "links_cut"
        elif type_ == "attachment" and not self._wanted.attachments:
            reason = "attachments_left"
        elif type_ == "action" and not self._wanted.actions:
            reason = "actions_left"
        elif type_ == "action" and record["status"] in DROPPED:
            reason = "decisions_left"
        else:
            return True
        self.tally[reason] += 1
        return False

    def _take(self, type_: str, record: Record) -> Record:
        blank, fields = blank_record(type_), TABLES[type_].fields
        cleared = [name for name in record if not fields[name].editable and name not in _KEPT]
        cleared += ["external_id", *_CLEARED.get(type_, ())]
        copy = record | {name: blank[name] for name in cleared}
        copy["custom"] = {self._to.column_keys[key]: text for key, text in record["custom"].items()}
        for name, factor in rating_fields(type_).items():
            if copy[name] and factor not in self._factors:
                copy[name] = None
                self.tally[f"{factor}_left"] += 1
        if type_ == "effect" and is_top_severity(record["severity"], self._source.scale):
            if copy["severity"] is None:
                self.tally["top_severity_left"] += 1
            elif not is_top_severity(copy["severity"], self.tree.scale):
                self.tally["top_severity_unflagged"] += 1
        if type_ == "action":
            self._reopen(copy)
        self.tally["external_ids_left"] += bool(record["external_id"])
        self.tally["waivers_left"] += len(record.get("waivers") or ())
        self.tally["test_results_left"] += bool(record.get("outcome") or record.get("result"))
        self.tally["attachments_copied"] += type_ == "attachment"
        self._taken[type_][copy["id"]] = copy
        return copy

    def _reopen(self, action: Record) -> None:
        if action["status"] not in UNDER_WAY:
            action |= {"due": None, "due_text": ""}
            self.tally["actions_reopened"] += 1
        action["status"] = ActionStatus.OPEN.value
        if action["owner"] and action["owner"] not in self._to.member_emails:
            action |= {"owner": None, "owner_text": action["owner"]}
            self.tally["owners_not_members"] += 1
        self.tally["owners_told"] += bool(action["owner"])

    def _keep_inherited_effects(self, mode_id: str) -> None:
        """Where its link stays behind, it becomes the mode's own, under the id that causes list it by."""
        if not self._source.referrers("failure_link", mode_id):
            return
        position = ""
        for effect in effects_of(self._source, mode_id):
            position = effect.get("position") or f"{position}z"
            if "inherited_from" in effect and effect["id"] not in self._inside:
                fields = {name: value for name, value in effect.items() if name != "inherited_from"}
                self._take("effect", blank_record("effect") | fields | {"position": position})
                self.tally["inherited_effects_kept"] += 1
