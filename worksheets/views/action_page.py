"""One action's page, and the steps taken from it."""

from collections.abc import Callable
from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Membership, Role, User
from fmea_site.errors import NotFound, Stale
from fmea_site.forms import refusals_on
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_id
from worksheets.action_lists import Review, load_reviews
from worksheets.models.parts import ActionStatus
from worksheets.reviews import people_behind
from worksheets.rows import Row, row_of_cause
from worksheets.selectors import NO_SUCH_OBJECT, parts_of
from worksheets.services import actions, documents, evidence
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.services.sign_off import MEANING, sign_off, signatures_of
from worksheets.stored_tree import StoredTree
from worksheets.views import action_forms
from worksheets.views.context import worksheet_context


class PageStep(NamedTuple):
    form: type[forms.Form]
    role: Role
    take: Callable[[HttpRequest, str, Any], object]  # with the action's id and the valid form
    confirmation: str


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
    form = _form(step, review, data=request.POST, files=request.FILES)
    if form.is_valid():
        try:
            with refusals_on(form):
                STEPS[step].take(request, str(action_id), form)
        except Stale:
            form.add_error(None, "This action has changed since you opened it. Read it again first.")
    if form.errors:
        return _page(request, _review(request, action_id), {step: form})
    messages.success(request, STEPS[step].confirmation)
    return redirect("sign-off") if "from_queue" in request.POST else redirect("action", action_id)


def _review(request: HttpRequest, action_id: UUID) -> Review:
    for review in load_reviews(parts_of(actor_of(request), "action").filter(pk=action_id)):
        return review
    raise NotFound(NO_SUCH_OBJECT)


def _page(request: HttpRequest, review: Review, refused: dict[str, forms.Form] | None = None) -> HttpResponse:
    context = worksheet_context(request, review.worksheet.pk, tab="actions")
    record, actor, refused = review.action, actor_of(request), refused or {}
    own_work = actor.user.email in people_behind(record)
    offered = {step: refused.get(step) or _form(step, review) for step in _steps(review, context, own_work)}
    signatures = signatures_of(actor).filter(subject_id=record["id"]).defer("content").order_by("-seq")
    managers = Membership.objects.filter(project=context["project"], role=Role.MANAGER, user__is_active=True)
    context |= {
        "review": review,
        "action": record,
        "seen": review.seen,
        "names": review.names,
        "row": _row(review),
        "forms": {step.replace("-", "_"): form for step, form in offered.items()},
        # A form that is no longer offered, or has no fields, still owes its reason and what was typed.
        "stray": [form for step, form in refused.items() if step not in offered or not form.fields],
        "changed": "etag" in request.POST and request.POST["etag"] != review.etag,
        "own_work": own_work,
        "under_way": record["status"] in UNDER_WAY,
        "meaning": MEANING,
        "signatures": signatures,
        "managers": managers.order_by("user__name").values_list("user__name", flat=True),
    }
    return render(request, "actions/action.html", context, status=400 if refused else 200)


def _steps(review: Review, context: dict[str, Any], own_work: bool) -> list[str]:
    if not context["can_edit"]:
        return []
    status, manages = review.action["status"], context["can_manage"]
    under_way, done, closed = status in UNDER_WAY, status == ActionStatus.DONE, status == ActionStatus.CLOSED
    is_control = actions.is_among(actions.control_from(review.action), review.seen["controls"])
    offered = {
        "plan": under_way,
        "start": status == ActionStatus.OPEN,
        "complete": under_way,
        "drop": under_way,
        "evidence": not closed,
        "remove-evidence": not closed,
        "sign-off": done and manages and (not own_work or context["project"].allow_self_sign_off),
        "send-back": done and manages,
        "reopen": status in DROPPED or (closed and manages),
        "make-control": closed and not is_control,
    }
    return [step for step, is_offered in offered.items() if is_offered]


def _form(step: str, review: Review, **options: Any) -> forms.Form:
    record, worksheet = review.action, review.worksheet
    if step == "plan":
        is_member = Q(pk__in=worksheet.project.memberships.values("user"), is_active=True)
        owners = list(User.objects.filter(is_member | Q(email=record["owner"])).order_by("name"))
        options |= {"scale_set": worksheet.scale_set, "owners": owners, "initial": record}
    elif step == "complete":
        earlier = actions.last_cleared_result(worksheet.pk, record["id"]) if record["status_reason"] else {}
        options |= {"scale_set": worksheet.scale_set, "initial": earlier}
    return STEPS[step].form(auto_id=f"{step}-%s", **options)


def _row(review: Review) -> Row | None:
    """The cause's row, whose revised ratings take in its other actions too."""
    with consistent_read():
        tree = StoredTree(review.worksheet)
        cause = tree.get("cause", review.action["cause"])
        return row_of_cause(tree, cause) if cause else None


def _plan(request: HttpRequest, action_id: str, form: action_forms.PlanForm) -> None:
    typed, shown = form.changes()
    with actions.working_on(action_id, actor=actor_of(request)) as step:
        step.edit.update("action", action_id, typed, base=shown)


def _complete(request: HttpRequest, action_id: str, form: action_forms.CompleteForm) -> None:
    actor = actor_of(request)
    fields = {name: form.cleaned_data.get(name) for name in actions.RESULT_FIELDS}
    with evidence.prepared(action_id, actor=actor, **form.attachments()) as pieces:
        actions.complete(action_id, actor=actor, fields=fields, evidence=pieces)


def _attach(request: HttpRequest, action_id: str, form: action_forms.EvidenceForm) -> None:
    evidence.attach(action_id, actor=actor_of(request), **form.attachments())


def _remove_evidence(request: HttpRequest, action_id: str, form: forms.Form) -> None:
    documents.remove(
        "evidence", clean_id(request.POST.get("evidence"), field="evidence"), actor=actor_of(request)
    )


def _sign(request: HttpRequest, action_id: str, form: action_forms.SignForm) -> None:
    sign_off({action_id: request.POST.get("etag", "")}, actor=actor_of(request), **form.cleaned_data)


def _calling(service: Callable[..., object], **fixed: Any) -> Callable[[HttpRequest, str, Any], object]:
    """For a service whose arguments are the form's fields."""
    return lambda request, id_, form: service(id_, actor=actor_of(request), **form.cleaned_data, **fixed)


STEPS = {
    "plan": PageStep(action_forms.PlanForm, Role.EDITOR, _plan, "Saved."),
    "start": PageStep(forms.Form, Role.EDITOR, _calling(actions.start), "The action is in progress."),
    "complete": PageStep(action_forms.CompleteForm, Role.EDITOR, _complete, "Completed. It awaits sign-off."),
    "drop": PageStep(action_forms.DropForm, Role.EDITOR, _calling(actions.drop), "The decision is recorded."),
    "evidence": PageStep(action_forms.EvidenceForm, Role.EDITOR, _attach, "Evidence added."),
    "remove-evidence": PageStep(forms.Form, Role.EDITOR, _remove_evidence, "Evidence removed."),
    "sign-off": PageStep(action_forms.SignForm, Role.MANAGER, _sign, "Signed off. The action is closed."),
    "send-back": PageStep(action_forms.ReasonForm, Role.MANAGER, _calling(actions.send_back), "Sent back."),
    "reopen": PageStep(action_forms.ReasonForm, Role.EDITOR, _calling(actions.reopen), "Reopened."),
    "make-control": PageStep(
        forms.Form, Role.EDITOR, _calling(actions.make_control, fields={}), "It is now a current control."
    ),
}
