"""The steps of an action short of its signature, which is in sign_off.py."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple
from uuid import UUID

from django.utils import timezone

from fmea_site.accounts.access import Actor, check_role
from fmea_site.accounts.models import Role
from fmea_site.errors import Conflict, Invalid, Stale
from fmea_site.values import clean_boolean, clean_choice, clean_text
from scales.risk import FACTORS
from worksheets.basis import Drift
from worksheets.decisions import DECIDED, Notice
from worksheets.models import Change, Touch
from worksheets.models.parts import ActionAim, ActionStatus, ControlKind
from worksheets.models.signatures import Signature
from worksheets.reviews import Seen, etag_of, seen_of
from worksheets.rows import Row, basis_of_action, decisions_of, row_of_cause
from worksheets.selectors import worksheet_id_of
from worksheets.services import adoption, signing
from worksheets.services.edit import Edit, editing
from worksheets.services.fields import blank_record, clean_fields
from worksheets.services.locks import DROPPED, UNDER_WAY
from worksheets.tree import Record

RESULT_FIELDS = ("taken", *(f"result_{factor}" for factor in FACTORS), "severity_reason")
_COMPLETION = (
    *RESULT_FIELDS,
    "completed_by",
    "owner_when_completed",
    "completed_at",
    "signed_ratings",
    "basis",
    "adoption",
)


class Outcome(NamedTuple):
    """An action as a step left it."""

    action: Record
    worksheet_id: UUID
    etag: str


class Step:
    """One action, under its worksheet's lock. `etag`, where given, is the one that the caller last read."""

    def __init__(self, edit: Edit, action_id: UUID | str, etag: str | None = None) -> None:
        self.edit = edit
        self.action = edit.require("action", action_id)
        if etag is not None and etag != etag_of(self.seen()):
            message = f"{self.title} has changed since you read it. Look at it again."
            raise Stale(message, action=self.action["id"])

    @property
    def title(self) -> str:
        return f"The action “{self.action['text'][:80]}”"

    def seen(self) -> Seen:
        return seen_of(self.edit.tree, self.edit.worksheet.scale_set, self.action)

    def notice(self) -> Notice | None:
        return self._row().notice_of(self.action)

    def drift(self) -> Drift:
        return decisions_of(self._row(), self.edit.tree.scale).drift_of(self.action)

    def _row(self) -> Row:
        return row_of_cause(self.edit.tree, self.edit.require("cause", self.action["cause"]))

    def require_status(self, allowed: Sequence[ActionStatus], deed: str) -> None:
        if self.action["status"] not in allowed:
            status = ActionStatus(self.action["status"]).label
            message = f"{self.title} cannot be {deed}, because its status is “{status}”."
            raise Conflict(message, action=self.action["id"])

    def move_to(self, status: ActionStatus, **fields: Any) -> Outcome:
        if status in DECIDED:
            fields["basis"] = basis_of_action(self.edit.tree, self.action, seq=self.edit.seq)
        self.action = self.edit.update("action", self.action["id"], {}, protected={"status": status} | fields)
        return Outcome(self.action, self.edit.worksheet.pk, etag_of(self.seen()))

    def set_aside(self, status: ActionStatus, reason: Any) -> Outcome:
        """A result that no longer counts is cleared, so nothing shows it as current. The log keeps it."""
        cleared = {name: blank_record("action")[name] for name in _COMPLETION}
        return self.move_to(status, status_reason=clean_reason(reason), **cleared)


@contextmanager
def working_on(
    action_id: UUID | str, *, actor: Actor, role: Role = Role.EDITOR, etag: str | None = None
) -> Iterator[Step]:
    with editing(worksheet_id_of(actor, "action", action_id), actor=actor, role=role) as edit:
        yield Step(edit, action_id, etag)


def clean_reason(reason: Any) -> str:
    return clean_text("" if reason is None else reason, field="reason", required=True).strip()


def start(action_id: UUID | str, *, actor: Actor, etag: str | None = None) -> Outcome:
    with working_on(action_id, actor=actor, etag=etag) as step:
        step.require_status(UNDER_WAY, "started")
        return step.move_to(ActionStatus.IN_PROGRESS)


def complete(
    action_id: UUID | str,
    *,
    actor: Actor,
    fields: dict[str, Any],
    evidence: Sequence[Record] = (),
    etag: str | None = None,
) -> Outcome:
    """`fields` are RESULT_FIELDS. `evidence` comes from `evidence.prepared`."""
    with working_on(action_id, actor=actor, etag=etag) as step:
        step.require_status(UNDER_WAY, "completed")
        result = _clean_result(step, fields)
        for piece in evidence:
            step.edit.create("evidence", {"action": step.action["id"]}, protected=piece)
        return step.move_to(
            ActionStatus.DONE,
            status_reason="",
            completed_by=actor.user.email,
            owner_when_completed=step.action["owner"],
            completed_at=timezone.now(),
            **result,
        )


