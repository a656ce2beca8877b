"""The schema of batches, undo, and what an open editor reads."""

from typing import Any

from rest_framework import serializers

from worksheets.api.feed_serializers import ChangeSerializer
from worksheets.api.serializers import record_serializer, shape
from worksheets.services.batch import MAX_OPERATIONS, TYPES
from worksheets.tree import PARENTS


def _risks(**options: Any) -> serializers.DictField:
    meaning = "By the id of a row's cause or failure mode, its values in the order of `risk_fields`."
    return serializers.DictField(child=serializers.ListField(), help_text=meaning, **options)


def _op_id() -> serializers.CharField:
    meaning = "Of your choice. An operation whose op_id was applied earlier is passed over."
    return serializers.CharField(required=False, allow_blank=True, max_length=100, help_text=meaning)


class UpdateSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    changes = ChangeSerializer(many=True, required=False)
    risks = _risks(required=False)
    reload = serializers.BooleanField(required=False, help_text="Too much has changed: read `state/` again.")


class OperationSerializer(serializers.Serializer[Any]):
    op_id = _op_id()
    op = serializers.ChoiceField(["create", "update", "delete"])
    type = serializers.ChoiceField(TYPES)
    id = serializers.UUIDField(required=False, help_text="Optional for a creation.")
    fields = serializers.DictField(
        required=False,
        help_text="As in the type's own route. A cause's `occurrence` may also be a rate: “1 in 300”.",
    )  # type: ignore[assignment]
    base = serializers.DictField(
        required=False,
        help_text="The values you saw. If one has changed: 409. "
        "With these, creating a plan for a control that has one updates that.",
    )
    base_seq = serializers.IntegerField(
        required=False, min_value=0, help_text="For a deletion: 409 if others have worked there since."
    )
    first = serializers.BooleanField(
        required=False,
        help_text="For a creation where you saw none: 409, with its id in `existing`, "
        "if the parent now has one whose text is blank or the same, or if yours is blank.",
    )


class BatchSerializer(serializers.Serializer[Any]):
    operations = serializers.ListField(child=OperationSerializer(), max_length=MAX_OPERATIONS)


class BatchOutcomeSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    ids = serializers.ListField(
        child=serializers.UUIDField(allow_null=True), help_text="Each operation's object; null if repeated."
    )
    repeated = serializers.DictField(
        child=serializers.IntegerField(allow_null=True), help_text="By op_id, the change that applied it."
    )
    update = UpdateSerializer(allow_null=True)  # type: ignore[assignment]


class UndoSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(min_value=1, help_text="The change to take back.")
    op_id = _op_id()


class UndoOutcomeSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    undone_in = serializers.IntegerField(allow_null=True, help_text="Undo this change to redo.")
    update = UpdateSerializer(allow_null=True)  # type: ignore[assignment]


class ReversibleStepSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="Post this to take the step back, or to make it again.")
    objects = serializers.ListField(child=serializers.UUIDField(), help_text="What it changed.")


class ReversibleSerializer(serializers.Serializer[Any]):
    undo = ReversibleStepSerializer(many=True, help_text="The next one to undo comes last.")
    redo = ReversibleStepSerializer(many=True)


ObjectsSerializer = shape("Objects", {type_: record_serializer(type_)(many=True) for type_ in PARENTS})


class StateSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField()
    complete = serializers.BooleanField()
    worksheet = record_serializer("worksheet")()
    scale_set = serializers.DictField()
    objects = ObjectsSerializer()
    risk_fields = serializers.ListField(child=serializers.CharField())
    risks = _risks()


class OccurrenceSerializer(serializers.Serializer[Any]):
    occurrence = serializers.IntegerField(allow_null=True)
