"""A manager's signature on completed actions."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet

from fmea_site.accounts.access import Actor, require_role
from fmea_site.accounts.identity import confirm_identity
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Forbidden, Invalid, NotFound
from fmea_site.values import clean_boolean, clean_text
from scales.risk import FACTORS
from worksheets.decisions import kept_severity
from worksheets.models.parts import ActionStatus
from worksheets.models.signatures import Signature
from worksheets.reviews import people_behind
from worksheets.selectors import NO_SUCH_OBJECT, parts_of, worksheets_of
from worksheets.services import signing
from worksheets.services.actions import Outcome, Step, check_severity_reason, working_on
from worksheets.services.edit import editing
from worksheets.services.locks import DROPPED

MEANING = "Action and its result reviewed and approved"
RESULT_CONFIRMED = "Result reviewed again and confirmed"
DECISION_CONFIRMED = "Decision reviewed again and confirmed"
MAX_TOGETHER = 100


def signatures_of(actor: Actor) -> QuerySet[Signature]:
    """Voided ones too, and those whose action has since been deleted."""
    return Signature.objects.filter(worksheet__in=worksheets_of(actor)).select_related("voiding")


def get_signature(actor: Actor, signature_id: UUID) -> Signature:
    signature = signatures_of(actor).filter(pk=signature_id).first()
    if signature is None:
        raise NotFound(NO_SUCH_OBJECT)
    return signature


def sign_off(
    etags: Mapping[str, str],
    *,
    actor: Actor,
    password: Any,
    comment: Any = "",
    severity_reasons: Mapping[str, Any] | None = None,
    renew_reason: bool = False,
) -> list[Outcome]:
    """Sign all or none. `etags` holds, by action id, the ETag of what the signer was shown.

    A result that lowers today's severity and gives no reason needs one in `severity_reasons`, by action id.
    With `renew_reason`, so does one whose severity is outdated, since its reason was about other effects.
    """
    if not 1 <= len(etags) <= MAX_TOGETHER:
        raise Invalid(f"Choose from 1 to {MAX_TOGETHER} actions to sign.", field="actions")
    by_worksheet = _by_worksheet(actor, list(etags))
    comment = clean_text("" if comment is None else comment, field="comment")
    confirm_identity(actor.user, password)

    outcomes: dict[str, Outcome] = {}
    with transaction.atomic():
        # Everyone takes the locks in one order, so two signers cannot deadlock.
        for worksheet_id in sorted(by_worksheet):
            with editing(worksheet_id, actor=actor, role=Role.MANAGER) as edit:
                for action_id in by_worksheet[worksheet_id]:
                    step = Step(edit, action_id, etags[action_id])
                    step.require_status([ActionStatus.DONE], "signed off")
                    reason = (severity_reasons or {}).get(action_id)
                    own_work = _check_signer(step)
                    _explain_severity(step, reason, renew=renew_reason)
                    outcomes[action_id] = _sign(
                        step, ActionStatus.CLOSED, MEANING, comment, own_work=own_work
                    )
    return [outcomes[action_id] for action_id in etags]


def confirm(
    action_id: UUID | str,
    *,
    actor: Actor,
    etag: str,
    password: Any,
    comment: Any = "",
    severity_reason: Any = None,
    renew_reason: bool = False,
    at_todays_severity: Any = None,
) -> Outcome:
    """Sign that a result or decision holds for the row as it is today. Earlier signatures stay valid."""
    _by_worksheet(actor, [str(action_id)])
    comment = clean_text("" if comment is None else comment, field="comment")
    rises = at_todays_severity is not None and clean_boolean(at_todays_severity, field="at_todays_severity")
    confirm_identity(actor.user, password)
    with working_on(action_id, actor=actor, role=Role.MANAGER, etag=etag) as step:
        step.require_status([ActionStatus.CLOSED, *DROPPED], "confirmed")
        if not step.notice():
            raise Conflict(
                f"{step.title} still holds, so there is nothing to confirm.", action=step.action["id"]
            )
        status = ActionStatus(step.action["status"])
        step.edit.unlocked.add(step.action["id"])
        meaning = DECISION_CONFIRMED if status in DROPPED else RESULT_CONFIRMED
        own_work = _check_signer(step)
        if rises:
            _take_todays_severity(step)
        else:
            _explain_severity(step, severity_reason, renew=renew_reason)
        return _sign(step, status, meaning, comment, own_work=own_work)


def _by_worksheet(actor: Actor, action_ids: list[str]) -> dict[UUID, list[str]]:
    actions = parts_of(actor, "action").filter(pk__in=action_ids).order_by("pk")
    found = list(actions.values_list("pk", "worksheet", "worksheet__project"))
    if len(found) < len(action_ids):
        raise NotFound(NO_SUCH_OBJECT)
    for project_id in {project_id for _, _, project_id in found}:
        require_role(actor, project_id, Role.MANAGER)
    by_worksheet = defaultdict(list)
    for action_id, worksheet_id, _ in found:
        by_worksheet[worksheet_id].append(str(action_id))
    return by_worksheet


def _check_signer(step: Step) -> bool:
    """Whether it is their own work, where the project allows that."""
    own_work = step.edit.actor.user.email in people_behind(step.action)
    if own_work and not step.edit.worksheet.project.allow_self_sign_off:
        message = f"{step.title} is one that you own or completed, so another manager must sign it."
        raise Forbidden(message, action=step.action["id"])
    return own_work


def _explain_severity(step: Step, given: Any, *, renew: bool) -> None:
    """A new reason replaces that of an outdated severity. An earlier signature keeps the one that it saw."""
    reason = clean_text("" if given is None else given, field="severity_reason").strip()
    if not step.action["result_severity"]:
        return
    outdated = step.drift().outdates("severity")
    if reason and (outdated or not step.action["severity_reason"].strip()):
        step.action = step.edit.update("action", step.action["id"], {}, protected={"severity_reason": reason})
    check_severity_reason(step, step.action | ({"severity_reason": reason} if outdated and renew else {}))


def _take_todays_severity(step: Step) -> None:
    stated, today = step.action["result_severity"], step.seen()["before"]["severity"]
    if not stated or not today or stated >= today:
        return
    if not kept_severity(step.action):
        message = "This result lowered severity. Confirm that it still does, or reopen the action."
        raise Invalid(message, field="at_todays_severity", action=step.action["id"])
    step.action = step.edit.update("action", step.action["id"], {}, protected={"result_severity": today})


def _sign(step: Step, status: ActionStatus, meaning: str, comment: str, *, own_work: bool) -> Outcome:
    seen = step.seen()
    signing.sign(
        step.edit,
        subject_type=Signature.Subject.ACTION,
        subject_id=step.action["id"],
        seen=seen,
        meaning=meaning,
        comment=comment,
        self_signed=own_work,
    )
    ratings = {factor: seen["before"][factor] for factor in FACTORS}
    return step.move_to(status, signed_ratings=ratings)
