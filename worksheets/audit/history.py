"""The change log as a list that people read: one line for each object in each change, newest first."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from itertools import islice
from typing import Any, TypedDict

from django.db.models import Q, QuerySet

from fmea_site.errors import Invalid
from fmea_site.values import clean_choice, clean_date, clean_id, clean_list, clean_text
from scales.selectors import scale_sets_for
from worksheets.audit import wording
from worksheets.audit.outline import Outline, recall_deleted
from worksheets.audit.reading import newest_first
from worksheets.audit.search import Search
from worksheets.audit.signatures import Subjects
from worksheets.models import Change, Touch, Worksheet
from worksheets.rating.wording import HAPPENINGS
from worksheets.services.log import Entry
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS

TYPES = ["worksheet", *PARENTS, "signature", "voiding", "revision", *HAPPENINGS]
MAX_OBJECTS = 200
EXPORT_PAGE = 5000

Found = tuple[dict[str, Any], int, Entry]  # a change, and one of its entries with its index


class Line(TypedDict):
    cursor: str
    seq: int
    at: str
    user_name: str
    user_email: str
    token: str | None
    via: str
    about: str
    hash: str
    op: str
    type: str
    id: str
    label: str
    place: str
    fields: list[wording.FieldChange]


@dataclass(frozen=True)
class Filter:
    objects: frozenset[str] = frozenset()
    user: str = ""
    type: str = ""
    text: str = ""
    first_day: str = ""
    last_day: str = ""

    @classmethod
    def from_query(cls, query: Any) -> "Filter":
        def given(name: str, clean: Any, **options: Any) -> str:
            return str(clean(query[name], field=name, **options)) if query.get(name) else ""

        objects = clean_list(query.getlist("object"), field="object", limit=MAX_OBJECTS)
        return cls(
            objects=frozenset(clean_id(id_, field="object") for id_ in objects),
            user=given("user", clean_id),
            type=given("type", clean_choice, choices=TYPES),
            text=given("q", clean_text, limit=200).strip().casefold(),
            first_day=given("from", clean_date),
            last_day=given("to", clean_date),
        )

    def matches(self, entry: Entry) -> bool:
        """By object and type. search.py matches the text."""
        subject_id = (entry["after"] or {}).get("subject_id")
        is_asked_for = not self.objects or entry["id"] in self.objects or subject_id in self.objects
        return is_asked_for and self.type in ("", entry["type"])


def page(worksheet: Worksheet, wanted: Filter, *, cursor: str = "", limit: int) -> tuple[list[Line], str]:
    """The lines after `cursor`, and the cursor of the next page if there is one."""
    found = list(islice(_entries(worksheet, wanted, cursor), limit + 1))
    lines = _lines(worksheet, found[:limit])
    return lines, lines[-1]["cursor"] if len(found) > limit else ""


def every_line(worksheet: Worksheet, wanted: Filter) -> Iterator[Line]:
    entries = _entries(worksheet, wanted, "")
    while found := list(islice(entries, EXPORT_PAGE)):
        yield from _lines(worksheet, found)


def since(worksheet: Worksheet, seq: int, *, limit: int, objects: frozenset[str] = frozenset()) -> list[Line]:
    """What has happened after that change, for a page that has gone stale. With `objects`, to those alone."""
    later, wanted = worksheet.changes.filter(seq__gt=seq, seq__lte=worksheet.seq), Filter(objects=objects)
    found = (
        (change, index, entry)
        for change in newest_first(later, to_the_end=False)
        for index, entry in enumerate(change["entries"])
        if wanted.matches(entry)
    )
    return _lines(worksheet, list(islice(found, limit)))


def scale_set_names(worksheet: Worksheet) -> Mapping[str, str]:
    return {
        str(scale_set.pk): str(scale_set)
        for scale_set in scale_sets_for(worksheet.project_id).only("name", "version")
    }


def _entries(worksheet: Worksheet, wanted: Filter, cursor: str) -> Iterator[Found]:
    place = re.fullmatch(r"([0-9]{1,15})\.([0-9]{1,9})", cursor or f"{worksheet.seq + 1}.0")
    if not place:
        raise Invalid("Is not one that this list gave out.", field="cursor")
    last_seq, last_index = map(int, place.groups())
    changes = _changes(worksheet, wanted).filter(seq__lte=last_seq)

    def wanted_in(change: dict[str, Any]) -> Iterator[Found]:
        for index, entry in enumerate(change["entries"]):
            if (change["seq"] < last_seq or index > last_index) and wanted.matches(entry):
                yield change, index, entry

    if not wanted.text:
        for change in newest_first(changes, to_the_end=False):
            yield from wanted_in(change)
        return
    search = Search(Outline(worksheet).tree, wanted.text, scale_set_names(worksheet))
    subjects = Subjects(worksheet)
    seqs = set(changes.values_list("seq", flat=True))
    every = worksheet.changes.filter(seq__range=(min(seqs, default=worksheet.seq + 1), worksheet.seq))
    for change in newest_first(every, to_the_end=True):
        if change["seq"] in seqs:
            yield from (
                each for each in wanted_in(change) if search.finds(change, subjects.named_in(each[2]))
            )
        search.step_over(change)


def _changes(worksheet: Worksheet, wanted: Filter) -> QuerySet[Change]:
    changes = worksheet.changes.filter(seq__lte=worksheet.seq)
    if wanted.objects:
        ids = list(wanted.objects)
        seqs = Q(seq__in=Touch.objects.filter(object_id__in=ids).values("seq"))
        for type_ in PARENTS:
            seqs |= Q(seq__in=TABLES[type_].objects.filter(pk__in=ids).values("created_seq"))
        changes = changes.filter(seqs)
    if wanted.user:
        changes = changes.filter(user__pk=wanted.user)
    if wanted.type:
        changes = changes.filter(content__contains=f'"type":"{wanted.type}"')
    if wanted.first_day:
        changes = changes.filter(at__date__gte=date.fromisoformat(wanted.first_day))
    if wanted.last_day:
        changes = changes.filter(at__date__lte=date.fromisoformat(wanted.last_day))
    return changes


def _lines(worksheet: Worksheet, found: list[Found]) -> list[Line]:
    tree, names = StoredTree(worksheet), scale_set_names(worksheet)
    subjects = Subjects(worksheet)
    subjects.load(entry for _, _, entry in found)
    found = [(change, index, subjects.named_in(entry)) for change, index, entry in found]
    entries = [wording.placed_as(entry) for _, _, entry in found]
    wording.load_places(tree, entries)
    recall_deleted(tree, entries)
    return [
        {
            "cursor": f"{change['seq']}.{index}",
            "seq": change["seq"],
            "at": change["at"],
            "user_name": change["user"]["name"],
            "user_email": change["user"]["email"],
            "token": change["token"],
            "via": change["via"],
            "about": wording.about(change),
            "hash": change["hash"],
            "op": entry["op"],
            "type": entry["type"],
            "id": entry["id"],
            "label": wording.label_for(tree, entry),
            "place": wording.place_of(tree, entry),
            "fields": wording.field_changes(entry, tree, names),
        }
        for change, index, entry in found
    ]
