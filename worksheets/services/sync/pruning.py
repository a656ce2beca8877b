"""Deletes what a source made and no longer sends, unless people's work rests on it."""

from collections.abc import Collection

from worksheets.failure_net import narrowed
from worksheets.models.parts import ActionStatus
from worksheets.services.edit import Edit
from worksheets.services.locks import UNDER_WAY
from worksheets.services.sync.document import NESTED, Document
from worksheets.services.sync.others import OthersWork
from worksheets.services.sync.outcome import Outcome
from worksheets.tree import CHILD_TYPES, PARENTS, REFERRER_TYPES, Record, Tree

REASONS = {
    "signed": "It is signed off, or a signed action's row rests on it.",
    "decided": "The team has completed this action, or decided against it.",
    "changed": "Someone has changed it since `base_seq`.",
    "in_use": "Something that stays is below it, points at it, or takes its rating from it.",
}
_EXPLAINS_RATING = ("effect", "control")


class Pruning:
    def __init__(self, edit: Edit, document: Document, others: OthersWork, *, named: Collection[str]) -> None:
        self.edit, self.others = edit, others
        self.tree: Tree = edit.tree
        self.absent = {
            type_: {
                id_: record
                for id_, record in self.tree.records[type_].items()
                if self._is_own(record)
                and record["external_id"] not in document.named[type_]
                and id_ not in named
            }
            for type_ in NESTED
        }
        self._reasons: dict[str, str | None] = {}

    def run(self, outcome: Outcome) -> None:
        verdicts = [
            (type_, record, self._reason_to_keep(type_, record))
            for type_, records in self.absent.items()
            for record in records.values()
        ]
        for type_, record, reason in verdicts:
            if reason is None:
                outcome.did("delete", type_, record)
                if self.tree.get(type_, record["id"]):  # or it has gone with its parent
                    self.edit.delete(type_, record["id"])
                continue
            outcome.spared(type_, record, reason)
            if reason == "changed":
                outcome.held_back(type_, record, path=None, who=min(self.others.changed(record).values()))

    def _stays(self, type_: str, record: Record) -> bool:
        return record["id"] not in self.absent.get(type_, ()) or bool(self._reason_to_keep(type_, record))

    def _reason_to_keep(self, type_: str, record: Record) -> str | None:
        if record["id"] not in self._reasons:
            self._reasons[record["id"]] = self._own_reason(type_, record) or (
                self._rating_reason(type_, record)
                if type_ in _EXPLAINS_RATING
                else self._reason_below(type_, record)
            )
        return self._reasons[record["id"]]

    def _own_reason(self, type_: str, record: Record) -> str | None:
        if type_ == "action" and record["status"] not in UNDER_WAY:
            return "signed" if record["status"] == ActionStatus.CLOSED else "decided"
        if self.others.changed(record):
            return "changed"
        # A sync makes no links, connections or plans, so these are always people's work.
        pointed_at = any(self.tree.referrers(other, record["id"]) for other in REFERRER_TYPES[type_])
        return "in_use" if pointed_at or self.tree.children("plan", record["id"]) else None

    def _reason_below(self, type_: str, record: Record) -> str | None:
        for child_type in CHILD_TYPES[type_]:
            for child in self.tree.children(child_type, record["id"]):
                if child_type not in _EXPLAINS_RATING:
                    stays = self._stays(child_type, child)
                else:  # its other reasons depend on this very answer
                    stays = child["id"] not in self.absent[child_type] or bool(
                        self._own_reason(child_type, child)
                    )
                if stays:
                    return "in_use"
        return None

    def _rating_reason(self, type_: str, record: Record) -> str | None:
        """A row that is the team's, or stays for their sake, keeps the effects and controls that rate it."""
        parent = self.tree.parent(type_, record)
        assert parent
        causes = [parent]
        if type_ == "effect":
            of_mode = self.tree.children("cause", parent["id"])
            causes = [cause for cause in of_mode if narrowed([record], cause)]
        actions = (action for cause in causes for action in self.tree.children("action", cause["id"]))
        if any(action["status"] == ActionStatus.CLOSED for action in actions):
            return "signed"
        parent_type = PARENTS[type_][1]
        if self._is_spared(parent_type, parent) or any(self._rests_on(type_, cause) for cause in causes):
            return "in_use"
        return None

    def _is_spared(self, type_: str, record: Record) -> bool:
        return record["id"] in self.absent[type_] and self._stays(type_, record)

    def _rests_on(self, type_: str, cause: Record) -> bool:
        """The source may change what rates a cause only while that cause is its own, and still sent."""
        if not self._is_own(cause) or self._is_spared("cause", cause):
            return True
        if type_ != "effect" or cause["id"] in self.absent["cause"]:
            return False
        # A failure link hands the cause's severity down to other rows.
        is_linked = bool(self.tree.children("failure_link", cause["id"]))
        left_with_none = bool(cause["effects"]) and self.absent["effect"].keys() >= set(cause["effects"])
        return is_linked or left_with_none or "effects" in self.others.changed(cause)

    def _is_own(self, record: Record) -> bool:
        """Clearing the external id is how the team takes an object over."""
        return bool(record["source"] == self.others.source and record["external_id"])
