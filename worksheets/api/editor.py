"""The routes that an open editor lives on. Other clients may use them too."""

from uuid import UUID

from django.urls import path
from django.views.decorators.gzip import gzip_page
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.accounts.models import Role
from fmea_site.rest.views import ApiView
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_integer, clean_text
from scales.rates import parse_rate, rating_for_rate
from worksheets.api import editor_serializers as shapes
from worksheets.live import reversible, state, updates
from worksheets.selectors import get_worksheet, load_tree
from worksheets.services.batch import apply_batch
from worksheets.services.undo import undo
from worksheets.stored_tree import StoredTree


class BatchView(ApiView):
    """Many operations, all or none, as one change."""

    @extend_schema(request=shapes.BatchSerializer, responses=shapes.BatchOutcomeSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        outcome = apply_batch(pk, self.body.get("operations"), actor=self.actor)
        edit = outcome.edit
        return Response(
            {
                "seq": edit.worksheet.seq,
                "ids": outcome.ids,
                "repeated": outcome.repeated,
                "update": edit.update_for_editors,
            }
        )


class UndoView(ApiView):
    """Takes back one of your own changes, unless someone has since built on it."""

    @extend_schema(
        responses=shapes.ReversibleSerializer,
        description="Your recent steps in the browser that undo and redo would reach.",
    )
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(reversible.steps(get_worksheet(self.actor, pk), self.actor.user))

    @extend_schema(request=shapes.UndoSerializer, responses=shapes.UndoOutcomeSerializer)
    def post(self, request: Request, pk: UUID) -> Response:
        get_worksheet(self.actor, pk, Role.EDITOR)
        seq = clean_integer(self.body.get("seq"), field="seq", low=1, high=2**53)
        op_id = clean_text(self.body.get("op_id", ""), field="op_id", limit=100)
        edit, undone_in = undo(pk, seq, actor=self.actor, op_id=op_id)
        return Response(
            {"seq": edit.worksheet.seq, "undone_in": undone_in, "update": edit.update_for_editors}
        )


class StateView(ApiView):
    """Every object of the worksheet, as it stood at `seq`."""

    @extend_schema(responses=shapes.StateSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        return Response(state.whole(load_tree(self.actor, pk)))


class UpdatesView(ApiView):
    """The changes after `since`, with the risk of every row that they touch."""

    @extend_schema(
        parameters=[OpenApiParameter("since", int, required=True)], responses=shapes.UpdateSerializer
    )
    def get(self, request: Request, pk: UUID) -> Response:
        with consistent_read():
            tree = StoredTree(get_worksheet(self.actor, pk))
            since = clean_integer(request.query_params.get("since"), field="since", low=0, high=2**53)
            return Response(updates.since(tree, since))


class OccurrenceView(ApiView):
    """The occurrence rating for an observed rate such as “1 in 300”."""

    @extend_schema(
        parameters=[OpenApiParameter("rate", str, required=True)], responses=shapes.OccurrenceSerializer
    )
    def get(self, request: Request, pk: UUID) -> Response:
        levels = get_worksheet(self.actor, pk).scale_set.occurrence
        rate = parse_rate(clean_text(request.query_params.get("rate", ""), field="rate", limit=100))
        return Response({"occurrence": rating_for_rate(rate, levels)})


urlpatterns = [
    path("worksheets/<uuid:pk>/batch/", BatchView.as_view(), name="worksheet-batch"),
    path("worksheets/<uuid:pk>/undo/", UndoView.as_view(), name="worksheet-undo"),
    path("worksheets/<uuid:pk>/state/", gzip_page(StateView.as_view()), name="worksheet-state"),
    path("worksheets/<uuid:pk>/updates/", UpdatesView.as_view(), name="worksheet-updates"),
    path("worksheets/<uuid:pk>/occurrence/", OccurrenceView.as_view(), name="worksheet-occurrence"),
]
