"""Makes the draft one that may be saved. Much can have changed around an object since it was last seen."""

from collections import Counter
from itertools import islice

from fmea_site.errors import Conflict
from scales.models import ScaleSet
from worksheets.failure_net import modes_above
from worksheets.services.edit import Edit
from worksheets.services.fields import CUSTOM_COLUMN_HOLDERS, rating_fields
from worksheets.services.rescaling.preview import rounds_rescaled_by
from worksheets.services.restoring import signed
from worksheets.services.restoring.draft import Draft
from worksheets.services.restoring.past import Past
from worksheets.services.rules import MAX_DEPTH, ONE_PER_PARENT
from worksheets.tree import PARENTS, REFERENCES, label_of


def fit(draft: Draft, past: Past, edit: Edit) -> None:
    signed.protect(draft, past, edit)
    _bring_back_parents(draft, past)
    _refuse_items_inside_themselves(draft)
    _drop_loose_links(draft)
    _replace_rivals(draft)
    _drop_circular_links(draft)
    _fit_narrowing(draft)
    _fit_ratings(draft)
    if draft.tree.header["scale_set"] != draft.today.header["scale_set"]:
        wanted = ScaleSet.objects.get(pk=draft.tree.header["scale_set"])
        _warn_of_later_ratings(draft, past, wanted)
        for round_ in rounds_rescaled_by(edit.worksheet, wanted):
            draft.note("rounds", "rating_round", round_)
    _fit_owners(draft, edit.member_emails)
    _fit_custom_columns(draft)
    _fit_external_ids(draft)


def _bring_back_parents(draft: Draft, past: Past) -> None:
    """As they last stood, and without their other children."""
    for type_, _, _, record, _ in draft.changes():
        while record and record[PARENTS[type_][0]] and not draft.tree.parent(type_, record):
            parent_id, type_ = record[PARENTS[type_][0]], PARENTS[type_][1]
            if record := draft.today.get(type_, parent_id):
                draft.keep(type_, parent_id)
                continue
            record, origin = past.last_seen[parent_id]
            draft.put(type_, record, origin)
            draft.note("parent", type_, record)
            if type_ == "failure_mode" and not draft.tree.children("effect", parent_id):
                draft.note("no_effects", type_, record)


def _refuse_items_inside_themselves(draft: Draft) -> None:
    for _, id_, _, item, _ in draft.changes("item"):
        above = (
            [each for _, each in islice(draft.tree.ancestors("item", item), 2 * MAX_DEPTH)] if item else []
        )
        if item and any(each["id"] == id_ for each in above):
            name, parent = label_of(item)[:80], label_of(above[0])[:80]
            message = (
                f"“{name}” cannot go back into “{parent}”, which is now inside it. Restore the two together."
            )
            raise Conflict(message, field="objects")


def _drop_loose_links(draft: Draft) -> None:
    for type_, (field, target_type) in REFERENCES.items():
        for id_, link in list(draft.tree.records[type_].items()):
            if not draft.tree.get(target_type, link[field]):
                draft.remove(type_, id_)
                if id_ in draft.origins:
                    draft.note("other_end", type_, link)


def _replace_rivals(draft: Draft) -> None:
    """A control has one plan and a cause one link, so the restored one takes the place of another."""
    for type_, id_, _, record, _ in draft.changes(*ONE_PER_PARENT):
        for rival in list(draft.tree.children(type_, record[PARENTS[type_][0]])) if record else ():
            if rival["id"] != id_:
                draft.remove(type_, rival["id"])


def _drop_circular_links(draft: Draft) -> None:
    for type_, id_, _, link, _ in draft.changes("failure_link"):
        cause = link and draft.tree.parent(type_, link)
        if link and cause and link["failure_mode"] in modes_above(draft.tree, cause["failure_mode"]):
            draft.remove(type_, id_)
            draft.note("other_link", type_, link)


