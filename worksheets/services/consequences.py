"""What a change sets off. This runs in its transaction; anything slow or outside waits for the commit."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from worksheets.live import updates
from worksheets.rows import Risk
from worksheets.services import bases, notifications, webhooks
from worksheets.services.log import Entry

if TYPE_CHECKING:
    from worksheets.services.edit import Edit


def follow(edit: "Edit", entries: Sequence[Entry]) -> None:
    assert edit.change
    edit.update_for_editors = updates.announce(edit.tree, edit.change, entries)
    notifications.follow_change(edit, entries)
    notifications.notify_of_outdated(edit, bases.mark_outdated(edit.tree, _touched_risks(edit)))
    webhooks.follow_change(edit, entries)


def _touched_risks(edit: "Edit") -> dict[str, Risk]:
    """Editors are sent them, unless other scales were adopted. That touches every row."""
    assert edit.update_for_editors
    if (sent := edit.update_for_editors.get("risks")) is None:
        return bases.risks_with_decisions(edit.tree)
    return {id_: Risk._make(values) for id_, values in sent.items()}
