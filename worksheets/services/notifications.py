from collections.abc import Sequence
from typing import TYPE_CHECKING

from worksheets.services.log import Entry

if TYPE_CHECKING:
    from worksheets.services.edit import Edit


def follow_change(edit: "Edit", entries: Sequence[Entry]) -> None:
    pass
