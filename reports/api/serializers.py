"""The shapes of the analysis API's answers."""

from rest_framework import serializers
from rest_framework.serializers import BooleanField, CharField, DateTimeField, IntegerField, UUIDField

from reports.analysis.ranking import GROUPINGS, PARETO_STAGES

Shape = serializers.Serializer[object]


class ParetoEntrySerializer(Shape):
    rank = IntegerField()
    id = UUIDField(allow_null=True, help_text="The cause, failure mode or item. Null by category.")
    category = CharField(allow_null=True, allow_blank=True, help_text="Null unless by category.")
    label = CharField()  # type: ignore[assignment]
    within = CharField(allow_blank=True, help_text="What it belongs to, to tell equal labels apart.")
    rpn = IntegerField(help_text="The sum over its rows.")
    cumulative_percent = serializers.FloatField()
    vital = BooleanField()
    highest_severity = IntegerField()
    row_ids = serializers.ListField(child=UUIDField())


class ParetoSerializer(Shape):
    seq = IntegerField()
    by = serializers.ChoiceField(list(GROUPINGS))
    cutoff = serializers.FloatField()
    stage = serializers.ChoiceField(list(PARETO_STAGES))
    total = IntegerField()
    unrated = IntegerField(help_text="How many rows are left out.")
    entries = ParetoEntrySerializer(many=True)


class PriorityCountsSerializer(Shape):
    H = IntegerField()
    M = IntegerField()
    L = IntegerField()


class StageTotalsSerializer(Shape):
    total = IntegerField(help_text="The sum of the RPNs of the rated rows.")
    highest = IntegerField(allow_null=True)
    top_severities = IntegerField(help_text="Rows with one, and modes with one that no cause leads to.")
    priorities = PriorityCountsSerializer(allow_null=True, help_text="Null on a scale with no priority.")


class RiskTotalsSerializer(Shape):
    rows = IntegerField()
    rated = IntegerField()
    unrated = IntegerField()
    provisional = IntegerField(help_text="Rows whose revised ratings await sign-off, or are outdated.")
    outdated = IntegerField(help_text="Rows with an outdated result or decision.")
    original = StageTotalsSerializer()
    target = StageTotalsSerializer()
    expected = StageTotalsSerializer(help_text="By the revised ratings, signed or not.")
    achieved = StageTotalsSerializer(help_text="By signed results that are not outdated.")


class MatrixCellSerializer(Shape):
    severity = IntegerField()
    occurrence = IntegerField()
    rows = IntegerField()
    highest_priority = CharField(allow_null=True)
    top_severity = BooleanField()


class RiskMatrixSerializer(Shape):
    before = MatrixCellSerializer(many=True)
    after = MatrixCellSerializer(many=True, help_text="As achieved.")
    expected = MatrixCellSerializer(many=True)


class RowDigestSerializer(Shape):
    id = UUIDField()
    item = CharField()
    failure_mode = CharField(allow_blank=True)
    effect = CharField(allow_blank=True, help_text="The most severe.")
    cause = CharField(allow_blank=True)
    severity = IntegerField(allow_null=True)
    occurrence = IntegerField(allow_null=True)
    detection = IntegerField(allow_null=True)
    rpn = IntegerField(allow_null=True)
    action_priority = CharField(allow_null=True)
    top_severity = BooleanField()
    target_rpn = IntegerField(allow_null=True)
    revised_rpn = IntegerField(allow_null=True)
    revised_confirmed = BooleanField()
    achieved_rpn = IntegerField(allow_null=True)
    result_outdated = BooleanField()
    decision_outdated = BooleanField()
    has_cause = BooleanField()
    actions = IntegerField(help_text="How many it has.")


class ActionCountsSerializer(Shape):
    total = IntegerField()
    open = IntegerField(help_text="Open or in progress.")
    overdue = IntegerField(help_text="Among the open.")
    unsigned = IntegerField()
    closed = IntegerField()
    dropped = IntegerField(help_text="Not implemented, or no action needed.")


class AnalysisSerializer(Shape):
    seq = IntegerField()
    totals = RiskTotalsSerializer()
    matrix = RiskMatrixSerializer()
    top_severities = RowDigestSerializer(many=True)
    acted_on = RowDigestSerializer(many=True, help_text="The rows with a target or a result.")
    actions = ActionCountsSerializer()


class RevisionPointSerializer(Shape):
    id = UUIDField()
    name = CharField()
    at = DateTimeField()
    totals = RiskTotalsSerializer(allow_null=True, help_text="Null until a worker has read it: ask again.")


class SignOffPointSerializer(Shape):
    signature = UUIDField()
    at = DateTimeField()
    signer_name = CharField()
    cause_id = UUIDField()
    label = CharField(allow_blank=True)  # type: ignore[assignment]
    rpn_before = IntegerField(allow_null=True)
    rpn_after = IntegerField(allow_null=True)
    removed_so_far = IntegerField(help_text="By this sign-off and all before it.")
    outdated = BooleanField(help_text="Then it has removed nothing, and `rpn_after` no longer holds.")
    changed = BooleanField(help_text="The row has changed since the action was last signed.")
    confirmation = BooleanField(help_text="It confirms a result that had been signed before.")


class RiskHistorySerializer(Shape):
    seq = IntegerField()
    now = RiskTotalsSerializer()
    revisions = RevisionPointSerializer(many=True)
    sign_offs = SignOffPointSerializer(many=True)


class WorksheetOverviewSerializer(Shape):
    worksheet = UUIDField()
    title = CharField()
    number = CharField(allow_blank=True)
    rows = IntegerField()
    unrated = IntegerField()
    top_severities = IntegerField()
    high_priorities = IntegerField(allow_null=True, help_text="Null on a scale with no priority.")
    high_priorities_after_actions = IntegerField(allow_null=True, help_text="As achieved.")
    high_priorities_expected = IntegerField(allow_null=True)
    outdated = IntegerField(help_text="Rows with an outdated result or decision.")
    open_actions = IntegerField()
    overdue_actions = IntegerField()
    unsigned_actions = IntegerField()
