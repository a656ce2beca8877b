"""What differs between two versions of a worksheet, in worksheet order and in words."""

from collections.abc import Mapping
from typing import TypedDict

from worksheets.audit import wording
from worksheets.differences import differs, paired
from worksheets.rows import Risk, risks_of_mode
from worksheets.services.log import Entry, entry_for
from worksheets.snapshots import Snapshot
from worksheets.tree import Record, Tree, label_of

_RISK_TITLES = {
    "severity": "Severity",
    "rpn": "RPN",
    "action_priority": "Action Priority",
    "revised_rpn": "Revised RPN",
    "achieved_rpn": "Achieved RPN",
}


class Difference(TypedDict):
    op: str
    type: str
    id: str
    label: str
    place: str
    fields: list[wording.FieldChange]


class Comparison:
    """A list of differences, each put into words only when a slice asks for it.

    A row whose risk moved is listed even where only an effect or an action of it changed.
    `names` says what the ids of scale sets stand for.
    """

    def __init__(self, old: Tree, new: Tree, names: Mapping[str, str]) -> None:
        self._old, self._new, self._names = old, new, names
        self._risks = _risks_by_cause(old), _risks_by_cause(new)
        self._pairs = [
            (type_, before, after)
            for type_, before, after in paired(old, new)
            if differs(before, after) or (type_ == "cause" and after and self._risk_changes(after["id"]))
        ]

    def __len__(self) -> int:
        return len(self._pairs)

    def __getitem__(self, part: slice) -> list[Difference]:
        return [self._worded(*pair) for pair in self._pairs[part]]

    @property
    def risks_lowered(self) -> int:
        """How many rows of both versions have a lower severity or RPN in the new one, or none at all."""
        old, new = self._risks
        return sum(
            any((getattr(new[id_], name) or 0) < (getattr(risk, name) or 0) for name in ("severity", "rpn"))
            for id_, risk in old.items()
            if id_ in new
        )

    def _worded(self, type_: str, before: Record | None, after: Record | None) -> Difference:
        entry = entry_for(type_, before, after) or _unchanged(type_, after or {})
        # Each side's values are worded by its own version, where what they refer to still exists.
        fields = wording.field_changes(entry, self._new, self._names)
        for field, earlier in zip(fields, wording.field_changes(entry, self._old, self._names), strict=True):
            field["before"] = earlier["before"]
            field["title"] = field["title"] if field["after"] else earlier["title"]
        tree = self._new if after else self._old
        return {
            "op": entry["op"],
            "type": type_,
            "id": entry["id"],
            "label": wording.label_for(tree, entry),
            "place": wording.place_of(tree, entry),
            "fields": fields + self._risk_changes(entry["id"]),
        }

    def _risk_changes(self, cause_id: str) -> list[wording.FieldChange]:
        old, new = (risks.get(cause_id, Risk()) for risks in self._risks)
        return [
            {
                "field": name,
                "title": title.replace("RPN", self._new.scale.risk_title),
                "before": str(before or ""),
                "after": str(after or ""),
            }
            for name, title in _RISK_TITLES.items()
            if (before := getattr(old, name)) != (after := getattr(new, name))
        ]


def is_only_derived(difference: Difference) -> bool:
    """Whether it is a cause that is listed only because its effects or actions moved its risk."""
    is_cause = (difference["type"], difference["op"]) == ("cause", "update")
    return is_cause and all(field["field"] in _RISK_TITLES for field in difference["fields"])


def comparison_of(old: Snapshot, new: Snapshot) -> Comparison:
    names = {
        side.scale_set["id"]: f"{side.scale_set['name']}, version {side.scale_set['version']}"
        for side in (old, new)
    }
    return Comparison(old.tree, new.tree, names)


def compare(old: Snapshot, new: Snapshot) -> list[Difference]:
    return comparison_of(old, new)[:]


def _risks_by_cause(tree: Tree) -> dict[str, Risk]:
    risks = (risks_of_mode(tree, mode) for mode in tree.records["failure_mode"].values())
    return {id_: risk for of_mode in risks for id_, risk in of_mode.items() if id_ in tree.records["cause"]}


def _unchanged(type_: str, record: Record) -> Entry:
    return {
        "op": "update",
        "type": type_,
        "id": record["id"],
        "label": label_of(record),
        "before": {},
        "after": {},
    }
