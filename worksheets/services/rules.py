"""What must hold between objects, and what follows from a change to one of them."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from fmea_site.accounts.access import check_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid
from scales.selectors import scale_sets_for
from worksheets.services.fields import rating_fields
from worksheets.tree import CHILD_TYPES, PARENTS, Record, Tree

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

MAX_DEPTH = 30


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


def check_nothing_follows(edit: "Edit", type_: str, old: Record, new: Record | None) -> None:
    """An undo takes back its own change only, so it is refused where other work hangs on that."""
    orphans = new is None and any(edit.tree.children(child, old["id"]) for child in CHILD_TYPES[type_])
    if orphans or any(_further_changes(edit, type_, old, new)):
        raise Invalid("Other work has been added to it.")


def _further_changes(
    edit: "Edit", type_: str, old: Record, new: Record | None
) -> Iterator[tuple[str, Record]]:
    if type_ == "effect" and (new is None or new["failure_mode"] != old["failure_mode"]):
        for cause in edit.tree.children("cause", old["failure_mode"]):
            if old["id"] in (cause["effects"] or ()):
                yield "cause", cause | {"effects": [id_ for id_ in cause["effects"] if id_ != old["id"]]}
    elif type_ == "worksheet" and new:
        yield from _without_removed_columns(edit, old, new)


def _changed(old: Record | None, new: Record, name: str) -> bool:
    return old is None or old[name] != new[name]


def _check_parent(edit: "Edit", type_: str, old: Record | None, new: Record) -> None:
    field, parent_type = PARENTS[type_]
    if new[field] is None:
        if type_ != "item":
            raise Invalid("Is required.", field=field)
    elif _changed(old, new, field):
        edit.require(parent_type, new[field], field=field)


def _check_custom(edit: "Edit", type_: str, new: Record) -> None:
    keys = {column["key"] for column in edit.tree.header["custom_columns"] if column["on"] == type_}
    if unknown := new["custom"].keys() - keys:
        message = f"The worksheet has no such custom column on each {type_.replace('_', ' ')}."
        raise Invalid(message, field=f"custom.{min(unknown)[:50]}")


def _check_item(edit: "Edit", old: Record | None, new: Record) -> None:
    if not _changed(old, new, "parent"):
        return
    above = [ancestor["id"] for _, ancestor in islice(edit.tree.ancestors("item", new), MAX_DEPTH)]
    if new["id"] in above:
        raise Invalid("An item cannot be inside itself, or inside one of its own parts.", field="parent")
    depth = len(above) + (_height(edit.tree, new) if old else 1)
    if depth > MAX_DEPTH:
        raise Invalid(f"Items may be nested {MAX_DEPTH} deep at most.", field="parent")


def _height(tree: Tree, item: Record) -> int:
    return 1 + max((_height(tree, inner) for inner in tree.children("item", item["id"])), default=0)


def _check_cause(edit: "Edit", old: Record | None, new: Record) -> None:
    if new["effects"] and (_changed(old, new, "effects") or _changed(old, new, "failure_mode")):
        own = {effect["id"] for effect in edit.tree.children("effect", new["failure_mode"])}
        if not own.issuperset(new["effects"]):
            raise Invalid("May list only effects of the cause's own failure mode.", field="effects")


def _check_action(edit: "Edit", old: Record | None, new: Record) -> None:
    # An undo may bring back the action of someone who has since left.
    restored = old is None and new["created_seq"] != edit.seq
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
        _adopt_scale_set(edit, new["scale_set"])
    holders = {column["key"]: column["on"] for column in old["custom_columns"]} if old else {}
    for index, column in enumerate(new["custom_columns"]):
        if holders.get(column["key"], column["on"]) != column["on"]:
            raise Invalid("Cannot be changed. Add a new column instead.", field=f"custom_columns[{index}].on")


def _adopt_scale_set(edit: "Edit", scale_set_id: str) -> None:
    """Ratings are never remapped, so each must already lie on the new scale."""
    scale_set = scale_sets_for(edit.worksheet.project_id).filter(pk=scale_set_id).first()
    if scale_set is None:
        raise Invalid("There is no such scale set in this project.", field="scale_set")
    scale = scale_set.scale
    outside = 0
    for type_ in PARENTS:
        if ratings := rating_fields(type_):
            edit.tree.load_all([type_])
            tops = {
                name: scale.points * (scale.has_detection or factor != "detection")
                for name, factor in ratings.items()
            }
            records = edit.tree.records[type_].values()
            outside += sum((record[name] or 0) > top for record in records for name, top in tops.items())
    if outside:
        message = (
            f"{outside:,} of this worksheet's ratings lie outside “{scale_set}”. Change or clear them first."
        )
        raise Conflict(message, field="scale_set")
    edit.tree.scale = scale
    edit.worksheet.scale_set = scale_set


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
}
