"""Copies what was asked for from the past into the draft. fitting.py mends what then does not fit."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from fmea_site.errors import NotFound
from scales.models import ScaleSet
from worksheets.differences import Verdict, compare_trees, differs, with_values
from worksheets.services import log
from worksheets.services.restoring.draft import Draft
from worksheets.services.restoring.past import Past, last_touches
from worksheets.services.restoring.signed import step_fields
from worksheets.tree import CHILD_TYPES, PARENTS, REFERRER_TYPES, Record, Tree

Found = list[tuple[str, Record]]


def whole_worksheet(draft: Draft, past: Past, seq: int) -> None:
    past.go_back_to(seq)
    for type_, id_, _, earlier, _ in compare_trees(draft.today, past.tree):
        if type_ == "worksheet":
            _put_header(draft, past, past.tree.header, with_scales=True)
        elif earlier:
            draft.put(type_, earlier, past.origin)
        else:
            draft.remove(type_, id_)


def objects_at(draft: Draft, past: Past, ids: Collection[str], seq: int, *, exactly: bool) -> None:
    """Each with all below it. One that did not exist yet is deleted.

    One that had been deleted by then comes back as it last stood, unless `exactly` is set.
    """
    past.go_back_to(seq)
    if past.tree.header["id"] in ids:
        _put_header(draft, past, past.tree.header)
    absent = [id_ for id_ in ids if id_ != past.tree.header["id"] and not _find(past.tree, [id_])]
    deleted = last_touches(past.worksheet, absent, up_to=seq)
    if unknown := [
        id_ for id_ in absent if not (id_ in deleted or id_ in past.last_seen or _find(draft.today, [id_]))
    ]:
        raise _never_here(unknown[0])

    earlier = _with_all_below(past.tree, _find(past.tree, ids))
    _put_back(draft, past, earlier)
    added = _find(draft.today, [id_ for id_ in absent if exactly or id_ not in deleted])
    _remove_additions(draft, past, added + _children_among(draft.tree, earlier))
    if deleted and not exactly:
        from_today = Past(past.worksheet, draft.today)
        deleted_objects(draft, from_today, deleted)
        past.last_seen |= from_today.last_seen


def deleted_objects(draft: Draft, past: Past, ids: Collection[str]) -> None:
    """Each as it last stood, with all that was deleted with it. Nothing that exists is taken back."""
    gone = [id_ for id_ in ids if id_ != draft.today.header["id"] and not _find(draft.today, [id_])]
    deletions = last_touches(past.worksheet, gone, up_to=past.seq)
    by_change: dict[int, list[str]] = defaultdict(list)
    for id_ in gone:
        if id_ not in deletions:
            raise _never_here(id_)
        by_change[deletions[id_]].append(id_)
    for seq in sorted(by_change, reverse=True):
        past.go_back_to(seq - 1)
        _bring_back(draft, past, _find(past.tree, by_change[seq]))


def before_change(draft: Draft, past: Past, seq: int, ids: Collection[str] | None) -> None:
    """Takes back one change, or its part in the objects given, and nothing else.

    A value that has been changed again since stays, unless its object is asked for by id.
    """
    change = past.worksheet.changes.get(seq=seq).as_json()
    entries = [each for each in change["entries"] if each["op"] != "note" and (not ids or each["id"] in ids)]
    if strays := set(ids or ()) - {entry["id"] for entry in entries}:
        raise NotFound(f"Change {seq} did not change the object {min(strays)}.", field="objects")
    past.go_back_to(seq - 1)

    def by_op(op: str) -> list[str]:
        return [entry["id"] for entry in entries if entry["op"] == op]

    _bring_back(draft, past, _find(past.tree, by_op("delete") + (by_op("update") if ids else [])))
    for entry in entries:
        if entry["op"] == "update" and entry["type"] != "worksheet":
            _revert(draft, past, entry, overwrite=bool(ids))
    for type_, record in _remove_additions(draft, past, _find(draft.today, by_op("create"))):
        if record["version"] > seq:
            draft.note("later_work", type_, record)
    for entry in entries:
        if entry["op"] == "update" and entry["type"] == "worksheet":
            _revert(draft, past, entry, overwrite=bool(ids))


def _never_here(id: str) -> NotFound:
    return NotFound(f"This worksheet has never had an object with the id {id}.", field="objects")


def _find(tree: Tree, ids: Iterable[str]) -> Found:
    return [(type_, by_id[id_]) for id_ in ids for type_, by_id in tree.records.items() if id_ in by_id]


def _with_all_below(tree: Tree, roots: Found) -> Found:
    found: dict[str, tuple[str, Record]] = {}
    for type_, root in roots:
        if root["id"] not in found:
            found.update((record["id"], (inner, record)) for inner, record in tree.subtree(type_, root))
    return list(found.values())


def _children_among(tree: Tree, objects: Found) -> Found:
    """Their children in this tree that are not among them."""
    ids = {record["id"] for _, record in objects}
    return [
        (child_type, child)
        for type_, record in objects
        for child_type in CHILD_TYPES[type_]
        for child in tree.children(child_type, record["id"])
        if child["id"] not in ids
    ]


def _bring_back(draft: Draft, past: Past, roots: Found) -> None:
    """Those of the objects that are gone, with all below them that is gone."""

    def gone(objects: Found) -> Found:
        return [(type_, record) for type_, record in objects if not draft.today.get(type_, record["id"])]

    _put_back(draft, past, gone(_with_all_below(past.tree, gone(roots))))


def _put_back(draft: Draft, past: Past, objects: Found) -> None:
    """Deleting an object also deleted the links to it and took it off causes' lists. Those come back too."""
    origin = past.origin
    changed = [(type_, each) for type_, each in objects if differs(draft.tree.get(type_, each["id"]), each)]
    for type_, record in changed:
        draft.put(type_, record, origin)
    links = [
        (link_type, link)
        for type_, record in changed
        for link_type in REFERRER_TYPES[type_]
        if not draft.today.get(type_, record["id"])
        for link in past.tree.referrers(link_type, record["id"])
        if not draft.tree.get(link_type, link["id"])
    ]
    for type_, link in links:
        if not draft.tree.parent(type_, link):
            draft.note("other_end", type_, link)
        elif type_ == "failure_link" and draft.tree.children(type_, link["cause"]):
            draft.note("other_link", type_, link)
        else:
            draft.put(type_, link, origin)
            changed.append((type_, link))
    for type_, record in changed:
        if type_ in ("effect", "failure_link"):
            _lead_to_again(draft, past, type_, record)


