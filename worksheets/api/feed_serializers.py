"""The schema of a worksheet's rows and of its change feed."""

from typing import Any

from rest_framework import serializers

from worksheets.decisions import TITLES
from worksheets.models.parts import ActionStatus, ControlKind


def _text_or_null() -> serializers.CharField:
    return serializers.CharField(allow_null=True)


def _number_or_null() -> serializers.IntegerField:
    return serializers.IntegerField(allow_null=True)


def _priority() -> serializers.ChoiceField:
    return serializers.ChoiceField(["H", "M", "L"], allow_null=True)


class RowControlSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(ControlKind.values)
    text = serializers.CharField()


class RowActionSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    text = serializers.CharField()
    owner = _text_or_null()
    owner_text = serializers.CharField()
    due = serializers.DateField(allow_null=True)
    due_text = serializers.CharField()
    status = serializers.ChoiceField(ActionStatus.values)
    taken = serializers.CharField()


class NoticeSerializer(serializers.Serializer[Any]):
    """Why an action needs another look."""

    state = serializers.ChoiceField(list(TITLES))
    title = serializers.CharField()
    text = serializers.CharField(help_text="What has changed since the decision.")


class RowSerializer(serializers.Serializer[Any]):
    """One cause, or a failure mode, function or item with nothing below it yet."""

    id = serializers.UUIDField(help_text="That of its lowest object.")
    item_path = serializers.ListField(child=serializers.CharField())
    function = _text_or_null()
    failure_mode = _text_or_null()
    effects = serializers.ListField(child=serializers.CharField())
    effects_without_cause = serializers.ListField(
        child=serializers.CharField(),
        help_text="On a failure mode's last row: its effects that are in no row.",
    )
    cause = _text_or_null()
    severity = _number_or_null()
    occurrence = _number_or_null()
    detection = _number_or_null()
    rpn = _number_or_null()
    action_priority = _priority()
    top_severity = serializers.BooleanField()
    revised_severity = _number_or_null()
    revised_occurrence = _number_or_null()
    revised_detection = _number_or_null()
    revised_rpn = _number_or_null()
    revised_action_priority = _priority()
    revised_confirmed = serializers.BooleanField(
        help_text="Every result in the revised RPN is signed off, and not outdated."
    )
    target_action_priority = _priority()
    achieved_severity = _number_or_null()
    achieved_occurrence = _number_or_null()
    achieved_detection = _number_or_null()
    achieved_rpn = serializers.IntegerField(
        allow_null=True, help_text="From signed results that are not outdated."
    )
    achieved_action_priority = _priority()
    result_outdated = serializers.BooleanField()
    decision_outdated = serializers.BooleanField()
    notices = serializers.DictField(
        child=NoticeSerializer(), allow_null=True, help_text="By the action's id."
    )
    severity_without_cause = serializers.IntegerField(
        allow_null=True, help_text="The highest among the failure mode's effects that no cause leads to."
    )
    requirement = _text_or_null()
    category = _text_or_null()
    classification = _text_or_null()
    remarks = _text_or_null()
    controls = RowControlSerializer(many=True)
    actions = RowActionSerializer(many=True)
    item_id = serializers.UUIDField()
    function_id = serializers.UUIDField(allow_null=True)
    failure_mode_id = serializers.UUIDField(allow_null=True)
    cause_id = serializers.UUIDField(allow_null=True)


class RowPageSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="The change that these rows stand at.")
    count = serializers.IntegerField(help_text="Of all pages.")
    next = _text_or_null()
    results = RowSerializer(many=True)


class ChangeUserSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    name = serializers.CharField()
    email = serializers.CharField()


class ChangeEntrySerializer(serializers.Serializer[Any]):
    """An update holds the fields that changed; a creation or deletion, the whole object."""

    op = serializers.ChoiceField(["create", "update", "delete", "note"])
    type = serializers.CharField()
    id = serializers.UUIDField()
    label = serializers.CharField()  # type: ignore[assignment]
    before = serializers.DictField(allow_null=True)
    after = serializers.DictField(allow_null=True)


class ChangeSerializer(serializers.Serializer[Any]):
    """One transaction on one worksheet."""

    format = serializers.IntegerField()
    worksheet = serializers.UUIDField()
    seq = serializers.IntegerField()
    at = serializers.DateTimeField()
    user = ChangeUserSerializer()
    token = serializers.CharField(allow_null=True, help_text="The name of the API token that was used.")
    via = serializers.CharField(help_text="browser, api, sync, import and so on.")
    entries = ChangeEntrySerializer(many=True)
    previous_hash = serializers.CharField()
    hash = serializers.CharField(required=False, help_text="Always there in the change feed.")


class ChangePageSerializer(serializers.Serializer[Any]):
    seq = serializers.IntegerField(help_text="The worksheet's last change.")
    next = _text_or_null()
    results = ChangeSerializer(many=True)
