"""The steps that an action's page offers, and the service that each one calls."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django import forms
from django.db.models import Q
from django.http import HttpRequest

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Role, User
from fmea_site.errors import Conflict
from fmea_site.values import clean_id
from worksheets.action_lists import Review
from worksheets.models.parts import ActionStatus
from worksheets.services import actions, documents, evidence
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.services.sign_off import confirm, sign_off
from worksheets.views import action_forms

# With the action's id, the valid form, and the ETag that the action must still have.
Take = Callable[[HttpRequest, str, Any, str | None], object]


class PageStep(NamedTuple):
    form: type[forms.Form]
    role: Role
    take: Take
    confirmation: str


def offered_steps(review: Review, *, manages: bool, may_sign: bool) -> list[str]:
    """To an editor or a manager."""
    status = review.action["status"]
    under_way, done, closed = status in UNDER_WAY, status == ActionStatus.DONE, status == ActionStatus.CLOSED
    offered = {
        "plan": under_way,
        "start": status == ActionStatus.OPEN,
        "complete": under_way,
        "drop": under_way,
        "evidence": not closed,
        "remove-evidence": not closed,
        "sign-off": done and may_sign,
        "confirm": review.can_be_confirmed and may_sign,
        "send-back": done and manages,
        "reopen": done or status in DROPPED or (closed and manages),
        "make-control": closed and not is_control(review),
        "adopt": closed and review.adoptable_ratings,
    }
    return [step for step, is_offered in offered.items() if is_offered]


def is_control(review: Review) -> bool:
    return actions.is_among(actions.control_from(review.action), review.seen["controls"])


def form_for(step: str, review: Review, **options: Any) -> forms.Form:
    record, worksheet = review.action, review.worksheet
    if step == "plan":
        is_member = Q(pk__in=worksheet.project.memberships.values("user"), is_active=True)
        owners = list(User.objects.filter(is_member | Q(email=record["owner"])).order_by("name"))
        options |= {"scale_set": worksheet.scale_set, "owners": owners, "initial": record}
    elif step == "complete":
        earlier = actions.last_cleared_result(worksheet.pk, record["id"]) if record["status_reason"] else {}
        options |= {"scale_set": worksheet.scale_set, "initial": earlier}
    return STEPS[step].form(auto_id=f"{step}-%s", **options)


def _plan(request: HttpRequest, action_id: str, form: action_forms.PlanForm, etag: str | None) -> None:
    """Its fields are compared one by one, so a colleague's change to another field is no obstacle."""
    typed, shown = form.changes()
    try:
        with actions.working_on(action_id, actor=actor_of(request)) as step:
            step.edit.update("action", action_id, typed, base=shown)
    except Conflict as refusal:
        if "conflicts" not in refusal.details:
            raise
        for conflict in refusal.details["conflicts"]:
            form.report_conflict(conflict["field"], conflict["theirs"])


def _complete(
    request: HttpRequest, action_id: str, form: action_forms.CompleteForm, etag: str | None
) -> None:
    actor = actor_of(request)
    fields = {name: form.cleaned_data.get(name) for name in actions.RESULT_FIELDS}
    with evidence.prepared(action_id, actor=actor, **form.attachments()) as pieces:
        actions.complete(action_id, actor=actor, fields=fields, evidence=pieces, etag=etag)


def _attach(request: HttpRequest, action_id: str, form: action_forms.EvidenceForm, etag: str | None) -> None:
    evidence.attach(action_id, actor=actor_of(request), **form.attachments())


def _remove_evidence(request: HttpRequest, action_id: str, form: forms.Form, etag: str | None) -> None:
    documents.remove(
        "evidence", clean_id(request.POST.get("evidence"), field="evidence"), actor=actor_of(request)
    )


def _sign(request: HttpRequest, action_id: str, form: action_forms.SignOneForm, etag: str | None) -> None:
    stated = dict(form.cleaned_data)
    reasons = {action_id: stated.pop("severity_reason")}
    etags = {action_id: request.POST.get("etag", "")}
    sign_off(etags, actor=actor_of(request), severity_reasons=reasons, renew_reason=True, **stated)


def _confirm(request: HttpRequest, action_id: str, form: action_forms.ConfirmForm, etag: str | None) -> None:
    read = request.POST.get("etag", "")
    confirm(action_id, actor=actor_of(request), etag=read, renew_reason=True, **form.cleaned_data)


def _calling(service: Callable[..., object], **fixed: Any) -> Take:
    """For a service whose arguments are the form's fields."""
    return lambda request, id_, form, etag: service(
        id_, actor=actor_of(request), etag=etag, **form.cleaned_data, **fixed
    )


STEPS = {
    "plan": PageStep(action_forms.PlanForm, Role.EDITOR, _plan, "Saved."),
    "start": PageStep(forms.Form, Role.EDITOR, _calling(actions.start), "The action is in progress."),
    "complete": PageStep(action_forms.CompleteForm, Role.EDITOR, _complete, "Completed. It awaits sign-off."),
    "drop": PageStep(action_forms.DropForm, Role.EDITOR, _calling(actions.drop), "The decision is recorded."),
    "evidence": PageStep(action_forms.EvidenceForm, Role.EDITOR, _attach, "Evidence added."),
    "remove-evidence": PageStep(forms.Form, Role.EDITOR, _remove_evidence, "Evidence removed."),
    "sign-off": PageStep(action_forms.SignOneForm, Role.MANAGER, _sign, "Signed off. The action is closed."),
    "confirm": PageStep(action_forms.ConfirmForm, Role.MANAGER, _confirm, "Confirmed with a new signature."),
    "send-back": PageStep(action_forms.ReasonForm, Role.MANAGER, _calling(actions.send_back), "Sent back."),
    "reopen": PageStep(action_forms.ReasonForm, Role.EDITOR, _calling(actions.reopen), "Reopened."),
    "make-control": PageStep(
        forms.Form, Role.EDITOR, _calling(actions.make_control, fields={}), "It is now a current control."
    ),
    "adopt": PageStep(
        forms.Form,
        Role.EDITOR,
        _calling(actions.make_control, fields={"adopt_ratings": True}),
        "Adopted. The action is a current control, and the cause has the result’s ratings.",
    ),
}
