"""Following a failure through the net, linking its causes, and the effects that modes share."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from fmea_site.errors import Conflict, Invalid
from fmea_site.values import clean_id
from worksheets.diagrams.drawing import Controls
from worksheets.diagrams.shapes import Block
from worksheets.failure_net import links_below, modes_above
from worksheets.rows import Row, rows_of_mode
from worksheets.services.edit import editing
from worksheets.structure import net_diagram
from worksheets.structure.breakdown import item_of
from worksheets.structure.queries import object_asked
from worksheets.structure.shared_effects import shared_effects
from worksheets.structure.worst_risk import worst_of
from worksheets.tree import Record, Tree
from worksheets.views.structure.page import StructurePage

MODES_PER_PAGE = 100
EFFECTS_PER_PAGE = 50
MAX_OFFERED = 500


def failure_net(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    if page.posted is not None:
        _change_link(page)
        return redirect(request.get_full_path())
    tree = page.tree
    modes = _rows_by_mode(page.snapshot.rows)
    heads = [mode for mode in tree.records["failure_mode"].values() if net_diagram.heads_a_net(tree, mode)]
    starts = {mode["id"] for mode in heads} or modes.keys()
    worst_first = max(
        (rows for id_, rows in modes.items() if id_ in starts),
        key=lambda rows: max((row.risk.severity or 0, row.risk.rpn or 0) for row in rows),
        default=None,
    )
    followed = object_asked(tree, "failure_mode", request.GET, "failure_mode")
    followed = followed or (worst_first[0].failure_mode if worst_first else None)
    if followed is None:
        return page.render("failure_net.html", {})

    def opened(block: Block) -> str:
        elsewhere = block["type"] == "failure_mode" and block["state"] != "followed"
        return page.address("failure-net", query={"failure_mode": block["id"]}) if elsewhere else ""

    words = request.GET.get("q", "").casefold().split()
    listed = page.paged(
        [rows for rows in modes.values() if _matches(rows[0], words)], per_page=MODES_PER_PAGE
    )
    causes = _causes(tree, followed)
    context = {
        "followed": followed,
        "page": listed,
        "modes": [_listed_mode(tree, rows) for rows in listed],
        "causes": causes,
        "unlinked": [row.cause for row, link in causes if not link],
        "offered": _offered(tree, modes, followed) if page.can_edit else [],
        "download": page.address("api:worksheet-failure-net-svg", query={"failure_mode": followed["id"]}),
    }
    controls = Controls(lambda shape: page.rows_of(shape["id"]), opened)
    return page.render(
        "failure_net.html", context | page.picture(net_diagram.follow(tree, followed), controls)
    )


@require_safe
def shared(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    effects = shared_effects(page.tree, page.snapshot.rows)
    return page.render("shared_effects.html", {"page": page.paged(effects, per_page=EFFECTS_PER_PAGE)})


def _change_link(page: StructurePage) -> None:
    posted = page.request.POST
    try:
        with editing(page.worksheet_id, actor=page.actor) as edit:
            if "unlink" in posted:
                edit.delete("failure_link", clean_id(posted["unlink"], field="unlink"))
            else:
                edit.create(
                    "failure_link", {"cause": posted.get("cause"), "failure_mode": posted.get("lower")}
                )
    except (Invalid, Conflict) as refusal:
        messages.error(page.request, refusal.message)


def _rows_by_mode(rows: list[Row]) -> dict[str, list[Row]]:
    modes: dict[str, list[Row]] = {}
    for row in rows:
        if row.failure_mode:
            modes.setdefault(row.failure_mode["id"], []).append(row)
    return modes


def _matches(row: Row, words: list[str]) -> bool:
    assert row.failure_mode
    text = f"{row.items[-1]['name']} {row.failure_mode['text']}".casefold()
    return all(word in text for word in words)


def _listed_mode(tree: Tree, rows: list[Row]) -> dict[str, Any]:
    mode = rows[0].failure_mode
    assert mode
    is_linked = bool(tree.referrers("failure_link", mode["id"])) or any(links_below(tree, mode["id"]))
    return {"item": rows[0].items[-1], "mode": mode, "risk": worst_of(tree, rows), "is_linked": is_linked}


def _causes(tree: Tree, mode: Record) -> list[tuple[Row, net_diagram.Link | None]]:
    rows = [row for row in rows_of_mode(tree, mode) if row.cause]
    links = {link.upper.id: link for link in net_diagram.links_of(tree, rows)}
    return [(row, links.get(row.id)) for row in rows]


def _offered(tree: Tree, modes: dict[str, list[Row]], mode: Record) -> list[Row]:
    """A row of each mode that a cause of this one could be. The nearest items below it come first."""
    item, above = item_of(tree, "failure_mode", mode), modes_above(tree, mode["id"])

    def distance(row: Row) -> tuple[bool, int]:
        is_below = any(holder is item for holder in row.items[:-1])
        return not is_below, len(row.items) * is_below

    return sorted((rows[0] for id_, rows in modes.items() if id_ not in above), key=distance)[:MAX_OFFERED]
