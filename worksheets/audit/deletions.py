"""What has been deleted from a worksheet and has not come back, newest first."""

from collections import Counter
from collections.abc import Collection
from datetime import datetime
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Max

from fmea_site.accounts.access import Actor
from worksheets.audit import wording
from worksheets.audit.history import scale_set_names
from worksheets.audit.outline import Deletion, Outline
from worksheets.audit.search import Search
from worksheets.models import Change, Touch, Worksheet
from worksheets.selectors import worksheets_of
from worksheets.services.log import Entry
from worksheets.tree import PARENTS, REFERENCES, Record


class Deletions:
    """A list with a line for each object, and not for what was deleted along with it.

    A query also finds what was inside. Lines are put into words only when a slice asks for them.
    """

    def __init__(self, worksheet: Worksheet, query: str = "") -> None:
        outline, self._names = Outline(worksheet), scale_set_names(worksheet)
        self._tree, self._all = outline.tree, outline.deletions
        search = Search(self._tree, query, self._names) if query else None
        found = {id_: each for id_, each in self._all.items() if not search or search.finds(*each)}
        self._listed = [
            each for each in found.values() if not self._goes_with(each, found) and not self._is_empty(each)
        ]

    def __len__(self) -> int:
        return len(self._listed)

    def __getitem__(self, part: slice) -> list[dict[str, Any]]:
        return [
            {
                "id": entry["id"],
                "noun": wording.noun(entry["type"]),
                "label": wording.label_for(self._tree, entry),
                "place": wording.place_of(self._tree, entry),
                "contents": [
                    (count, wording.noun(type_).lower())
                    for type_, count in self._contents(Deletion(change, entry)).items()
                ],
                "seq": change["seq"],
                "at": datetime.fromisoformat(change["at"]),
                "user_name": change["user"]["name"],
                "about": wording.about(change),
            }
            for change, entry in self._listed[part]
        ]

    def _goes_with(self, deletion: Deletion, others: dict[str, Deletion]) -> bool:
        """Whether its parent, or the far end of a link, went in the same change."""
        type_, record = deletion.entry["type"], deletion.entry["before"] or {}
        ends = (
            others.get(record[field]) for field, _ in filter(None, [PARENTS[type_], REFERENCES.get(type_)])
        )
        return any(end and end.change is deletion.change for end in ends)

    def _is_empty(self, deletion: Deletion) -> bool:
        """Such as a row that was added by mistake and undone."""
        entry = deletion.entry
        if entry["label"] or entry["type"] in REFERENCES:
            return False
        return not wording.field_changes(entry, self._tree, self._names) and not self._contents(deletion)

    def _contents(self, deletion: Deletion) -> dict[str, int]:
        _, *below = self._tree.subtree(deletion.entry["type"], deletion.entry["before"] or {})
        counts = Counter(
            type_
            for type_, record in below
            if record["id"] in self._all and self._all[record["id"]].change is deletion.change
        )
        return {type_: counts[type_] for type_ in PARENTS if counts[type_]}


class DeletedObject(NamedTuple):
    worksheet_id: UUID
    change: Record
    entry: Entry
    topmost: Entry  # what was deleted and took it along, or itself


def find_deleted(actor: Actor, ids: Collection[str]) -> DeletedObject | None:
    """One of these objects that is still deleted, from a worksheet that the actor may see."""
    touches = Touch.objects.filter(object_id__in=ids, worksheet__in=worksheets_of(actor))
    for id_, worksheet_id, seq in touches.values_list("object_id", "worksheet").annotate(Max("seq")):
        change = Change.objects.get(worksheet=worksheet_id, seq=seq).as_json()
        deleted = {entry["id"]: entry for entry in change.pop("entries") if entry["op"] == "delete"}
        if entry := deleted.get(str(id_)):
            topmost = entry
            while parent := deleted.get(topmost["before"][PARENTS[topmost["type"]][0]]):
                topmost = parent
            return DeletedObject(worksheet_id, change, entry, topmost)
    return None
