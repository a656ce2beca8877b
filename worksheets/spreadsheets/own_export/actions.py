"""An action from its line on the form, its line on the Actions sheet, and what the export hid."""

from collections.abc import Mapping, Sequence
from typing import Any

from scales.risk import FACTORS, MAX_POINTS
from worksheets.basis import Basis
from worksheets.spreadsheets.own_export.structure import ACTION_RATINGS, HIDDEN_FIELDS, checksum
from worksheets.spreadsheets.own_export.table import Cells
from worksheets.spreadsheets.own_export.values import Values, date_in
from worksheets.tree import Record

TEXT_KEYS = ("action", "prevention_action", "detection_action")
ACTION_KEYS = (*TEXT_KEYS, "owner", "due", "status", "taken", "completed")
REVISED_KEYS = tuple(f"revised_{factor}" for factor in FACTORS)

_STATUSES = ("open", "in_progress", "done", "closed", "not_implemented", "no_action_needed")
_TYPES = (
    *("design_change", "safety_feature", "safety_device", "warning_device"),
    *("software", "procedure", "training", "inspection"),
)
_CHOICES = {
    "status": {"awaiting_sign_off": "done"} | {status: status for status in _STATUSES},
    "aim": {aim: aim for aim in ("prevent", "detect", "mitigate")},
    "type": {type_: type_ for type_ in _TYPES},
}
_READ_FROM_THE_LIST = ("action", "owner", "due", "taken", "completed", "reasons", *_CHOICES, *ACTION_RATINGS)


def read_actions(
    cells: Cells, values: Values, hidden: dict[str, Any], listed: tuple[Cells, Values] | None
) -> list[Record]:
    """Two, where both a prevention and a detection action were typed on one line."""
    keys = [key for key in TEXT_KEYS if cells.filled(key)] or [key for key in TEXT_KEYS if cells[key]]
    keys.sort(key=lambda key: (key == "detection_action") != (hidden.get("aim") == "detect"))
    actions = [_read_action(cells, values, hidden, keys[0] if keys else "action")]
    if listed:
        _apply_list(actions[0], cells, hidden, *listed)
    actions += [_read_action(cells, values, {}, key) for key in keys[1:]]
    for action in actions:
        if action["status"] == "closed":  # signatures stay behind, so the result is provisional again
            action["status"] = "done"
    if "basis" in hidden and actions[0]["status"] == hidden["status"].replace("closed", "done"):
        actions[0]["basis"] = _read_basis(hidden["basis"])
        for factor in FACTORS:
            if actions[0].get(f"result_{factor}") not in (None, hidden.get(f"result_{factor}")):
                _rate_anew(actions[0], factor)
    return actions


def _rate_anew(action: Record, factor: str) -> None:
    """A result typed into the workbook is about the row as it has it. The import lowers the basis to that."""
    if "basis" in action:
        action["basis"]["ratings"][factor] = MAX_POINTS
        if factor == "severity":
            action["basis"].pop("effects", None)


def _read_basis(exported: Any) -> Basis:
    """It keeps an outdated result from coming back as a sound one."""
    ratings = {factor: exported["ratings"][factor] for factor in FACTORS}
    effects = {str(number): severity for number, severity in exported.get("effects", ())}
    if not all(
        type(each) is int and 0 <= each <= MAX_POINTS for each in (*ratings.values(), *effects.values())
    ):
        raise ValueError("A basis holds ratings.")
    scales = {factor: bytes.fromhex(exported["scales"][factor])[:32].hex() for factor in FACTORS}
    basis: Basis = {"ratings": ratings, "scales": scales, "words": {}}
    if "effects" in exported:
        basis["effects"] = effects
    return basis


def identify_effects(action: Record, numbers: Mapping[str, int | None]) -> None:
    """Its basis knows effects by their exported numbers. `numbers` has those by the effects' new ids."""
    if (seen := action.get("basis", {}).get("effects")) is not None:
        action["basis"]["effects"] = {
            id_: seen[str(number)] for id_, number in numbers.items() if str(number) in seen
        }