def _clean_result(step: Step, fields: dict[str, Any]) -> Record:
    if unknown := fields.keys() - set(RESULT_FIELDS):
        raise Invalid(f"Completing takes only {', '.join(RESULT_FIELDS)}.", field=min(unknown)[:100])
    blank = blank_record("action")
    stated = {name: blank[name] if fields.get(name) is None else fields[name] for name in RESULT_FIELDS}
    result = clean_fields(step.edit, "action", stated)
    if not result["taken"].strip():
        raise Invalid("Say what was done.", field="taken")
    check_severity_reason(step, result)
    return result


def check_severity_reason(step: Step, result: Record) -> None:
    """Against today's severity, which may have risen since the result was written."""
    severity, lowered_to = step.seen()["before"]["severity"], result["result_severity"]
    if severity and lowered_to and lowered_to < severity and not result["severity_reason"].strip():
        message = (
            f"Name the change of design or process that lowers severity from {severity} to {lowered_to}."
        )
        raise Invalid(message, field="severity_reason", action=step.action["id"])


def send_back(action_id: UUID | str, *, actor: Actor, reason: Any, etag: str | None = None) -> Outcome:
    with working_on(action_id, actor=actor, role=Role.MANAGER, etag=etag) as step:
        step.require_status([ActionStatus.DONE], "sent back")
        return step.set_aside(ActionStatus.IN_PROGRESS, reason)


def reopen(action_id: UUID | str, *, actor: Actor, reason: Any, etag: str | None = None) -> Outcome:
    """A manager reopens a closed action, which voids its signature. An editor may reopen any other."""
    with working_on(action_id, actor=actor, etag=etag) as step:
        if step.action["status"] == ActionStatus.CLOSED:
            check_role(step.edit.role, Role.MANAGER)
        step.require_status([ActionStatus.DONE, ActionStatus.CLOSED, *DROPPED], "reopened")
        standing = Signature.objects.filter(worksheet=step.edit.worksheet, subject_id=action_id, voiding=None)
        for signature in standing.filter(subject_type=Signature.Subject.ACTION):
            signing.void(step.edit, signature, reason=clean_reason(reason))
        step.edit.unlocked.add(step.action["id"])
        adoption.take_back(step.edit, step.action)
        return step.set_aside(ActionStatus.OPEN, reason)


def drop(
    action_id: UUID | str, *, actor: Actor, status: str, reason: Any, etag: str | None = None
) -> Outcome:
    """Record that it was not implemented, or that no action is needed."""
    with working_on(action_id, actor=actor, etag=etag) as step:
        step.require_status([*UNDER_WAY, ActionStatus.DONE], "set aside")
        return step.set_aside(ActionStatus(clean_choice(status, field="status", choices=[*DROPPED])), reason)


def make_control(
    action_id: UUID | str, *, actor: Actor, fields: dict[str, Any], etag: str | None = None
) -> Record:
    """`fields` may give the control's `kind`, `text` and `error_proofing`.

    No rating changes, unless `adopt_ratings` is true. One that is a control already can still be adopted.
    """
    with working_on(action_id, actor=actor, etag=etag) as step:
        step.require_status([ActionStatus.CLOSED], "made a control")
        stated = dict(fields)
        adopts = clean_boolean(stated.pop("adopt_ratings", False), field="adopt_ratings")
        if unknown := stated.keys() - {"kind", "text", "error_proofing"}:
            message = "Give only kind, text, error_proofing and adopt_ratings."
            raise Invalid(message, field=min(unknown)[:100])
        wanted = control_from(step.action) | clean_fields(step.edit, "control", stated)
        adopted = adopts and adoption.adopt(step.edit, step.action, control=wanted["text"])
        controls = step.edit.tree.children("control", step.action["cause"])
        control = next((other for other in controls if is_among(wanted, [other])), None)
        if control and not adopted:
            raise Conflict("The cause already has this control.", field="text")
        control = control or step.edit.create("control", wanted | {"cause": step.action["cause"]})
        return control | {"worksheet": step.edit.worksheet.pk}


def control_from(action: Record) -> Record:
    rates_only_detection = action["result_detection"] and not action["result_occurrence"]
    detects = action["aim"] == ActionAim.DETECT or (not action["aim"] and rates_only_detection)
    kind = ControlKind.DETECTION if detects else ControlKind.PREVENTION
    return {"kind": kind.value, "text": action["taken"] or action["text"]}


def is_among(control: Record, controls: Sequence[Record]) -> bool:
    return any((other["kind"], other["text"]) == (control["kind"], control["text"]) for other in controls)


def last_cleared_result(worksheet_id: UUID, action_id: str) -> Record:
    """What was last sent back or reopened, from the log, so that nobody has to type it again."""
    touched = Touch.objects.filter(object_id=action_id).values("seq")
    changes = Change.objects.filter(worksheet=worksheet_id, seq__in=touched, content__contains='"taken":""')
    for change in changes.order_by("-seq")[:3]:
        for entry in change.as_json()["entries"]:
            if entry["id"] == action_id and entry["op"] == "update" and entry["before"].get("taken"):
                return {name: value for name, value in entry["before"].items() if name in RESULT_FIELDS}
    return {}
