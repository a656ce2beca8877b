"""What signatures protect from a restore. It never removes one, and never revives one."""

from functools import cache

from fmea_site.errors import Locked
from worksheets.failure_net import narrowed
from worksheets.models.parts import ActionStatus
from worksheets.models.signatures import Signature
from worksheets.services import locks
from worksheets.services.edit import Edit
from worksheets.services.fields import blank_record, editable_fields
from worksheets.services.restoring.draft import Draft
from worksheets.services.restoring.past import Past
from worksheets.tree import PARENTS, Record

_BOOKKEEPING = {"id", "position", "version", "created_seq", "source"}


@cache
def step_fields() -> frozenset[str]:
    """An action's status and all that its steps set. They only make sense together."""
    return frozenset(blank_record("action").keys() - editable_fields("action") - _BOOKKEEPING | {"status"})


def protect(draft: Draft, past: Past, edit: Edit) -> None:
    signatures = edit.worksheet.signatures.filter(subject_type=Signature.Subject.ACTION)
    last_signed: dict[str, int] = {}  # or voided
    standing: set[str] = set()
    for action_id, seq, voided in signatures.values_list("subject_id", "seq", "voiding__seq"):
        last_signed[str(action_id)] = max(voided or seq, last_signed.get(str(action_id), 0))
        if not voided:
            standing.add(str(action_id))

    for _, id_, _, action, _ in draft.changes("action"):
        if action and id_ in draft.origins and last_signed.get(id_, 0) > draft.origins[id_].seq:
            _keep_latest_steps(draft, past, action)
    pinned = [action for action in draft.today.records["action"].values() if _is_closed(action)]
    for _, id_, current, action, _ in draft.changes("action"):
        if current and (_is_locked(edit, current, action) or (id_ in standing and not action)):
            draft.keep("action", id_)
            draft.note("signed", "action", current)
            pinned.append(current)
    _keep_evidence(draft, {action["id"] for action in pinned})
    for action in pinned:
        _keep_row(draft, action)


def _is_closed(action: Record) -> bool:
    return bool(action["status"] == ActionStatus.CLOSED)


def _is_locked(edit: Edit, current: Record, wanted: Record | None) -> bool:
    try:
        locks.check(edit, "action", current, wanted)
    except Locked:
        return True
    return False


def _keep_latest_steps(draft: Draft, past: Past, action: Record) -> None:
    latest = draft.today.get("action", action["id"]) or past.last_seen[action["id"]][0]
    if _is_closed(latest):
        return  # all of it stays
    if (kept := action | {name: latest[name] for name in step_fields()}) != action:
        draft.put("action", kept)
        draft.note("signature", "action", kept)


def _keep_evidence(draft: Draft, action_ids: set[str]) -> None:
    for _, id_, current, wanted, _ in draft.changes("evidence"):
        for action_id in action_ids & {piece["action"] for piece in (current, wanted) if piece}:
            draft.keep("evidence", id_)
            draft.note("signed", "action", draft.today.records["action"][action_id])


def _keep_row(draft: Draft, action: Record) -> None:
    """Nothing above it is deleted or moved. A row that stays for its sake keeps its effects and controls."""
    today = draft.today
    cause = today.records["cause"][action["cause"]]
    wanted = draft.tree.get("cause", cause["id"])
    if wanted is None or wanted["failure_mode"] != cause["failure_mode"]:
        behind = [
            ("effect", each) for each in narrowed(today.children("effect", cause["failure_mode"]), cause)
        ]
        for control in () if wanted else today.children("control", cause["id"]):
            behind += today.subtree("control", control)
        for type_, record in behind:
            _keep_in_place(draft, type_, record)
    for type_, record in today.ancestors("action", action):
        _keep_in_place(draft, type_, record)


def _keep_in_place(draft: Draft, type_: str, record: Record) -> None:
    wanted, parent_field = draft.tree.get(type_, record["id"]), PARENTS[type_][0]
    if wanted is None:
        draft.keep(type_, record["id"])
    elif wanted[parent_field] != record[parent_field]:
        place = (parent_field, "position", *(["effects"] if type_ == "cause" else []))
        draft.put(type_, wanted | {name: record[name] for name in place})
    else:
        return
    draft.note("holds_signed", type_, record)
