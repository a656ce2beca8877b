"""What an action's status protects. Every write passes here, whatever route it came by."""

from typing import TYPE_CHECKING

from fmea_site.errors import Invalid, Locked
from worksheets import rows
from worksheets.models.parts import ActionStatus
from worksheets.tree import PARENTS, Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

UNDER_WAY = (ActionStatus.OPEN, ActionStatus.IN_PROGRESS)
DROPPED = tuple(map(ActionStatus, rows.DROPPED))
MAX_EVIDENCE = 100


def check_status_set_directly(old: Record | None, status: str) -> None:
    """The other statuses take a reason, a result or a signature, so they have routes of their own."""
    before = old["status"] if old else ActionStatus.OPEN
    if status != before and not (status in UNDER_WAY and before in UNDER_WAY):
        message = (
            "Only open and in_progress can be set directly. Complete, sign off or reopen the action instead."
        )
        raise Invalid(message, field="status")


def check(edit: "Edit", type_: str, old: Record | None, new: Record | None) -> None:
    """`old` is None for a creation, `new` for a deletion."""
    if type_ == "worksheet":
        return
    if type_ == "evidence":
        for evidence in filter(None, [old, new]):
            _refuse_if_signed(edit, edit.tree.parent(type_, evidence))
        if new and not old and len(edit.tree.children(type_, new["action"])) >= MAX_EVIDENCE:
            raise Invalid(f"An action may have {MAX_EVIDENCE} files and links at most.", field="file")
    elif type_ == "action":
        _refuse_if_signed(edit, old)
        if old and not new:
            _refuse_if_awaiting(edit, old)
        if old and new:
            _keep_owner_known(old, new)
    elif old and new and old[PARENTS[type_][0]] != new[PARENTS[type_][0]]:
        for inner_type, record in edit.tree.subtree(type_, old):
            if inner_type == "action":
                _refuse_if_signed(edit, record)


def _refuse_if_signed(edit: "Edit", action: Record | None) -> None:
    if action and action["status"] == ActionStatus.CLOSED and action["id"] not in edit.unlocked:
        message = f"The action “{action['text'][:80]}” is signed off. A manager must reopen it first."
        raise Locked(message, action=action["id"])


def _refuse_if_awaiting(edit: "Edit", action: Record) -> None:
    """Deleting it would take a result from the signer's queue with no reason given."""
    if action["status"] == ActionStatus.DONE and action["id"] not in edit.unlocked:
        message = f"The action “{action['text'][:80]}” awaits sign-off. Reopen it first, with a reason."
        raise Locked(message, action=action["id"])


def _keep_owner_known(old: Record, new: Record) -> None:
    """An action imported as done has only its owner to say whose work it is, and so who may not sign it."""
    awaiting = old["status"] == new["status"] == ActionStatus.DONE
    if awaiting and old["owner"] not in (None, new["owner"]) and not old["completed_by"]:
        message = "The owner cannot change while this action awaits sign-off. A manager can send it back."
        raise Locked(message, field="owner", action=old["id"])
