"""What the preview says of each way in which a copy departs from its source."""

from collections.abc import Mapping
from typing import TypedDict

from scales.risk import FACTORS


class Note(TypedDict):
    code: str
    count: int
    message: str


# By code: what is counted, in the singular and the plural, and what becomes of it.
NOTES = {
    **{
        f"{factor}_left": (
            f"{factor} rating",
            f"{factor} ratings",
            f"left blank, because the two {factor} scales differ. Rate them again in the copy",
        )
        for factor in FACTORS
    },
    "ratings_left": ("rating", "ratings", "left blank, as you asked"),
    "top_severity_unflagged": (
        "effect with a top severity",
        "effects with a top severity",
        "no longer flagged in the copy, because top severity starts at a higher rating there",
    ),
    "inherited_effects_kept": (
        "effect inherited from outside the item",
        "effects inherited from outside the item",
        "kept as the failure mode's own. The severity no longer follows the level above",
    ),
    "links_cut": (
        "link to a failure mode outside the item",
        "links to failure modes outside the item",
        "left behind. The cause itself is copied",
    ),
    "connections_cut": ("connection to an item outside", "connections to items outside", "left behind"),
    "actions_left": ("action", "actions", "left behind, as you asked"),
    "actions_reopened": (
        "completed action",
        "completed actions",
        "copied as open, without due date, result, evidence or signature",
    ),
    "decisions_left": (
        "action marked “No action needed” or “Not implemented”",
        "actions marked “No action needed” or “Not implemented”",
        "left behind, for the team to decide again",
    ),
    "owners_told": (
        "action owned by a member",
        "actions owned by members",
        "assigned to them in the copy too",
    ),
    "owners_not_members": (
        "action whose owner is not in that project",
        "actions whose owners are not in that project",
        "copied with the owner as plain text. Nobody is told",
    ),
    "attachments_copied": ("attachment", "attachments", "copied, for everyone in that project to open"),
    "attachments_left": ("attachment", "attachments", "left behind, as you asked"),
    "columns_added": ("custom column", "custom columns", "added to that worksheet"),
    "columns_matched": ("custom column", "custom columns", "merged with that worksheet's of the same title"),
    "scale_set_copied": (
        "scale set",
        "scale sets",
        "added to that project, so that the ratings keep their meaning",
    ),
    "scale_set_renamed": (
        "scale set",
        "scale sets",
        "added to that project with a number after its name, because a different set there has the same name",
    ),
    "threshold_left": ("RPN threshold", "RPN thresholds", "left behind, because the scales differ"),
    "external_ids_left": (
        "external id",
        "external ids",
        "left behind, so that a sync changes only the original",
    ),
    "waivers_left": ("waived finding", "waived findings", "open again in the copy"),
    "test_results_left": ("verification result", "verification results", "left behind"),
}


def notes_on(tally: Mapping[str, int]) -> list[Note]:
    notes: list[Note] = [
        {"code": code, "count": count, "message": f"{count:,} {one if count == 1 else many}: {fate}."}
        for code, (one, many, fate) in NOTES.items()
        if (count := tally.get(code))
    ]
    for note in notes:
        if note["code"] in ("severity_left", "ratings_left") and (flags := tally.get("top_severity_left")):
            effects = "1 effect loses its" if flags == 1 else f"{flags:,} effects lose their"
            note["message"] += f" {effects} top-severity flag."
    return notes