def apply_revised(
    cells: Cells, values: Values, exported: Sequence[int | None], actions: list[Record]
) -> list[Record]:
    """New ratings that were typed on the form become the result of the cause's latest action."""
    for factor, key, before in zip(FACTORS, REVISED_KEYS, exported, strict=True):
        if key not in values.table.columns or checksum(cells[key]) == checksum(before):
            continue
        for action in actions if not cells.filled(key) else ():
            action[f"result_{factor}"] = None
        if rating := values.rating(cells, key):
            actions = actions or [{"text": "", "status": "open"}]
            completed = [action for action in actions if action["status"] == "done"]
            latest = max(reversed(completed or actions), key=lambda action: action.get("completed_at") or "")
            _rate_anew(latest, factor)
            latest.update({"status": "done", f"result_{factor}": rating})
    return actions


def _read_action(cells: Cells, values: Values, hidden: dict[str, Any], text_key: str) -> Record:
    action = {name: hidden[name] for name in (*HIDDEN_FIELDS["action"], "due_text") if name in hidden}
    action = {"status": "open"} | action | {"text": cells[text_key]}
    if text_key != "action" and (text_key == "detection_action") != (action.get("aim") == "detect"):
        action["aim"] = "detect" if text_key == "detection_action" else "prevent"
    elif text_key == "prevention_action" and not hidden:
        action["aim"] = "prevent"
    action["taken"] = cells["taken"].removesuffix(hidden.get("evidence_note", ""))
    for key in ("owner", "due", "status", "completed"):
        if key in values.table.columns:
            _read_cell(action, cells, values, key, edited=_edited(cells, key, hidden.get("cells", {})))
    return action


def _apply_list(action: Record, form: Cells, hidden: dict[str, Any], cells: Cells, values: Values) -> None:
    for key in _READ_FROM_THE_LIST:
        if key not in values.table.columns or not _edited(cells, key, hidden["listed"]):
            continue
        on_form = [name for name in (TEXT_KEYS if key == "action" else [key]) if name in form.texts]
        if not any(_edited(form, name, hidden["cells"]) for name in on_form):
            _read_cell(action, cells, values, key, edited=True)
        elif checksum(cells[key]) not in [checksum(form[name]) for name in on_form]:
            values.set_aside(cells, key, "differs from the form, which was edited too and is followed")


def _edited(cells: Cells, key: str, sums: dict[str, int]) -> bool:
    return checksum(cells[key]) != sums.get(key, 0)


def _read_cell(action: Record, cells: Cells, values: Values, key: str, *, edited: bool) -> None:
    if key == "owner":
        action["owner_text"] = values.short_text(cells, key)
        action["owner"] = None if edited else action.get("owner")
    elif key == "due":
        action["due"] = date_in(cells[key])
        if not action["due"] or edited:
            action["due_text"] = "" if action["due"] else values.short_text(cells, key)
        if edited and action["due_text"]:
            values.warn(cells, key, f"“{cells[key][:60]}” is not a date for certain, so it is kept as text.")
    elif edited:
        action.update(_edited_fields(cells, values, key))


def _edited_fields(cells: Cells, values: Values, key: str) -> Record:
    if key in _CHOICES:
        choice = values.choice(cells, key, _CHOICES[key])
        return {} if choice is None else {key: choice or ("open" if key == "status" else "")}
    if key in ACTION_RATINGS:
        return {key: values.rating(cells, key)}
    if key == "completed":
        if not (day := date_in(cells[key])) and cells.filled(key):
            values.set_aside(cells, key, "is not a date for certain")
        return {"completed_at": day and f"{day}T12:00:00Z"}
    if key == "reasons":
        return {"status_reason": cells[key], "severity_reason": ""}
    return {"text" if key == "action" else key: cells[key]}
