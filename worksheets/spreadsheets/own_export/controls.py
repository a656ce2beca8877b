"""A cause's controls, from its two cells on the form and what the export hid."""

from worksheets.spreadsheets.own_export.effects import Details, pair
from worksheets.spreadsheets.own_export.notation import read_list
from worksheets.spreadsheets.own_export.table import Cells
from worksheets.tree import Record

CONTROL_KEYS = {"prevention": "prevention_controls", "detection": "detection_controls"}


def read_controls(cells: Cells, exported: list[int], details: Details) -> list[Record]:
    """The two columns are woven together as they were, each in the order that its cell now has."""
    woven: list[tuple[int, Record]] = []
    for kind, key in CONTROL_KEYS.items():
        texts = read_list(cells[key])
        own = [n for n in exported if (details[n]["kind"] == "prevention") == (kind == "prevention")]
        for index, (text, number) in enumerate(zip(texts, pair(texts, own, details), strict=True)):
            hidden = {} if number is None else details[number]
            fields = {"kind": hidden.get("kind", kind), "error_proofing": hidden.get("error_proofing", False)}
            place = own[index] if index < len(own) else len(details)
            woven.append((place, fields | {"text": text, "plan": hidden.get("plan")}))
    return [control for _, control in sorted(woven, key=lambda entry: entry[0])]
