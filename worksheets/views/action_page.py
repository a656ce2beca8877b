"""One action's page, and the steps taken from it."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Membership, Role
from fmea_site.errors import NotFound, Stale
from fmea_site.forms import refusals_on
from fmea_site.submissions import stale
from fmea_site.transactions import consistent_read
from worksheets.action_lists import Review, changes_since, load_reviews
from worksheets.reviews import people_behind
from worksheets.selectors import NO_SUCH_OBJECT, parts_of
from worksheets.services.adoption import SeverityReach, severity_reach
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.services.sign_off import DECISION_CONFIRMED, MEANING, RESULT_CONFIRMED, signatures_of
from worksheets.stored_tree import StoredTree
from worksheets.views import sign_off
from worksheets.views.action_facts import facts_of
from worksheets.views.action_steps import STEPS, PageStep, form_for, is_control, offered_steps
from worksheets.views.context import worksheet_context

__all__ = ["STEPS", "PageStep", "action", "take_step"]


@require_safe
def action(request: HttpRequest, action_id: UUID) -> HttpResponse:
    return _page(request, _review(request, action_id))


def take_step(request: HttpRequest, action_id: UUID, step: str) -> HttpResponse:
    review = _review(request, action_id)
    if step not in STEPS:
        raise NotFound("An action has no such step.")
    if request.method != "POST":
        return redirect("action", action_id)
    worksheet_context(request, review.worksheet.pk, tab="actions", needed=STEPS[step].role)
    form = form_for(step, review, data=request.POST, files=request.FILES)
    _take(request, step, review, form)
    from_queue = "from_queue" in request.POST
    if form.errors and from_queue:
        return sign_off.refused_send_back(request, review, form)
    if form.errors:
        return _page(request, _review(request, action_id), {step: form})
    messages.success(request, STEPS[step].confirmation)
    return redirect(sign_off.queue_address(request) if from_queue else reverse("action", args=[action_id]))


def _take(request: HttpRequest, step: str, review: Review, form: forms.Form) -> None:
    """A change is reported even beside another mistake, since the page that follows shows today's state."""
    is_valid = form.is_valid()
    with refusals_on(form):
        stale.refuse_if_changed(request, facts_of(review))
        # With the ETag, the service makes sure under its lock that nothing has changed since this check.
        etag = review.etag if stale.FIELD in request.POST else None
        try:
            if is_valid:
                STEPS[step].take(request, review.action["id"], form, etag)
        except Stale:
            stale.refuse_if_changed(request, facts_of(_review(request, review.action["id"])))
            form.add_error(None, "This action has changed since you opened it. Read it again first.")


def _review(request: HttpRequest, action_id: UUID) -> Review:
    for review in load_reviews(parts_of(actor_of(request), "action").filter(pk=action_id)):
        return review
    raise NotFound(NO_SUCH_OBJECT)


def _page(request: HttpRequest, review: Review, refused: dict[str, forms.Form] | None = None) -> HttpResponse:
    context = worksheet_context(request, review.worksheet.pk, tab="actions")
    record, actor, refused = review.action, actor_of(request), refused or {}
    context |= _who_signs(review, context, actor.user.email)
    steps = offered_steps(review, manages=context["can_manage"], may_sign=context["may_sign"])
    offered = {step: refused.get(step) or form_for(step, review) for step in steps if context["can_edit"]}
    signatures = list(signatures_of(actor).filter(subject_id=record["id"]).order_by("-seq"))
    confirmed = DECISION_CONFIRMED if record["status"] in DROPPED else RESULT_CONFIRMED
    context |= {
        "review": review,
        "action": record,
        "seen": review.seen,
        "facts": facts_of(review),
        "names": review.names,
        "row": review.row,
        "forms": {step.replace("-", "_"): form for step, form in offered.items()},
        # A form that is no longer offered, or has no fields, still owes its reason and what was typed.
        "stray": [form for step, form in refused.items() if step not in offered or not form.fields],
        "changed": "etag" in request.POST and request.POST["etag"] != review.etag,
        "under_way": record["status"] in UNDER_WAY,
        "meaning": confirmed if review.can_be_confirmed else MEANING,
        "reach": _reach(review) if "adopt" in offered else None,
        "is_control": is_control(review),
        "signatures": signatures,
        "drifts": changes_since(signatures) if signatures else {},
    }
    return render(request, "actions/action.html", context, status=400 if refused else 200)


def _reach(review: Review) -> SeverityReach | None:
    if not review.row or not (severity := review.action["result_severity"]):
        return None
    with consistent_read():
        return severity_reach(StoredTree(review.worksheet), review.row, review.sibling_rows, severity)


def _who_signs(review: Review, context: dict[str, Any], email: str) -> dict[str, Any]:
    project, behind = context["project"], people_behind(review.action)
    managers = Membership.objects.filter(project=project, role=Role.MANAGER, user__is_active=True)
    names = dict(managers.order_by("user__name").values_list("user__email", "user__name"))
    signers = {
        each: name for each, name in names.items() if project.allow_self_sign_off or each not in behind
    }
    return {
        "own_work": email in behind,
        "may_sign": email in signers,
        "signers": list(signers.values()),
        "managers": list(names.values()),
    }
