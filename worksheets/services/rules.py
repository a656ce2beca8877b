"""What must hold between objects, and what follows from a change to one of them."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from fmea_site.accounts.access import check_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid
from worksheets.failure_net import modes_above
from worksheets.models.parts import Screening
from worksheets.services.rescaling.fit import switch_scale_set
from worksheets.tree import CHILD_TYPES, PARENTS, REFERENCES, REFERRER_TYPES, Record, Tree

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

MAX_DEPTH = 30
ONE_PER_PARENT = ("plan", "failure_link")


def check(edit: "Edit", type_: str, old: Record | None, new: Record) -> None:
    """Refuse `new` in the place of `old`, which is None for a new object."""
    if type_ != "worksheet":
        _check_parent(edit, type_, old, new)
        if new["custom"]:
            _check_custom(edit, type_, new)
    if rule := _RULES.get(type_):
        rule(edit, old, new)


def follow(edit: "Edit", type_: str, old: Record, new: Record | None) -> None:
    """Make the further changes that an update, or a deletion where `new` is None, calls for."""
    for other_type, record in list(_further_changes(edit, type_, old, new)):
        edit.write(other_type, record)
    for other_type, record in _left_pointing(edit, type_, old, new):
        edit.delete(other_type, record["id"])


def _left_pointing(edit: "Edit", type_: str, old: Record, new: Record | None) -> list[tuple[str, Record]]:
    types = REFERRER_TYPES[type_] if new is None else []
    return [(other, record) for other in types for record in edit.tree.referrers(other, old["id"])]


def check_nothing_follows(edit: "Edit", type_: str, old: Record, new: Record | None) -> None:
    """An undo takes back its own change only, so it is refused where other work hangs on that."""
    orphans = new is None and any(edit.tree.children(child, old["id"]) for child in CHILD_TYPES[type_])
    if orphans or _left_pointing(edit, type_, old, new) or any(_further_changes(edit, type_, old, new)):
        raise Invalid("Other work has been added to it.")


def _further_changes(
    edit: "Edit", type_: str, old: Record, new: Record | None
) -> Iterator[tuple[str, Record]]:
    if type_ in ("effect", "failure_link") and (new is None or new["failure_mode"] != old["failure_mode"]):
        for cause in edit.tree.children("cause", old["failure_mode"]):
            if old["id"] in (cause["effects"] or ()):
                yield "cause", cause | {"effects": [id_ for id_ in cause["effects"] if id_ != old["id"]]}
    elif type_ == "worksheet" and new:
        yield from _without_removed_columns(edit, old, new)


def _changed(old: Record | None, new: Record, name: str) -> bool:
    return old is None or old[name] != new[name]


def _check_parent(edit: "Edit", type_: str, old: Record | None, new: Record) -> None:
    for field, other_type in filter(None, [PARENTS[type_], REFERENCES.get(type_)]):
        if new[field] is None:
            if type_ != "item":
                raise Invalid("Is required.", field=field)
        elif _changed(old, new, field):
            edit.require(other_type, new[field], field=field)
    field = PARENTS[type_][0]
    if type_ in ONE_PER_PARENT and any(
        other["id"] != new["id"] for other in edit.tree.children(type_, new[field])
    ):
        raise Conflict(f"This {field} already has a {type_.replace('_', ' ')}.", field=field)


def _check_custom(edit: "Edit", type_: str, new: Record) -> None:
    keys = {column["key"] for column in edit.tree.header["custom_columns"] if column["on"] == type_}
    if unknown := new["custom"].keys() - keys:
        message = f"The worksheet has no such custom column on each {type_.replace('_', ' ')}."
        raise Invalid(message, field=f"custom.{min(unknown)[:50]}")


def _check_item(edit: "Edit", old: Record | None, new: Record) -> None:
    if new["screening"] == Screening.TOLERABLE and not new["screening_reason"].strip():
        raise Invalid("Say why its failure can be tolerated.", field="screening_reason")
    if new["maintenance_strategy"] and not new["maintenance_reason"].strip():
        raise Invalid("Say why the suggested strategy is overruled.", field="maintenance_reason")
    if not _changed(old, new, "parent"):
        return
    above = [ancestor["id"] for _, ancestor in islice(edit.tree.ancestors("item", new), MAX_DEPTH)]
    if new["id"] in above:
        raise Invalid("An item cannot be inside itself, or inside one of its own parts.", field="parent")
    depth = len(above) + (height_of(edit.tree, new) if old else 1)
    if depth > MAX_DEPTH:
        raise Invalid(f"Items may be nested {MAX_DEPTH} deep at most.", field="parent")


def height_of(tree: Tree, item: Record) -> int:
    return 1 + max((height_of(tree, inner) for inner in tree.children("item", item["id"])), default=0)


def _check_failure_link(edit: "Edit", old: Record | None, new: Record) -> None:
    _refuse_cycle(edit, edit.require("cause", new["cause"], field="cause"), new)


def _refuse_cycle(edit: "Edit", cause: Record, link: Record) -> None:
    if link["failure_mode"] in modes_above(edit.tree, cause["failure_mode"]):
        raise Invalid("That would make a failure its own cause.", field="failure_mode")


def _check_connection(edit: "Edit", old: Record | None, new: Record) -> None:
    if new["item"] == new["to_item"]:
        raise Invalid("An item cannot be connected to itself.", field="to_item")


def _check_cause(edit: "Edit", old: Record | None, new: Record) -> None:
    if old and old["failure_mode"] != new["failure_mode"]:
        for link in edit.tree.children("failure_link", new["id"]):
            _refuse_cycle(edit, new, link)
    if new["effects"] and (_changed(old, new, "effects") or _changed(old, new, "failure_mode")):
        mode_id = new["failure_mode"]
        own = {
            each["id"]
            for each in (
                *edit.tree.children("effect", mode_id),
                *edit.tree.referrers("failure_link", mode_id),
            )
        }
        if not own.issuperset(new["effects"]):
            raise Invalid("May list only effects of the cause's own failure mode.", field="effects")


def _check_action(edit: "Edit", old: Record | None, new: Record) -> None:
    # An undo or a restore may bring back the action of someone who has since left.
    restored = edit.via == "undo" or (old is None and new["created_seq"] != edit.seq)
    if (
        new["owner"]
        and _changed(old, new, "owner")
        and not restored
        and new["owner"] not in edit.member_emails
    ):
        raise Invalid("Must be the email of a member of this project.", field="owner")


def _check_worksheet(edit: "Edit", old: Record | None, new: Record) -> None:
    if old and old["archived"] != new["archived"]:
        check_role(edit.role, Role.MANAGER)
    if old and old["scale_set"] != new["scale_set"]:
        check_role(edit.role, Role.MANAGER)
        switch_scale_set(edit, new["scale_set"])
    if new["periodic_from"] > new["condition_based_from"]:
        raise Invalid(
            "Must not be above the threshold for condition-based maintenance.", field="periodic_from"
        )
    holders = {column["key"]: column["on"] for column in old["custom_columns"]} if old else {}
    for index, column in enumerate(new["custom_columns"]):
        if holders.get(column["key"], column["on"]) != column["on"]:
            raise Invalid("Cannot be changed. Add a new column instead.", field=f"custom_columns[{index}].on")


def _without_removed_columns(edit: "Edit", old: Record, new: Record) -> Iterator[tuple[str, Record]]:
    kept = {column["key"] for column in new["custom_columns"]}
    for type_ in {column["on"] for column in old["custom_columns"] if column["key"] not in kept}:
        edit.tree.load_all([type_])
        for record in edit.tree.records[type_].values():
            if record["custom"].keys() - kept:
                yield (
                    type_,
                    record | {"custom": {key: text for key, text in record["custom"].items() if key in kept}},
                )


_RULES: dict[str, Callable[["Edit", Record | None, Record], None]] = {
    "worksheet": _check_worksheet,
    "item": _check_item,
    "cause": _check_cause,
    "action": _check_action,
    "connection": _check_connection,
    "failure_link": _check_failure_link,
}
