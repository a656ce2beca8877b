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
from fmea_site.errors import Forbidden, Invalid, NotFound
from fmea_site.values import clean_text
from scales.risk import FACTORS
from worksheets.models.parts import ActionStatus
from worksheets.models.signatures import Signature
from worksheets.reviews import people_behind
from worksheets.selectors import NO_SUCH_OBJECT, parts_of, worksheets_of
from worksheets.services import signing
from worksheets.services.actions import Outcome, Step
from worksheets.services.edit import editing

MEANING = "Action and its result reviewed and approved"
MAX_TOGETHER = 100


def signatures_of(actor: Actor) -> QuerySet[Signature]:
    """Voided ones too, and those whose action has since been deleted."""
    return Signature.objects.filter(worksheet__in=worksheets_of(actor)).select_related("voiding")


def get_signature(actor: Actor, signature_id: UUID) -> Signature:
    signature = signatures_of(actor).filter(pk=signature_id).first()
    if signature is None:
        raise NotFound(NO_SUCH_OBJECT)
    return signature


def sign_off(etags: Mapping[str, str], *, actor: Actor, password: Any, comment: Any = "") -> list[Outcome]:
    """Sign all or none. `etags` holds, by action id, the ETag of what the signer was shown."""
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
                    outcomes[action_id] = _sign(Step(edit, action_id, etags[action_id]), comment)
    return [outcomes[action_id] for action_id in etags]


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


def _sign(step: Step, comment: str) -> Outcome:
    step.require_status([ActionStatus.DONE], "signed off")
    own_work = step.edit.actor.user.email in people_behind(step.action)
    if own_work and not step.edit.worksheet.project.allow_self_sign_off:
        message = f"{step.title} is one that you own or completed, so another manager must sign it."
        raise Forbidden(message, action=step.action["id"])
    seen = step.seen()
    signing.sign(
        step.edit,
        subject_type=Signature.Subject.ACTION,
        subject_id=step.action["id"],
        seen=seen,
        meaning=MEANING,
        comment=comment,
        self_signed=own_work,
    )
    ratings = {factor: seen["before"][factor] for factor in FACTORS}
    return step.move_to(ActionStatus.CLOSED, signed_ratings=ratings)
