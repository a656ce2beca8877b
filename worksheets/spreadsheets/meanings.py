"""What a column can mean. The keys are part of the REST interface."""

from scales.risk import FACTORS

MEANINGS = {
    "item": "Item or process step",
    "part_number": "Part number",
    "function": "Function",
    "requirement": "Requirement",
    "failure_mode": "Failure mode",
    "category": "Category of failure",
    "classification": "Class",
    "effect": "Effect",
    "local_effect": "Local effect",
    "next_level_effect": "Next-level effect",
    "end_effect": "End effect",
    "severity": "Severity (S)",
    "further_severity": "Further severity (the highest counts)",
    "cause": "Cause",
    "mechanism": "Mechanism",
    "prevention_control": "Prevention control",
    "occurrence": "Occurrence (O)",
    "detection_control": "Detection control",
    "detection": "Detection (D)",
    "ratings": "S, O and D in one cell",
    "rpn": "RPN (only checked)",
    "action_priority": "Action Priority (only checked)",
    "action": "Recommended action",
    "prevention_action": "Prevention action",
    "detection_action": "Detection action",
    "owner": "Owner",
    "due": "Due date",
    "owner_and_due": "Owner and due date",
    "status": "Status of the action",
    "taken": "Action taken",
    "completed": "Completion date",
    "target_severity": "Target severity",
    "target_occurrence": "Target occurrence",
    "target_detection": "Target detection",
    "revised_severity": "Revised severity",
    "revised_occurrence": "Revised occurrence",
    "revised_detection": "Revised detection",
    "revised_ratings": "Revised S, O and D in one cell",
    "revised_rpn": "Revised RPN (only checked)",
    "remarks": "Remarks",
    "custom": "Custom column",
    "ignore": "Leave out",
}

EFFECT_LEVELS = {
    "effect": "",
    "local_effect": "local",
    "next_level_effect": "next_level",
    "end_effect": "end",
}
CONTROL_KINDS = {"prevention_control": "prevention", "detection_control": "detection"}
ACTION_AIMS = {"action": "", "prevention_action": "prevent", "detection_action": "detect"}
RATINGS = tuple(f"{stage}{factor}" for stage in ("", "target_", "revised_") for factor in FACTORS)

# Our own exports work these columns out, so an import leaves them out.
NOTICE_TITLE = "Needs another look"
STANDING_TITLE = "Standing of new ratings"

# Several columns may share these. Item columns nest, from left to right.
REPEATABLE = frozenset(
    {"item", "further_severity", "remarks", "custom", "ignore", *EFFECT_LEVELS, *CONTROL_KINDS, *ACTION_AIMS}
)
