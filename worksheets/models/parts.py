"""What a worksheet is made of. Only the write path (services/edit.py) writes these tables.

A field added here is checked, logged, served and frozen in revisions with no further code.
Fields with `editable=False` are set by services, never directly by a request.
"""

from typing import Any, ClassVar

from django.db import models

from fmea_site.accounts.models import User
from fmea_site.values import SHORT_TEXT, new_uuid
from scales.risk import FACTORS, MAX_POINTS
from worksheets.models.worksheet import Worksheet, long_text, one_of, origin, short_text


def rating(**options: Any) -> "models.PositiveSmallIntegerField[int | None, int | None]":
    return models.PositiveSmallIntegerField(null=True, blank=True, **options)


def choice(
    choices: type[models.TextChoices], default: str = "", **options: Any
) -> "models.CharField[str, str]":
    return models.CharField(max_length=20, choices=choices, default=default, blank=not default, **options)


def member(**options: Any) -> "models.ForeignKey[User | None, User | None]":
    """Keyed by email, which is how the API and the log name a person."""
    return models.ForeignKey(
        User, models.PROTECT, to_field="email", null=True, blank=True, related_name="+", **options
    )


def exact_number(help_text: str) -> "models.CharField[str, str]":
    """A decimal kept as text, since the log may hold no floats. Blank when not known."""
    return models.CharField(max_length=40, blank=True, default="", help_text=help_text)


def waivers() -> "models.JSONField[Any, Any]":
    return models.JSONField(
        null=True, blank=True, editable=False, help_text="Waived review findings, by key."
    )


def on_scale(model: str, *fields: str) -> list[models.CheckConstraint]:
    return [
        models.CheckConstraint(
            condition=models.Q(**{f"{name}__range": (1, MAX_POINTS)}), name=f"{model}_{name}_on_scale"
        )
        for name in fields
    ]


class Part(models.Model):
    id = models.UUIDField(primary_key=True, default=new_uuid, editable=False)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="+", editable=False)
    position = models.TextField(editable=False, help_text="Siblings sort by this, byte by byte.")
    version = models.PositiveBigIntegerField(editable=False, help_text="The seq of the last change to it.")
    created_seq = models.PositiveBigIntegerField(
        editable=False, help_text="The seq of the change that made it."
    )
    external_id = short_text("What another tool calls it. Unique among the worksheet's objects of this type.")
    source = models.CharField(
        max_length=SHORT_TEXT,
        default="",
        blank=True,
        editable=False,
        help_text="The sync source that made it.",
    )
    custom = models.JSONField(default=dict, blank=True, help_text="Text by custom column key.")

    class Meta:
        abstract = True
        constraints: ClassVar[list[models.BaseConstraint]] = [
            models.UniqueConstraint(
                fields=["external_id", "worksheet"],
                condition=~models.Q(external_id=""),
                name="%(class)s_external_id",
            )
        ]

    def __str__(self) -> str:
        return str(getattr(self, "text", None) or getattr(self, "name", ""))


class ItemLevel(models.TextChoices):
    SYSTEM = "system"
    SUBSYSTEM = "subsystem"
    ASSEMBLY = "assembly"
    SUBASSEMBLY = "subassembly"
    COMPONENT = "component"
    PART = "part"
    FUNCTION = "function"
    SUB_FUNCTION = "sub_function", "Sub-function"
    PROCESS = "process"
    STEP = "step"
    WORK_ELEMENT = "work_element", "Work element"


class Screening(models.TextChoices):
    INTOLERABLE = "intolerable", "Its failure is intolerable"
    TOLERABLE = "tolerable", "Its failure is tolerable"


class Strategy(models.TextChoices):
    CONDITION_BASED = "condition_based", "Condition-based"
    PERIODIC = "periodic"
    RUN_TO_FAILURE = "run_to_failure", "Run to failure"


class RateUnit(models.TextChoices):
    PER_HOUR = "per_hour", "Per hour"
    PER_MILLION_HOURS = "per_million_hours", "Per million hours"
    FIT = "fit", "Per billion hours (FIT)"
    PER_YEAR = "per_year", "Per year"
    PER_CYCLE = "per_cycle", "Per cycle"


