"""Earlier states of a worksheet, reached by walking its log backwards from today."""

from collections.abc import Collection
from typing import NamedTuple

from django.db.models import Max

from worksheets.basis_recovery import fill_in_bases
from worksheets.models import Touch, Worksheet
from worksheets.services import log
from worksheets.services.fields import rating_fields
from worksheets.storage import chunked
from worksheets.tree import Record, Tree


class Origin(NamedTuple):
    """The moment that a record is taken from, and the scale set that its ratings were given on."""

    seq: int
    scale_set: str


class Past:
    """`tree` is the worksheet just after change `seq`. It only moves backwards."""

    def __init__(self, worksheet: Worksheet, today: Tree) -> None:
        self.worksheet = worksheet
        self.seq = worksheet.seq
        self.tree = today.copy()
        self.last_seen: dict[str, tuple[Record, Origin]] = {}  # what has been deleted since, as it last stood
        # By object id and field, the scale set on which each rating written since was last given.
        self.rated_on: dict[tuple[str, str], str] = {}

    @property
    def origin(self) -> Origin:
        return Origin(self.seq, self.tree.header["scale_set"])

    def go_back_to(self, seq: int) -> None:
        later = self.worksheet.changes.filter(seq__gt=seq, seq__lte=self.seq).order_by("-seq")
        for stored in later.iterator(chunk_size=100):
            change, scale_set = stored.as_json(), self.origin.scale_set
            log.rewind(self.tree, change)
            self.seq = stored.seq - 1
            origin = self.origin
            for entry in change["entries"]:
                if entry["op"] == "delete":
                    record = self.tree.records[entry["type"]][entry["id"]]
                    self.last_seen.setdefault(entry["id"], (record, origin))
                elif entry["op"] != "note" and entry["type"] != "worksheet":
                    for name in rating_fields(entry["type"]).keys() & entry["after"].keys():
                        self.rated_on.setdefault((entry["id"], name), scale_set)
        fill_in_bases(self.tree, self.seq)


def last_touches(worksheet: Worksheet, ids: Collection[str], *, up_to: int) -> dict[str, int]:
    """The last change to each object, its creation aside. For one that is gone, that is its deletion."""
    touches = Touch.objects.filter(worksheet=worksheet, seq__lte=up_to)
    return {
        str(id_): seq
        for chunk in chunked(list(ids))
        for id_, seq in touches.filter(object_id__in=chunk).values_list("object_id").annotate(Max("seq"))
    }
