from datetime import datetime
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from fmea_site.accounts.models import User
from worksheets.audit import history, wording
from worksheets.views.context import worksheet_context

LINES_PER_PAGE = 100
FILLING = ("import", "example")


@require_safe
def history_page(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="history")
    worksheet, wanted = context["worksheet"], history.Filter.from_query(request.GET)
    lines, cursor = history.page(
        worksheet, wanted, cursor=request.GET.get("cursor", ""), limit=LINES_PER_PAGE
    )
    # An import fills a worksheet in several changes, and none of them is a step that anyone took.
    edits = {
        line["seq"]
        for line in lines
        if line["op"] != "note" and line["seq"] > 1 and line["via"] not in FILLING
    }
    context |= {
        "lines": [
            {**line, "at": datetime.fromisoformat(line["at"]), "can_take_back": line["seq"] in edits}
            for line in lines
        ],
        "cursor": cursor,
        "filtered": wanted != history.Filter(),
        "authors": User.objects.filter(pk__in=worksheet.changes.values("user")).order_by("name"),
        "types": [(type_, wording.noun(type_)) for type_ in history.TYPES],
    }
    return render(request, "history/history.html", context)


urlpatterns = [path("worksheets/<uuid:worksheet_id>/history/", history_page, name="history")]
