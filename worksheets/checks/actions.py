"""Is each serious risk acted on, and does each action deliver?"""

from collections.abc import Iterator
from datetime import date

from scales.risk import FACTORS
from worksheets.checks.findings import Finding, extent_of, is_written, on_row, shortened
from worksheets.decisions import is_outdated
from worksheets.rows import COMPLETED, Risk, Row
from worksheets.tree import Record, Tree

UNDER_WAY = ("open", "in_progress")
UNADDRESSED = ("top_severity_unaddressed", "high_priority_unaddressed", "rpn_threshold_unaddressed")
_CHANGES_DESIGN = ("design_change", "safety_feature", "safety_device", "software")
_CHANGES_NOTHING = ("training", "inspection")
_CONFIRM = "{changes} Reopen it, or have a manager confirm it."
_OUTDATED = {
    "done": "The result of {name} no longer holds as it was given. {changes} Check it before signing.",
    "closed": f"The result of {{name}} no longer holds as it was signed. {_CONFIRM}",
    "not_implemented": f"The decision not to implement {{name}} has lapsed. {_CONFIRM}",
    "no_action_needed": f"The decision that no action is needed ({{name}}) has lapsed. {_CONFIRM}",
}
_ADVICE = "Add an action, or record why none is needed."


def calls_for_action(risk: Risk, threshold: int | None) -> bool:
    return (
        risk.top_severity or risk.action_priority == "H" or bool(threshold and (risk.rpn or 0) >= threshold)
    )


def is_pursued(action: Record) -> bool:
    return action["status"] in COMPLETED or (action["status"] in UNDER_WAY and is_written(action))


def check_risk(tree: Tree, row: Row) -> Iterator[Finding]:
    risk, threshold = row.risk, tree.header["rpn_threshold"]
    if not calls_for_action(risk, threshold) or any(_addresses(row, action) for action in row.actions):
        return
    if risk.top_severity:
        message = f"Severity {risk.severity} always needs a look. {_ADVICE}"
        yield on_row("top_severity_unaddressed", message, row)
    if risk.action_priority == "H":
        message = (
            f"S {risk.severity}, O {risk.occurrence} and D {risk.detection} are a high priority. {_ADVICE}"
        )
        yield on_row("high_priority_unaddressed", message, row)
    elif not risk.top_severity:
        message = f"{tree.scale.risk_title} {risk.rpn} reaches the threshold of {threshold}. {_ADVICE}"
        yield on_row("rpn_threshold_unaddressed", message, row)


def _addresses(row: Row, action: Record) -> bool:
    """One that was not implemented leaves the risk as it was, with no decision to accept it."""
    if action["status"] != "no_action_needed":
        return is_pursued(action)
    return bool(action["status_reason"].strip()) and not is_outdated(row.notice_of(action))


def check_bases(row: Row) -> Iterator[Finding]:
    """Do its results and decisions still hold?"""
    for action in row.actions:
        if (notice := row.notice_of(action)) and is_outdated(notice):
            name = f"“{shortened(action['text'])}”" if action["text"] else "an unnamed action"
            message = _OUTDATED[action["status"]].format(name=name, changes=notice["text"])
            yield Finding(notice["state"], message, row, "action", action, extent_of(row.risk), "status")


def check_action(row: Row, action: Record, today: date) -> Iterator[Finding]:
    if not is_pursued(action):
        return
    name = f"“{shortened(action['text'])}”" if action["text"] else "The action"

    def finding(code: str, fault: str, field: str, **more: int) -> Finding:
        return Finding(code, f"{name} {fault}.", row, "action", action, extent_of(row.risk) | more, field)

    if action["status"] in UNDER_WAY:
        if not action["owner"] and not action["owner_text"].strip():
            yield finding("action_without_owner", "has no owner", "owner")
        if not action["due"] and not action["due_text"].strip():
            yield finding("action_without_due_date", "has no due date", "due")
        if action["due"] and (due := date.fromisoformat(action["due"])) < today:
            yield finding("action_overdue", f"was due on {due.day} {due:%b %Y}", "due", due=due.toordinal())
    elif missed := dict(_missed_targets(row.risk, action)):
        words = (f"{factor} at {now} (target {action[f'target_{factor}']})" for factor, now in missed.items())
        gaps = {f"{factor}_short_by": now - action[f"target_{factor}"] for factor, now in missed.items()}
        yield finding("action_short_of_target", f"leaves {' and '.join(words)}", "status", **gaps)

    severity = row.risk.severity
    if severity and action["status"] in COMPLETED and action.get("basis"):
        severity = min(severity, action["basis"]["ratings"]["severity"])  # it has not lowered a later rise
    lowered_to = action["result_severity" if action["status"] in COMPLETED else "target_severity"]
    if severity and lowered_to and lowered_to < severity and not _changes_design(action):
        verb = "lowers" if action["status"] in COMPLETED else "aims to lower"
        fault = f"{verb} severity from {severity} to {lowered_to}, but is no change of design or process"
        yield finding(
            "severity_lowered_without_design_change", fault, "type", lowered_by=severity - lowered_to
        )


def _missed_targets(risk: Risk, action: Record) -> Iterator[tuple[str, int]]:
    """A target that another action has since reached is not missed."""
    for factor in FACTORS:
        standing = getattr(risk, f"revised_{factor}") or getattr(risk, factor)
        best = min(filter(None, [action[f"result_{factor}"], standing]), default=0)
        if (target := action[f"target_{factor}"]) and best > target:
            yield factor, best


def _changes_design(action: Record) -> bool:
    explained = bool(action["severity_reason"].strip()) and action["type"] not in _CHANGES_NOTHING
    return explained or action["type"] in _CHANGES_DESIGN
