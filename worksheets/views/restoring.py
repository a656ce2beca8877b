"""The preview of a restore, and the list of what has been deleted."""

from collections import defaultdict
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Stale
from fmea_site.values import clean_integer, clean_text
from worksheets.audit import history, wording
from worksheets.audit.comparison import Comparison
from worksheets.audit.deletions import Deletions
from worksheets.services.restoring.draft import NOTES, Note
from worksheets.services.restoring.request import MOMENTS, Restoration, Wish, preview, restore
from worksheets.views.context import worksheet_context

PER_PAGE = 100
NAMED_PER_NOTE = 8
LISTED_UNSEEN = 20


def restore_page(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    """The address says what to restore, so the preview can be paged, reloaded and sent to a colleague."""
    context = worksheet_context(request, worksheet_id, tab="history", needed=Role.EDITOR)
    worksheet, actor = context["worksheet"], actor_of(request)
    # One tick may stand for several objects, such as a row's cause and effects.
    objects = [id_ for ticked in request.GET.getlist("object") for id_ in ticked.split()]
    if not objects and "whole" not in request.GET:
        return render(request, "history/restore.html", context)
    stated = {name: request.GET.get(name) or None for name in MOMENTS}
    # The pages show a version exactly, so what it lacks is deleted, even if it had existed before.
    wish = replace(Wish.read(worksheet, stated | {"objects": objects or None}), exactly=True)

    if request.method == "POST":
        fingerprint = clean_text(request.POST.get("fingerprint", ""), field="fingerprint", required=True)
        try:
            change = restore(worksheet_id, wish, actor=actor, fingerprint=fingerprint).edit.change
        except Conflict as refusal:
            messages.error(request, refusal.message)
            return redirect(request.get_full_path())
        except Stale as refusal:
            return _preview_page(request, context | {"overtaken": refusal.message}, wish)
        done = f"Restored, as change {change.seq}. You can take that back here." if change else ""
        messages.success(request, done or "This has already been restored.")
        return redirect("history", worksheet_id)
    return _preview_page(request, context, wish)


def _preview_page(request: HttpRequest, context: dict[str, Any], wish: Wish) -> HttpResponse:
    worksheet, status = context["worksheet"], 409 if "overtaken" in context else 200
    context["wish"] = wish
    if seq := wish.change or wish.seq:
        context["moment"] = worksheet.changes.select_related("user").defer("content").get(seq=seq)
    try:
        outcome = preview(worksheet.pk, wish, actor=actor_of(request))
    except Conflict as refusal:
        return render(request, "history/restore.html", context | {"refusal": refusal.message}, status=status)
    draft = outcome.draft
    names = history.scale_set_names(worksheet)
    differences: Any = Comparison(draft.today, draft.tree, names)
    context |= {
        "outcome": outcome,
        "notes": _by_message(draft.notes),
        "other_scales": outcome.changes_scales and names[draft.tree.header["scale_set"]],
        "risks_lowered": differences.risks_lowered,
        "page": Paginator(differences, PER_PAGE).get_page(request.GET.get("page")),
    }
    if "overtaken" in context and "seq" in request.POST:
        context |= _changed_since(outcome, request.POST["seq"])
    return render(request, "history/restore.html", context, status=status)


def _changed_since(outcome: Restoration, seen: object) -> dict[str, Any]:
    """Edits elsewhere are left out, unless what changed is no longer part of the restore."""
    worksheet = outcome.edit.worksheet
    seq = clean_integer(seen, field="seq", low=1, high=worksheet.seq)
    concerned = frozenset(
        [*(each.id for each in outcome.changes), *(note["id"] for note in outcome.draft.notes)]
    )
    unseen = history.since(worksheet, seq, limit=LISTED_UNSEEN, objects=concerned)
    return {"seen_seq": seq, "unseen": unseen or history.since(worksheet, seq, limit=LISTED_UNSEEN)}


def _by_message(notes: list[Note]) -> list[dict[str, Any]]:
    by_code: dict[str, list[Note]] = defaultdict(list)
    for note in notes:
        by_code[note["code"]].append(note)
    return [
        {
            "code": code,
            "message": message,
            "named": [note | {"noun": wording.noun(note["type"])} for note in by_code[code][:NAMED_PER_NOTE]],
            "more": len(by_code[code][NAMED_PER_NOTE:]),
        }
        for code, message in NOTES.items()
        if code in by_code
    ]


@require_safe
def deleted_page(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="history")
    query = clean_text(request.GET.get("q", ""), field="q", limit=200).strip()
    deletions: Any = Deletions(context["worksheet"], query)
    page = Paginator(deletions, PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "history/deleted.html", context | {"page": page, "query": query})


urlpatterns = [
    path("worksheets/<uuid:worksheet_id>/history/deleted/", deleted_page, name="deleted"),
    path("worksheets/<uuid:worksheet_id>/history/restore/", restore_page, name="restore"),
]
