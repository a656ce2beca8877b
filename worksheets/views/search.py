"""The search page: a few hits of each type, or one type a page at a time."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from fmea_site.accounts.access import actor_of, projects_of
from fmea_site.errors import Invalid
from fmea_site.values import clean_id
from worksheets.search.hits import TYPES, Search

OF_EACH_TYPE = 5
PER_PAGE = 50


def search(request: HttpRequest) -> HttpResponse:
    actor, text, type_ = actor_of(request), request.GET.get("q", "").strip(), request.GET.get("type")
    project, after = (
        clean_id(request.GET[name], field=name) if request.GET.get(name) else None
        for name in ("project", "after")
    )
    context: dict[str, Any] = {
        "tab": "search",
        "query": text,
        "types": {name: searchable.title for name, searchable in TYPES.items()},
        "chosen_type": type_ if type_ in TYPES else None,
        "projects": projects_of(actor).order_by("name"),
        "chosen_project": project,
    }
    try:
        if text:
            context["groups"] = _groups(Search(actor, text, project=project), context["chosen_type"], after)
    except Invalid as refusal:
        context["problem"] = refusal.message
    return render(request, "search/search.html", context)


def _groups(search: Search, only: str | None, after: str | None) -> list[dict[str, Any]]:
    limit, groups = PER_PAGE if only else OF_EACH_TYPE, []
    for type_ in [only] if only else TYPES:
        if hits := search.hits(type_, limit=limit + 1, after=after):
            groups.append(
                {
                    "type": type_,
                    "title": TYPES[type_].title,
                    "hits": [(hit, list(search.marked(hit.text))) for hit in hits[:limit]],
                    "more_after": hits[limit - 1].id if len(hits) > limit else None,
                }
            )
    return groups


urlpatterns = [path("search/", search, name="search")]