class Item(Part):
    parent = models.ForeignKey("self", models.CASCADE, null=True, blank=True, related_name="children")
    name = long_text()
    level = choice(ItemLevel)
    part_number = short_text()
    description = long_text()
    outside_boundary = models.BooleanField(
        default=False, help_text="It is only a neighbour in the block diagram."
    )
    screening = choice(Screening, help_text="Blank until the team has asked.")
    screening_reason = long_text()
    copied_from = origin()

    maintenance_strategy = choice(Strategy, help_text="Overrules the suggested strategy.")
    maintenance_reason = long_text()
    maintenance_task = long_text()
    maintenance_interval = short_text()

    failure_rate = exact_number("λp, in `rate_unit`.")
    rate_unit = choice(RateUnit, RateUnit.PER_HOUR)
    operating_time = exact_number("t, in hours, or in cycles for a rate per cycle.")
    waivers = waivers()

    class Meta:
        constraints = [
            *Part.Meta.constraints,
            one_of("level", ["", *ItemLevel.values], name="item_level_known"),
            models.CheckConstraint(condition=~models.Q(parent=models.F("id")), name="item_not_inside_itself"),
        ]


class Function(Part):
    item = models.ForeignKey(Item, models.CASCADE, related_name="functions")
    text = long_text()
    requirement = long_text()


class SeverityCategory(models.TextChoices):
    CATASTROPHIC = "I", "I Catastrophic"
    CRITICAL = "II", "II Critical"
    MARGINAL = "III", "III Marginal"
    MINOR = "IV", "IV Minor"


class ProbabilityLevel(models.TextChoices):
    FREQUENT = "A", "A Frequent"
    PROBABLE = "B", "B Reasonably probable"
    OCCASIONAL = "C", "C Occasional"
    REMOTE = "D", "D Remote"
    UNLIKELY = "E", "E Extremely unlikely"


class FailureMode(Part):
    function = models.ForeignKey(Function, models.CASCADE, related_name="failure_modes")
    text = long_text()
    category = short_text("Electrical, mechanical, user error and so on.")
    classification = short_text("The team's symbol for a special characteristic.")

    mode_ratio = exact_number("α: the share of the item's failures that are of this mode, from 0 to 1.")
    effect_probability = exact_number("β: the chance that the mode has its effect, from 0 to 1.")
    severity_category = choice(SeverityCategory)
    probability_level = choice(ProbabilityLevel, help_text="Stands in where there is no failure rate.")
    waivers = waivers()


class EffectLevel(models.TextChoices):
    LOCAL = "local"
    NEXT_LEVEL = "next_level", "Next level"
    END = "end"


class Effect(Part):
    failure_mode = models.ForeignKey(FailureMode, models.CASCADE, related_name="effects")
    text = long_text()
    severity = rating()
    level = choice(EffectLevel)

    class Meta:
        constraints = [
            *Part.Meta.constraints,
            *on_scale("effect", "severity"),
            one_of("level", ["", *EffectLevel.values], name="effect_level_known"),
        ]


class Cause(Part):
    failure_mode = models.ForeignKey(FailureMode, models.CASCADE, related_name="causes")
    text = long_text()
    mechanism = short_text("Yield, creep, fatigue and so on.")
    occurrence = rating()
    detection = rating()
    effects = models.JSONField(
        null=True,
        blank=True,
        help_text="Null for all of the mode's effects, or the ids of exactly those it leads to.",
    )
    remarks = long_text()
    waivers = waivers()

    class Meta:
        constraints = [*Part.Meta.constraints, *on_scale("cause", "occurrence", "detection")]


class ControlKind(models.TextChoices):
    PREVENTION = "prevention", "Prevents the cause"
    DETECTION = "detection", "Detects the cause"
    MODE_DETECTION = "mode_detection", "Detects the failure mode"


class Control(Part):
    cause = models.ForeignKey(Cause, models.CASCADE, related_name="controls")
    kind = choice(ControlKind, ControlKind.PREVENTION)
    text = long_text()
    error_proofing = models.BooleanField(default=False)

    class Meta:
        constraints = [*Part.Meta.constraints, one_of("kind", ControlKind.values, name="control_kind_known")]