def _lead_to_again(draft: Draft, past: Past, type_: str, effect: Record) -> None:
    mode_id = effect["failure_mode"]
    if (draft.today.get(type_, effect["id"]) or {}).get("failure_mode") == mode_id:
        return
    for cause in list(draft.tree.children("cause", mode_id)):
        led_to = (past.tree.get("cause", cause["id"]) or {}).get("effects") or ()
        if effect["id"] in led_to and cause["effects"] is not None and effect["id"] not in cause["effects"]:
            draft.put("cause", cause | {"effects": sorted([*cause["effects"], effect["id"]])})


def _remove_additions(draft: Draft, past: Past, roots: Found) -> Found:
    """Deletes what did not exist yet, and returns it. What was only moved there goes back to its place."""
    removed: Found = []
    waiting = list(roots)
    while waiting:
        type_, record = waiting.pop()
        if not (current := draft.tree.get(type_, record["id"])):
            continue
        if earlier := past.tree.get(type_, record["id"]):
            place = (PARENTS[type_][0], "position", *(["effects"] if type_ == "cause" else []))
            draft.put(type_, current | {name: earlier[name] for name in place})
        else:
            waiting += _children_among(draft.tree, [(type_, current)])
            draft.remove(type_, current["id"])
            removed.append((type_, current))
    return removed


def _revert(draft: Draft, past: Past, entry: log.Entry, *, overwrite: bool) -> None:
    type_ = entry["type"]
    current = draft.tree.header if type_ == "worksheet" else draft.tree.get(type_, entry["id"])
    if current is None:
        return
    fields, values = log.reversal(entry, current).fields, {}
    overtaken = set() if overwrite else {field.name for field in fields if field.verdict is Verdict.CONFLICT}
    for field in fields:
        if field.name == "custom_columns":
            values[field.name] = _columns_reverted(draft, field.base, field.theirs)
        elif field.name in overtaken:
            draft.note("changed_since", type_, current)
        else:
            values[field.name] = field.theirs
    if type_ == "action" and any(field.name in step_fields() for field in fields):
        steps = current if overtaken & step_fields() else past.tree.records[type_][entry["id"]]
        values |= {name: steps[name] for name in step_fields()}
    if type_ == "worksheet":
        _put_header(draft, past, with_values(current, values), with_scales=not overwrite)
    else:
        draft.put(type_, with_values(current, values), past.origin)


def _columns_reverted(draft: Draft, after: list[Record], before: list[Record]) -> list[Record]:
    """Column by column. One that the change added stays if something that stays has text in it."""
    columns = {column["key"]: column for column in draft.tree.header["custom_columns"]}
    for column in after:
        is_added = all(earlier["key"] != column["key"] for earlier in before)
        holders = draft.tree.records[column["on"]].values()
        if is_added and not any(column["key"] in record["custom"] for record in holders):
            columns.pop(column["key"], None)
    columns |= {column["key"]: column for column in before if column not in after}
    return [columns.pop(column["key"]) for column in before if column["key"] in columns] + [*columns.values()]


def _put_header(draft: Draft, past: Past, header: Record, *, with_scales: bool = False) -> None:
    """Other scales change what every rating means, so they never come back with chosen objects."""
    today = draft.today.header
    header = header | {"archived": today["archived"]}
    if header["scale_set"] != today["scale_set"]:
        if with_scales:
            draft.tree.scale = ScaleSet.objects.get(pk=header["scale_set"]).scale
        else:
            header["scale_set"] = today["scale_set"]
            draft.note("scale_set", "worksheet", header)
    # A column cannot move to another type of object, so a key that has been used again keeps its new use.
    now = {column["key"]: column for column in today["custom_columns"]}
    header["custom_columns"] = [
        column if now.get(column["key"], column)["on"] == column["on"] else now[column["key"]]
        for column in header["custom_columns"]
    ]
    draft.tree.header = header
    for column in header["custom_columns"]:
        if column["key"] not in now:
            _fill_column(draft, past, column)


def _fill_column(draft: Draft, past: Past, column: Record) -> None:
    type_, key = column["on"], column["key"]
    for id_, earlier in past.tree.records[type_].items():
        if key in earlier["custom"] and (current := draft.tree.get(type_, id_)):
            draft.put(type_, with_values(current, {f"custom.{key}": earlier["custom"][key]}))
