"""The guided walk: one question at a time, beside the whole tree."""

from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from fmea_site.errors import Conflict, Invalid, Locked
from worksheets.models.parts import Screening
from worksheets.services.screening import answer
from worksheets.structure.breakdown import path_of
from worksheets.structure.queries import object_asked, require
from worksheets.structure.screening import State, Stop, next_question, walk
from worksheets.tree import Record
from worksheets.views.action_forms import Paragraph
from worksheets.views.structure.page import PER_PAGE, StructurePage

_ANSWER = ("screening", "screening_reason")


class AnswerForm(forms.Form):
    screening = forms.ChoiceField(choices=Screening.choices)
    seen = forms.JSONField(widget=forms.HiddenInput)
    screening_reason = Paragraph(
        label="Why", required=False, help_text="A no needs a reason. The report lists it."
    )
    text = Paragraph(
        label="If yes, divide it",
        required=False,
        rows=3,
        strip=False,
        help_text="One a line; each is asked about next. Leave it empty if this is small enough to study.",
    )

    def clean_seen(self) -> Record:
        seen = self.cleaned_data["seen"]
        if not isinstance(seen, dict) or not all(isinstance(seen.get(name), str) for name in _ANSWER):
            raise forms.ValidationError("Reload the page and try again.")
        return seen


def screening(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    page = StructurePage(request, worksheet_id)
    stops = walk(page.tree, page.snapshot.rows)
    if page.posted is None:
        chosen = object_asked(page.tree, "item", request.GET, "item")
    else:
        chosen = require(page.tree, "item", page.posted.get("item"), field="item")
    asked = next((stop for stop in stops if stop.item is chosen), None)
    asked = asked or next_question(stops, after=request.GET.get("after"))

    context: dict[str, Any] = {}
    if asked:
        seen = {name: asked.item[name] for name in _ANSWER}
        form = AnswerForm(page.posted, initial=seen | {"seen": seen})
        if form.is_valid() and _save(page, asked, form):
            return redirect(page.address("screening", query={"after": asked.item["id"]}))
        context = {
            "form": form,
            "path": path_of(page.tree, asked.item)[:-1],
            "functions": [
                each["text"] for each in page.tree.children("function", asked.item["id"]) if each["text"]
            ],
            "is_divided": bool(page.tree.children("item", asked.item["id"])),
        }
    states = [stop.state for stop in stops]
    answered = states.count(State.INTOLERABLE) + states.count(State.TOLERABLE)
    context |= {
        "asked": asked,
        "page": page.paged(stops, usual=stops.index(asked) // PER_PAGE + 1 if asked else 1),
        "answered": answered,
        "questions": answered + states.count(State.OPEN),
        "screened_out": states.count(State.TOLERABLE),
        "rows_screened_out": sum(stop.risk["rows"] for stop in stops if stop.state == State.TOLERABLE),
    }
    return page.render("screening.html", context)


def _save(page: StructurePage, asked: Stop, form: AnswerForm) -> bool:
    given = form.cleaned_data
    try:
        answer(
            page.worksheet_id,
            asked.item["id"],
            actor=page.actor,
            screening=given["screening"],
            reason=given["screening_reason"],
            parts=given["text"],
            seen=given["seen"],
        )
    except (Invalid, Locked) as refusal:
        form.add_error(refusal.field if refusal.field in form.fields else None, refusal.message)
    except Conflict:
        form.add_error(None, "Someone else has just answered this. Answer again to replace their answer.")
        form.data = dict(form.data.items()) | {
            "seen": form.fields["seen"].prepare_value(form.initial["seen"])
        }
    return not form.errors
