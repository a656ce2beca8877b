"""The worksheet as a restore would leave it, with notes on what does not come back as it stood."""

from collections.abc import Iterator
from typing import TypedDict

from worksheets.differences import ObjectDifference, differs
from worksheets.services.log import LABEL_LENGTH
from worksheets.services.restoring.past import Origin
from worksheets.tree import PARENTS, Record, Tree, label_of

NOTES = {
    "signed": "Stays as it is, because it is signed off or awaits sign-off. It must be reopened first.",
    "holds_signed": "Stays where it is, because an action that is signed off or awaits sign-off rests on it.",
    "signature": "Keeps its latest status and result. A restore never removes or revives a signature.",
    "parent": "Comes back too, because a restored object belongs under it. Its other contents stay deleted.",
    "no_effects": "Comes back without its effects, so its rows have no severity. Restore the effects too.",
    "changed_since": "Has been changed again since. That later value stays.",
    "later_work": "Has been added or changed since, and is deleted along with what it belongs to.",
    "other_end": "This link or connection does not come back, because its other end is deleted.",
    "other_link": "This failure link does not come back, because it no longer fits the failure net.",
    "effects": "Some effects that it led to are gone. If none is left, it leads to all effects of its mode.",
    "other_scale": "Its ratings were given on other scales. Check that they still mean the same.",
    "off_scale": "Its ratings do not come back, because the scales have another range now. Rate it again.",
    "scale_set": "Keeps today's scales. A manager can adopt others on the Header page.",
    "rounds": "Votes of an unfinished blind round can no longer be agreed, because their scales change.",
    "column": "Its text in a custom column that has been removed does not come back.",
    "external_id": "Does not get its external id back, because another object has that id now.",
    "owner": "Its earlier owner is no longer a member of the project. Check who owns it.",
}


class Note(TypedDict):
    code: str
    type: str
    id: str
    label: str
    message: str


class Draft:
    def __init__(self, today: Tree) -> None:
        self.today = today
        self.tree = today.copy()
        self.origins: dict[str, Origin] = {}  # of the records that come from the past
        self._touched: dict[tuple[str, str], None] = {}
        self._notes: dict[tuple[str, str], Note] = {}

    def put(self, type_: str, record: Record, origin: Origin | None = None) -> None:
        self._touched[type_, record["id"]] = None
        self.tree.put(type_, record)
        if origin:
            self.origins[record["id"]] = origin

    def remove(self, type_: str, id: str) -> None:
        self._touched[type_, id] = None
        self.tree.remove(type_, id)

    def keep(self, type_: str, id: str) -> None:
        """Leave the object as it is today, or deleted if it is deleted."""
        self.origins.pop(id, None)
        if record := self.today.get(type_, id):
            self.put(type_, record)
        else:
            self.remove(type_, id)

    def changes(self, *types: str) -> Iterator[ObjectDifference]:
        """From today to the draft, the header aside. The draft may be changed along the way."""
        for type_, id_ in [key for key in self._touched if not types or key[0] in types]:
            old, new = self.today.get(type_, id_), self.tree.get(type_, id_)
            if differs(old, new):
                yield ObjectDifference(type_, id_, old, new, old)

    def note(self, code: str, type_: str, record: Record) -> None:
        """An object with no words of its own, such as a link, goes by those of its parent."""
        parent = type_ in PARENTS and (self.tree.parent(type_, record) or self.today.parent(type_, record))
        label = (label_of(record) or label_of(parent or {}))[:LABEL_LENGTH]
        self._notes[code, record["id"]] = Note(
            code=code, type=type_, id=record["id"], label=label, message=NOTES[code]
        )

    @property
    def notes(self) -> list[Note]:
        return list(self._notes.values())