class ActionStatus(models.TextChoices):
    OPEN = "open"
    IN_PROGRESS = "in_progress", "In progress"
    DONE = "done", "Awaiting sign-off"
    CLOSED = "closed"
    NOT_IMPLEMENTED = "not_implemented", "Not implemented"
    NO_ACTION_NEEDED = "no_action_needed", "No action needed"


class ActionAim(models.TextChoices):
    PREVENT = "prevent"
    DETECT = "detect"
    MITIGATE = "mitigate"


class ActionType(models.TextChoices):
    DESIGN_CHANGE = "design_change", "Design change"
    SAFETY_FEATURE = "safety_feature", "Safety feature"
    SAFETY_DEVICE = "safety_device", "Safety device"
    WARNING_DEVICE = "warning_device", "Warning device"
    SOFTWARE = "software"
    PROCEDURE = "procedure"
    TRAINING = "training"
    INSPECTION = "inspection"


class Action(Part):
    cause = models.ForeignKey(Cause, models.CASCADE, related_name="actions")
    text = long_text()
    owner = member(db_index=False, help_text="A member's email.")
    owner_text = short_text("An owner who is not a member.")
    due = models.DateField(null=True, blank=True)
    due_text = short_text("A due date that is not a date, such as Q3.")
    aim = choice(ActionAim)
    type = choice(ActionType)
    target_severity = rating()
    target_occurrence = rating()
    target_detection = rating()

    status = choice(ActionStatus, ActionStatus.OPEN)
    status_reason = models.TextField(
        default="", blank=True, editable=False, help_text="Why it has this status."
    )
    taken = models.TextField(default="", blank=True, editable=False, help_text="What was done.")
    result_severity = rating(editable=False)
    result_occurrence = rating(editable=False)
    result_detection = rating(editable=False)
    severity_reason = models.TextField(
        default="",
        blank=True,
        editable=False,
        help_text="The change of design or process behind a lower severity.",
    )
    completed_by = member(editable=False)
    owner_when_completed = member(
        editable=False, db_index=False, help_text="Who owned it when it was completed."
    )
    completed_at = models.DateTimeField(null=True, blank=True, editable=False)
    signed_ratings = models.JSONField(
        null=True,
        blank=True,
        editable=False,
        help_text="The cause's S, O and D when the action was signed off.",
    )
    basis = models.JSONField(
        null=True,
        blank=True,
        editable=False,
        help_text="The row's ratings, scales and words when it was last completed, signed or dropped.",
    )
    adoption = models.JSONField(
        null=True,
        blank=True,
        editable=False,
        help_text="Once the cause has taken the result's ratings: its S, O and D `before` and `after`.",
    )
    # Derived, and so not in the log. It lets a list find these actions without reading every worksheet.
    outdated = models.BooleanField(db_default=False, editable=False)

    class Meta:
        indexes = [
            models.Index(fields=["owner", "status", "due"]),
            models.Index(fields=["worksheet", "status"]),
            models.Index(fields=["worksheet"], condition=models.Q(outdated=True), name="outdated_actions"),
        ]
        constraints = [
            *Part.Meta.constraints,
            *on_scale(
                "action", *(f"{stage}_{factor}" for stage in ("target", "result") for factor in FACTORS)
            ),
            one_of("status", ActionStatus.values, name="action_status_known"),
            one_of("aim", ["", *ActionAim.values], name="action_aim_known"),
            one_of("type", ["", *ActionType.values], name="action_type_known"),
        ]


class Document(Part):
    """A link, or a stored file."""

    name = short_text()
    url = models.CharField(max_length=2000, default="", blank=True, editable=False)
    file = models.CharField(
        max_length=200, default="", blank=True, editable=False, help_text="Its name in storage."
    )
    size = models.PositiveBigIntegerField(null=True, blank=True, editable=False)
    sha256 = models.CharField(max_length=64, default="", blank=True, editable=False)

    class Meta(Part.Meta):
        abstract = True


class Evidence(Document):
    """Shows that an action was taken."""

    action = models.ForeignKey(Action, models.CASCADE, related_name="evidence")