def _fit_narrowing(draft: Draft) -> None:
    """A cause that would be left with none of its effects leads to all, which cannot understate it."""
    tree = draft.tree
    for cause in [cause for cause in tree.records["cause"].values() if cause["effects"]]:
        mode_id = cause["failure_mode"]
        own = {
            each["id"]
            for each in (*tree.children("effect", mode_id), *tree.referrers("failure_link", mode_id))
        }
        if not own.issuperset(cause["effects"]):
            draft.put("cause", cause | {"effects": sorted(own.intersection(cause["effects"])) or None})
            draft.note("effects", "cause", cause)


def _fit_ratings(draft: Draft) -> None:
    """Ratings are never remapped. A 4 of five points is not a 4 of ten, so it does not come back."""
    wanted_id, scale = draft.tree.header["scale_set"], draft.tree.scale
    ids = {origin.scale_set for origin in draft.origins.values()} | {wanted_id}
    if len(ids) == 1:
        return
    scale_sets = _scale_sets(ids)
    for type_, id_, current, record, _ in draft.changes():
        if not record or id_ not in draft.origins or draft.origins[id_].scale_set == wanted_id:
            continue
        then = scale_sets[draft.origins[id_].scale_set]
        for name, factor in rating_fields(type_).items():
            rating, levels = record[name], getattr(scale_sets[wanted_id], factor)
            if not rating or (current and current[name] == rating):
                continue
            if not levels or then.points != scale.points:
                record = record | {name: current and current[name]}
                draft.put(type_, record)
                draft.note("off_scale", type_, record)
            elif getattr(then, factor) != levels:
                draft.note("other_scale", type_, record)


def _warn_of_later_ratings(draft: Draft, past: Past, wanted: ScaleSet) -> None:
    """Those that stay while earlier scales come back, such as a signed result, if given on other levels."""
    scale_sets = _scale_sets(set(past.rated_on.values()))
    for type_, records in draft.tree.records.items():
        for name, factor in rating_fields(type_).items():
            other = {
                id_ for id_, each in scale_sets.items() if getattr(each, factor) != getattr(wanted, factor)
            }
            for id_, record in records.items():
                if not record[name] or past.rated_on.get((id_, name)) not in other:
                    continue
                today, then = ((tree.get(type_, id_) or {}).get(name) for tree in (draft.today, past.tree))
                if record[name] == today != then:
                    draft.note("other_scale", type_, record)


def _scale_sets(ids: set[str]) -> dict[str, ScaleSet]:
    return {str(each.pk): each for each in ScaleSet.objects.filter(pk__in=ids)}


def _fit_owners(draft: Draft, members: set[str]) -> None:
    """A deleted action comes back with its owner, as if it had stayed. No other is handed to a leaver."""
    for type_, _, current, action, _ in draft.changes("action"):
        if (
            action
            and action["owner"] not in (None, current and current["owner"])
            and action["owner"] not in members
        ):
            draft.note("owner", type_, action)
            if current:
                draft.put(type_, action | {name: current[name] for name in ("owner", "owner_text")})


def _fit_custom_columns(draft: Draft) -> None:
    for type_ in CUSTOM_COLUMN_HOLDERS:
        keys = {column["key"] for column in draft.tree.header["custom_columns"] if column["on"] == type_}
        for record in [each for each in draft.tree.records[type_].values() if each["custom"].keys() - keys]:
            texts = {key: text for key, text in record["custom"].items() if key in keys}
            draft.put(type_, record | {"custom": texts})
            if record["id"] in draft.origins:
                draft.note("column", type_, record)


def _fit_external_ids(draft: Draft) -> None:
    """Whoever has an external id today keeps it, since another tool now knows that object by it."""
    holders = {
        type_: Counter(record["external_id"] for record in records.values())
        for type_, records in draft.tree.records.items()
    }
    for type_, _, current, record, _ in draft.changes():
        claimed, own = record and record["external_id"], current["external_id"] if current else ""
        if record and claimed and claimed != own and holders[type_][claimed] > 1:
            fallback = "" if holders[type_][own] else own
            holders[type_].update({claimed: -1, fallback: 1})
            draft.put(type_, record | {"external_id": fallback})
            draft.note("external_id", type_, record)
