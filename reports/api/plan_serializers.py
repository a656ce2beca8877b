"""The shapes of the answers on maintenance, criticality and the two plans."""

from typing import Any

from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    IntegerField,
    ListField,
    UUIDField,
)

from reports.api.serializers import Shape
from scales.criticality import CATEGORIES
from worksheets.api.serializers import editable_fields_of, shape
from worksheets.models.parts import ControlKind, ProbabilityLevel, Strategy

ITEM_RATE_FIELDS = ("failure_rate", "rate_unit", "operating_time")
MODE_FIELDS = ("severity_category", "mode_ratio", "effect_probability", "probability_level")
CONTROL_PLAN_FIELDS = (
    *("machine", "product_characteristic", "process_characteristic", "specification"),
    *("measurement_technique", "sample_size", "frequency", "reaction_plan"),
)
VERIFICATION_FIELDS = ("acceptance_criterion", "responsible", "date", "outcome", "result")


def _text(meaning: str = "") -> CharField:
    return CharField(allow_blank=True, help_text=meaning)


def _exact(meaning: str, *, null: bool = True) -> CharField:
    return CharField(allow_null=null, help_text=f"{meaning} A decimal, as text.")


def _stored(type_: str, names: tuple[str, ...]) -> Any:
    fields = editable_fields_of(type_, required=True)
    return shape(f"Stored{names[0].title()}", {name: fields[name] for name in names})


class ItemPlace(Shape):
    item = _text("Its name.")
    item_id = UUIDField()
    item_path = ListField(child=_text())


class MaintenanceEntrySerializer(ItemPlace):
    rpn = IntegerField(allow_null=True, help_text="The highest of its own rows.")
    strategy = ChoiceField(Strategy.values, allow_null=True, help_text="The team's, or else the suggested.")
    suggested = ChoiceField(
        Strategy.values, allow_null=True, help_text="Null if unrated with no top severity."
    )
    overruled = BooleanField()
    reason = _text()
    task = _text()
    interval = _text()
    severity = IntegerField(allow_null=True, help_text="The highest.")
    top_severity = BooleanField()
    unrated = IntegerField(help_text="How many of its rows are.")


class MaintenanceSerializer(Shape):
    seq = IntegerField()
    condition_based_from_rpn = IntegerField()
    periodic_from_rpn = IntegerField()
    entries = MaintenanceEntrySerializer(many=True)


class ModeCriticalitySerializer(_stored("failure_mode", MODE_FIELDS)):  # type: ignore[misc]
    failure_mode = _text()
    failure_mode_id = UUIDField()
    mode_criticality = _exact("Cm; null while a factor is missing.")


class CategoryCriticalitySerializer(Shape):
    severity_category = ChoiceField(CATEGORIES)
    item_criticality = _exact("Cr.", null=False)
    complete = BooleanField(help_text="False while one of its modes has no Cm, or any has no category.")


class CriticalityEntrySerializer(ItemPlace, _stored("item", ITEM_RATE_FIELDS)):  # type: ignore[misc]
    mode_ratio_total = _exact("The sum of its modes' α, which should be 1.")
    categories = CategoryCriticalitySerializer(many=True)
    failure_modes = ModeCriticalitySerializer(many=True)


class CriticalityCellSerializer(Shape):
    severity_category = ChoiceField(CATEGORIES)
    criticality_from = _exact("Its modes' Cm is from this to under ten times this; null for a level.")
    probability_level = ChoiceField(ProbabilityLevel.values, allow_null=True)
    failure_mode_ids = ListField(child=UUIDField())


class CriticalitySerializer(Shape):
    seq = IntegerField()
    entries = CriticalityEntrySerializer(many=True)
    matrix = CriticalityCellSerializer(many=True, help_text="The cells that hold any mode.")
    unplaced = IntegerField(help_text="How many modes are in no cell.")


class PlannedControl(ItemPlace):
    requirement = _text()
    failure_mode = _text()
    classification = _text()
    cause = _text()
    control = _text("The control method, or the test.")
    kind = ChoiceField(ControlKind.values)
    function_id = UUIDField()
    failure_mode_id = UUIDField()
    cause_id = UUIDField()
    control_id = UUIDField()
    plan_id = UUIDField(allow_null=True, help_text="Null until one is posted to `plans/`.")


class ControlPlanEntrySerializer(PlannedControl, _stored("plan", CONTROL_PLAN_FIELDS)):  # type: ignore[misc]
    pass


class ControlPlanSerializer(Shape):
    seq = IntegerField()
    entries = ControlPlanEntrySerializer(many=True)


class VerificationEntrySerializer(PlannedControl, _stored("plan", VERIFICATION_FIELDS)):  # type: ignore[misc]
    pass


class VerificationPlanSerializer(Shape):
    seq = IntegerField()
    entries = VerificationEntrySerializer(many=True)
