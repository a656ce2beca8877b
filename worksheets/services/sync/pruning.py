"""Deletes what a source made and no longer sends, unless people's work rests on it."""

from collections.abc import Collection

from worksheets.models.parts import ActionStatus
from worksheets.services.edit import Edit
from worksheets.services.locks import UNDER_WAY
from worksheets.services.sync.document import NESTED, Document
from worksheets.services.sync.others import OthersWork
from worksheets.services.sync.outcome import Outcome
from worksheets.tree import CHILD_TYPES, REFERRER_TYPES, Record, Tree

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
                if record["source"] == others.source
                and record["external_id"]  # clearing it is how the team adopts an object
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
        """A row that stays for people's sake keeps the effects and controls behind its ratings."""
        parent = self.tree.parent(type_, record)
        assert parent
        causes = [parent]
        if type_ == "effect":
            of_mode = self.tree.children("cause", parent["id"])
            causes = [
                cause for cause in of_mode if cause["effects"] is None or record["id"] in cause["effects"]
            ]
            if any(cause["effects"] and cause["source"] != self.others.source for cause in causes):
                return "in_use"
        actions = (action for cause in causes for action in self.tree.children("action", cause["id"]))
        if any(action["status"] == ActionStatus.CLOSED for action in actions):
            return "signed"
        parent_type = "failure_mode" if type_ == "effect" else "cause"
        return (
            "in_use"
            if parent["id"] in self.absent[parent_type] and self._stays(parent_type, parent)
            else None
        )
