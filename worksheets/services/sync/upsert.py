"""Creates, updates and moves the objects that a document names."""

from collections.abc import Callable
from functools import partial
from typing import Any

from fmea_site.errors import Conflict, Invalid, ManyInvalid, Refusal
from fmea_site.values import clean_list, clean_text
from worksheets.differences import compare_fields, flatten
from worksheets.services.edit import Edit
from worksheets.services.fields import MAX_NARROWED_EFFECTS, clean_fields
from worksheets.services.sync.document import NESTED, Document, Node
from worksheets.services.sync.others import OthersWork
from worksheets.services.sync.outcome import Outcome
from worksheets.tree import PARENTS, Record


class Upsert:
    def __init__(self, edit: Edit, document: Document, others: OthersWork, outcome: Outcome) -> None:
        self.edit, self.document, self.others, self.outcome = edit, document, others, outcome
        self.narrowed_to: set[str] = set()  # the ids of effects that the document's causes name
        self._stamp = {"source": others.source}
        self._ids = {
            type_: {record["external_id"]: id_ for id_, record in edit.tree.records[type_].items()} | {"": ""}
            for type_ in NESTED
        }

    def run(self) -> None:
        # Type by type, so that every effect is in its place before a cause is narrowed to it.
        for type_, nodes in self.document.nodes.items():
            records, ids = self.edit.tree.records[type_], self._ids[type_]
            for node in nodes:
                current = records.get(ids.get(node.external_id, ""))
                if node.parent and not node.parent.record:
                    self._leave(node, current)
                elif current:
                    self._update(node, current)
                else:
                    self._create(node)

    def _leave(self, node: Node, current: Record | None) -> None:
        """Its parent was deleted by someone, and that conflict stands for all below it."""
        self._attempt(node, partial(clean_fields, self.edit, node.type), _without(node.values, "effects"))
        self.outcome.unchanged += bool(current)

    def _create(self, node: Node) -> None:
        if who := self.others.removed(node.type, node.external_id):
            self.outcome.held_back(node.type, node.values, path=node.path, who=who)
            self._leave(node, None)
            return
        parent_id = _parent_id(node)
        values = node.values | {PARENTS[node.type][0]: parent_id}
        if not node.parent or (node.parent.record or {})["created_seq"] != self.edit.seq:
            values |= self._placement(node, parent_id)
        if node.type == "cause":
            self._narrow(node, values, parent_id, {})
        node.record = self._attempt(node, partial(self.edit.create, node.type, protected=self._stamp), values)
        if node.record:
            self.outcome.did("create", node.type, node.record)

    def _update(self, node: Node, current: Record) -> None:
        node.record = current
        parent_field, parent_id = PARENTS[node.type][0], _parent_id(node)
        values = _differing(node.values, current)
        if current[parent_field] != parent_id:
            values[parent_field] = parent_id
        if node.type == "cause" and "effects" in node.values:
            stays = parent_field in self.others.changed(current)
            values["effects"] = node.values["effects"]
            self._narrow(node, values, current[parent_field] if stays else parent_id, current)
            if values.get("effects", ()) == current["effects"] and current[parent_field] == parent_id:
                del values["effects"]
        if values and self.others.changed(current):
            values = self._without_conflicts(node, values, current)
        if values:
            saved = self._attempt(node, partial(self.edit.update, node.type, current["id"]), values)
            node.record = saved or current
        if node.record is current:
            self.outcome.unchanged += 1
        else:
            names = [name for name in values if node.record[name] != current[name]]
            self.outcome.did("update", node.type, current, names)

    def _without_conflicts(self, node: Node, values: Record, current: Record) -> Record:
        """Arriving at the same value as the other person is no conflict."""
        cleaned = self._attempt(node, partial(clean_fields, self.edit, node.type), values) or {}
        changed = self.others.changed(current)
        contested = [name for name in flatten(cleaned) if name in changed]
        for name, stored, sent, _ in compare_fields(current, cleaned, names=contested):
            self._hold_back(node, current, name, changed[name], theirs=stored, yours=sent)
            holder = cleaned["custom"] if name.startswith("custom.") else cleaned
            del holder[name.removeprefix("custom.")]
        return cleaned

    def _hold_back(self, node: Node, record: Record, name: str, who: str | None, **values: Any) -> None:
        self.outcome.held_back(node.type, record, path=f"{node.path}.{name}", name=name, who=who, **values)

    def _narrow(self, node: Node, values: Record, mode_id: str | None, current: Record) -> None:
        """Turn a cause's `effects` from external ids into ids, or drop them if that cannot be done."""
        names = values.get("effects")
        if names is None:
            return
        del values["effects"]
        try:
            for name in clean_list(names, field="effects", limit=MAX_NARROWED_EFFECTS):
                clean_text(name, field="effects", required=True)
        except Invalid as refusal:
            self.document.fault(refusal, node.path)
            return
        own = {effect["external_id"]: effect["id"] for effect in self.edit.tree.children("effect", mode_id)}
        self.narrowed_to.update(own[name] for name in names if name in own)
        if own.keys() >= set(names):
            # A document cannot name inherited effects, so leaving one out says nothing about it.
            links = {link["id"] for link in self.edit.tree.referrers("failure_link", str(mode_id))}
            inherited = links.intersection(current.get("effects") or ())
            values["effects"] = sorted({own[name] for name in names} | inherited)
            return
        in_document = self.document.named["effect"]
        strays = [
            index
            for index, name in enumerate(names)
            if name not in own and not (name in in_document and in_document[name].parent is node.parent)
        ]
        for index in strays:
            message = "Must be the external id of an effect of the cause's own failure mode."
            self.document.fault(Invalid(message, field=f"effects[{index}]"), node.path)
        if not strays:  # the document is sound, but someone has moved or deleted the effect or the cause
            self._hold_back(
                node, current or node.values, "effects", None, theirs=current.get("effects"), yours=names
            )

    def _placement(self, node: Node, parent_id: str | None) -> Record:
        """A new object goes next to its neighbour in the document. The order of the others is the team's."""
        field, records, ids = PARENTS[node.type][0], self.edit.tree.records[node.type], self._ids[node.type]
        if node.index:
            side, neighbours = "after", [node.siblings[node.index - 1].record]
        else:
            side, neighbours = (
                "before",
                [records.get(ids.get(later.external_id, "")) for later in node.siblings],
            )
        anchor = next((record for record in neighbours if record and record[field] == parent_id), None)
        return {side: anchor["id"]} if anchor else {}

    def _attempt(self, node: Node, write: Callable[[Record], Record], values: Record) -> Record | None:
        """After a refusal, try again without the bad values, so that what lies below is checked too."""
        try:
            return write(values)
        except (Invalid, Conflict) as refusal:
            faults: list[Refusal] = refusal.refusals if isinstance(refusal, ManyInvalid) else [refusal]
        rest = _without(values, *(fault.field.partition(".")[0] for fault in faults))
        parent_field = PARENTS[node.type][0]
        can_retry = len(rest) < len(values) and (parent_field in rest) == (parent_field in values)
        for fault in faults:
            self.document.fault(fault, node.path)
        return self._attempt(node, write, rest) if can_retry else None


def _parent_id(node: Node) -> str | None:
    return node.parent.record["id"] if node.parent and node.parent.record else None


def _differing(values: Record, current: Record) -> Record:
    # By type too, for True == 1.
    return {
        name: value
        for name, value in values.items()
        if value != current[name] or type(value) is not type(current[name])
    }


def _without(values: Record, *names: str) -> Record:
    return {name: value for name, value in values.items() if name not in names}
