"""The block diagram's page. Its scripts add and change connections through the API."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from worksheets.diagrams.drawing import Controls
from worksheets.diagrams.shapes import Block
from worksheets.structure.block_diagram import BlockDiagrams
from worksheets.structure.breakdown import path_of
from worksheets.structure.queries import depth_asked, object_asked
from worksheets.views.structure.page import StructurePage

USUAL_JOINS = [
    "Screw",
    "Snap fit",
    "Press fit",
    "Weld",
    "Adhesive",
    "Bushing",
    "Shaft coupling",
    "Wire",
    "Pipe",
]
USUAL_FLOWS = ["Material", "Energy", "Signal", "Rework"]


@require_safe
def block_diagram(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    diagrams = BlockDiagrams(page.tree, page.snapshot.rows)
    within = object_asked(page.tree, "item", request.GET, "in")
    depth = depth_asked(request.GET) or diagrams.usual_depth(within)
    diagram = diagrams.diagram(within, depth)

    def opened(block: Block) -> str:
        return page.address("block-diagram", query={"in": block["id"]}) if block["folded"] else ""

    drawn = {id_ for line in diagram["lines"] for id_ in line["connections"]}
    used = sorted({connection["kind"] for connection, *_ in diagrams.connections} - {""})
    counts = diagrams.block_counts(within)
    context = {
        "within": within,
        "path": path_of(page.tree, within)[:-1] if within else [],
        "depth": min(depth, len(counts)),
        "depths": list(enumerate(counts, 1)),
        "branches": list(diagrams.branches.values()),
        "outside": [branch.item for branch in diagrams.branches.values() if branch.item["outside_boundary"]],
        "connections": [each for each in diagrams.connections if not within or each[0]["id"] in drawn],
        "kinds": list(dict.fromkeys([*used, *([] if diagrams.is_flow else USUAL_JOINS), *USUAL_FLOWS])),
        "download": page.address(
            "api:worksheet-block-diagram-svg", query={"in": within and within["id"], "depth": depth}
        ),
    }
    if diagram["blocks"]:
        controls = Controls(lambda shape: page.rows_of(shape["id"]), opened, connectable=page.can_edit)
        context |= page.picture(diagram, controls)
    return page.render("block_diagram.html", context)
