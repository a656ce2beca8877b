"""What a change sets off. This runs in its transaction; anything slow or outside waits for the commit."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from worksheets.live import updates
from worksheets.services import notifications, webhooks
from worksheets.services.log import Entry

if TYPE_CHECKING:
    from worksheets.services.edit import Edit


def follow(edit: "Edit", entries: Sequence[Entry]) -> None:
    assert edit.change
    edit.update_for_editors = updates.announce(edit.tree, edit.change, entries)
    notifications.follow_change(edit, entries)
    webhooks.follow_change(edit, entries)
