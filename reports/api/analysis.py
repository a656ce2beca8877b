from uuid import UUID

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.rest.views import ApiView, ApiViewSet
from reports.analysis import figures, history
from reports.analysis.actions import count_actions
from reports.analysis.overview import active_worksheets, overview_of
from reports.analysis.ranking import (
    DEFAULT_GROUPING,
    DEFAULT_STAGE,
    GROUPINGS,
    PARETO_STAGES,
    clean_ranking_choices,
    clean_stage,
    rank,
)
from reports.api import serializers
from reports.edition import Edition
from reports.services import find_revision
from scales.pareto import DEFAULT_CUTOFF
from worksheets.models import Worksheet
from worksheets.selectors import get_worksheet
from worksheets.snapshots import Snapshot, load_snapshot

REVISION = OpenApiParameter("revision", UUID, description="Of this revision, instead of today's version.")


class VersionView(ApiView):
    def snapshot(self, pk: UUID) -> Snapshot:
        revision = find_revision(get_worksheet(self.actor, pk), self.request.query_params.get("revision"))
        return load_snapshot(self.actor, pk, revision.pk if revision else None)


class ParetoView(VersionView):
    @extend_schema(
        parameters=[
            OpenApiParameter("by", enum=list(GROUPINGS), default=DEFAULT_GROUPING),
            OpenApiParameter("cutoff", float, default=DEFAULT_CUTOFF, description="Per cent, from 1 to 100."),
            OpenApiParameter("stage", enum=list(PARETO_STAGES), default=DEFAULT_STAGE),
            REVISION,
        ],
        responses=serializers.ParetoSerializer,
    )
    def get(self, request: Request, pk: UUID) -> Response:
        """The rated rows in falling order of RPN, summed by cause, failure mode, item or category."""
        snapshot = self.snapshot(pk)
        ranking = rank(
            snapshot.rows, *clean_ranking_choices(request.query_params), clean_stage(request.query_params)
        )
        return Response(
            {
                "seq": snapshot.seq,
                "by": ranking.by,
                "cutoff": ranking.cutoff,
                "stage": ranking.stage,
                "total": ranking.total,
                "unrated": sum(row.risk.rpn is None for row in snapshot.rows),
                "entries": ranking.entries(),
            }
        )


class AnalysisView(VersionView):
    @extend_schema(parameters=[REVISION], responses=serializers.AnalysisSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Totals before and after actions, the risk matrix, top severities and how the actions stand."""
        edition = Edition(self.snapshot(pk))
        rows, scale = edition.snapshot.rows, edition.scale
        return Response(
            {
                "seq": edition.snapshot.seq,
                "totals": edition.totals,
                "matrix": figures.matrices_of(rows, scale),
                "top_severities": [
                    figures.digest_of(row, scale) for row in figures.top_severities(rows, scale)
                ],
                "acted_on": [figures.digest_of(row, scale) for row in figures.acted_on(rows)],
                "actions": count_actions(edition.snapshot.tree.records["action"].values(), edition.as_of),
            }
        )


class RiskHistoryView(ApiView):
    @extend_schema(responses=serializers.RiskHistorySerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """The totals now and at each revision, and the risk that each sign-off removed."""
        snapshot = load_snapshot(self.actor, pk)
        return Response(
            {
                "seq": snapshot.seq,
                "now": figures.totals_of(snapshot.rows, snapshot.tree.scale),
                "revisions": history.revision_points(snapshot),
                "sign_offs": history.sign_offs(snapshot),
            }
        )


class OverviewViewSet(ApiViewSet):
    """Open work and high priorities in each of a project's worksheets that is not archived."""

    queryset = Worksheet.objects.none()
    serializer_class = serializers.WorksheetOverviewSerializer

    def list(self, request: Request, pk: UUID) -> Response:
        page = self.paginate_queryset(active_worksheets(self.actor, pk)) or []
        return self.get_paginated_response(overview_of(self.actor, page))
