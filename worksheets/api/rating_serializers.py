"""The schema of blind rating. These serializers only describe: the services check what comes in."""

from functools import partial
from typing import Any

from rest_framework import serializers

from fmea_site.accounts.models import Discipline
from scales.risk import FACTORS, MAX_POINTS
from worksheets.models.rating import MAX_TITLE, RoundStatus
from worksheets.services.rating.agreement import MAX_REASON
from worksheets.services.rating.holding import MAX_ROWS

_rating = partial(serializers.IntegerField, min_value=1, max_value=MAX_POINTS, allow_null=True)
_text = partial(serializers.CharField, allow_blank=True)
_discipline = partial(serializers.ChoiceField, Discipline.values, allow_blank=True)


def _texts() -> serializers.ListField:
    return serializers.ListField(child=_text())


def _factors(**options: Any) -> serializers.ListField:
    return serializers.ListField(
        child=serializers.ChoiceField(FACTORS), min_length=1, max_length=3, **options
    )


class ThreeRatings(serializers.Serializer[Any]):
    severity = _rating()
    occurrence = _rating()
    detection = _rating()


class NewRatingRoundSerializer(serializers.Serializer[Any]):
    worksheet = serializers.UUIDField()
    rows = serializers.ListField(
        child=serializers.UUIDField(),
        min_length=1,
        max_length=MAX_ROWS,
        help_text="The ids of causes, or of failure modes for their severity alone.",
    )
    factors = _factors(required=False, help_text="By default, all that the scale set has.")
    title = _text(required=False, max_length=MAX_TITLE)


class FacilitatorSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    name = serializers.CharField()


class ListedRatingRoundSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    worksheet = serializers.UUIDField(source="worksheet_id")
    title = serializers.CharField()
    status = serializers.ChoiceField(RoundStatus.values)
    facilitator = FacilitatorSerializer()
    scale_set = serializers.UUIDField(source="scale_set_id", help_text="It holds the criteria to vote by.")
    factors = _factors()
    opened_at = serializers.DateTimeField()


class RoundRowSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    item_path = _texts()
    function = _text()
    failure_mode = _text()
    effects = _texts()
    cause = _text(allow_null=True)
    prevention_controls = _texts()
    detection_controls = _texts()
    factors = _factors(help_text="What is asked of this row.")
    severity_group = serializers.UUIDField(help_text="Rows with the same effects share one severity vote.")


class TurnoutSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    discipline = _discipline()
    rows_done = serializers.IntegerField()


class RatingRoundSerializer(ListedRatingRoundSerializer):
    rows = RoundRowSerializer(many=True, help_text="As they read when the round was opened.")
    turnout = TurnoutSerializer(many=True, help_text="How far each member has come. Empty once voting ends.")


class RowRatingsSerializer(serializers.Serializer[Any]):
    row = serializers.UUIDField()
    severity = _rating(required=False)
    occurrence = _rating(required=False)
    detection = _rating(required=False)


class BallotSerializer(serializers.Serializer[Any]):
    votes = serializers.ListField(child=RowRatingsSerializer(), max_length=MAX_ROWS)


class AgreementSerializer(serializers.Serializer[Any]):
    ratings = serializers.ListField(
        child=RowRatingsSerializer(),
        min_length=1,
        max_length=MAX_ROWS,
        help_text="A row that states no factor takes the proposed ones. A null factor stays as it is.",
    )
    reason = _text(required=False, max_length=MAX_REASON)
    confirmation = serializers.CharField(required=False, help_text="From a 409 with the code `unconfirmed`.")


class ParticipantSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    email = serializers.CharField()
    discipline = _discipline()


class VoteSerializer(ParticipantSerializer, ThreeRatings):
    rpn = serializers.IntegerField(allow_null=True, help_text="Factors not asked are the row's own.")


class VoteSummarySerializer(serializers.Serializer[Any]):
    low = serializers.IntegerField()
    high = serializers.IntegerField()
    spread = serializers.IntegerField()
    median = serializers.FloatField()
    proposed = serializers.IntegerField(help_text="The median, rounded up.")


class AgreedSerializer(ThreeRatings):
    reason = _text()
    name = serializers.CharField(help_text="Who recorded it.")
    at = serializers.DateTimeField()
    changed = _text(help_text="What had been reworded between the vote and the agreement.")


class AgreedSeveritySerializer(serializers.Serializer[Any]):
    severity = serializers.IntegerField()
    row = serializers.UUIDField(help_text="The row that it was agreed on.")
    row_name = serializers.CharField()
    name = serializers.CharField(help_text="Who recorded it.")
    at = serializers.DateTimeField()


class RewordingSerializer(serializers.Serializer[Any]):
    part = serializers.CharField(help_text="item, function, failure_mode, effects, cause or controls.")
    before = _text(help_text="On the ballot.")
    after = _text()


class SeveritySourceSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    text = _text()
    severity = _rating()
    inherited = serializers.BooleanField(help_text="It belongs to a failure mode further up the net.")
    on_ballot = serializers.BooleanField(help_text="An agreed severity changes no other effect.")


class ProposedRatingsSerializer(ThreeRatings):
    pass


class CurrentRatingsSerializer(ThreeRatings):
    rpn = serializers.IntegerField(allow_null=True)
    effects = SeveritySourceSerializer(many=True, help_text="Those that the severity is the highest of.")
    shared_with = serializers.IntegerField(help_text="The mode's other causes that lead to any of them.")
    reworded = RewordingSerializer(many=True, help_text="Since the round was opened.")
    raised = _text(help_text="In words, the ratings that were raised outside the round since then.")
    factors = serializers.ListField(
        child=serializers.ChoiceField(FACTORS), help_text="Those that can be agreed."
    )
    proposed = ProposedRatingsSerializer(help_text="What accepting the medians would write.")
    notes = serializers.ListField(child=serializers.CharField(), help_text="Why a median is not proposed.")


class RowResultSerializer(RoundRowSerializer):
    votes = VoteSerializer(many=True)
    severity = VoteSummarySerializer(allow_null=True)
    occurrence = VoteSummarySerializer(allow_null=True)
    detection = VoteSummarySerializer(allow_null=True)
    spread = serializers.IntegerField(allow_null=True, help_text="The widest of the factors' spreads.")
    proposed_rpn = serializers.IntegerField(allow_null=True)
    agreed = AgreedSerializer(allow_null=True)
    agreed_severity = AgreedSeveritySerializer(
        allow_null=True, help_text="On this row, or one that shares it."
    )
    current = CurrentRatingsSerializer(allow_null=True, help_text="In the worksheet now; null if deleted.")


class RoundResultsSerializer(serializers.Serializer[Any]):
    revealed_at = serializers.DateTimeField()
    participants = ParticipantSerializer(many=True)
    rows = RowResultSerializer(many=True, help_text="The widest disagreement first.")
