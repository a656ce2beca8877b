"""The block diagram and the failure net, as data and as pictures."""

from io import BytesIO
from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from fmea_site.downloads import download
from fmea_site.rest.schema import file_answer
from fmea_site.rest.views import ApiViewSet
from worksheets.api.serializers import Field, shape
from worksheets.api.structure.readings import REVISION, WorstRiskSerializer
from worksheets.diagrams.drawing import Picture
from worksheets.diagrams.shapes import Diagram
from worksheets.structure import net_diagram
from worksheets.structure.block_diagram import BlockDiagrams
from worksheets.structure.queries import depth_asked, object_asked, require, snapshot_asked

_SVG = file_answer("image/svg+xml")
_OF_BLOCKS = [
    OpenApiParameter("in", UUID, description="Draw only this item, and what is connected to it."),
    OpenApiParameter("depth", int, description="How many levels. By default, as many as read well."),
    REVISION,
]
_OF_NET = [OpenApiParameter("failure_mode", UUID, required=True, description="The one to follow."), REVISION]


def _text(help_text: str = "") -> serializers.CharField:
    return serializers.CharField(allow_blank=True, help_text=help_text)


_IN_FRAME = serializers.CharField(allow_null=True, help_text="The id of the frame around it.")
_BLOCK: dict[str, Field] = {
    "id": serializers.UUIDField(),
    "type": _text("Of the object with this id: item, cause, failure_mode or effect."),
    "label": _text(),
    "caption": _text(),
    "frame": _IN_FRAME,
    "state": _text("Blank, outside, elsewhere, screened_out or followed."),
    "folded": serializers.IntegerField(help_text="How many items directly inside it are not drawn."),
    "risk": WorstRiskSerializer(),
}
_FRAME = {"id": _text("An item's id, or `boundary`."), "label": _text(), "frame": _IN_FRAME}
_LINE: dict[str, Field] = {
    "start": serializers.UUIDField(),
    "end": serializers.UUIDField(),
    "label": _text(),
    "directed": serializers.BooleanField(),
    "connections": serializers.ListField(child=serializers.UUIDField(), help_text="Those it stands for."),
}


class DiagramSerializer(serializers.Serializer[Any]):
    title = _text()
    risk_title = _text()
    blocks = shape("DiagramBlock", _BLOCK)(many=True)
    frames = shape("DiagramFrame", _FRAME)(many=True)
    lines = shape("DiagramLine", _LINE)(many=True)
    truncated = serializers.BooleanField(help_text="The net goes on beyond its outermost blocks.")


class DiagramViewSet(ApiViewSet):
    serializer_class = DiagramSerializer

    @extend_schema(operation_id="worksheets_block_diagram", parameters=_OF_BLOCKS)
    def blocks(self, request: Request, pk: UUID) -> Response:
        """The items and their connections; for a process, the flow of steps."""
        return Response(self._blocks(pk))

    @extend_schema(operation_id="worksheets_block_diagram_svg", parameters=_OF_BLOCKS, responses=_SVG)
    def blocks_svg(self, request: Request, pk: UUID) -> FileResponse:
        """The block diagram, laid out and drawn."""
        return _picture(self._blocks(pk), "block-diagram.svg")

    @extend_schema(operation_id="worksheets_failure_net", parameters=_OF_NET)
    def net(self, request: Request, pk: UUID) -> Response:
        """A failure mode, followed down to its root causes and up to its end effects."""
        return Response(self._net(pk))

    @extend_schema(operation_id="worksheets_failure_net_svg", parameters=_OF_NET, responses=_SVG)
    def net_svg(self, request: Request, pk: UUID) -> FileResponse:
        """The failure net, laid out and drawn."""
        return _picture(self._net(pk), "failure-net.svg")

    def _blocks(self, pk: UUID) -> Diagram:
        query = self.request.query_params
        snapshot = snapshot_asked(self.actor, pk, query)
        within = object_asked(snapshot.tree, "item", query, "in")
        return BlockDiagrams(snapshot.tree, snapshot.rows).diagram(within, depth_asked(query))

    def _net(self, pk: UUID) -> Diagram:
        query = self.request.query_params
        tree = snapshot_asked(self.actor, pk, query).tree
        return net_diagram.follow(
            tree, require(tree, "failure_mode", query.get("failure_mode"), field="failure_mode")
        )


def _picture(diagram: Diagram, filename: str) -> FileResponse:
    svg = Picture(diagram).standalone().encode()
    return download(BytesIO(svg), filename=filename, content_type="image/svg+xml")


urlpatterns = [
    path(f"worksheets/<uuid:pk>/{route}/", DiagramViewSet.as_view({"get": method}), name=name)
    for route, method, name in [
        ("block-diagram", "blocks", "worksheet-block-diagram"),
        ("block-diagram/svg", "blocks_svg", "worksheet-block-diagram-svg"),
        ("failure-net", "net", "worksheet-failure-net"),
        ("failure-net/svg", "net_svg", "worksheet-failure-net-svg"),
    ]
]
