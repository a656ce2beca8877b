"""An action as its page shows it, fact by fact, so that a stale form can be told what has changed."""

from fmea_site.dates import date_text, moment_text
from fmea_site.submissions.stale import Facts
from scales.risk import FACTORS
from worksheets.action_lists import Review
from worksheets.models.parts import ActionAim, ActionType


def facts_of(review: Review) -> Facts:
    """The gravest first: a refusal names only the first few."""
    seen, action = review.seen, review.action
    return {
        "Status": review.status_label,
        "Action": action["text"],
        "What was done": action["taken"],
        **{f"Result {factor}": action[f"result_{factor}"] for factor in FACTORS},
        **{factor.capitalize(): seen["before"][factor] for factor in FACTORS},
        "Scale set": str(review.worksheet.scale_set),
        "Failure mode": seen["failure_mode"],
        "Effects": [f"{effect['text']} (S {effect['severity'] or '–'})" for effect in seen["effects"]],
        "Cause": seen["cause"],
        "Controls": [control["text"] for control in seen["controls"]],
        "Evidence": [piece["name"] for piece in seen["evidence"]],
        "Item": " › ".join(seen["item_path"]),
        "Function": seen["function"],
        "Reason": action["status_reason"],
        "Why S is lower": action["severity_reason"],
        **{f"Target {factor}": action[f"target_{factor}"] for factor in FACTORS},
        "Owner": review.owner_name,
        "Due": date_text(action["due"]) or action["due_text"],
        "Aim": dict(ActionAim.choices).get(action["aim"]),
        "Type": dict(ActionType.choices).get(action["type"]),
        "Completed": moment_text(action["completed_at"]),
        **{f"Column “{column['title']}”": column["text"] for column in seen["custom"]},
    }
