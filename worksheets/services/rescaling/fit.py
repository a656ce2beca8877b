"""Ratings are never converted, so a worksheet can move only to scales that they all lie on."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from fmea_site.errors import Conflict
from scales import services as scale_services
from scales.models import ScaleSet
from scales.risk import Scale
from worksheets.checks.findings import shortened
from worksheets.models import Touch, Worksheet
from worksheets.services.fields import rating_fields
from worksheets.tree import PARENTS, Record, Tree, label_of

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

NAMED_IN_MESSAGE = 5
LISTED = 100


class Misfit(NamedTuple):
    """A rating that the new scales do not have."""

    type: str
    record: Record
    field: str

    def describe(self, tree: Tree) -> Record:
        *stage, factor = self.field.split("_")
        above = dict(reversed(list(tree.ancestors(self.type, self.record))))
        path = [above[type_] for type_ in ("item", "failure_mode", "cause") if type_ in above]
        return {
            "type": self.type,
            "id": self.record["id"],
            "field": self.field,
            "rating": " ".join([*stage, factor[0].upper(), str(self.record[self.field])]),
            "place": " › ".join(map(shortened, filter(None, map(label_of, [*path, self.record])))),
        }


def misfits_of(tree: Tree, scale: Scale) -> Iterator[Misfit]:
    """The tree must hold every object that has ratings."""
    for type_ in PARENTS:
        for name, factor in rating_fields(type_).items():
            top = scale.points if scale.has_detection or factor != "detection" else 0
            records = tree.records[type_].values()
            yield from (Misfit(type_, record, name) for record in records if (record[name] or 0) > top)


def switch_scale_set(edit: "Edit", scale_set_id: str) -> None:
    """For the write path, whenever a worksheet's `scale_set` changes."""
    scale_set = scale_services.take_into_use(
        edit.worksheet.project_id, scale_set_id, revive=_has_had(edit.worksheet, scale_set_id)
    )
    edit.tree.load_all(filter(rating_fields, PARENTS))
    if misfits := list(misfits_of(edit.tree, scale_set.scale)):
        edit.tree.load_all(["item", "function", "failure_mode"])
        raise _refusal(edit.tree, scale_set, misfits)
    edit.tree.scale = scale_set.scale
    edit.worksheet.scale_set = scale_set


def _has_had(worksheet: Worksheet, scale_set_id: str) -> bool:
    """A worksheet can be restored to any earlier state, even if the set that it had was deleted since."""
    header_changes = Touch.objects.filter(worksheet=worksheet, object_id=worksheet.pk).values("seq")
    return worksheet.changes.filter(seq__in=header_changes, content__contains=scale_set_id).exists()


def _refusal(tree: Tree, scale_set: ScaleSet, misfits: Sequence[Misfit]) -> Conflict:
    listed = [misfit.describe(tree) for misfit in misfits[:LISTED]]
    named = [f"{each['rating']} of “{each['place']}”" for each in listed[:NAMED_IN_MESSAGE]]
    if more := len(misfits) - len(named):
        named.append(f"and {more:,} more")
    message = (
        f"{len(misfits):,} of this worksheet's ratings {'lies' if len(misfits) == 1 else 'lie'} outside "
        f"“{scale_set}”: {'; '.join(named)}. Change or clear them first."
    )
    return Conflict(message, field="scale_set", ratings=listed)
