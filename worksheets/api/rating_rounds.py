"""Blind rating. Until the reveal, the only votes that any of these routes gives are the caller's own."""

from typing import Any
from uuid import UUID

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import routers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.access import Actor
from fmea_site.rest.views import ApiViewSet
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_choice, clean_id, refuse_unknown
from worksheets.api import rating_serializers as shapes
from worksheets.models.rating import RatingRound, RoundStatus
from worksheets.rating.results import results_of, with_current
from worksheets.rating.selectors import get_round, rounds_of
from worksheets.services.rating import agreement, ballots, rounds


@extend_schema(tags=["review"])
class RatingRoundViewSet(ApiViewSet):
    queryset = RatingRound.objects.none()
    serializer_class = shapes.RatingRoundSerializer
    filter_backends = ()

    @extend_schema(
        summary="List rating rounds",
        parameters=[OpenApiParameter("worksheet", UUID), OpenApiParameter("status", enum=RoundStatus.values)],
        responses=shapes.ListedRatingRoundSerializer(many=True),
    )
    def list(self, request: Request) -> Response:
        found, asked = rounds_of(self.actor).defer("rows", "bases"), request.query_params
        if "worksheet" in asked:
            found = found.filter(worksheet__pk=clean_id(asked["worksheet"], field="worksheet"))
        if "status" in asked:
            found = found.filter(
                status=clean_choice(asked["status"], field="status", choices=RoundStatus.values)
            )
        page = self.paginate_queryset(found)
        return self.get_paginated_response(shapes.ListedRatingRoundSerializer(page, many=True).data)

    @extend_schema(summary="Read a rating round")
    def retrieve(self, request: Request, pk: UUID) -> Response:
        return _answer(get_round(self.actor, pk))

    @extend_schema(
        summary="Open a rating round",
        request=shapes.NewRatingRoundSerializer,
        responses={201: shapes.RatingRoundSerializer},
    )
    def create(self, request: Request) -> Response:
        """You become its facilitator, and every other member is notified."""
        stated = self._stated("worksheet", "rows", "factors", "title")
        worksheet_id = clean_id(stated.pop("worksheet"), field="worksheet")
        return _answer(rounds.open_round(worksheet_id, actor=self.actor, **stated), status=201)

    @extend_schema(summary="Read your own votes", responses=shapes.BallotSerializer)
    @action(detail=True)
    def ballot(self, request: Request, pk: UUID) -> Response:
        return Response({"votes": ballots.own_votes(get_round(self.actor, pk), actor=self.actor)})

    @extend_schema(summary="Vote", request=shapes.BallotSerializer, responses=shapes.BallotSerializer)
    @ballot.mapping.post
    def vote(self, request: Request, pk: UUID) -> Response:
        """Any member may. Only the factors stated change, and null takes a vote back."""
        get_round(self.actor, pk)  # an outsider learns nothing from a bad body
        return Response({"votes": ballots.vote(pk, actor=self.actor, **self._stated("votes"))})

    @extend_schema(summary="Reveal the votes", request=None)
    @action(detail=True, methods=["post"])
    def reveal(self, request: Request, pk: UUID) -> Response:
        """Ends the voting and puts the votes into the change log. For the facilitator or a manager."""
        return _answer(rounds.reveal(pk, actor=self.actor))

    @extend_schema(summary="Cancel an open round", request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: UUID) -> Response:
        """Its votes are destroyed unseen."""
        return _answer(rounds.cancel(pk, actor=self.actor))

    @extend_schema(summary="Read the revealed votes", responses=shapes.RoundResultsSerializer)
    @action(detail=True)
    def results(self, request: Request, pk: UUID) -> Response:
        """409 until the reveal."""
        return _results(self.actor, pk)

    @extend_schema(
        summary="Agree ratings", request=shapes.AgreementSerializer, responses=shapes.RoundResultsSerializer
    )
    @action(detail=True, methods=["post"])
    def agree(self, request: Request, pk: UUID) -> Response:
        """Writes them into the worksheet, all or none.

        Where a row was `reworded` since the vote, a rating `raised` since would be lowered, or a severity
        would change other `rows` or several `effects`, the answer is 409 with the code `unconfirmed`, those
        four lists, and a `confirmation` to send back.
        """
        get_round(self.actor, pk)
        agreement.agree(pk, actor=self.actor, **self._stated("ratings", "reason", "confirmation"))
        return _results(self.actor, pk)

    @extend_schema(summary="Close a revealed round", request=None)
    @action(detail=True, methods=["post"])
    def close(self, request: Request, pk: UUID) -> Response:
        return _answer(rounds.close(pk, actor=self.actor))

    def _stated(self, *names: str) -> dict[str, Any]:
        refuse_unknown(self.body, names)
        return {name: self.body.get(name) for name in names}


def _answer(round_: RatingRound, *, status: int = 200) -> Response:
    turnout = ballots.turnout(round_) if round_.status == RoundStatus.OPEN else []
    listed = shapes.ListedRatingRoundSerializer(round_).data
    return Response({**listed, "rows": round_.rows, "turnout": turnout}, status=status)


def _results(actor: Actor, round_id: UUID) -> Response:
    with consistent_read():
        results = results_of(get_round(actor, round_id))
        rows = with_current(results)
    return Response({"revealed_at": results.revealed_at, "participants": results.participants, "rows": rows})


router = routers.SimpleRouter(use_regex_path=False)
router.register("rating-rounds", RatingRoundViewSet, basename="rating-round")
urlpatterns = router.urls
