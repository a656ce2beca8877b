"""Finding actions across worksheets, and reading just enough around them to show them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

from django.db.models import Count, Exists, F, OuterRef, Q, QuerySet, TextField, Value, Window
from django.db.models.functions import Coalesce
from django.utils import timezone

from fmea_site.accounts.access import Actor, memberships_of
from fmea_site.accounts.models import Membership, Role, User
from fmea_site.transactions import consistent_read
from scales.models import ScaleSet
from scales.risk import FACTORS, Ratings
from worksheets import storage
from worksheets.basis import Drift, basis_of, compare
from worksheets.decisions import (
    COMPLETED,
    DECIDED,
    Decisions,
    Notice,
    calls_for_a_look,
    is_outdated,
    kept_severity,
)
from worksheets.forest import Forest
from worksheets.models import Action, Worksheet
from worksheets.models.parts import ActionStatus
from worksheets.models.signatures import Signature
from worksheets.reviews import Seen, basis_of_seen, etag_of, rated, seen_of
from worksheets.rows import Row, basis_of_row, decisions_of, ratings_of_cause, rows_of_mode
from worksheets.selectors import worksheets_of
from worksheets.services.adoption import adoptable_ratings
from worksheets.services.locks import UNDER_WAY
from worksheets.tree import Record

SOONEST_FIRST = (F("due").asc(nulls_last=True), "pk")
_PEOPLE_BEHIND = ("owner", "owner_when_completed", "completed_by")


@dataclass
class Review:
    """One action, ready to show."""

    action: Record
    worksheet: Worksheet
    seen: Seen
    names: dict[str, str]  # by email
    owner_has_left: bool
    row: Row | None = None
    sibling_rows: Sequence[Row] = ()  # all the rows of its failure mode

    @cached_property
    def etag(self) -> str:
        return etag_of(self.seen)

    @property
    def status_label(self) -> str:
        return str(ActionStatus(self.action["status"]).label)

    @property
    def owner_name(self) -> str:
        return str(self.names.get(self.action["owner"], self.action["owner_text"]))

    @property
    def overdue(self) -> bool:
        due = self.action["due"]
        return bool(due and self.action["status"] in UNDER_WAY and due < timezone.localdate().isoformat())

    @property
    def notice(self) -> Notice | None:
        return self.row.notice_of(self.action) if self.row else None

    @cached_property
    def decisions(self) -> Decisions | None:
        return decisions_of(self.row, self.worksheet.scale_set.scale) if self.row else None

    @cached_property
    def drift(self) -> Drift:
        """How the row differs from the action's basis."""
        return self.decisions.drift_of(self.action) if self.decisions else Drift()

    @property
    def needs_another_look(self) -> bool:
        """A rating or scale differs from what was decided on. New words alone give only a `notice`."""
        adoptions = [each["adoption"] for each in self.row.actions if each["adoption"]] if self.row else []
        return self.can_be_confirmed and calls_for_a_look(self.drift, adoptions)

    @property
    def outdated(self) -> bool:
        return is_outdated(self.notice)

    @property
    def can_be_confirmed(self) -> bool:
        """One that awaits sign-off is signed instead."""
        return self.notice is not None and self.action["status"] != ActionStatus.DONE

    @property
    def needs_severity_reason(self) -> bool:
        """Whether a page asks for one on signing. That of an outdated severity was about other effects."""
        lowered_to, severity = self.action["result_severity"], self.seen["before"]["severity"]
        lowers = bool(lowered_to and severity and lowered_to < severity)
        return lowers and (self.drift.outdates("severity") or not self.action["severity_reason"].strip())

    @property
    def at_todays_severity(self) -> Record | None:
        """What it can be confirmed as, if it lowered no severity and the row's has risen above its own."""
        if not (self.can_be_confirmed and self.needs_severity_reason and kept_severity(self.action)):
            return None
        ratings = Ratings(*(self.seen["after"][factor] for factor in FACTORS))
        return rated(
            ratings._replace(severity=self.seen["before"]["severity"]), self.worksheet.scale_set.scale
        )

    @property
    def after(self) -> Record | None:
        """Its result as far as it counts today. `seen["after"]` is what a new signature would make of it."""
        if not self.decisions or self.action["status"] not in COMPLETED:
            return None
        ratings = self.decisions.ratings_after(self.action)
        return rated(ratings, self.worksheet.scale_set.scale) if ratings else None

    @property
    def adoptable_ratings(self) -> dict[str, int]:
        """By factor, what adopting it would change. Empty if it cannot be adopted, or has been."""
        if not self.row or not self.decisions or self.drift.outdated:
            return {}
        return adoptable_ratings(self.row, self.sibling_rows, self.decisions.signed_results_of(self.action))


def live_worksheets(actor: Actor) -> QuerySet[Worksheet]:
    """Nothing can be done in an archived worksheet, so it is nobody's work."""
    return worksheets_of(actor).filter(archived=False)


def owned_by(actor: Actor) -> QuerySet[Action]:
    mine = Action.objects.filter(owner=actor.user, status__in=UNDER_WAY, worksheet__in=live_worksheets(actor))
    return mine.order_by(*SOONEST_FIRST)


def awaiting_signature_of(actor: Actor) -> QuerySet[Action]:
    """Only what this person may sign, longest waiting first."""
    allowed = ~_own_work(actor) | Q(worksheet__project__allow_self_sign_off=True)
    return _waiting_in_projects_of(actor).filter(allowed)


def awaiting_another_manager(actor: Actor) -> QuerySet[Action]:
    """This manager's own completed work that nobody can sign, because no other manager may."""
    other_managers = Membership.objects.filter(
        project=OuterRef("worksheet__project"), role=Role.MANAGER, user__is_active=True
    )
    for name in _PEOPLE_BEHIND:
        other_managers = other_managers.exclude(
            user__email=Coalesce(OuterRef(name), Value(""), output_field=TextField())
        )
    waiting = _waiting_in_projects_of(actor).filter(worksheet__project__allow_self_sign_off=False)
    return waiting.filter(_own_work(actor), ~Exists(other_managers))


def outdated_for(actor: Actor) -> QuerySet[Action]:
    """Outdated results and decisions that this person owns, completed, or can confirm as a manager."""
    outdated = Action.objects.filter(outdated=True, status__in=DECIDED, worksheet__in=live_worksheets(actor))
    return outdated.filter(_own_work(actor) | Q(worksheet__project__in=_managed_by(actor))).order_by("pk")


def _waiting_in_projects_of(manager: Actor) -> QuerySet[Action]:
    worksheets = live_worksheets(manager).filter(project__in=_managed_by(manager))
    waiting = Action.objects.filter(status=ActionStatus.DONE, worksheet__in=worksheets)
    return waiting.order_by(F("completed_at").asc(nulls_first=True), "pk")


def _managed_by(actor: Actor) -> QuerySet[Any]:
    return memberships_of(actor).filter(role=Role.MANAGER).values("project")


def _own_work(actor: Actor) -> Q:
    return Q(*((name, actor.user) for name in _PEOPLE_BEHIND), _connector=Q.OR)


def first_of(actions: QuerySet[Action], most: int) -> tuple[QuerySet[Action], int]:
    """The first few, and how many there are in all, from one pass over them."""
    found = dict(actions.annotate(total=Window(Count("*"))).values_list("pk", "total")[:most])
    first = Action.objects.filter(pk__in=found).order_by(*actions.query.order_by)
    return first, max(found.values(), default=0)


def ids_needing_another_look(actions: QuerySet[Action]) -> list[UUID]:
    """In the order of `actions`. The database knows which are outdated, but not whose ratings have fallen."""
    suspects = actions.filter(Q(outdated=True) | Q(signed_ratings__isnull=False), status__in=DECIDED)
    with consistent_read():
        found = list(suspects.values_list("pk", "cause", "outdated", "basis__ratings"))
        forest = Forest()
        forest.fetch_causes(str(cause_id) for _, cause_id, outdated, _ in found if not outdated)
        adopted = Action.objects.filter(cause__in=suspects.values("cause"), adoption__isnull=False)
        adoptions: dict[UUID, list[Any]] = defaultdict(list)
        for cause_id, adoption in adopted.values_list("cause", "adoption"):
            adoptions[cause_id].append(adoption)

    def is_rated_otherwise(cause_id: UUID, seen: dict[str, int] | None) -> bool:
        today = ratings_of_cause(forest, forest.records["cause"][str(cause_id)])
        drift = compare(basis_of(seen or today, forest.scale), basis_of(today, forest.scale))
        return calls_for_a_look(drift, adoptions[cause_id])

    return [pk for pk, cause_id, outdated, seen in found if outdated or is_rated_otherwise(cause_id, seen)]


def changes_since(signatures: Iterable[Signature]) -> dict[UUID, Drift]:
    """By the signature's id, how its row differs today. Deleted actions and revisions are left out."""
    signed = [
        (each, each.as_json()["seen"]) for each in signatures if each.subject_type == Signature.Subject.ACTION
    ]
    actions = Action.objects.filter(pk__in={signature.subject_id for signature, _ in signed})
    reviews = {review.action["id"]: review for review in load_reviews(actions)}
    scale_sets = ScaleSet.objects.in_bulk({seen["scale_set"]["id"] for _, seen in signed})
    drifts = {}
    for signature, seen in signed:
        if (review := reviews.get(str(signature.subject_id))) and review.row:
            basis = review.action["basis"]
            if (
                not basis or basis.get("seq") != signature.seq
            ):  # or else it is the one that adopting has moved
                scale = scale_sets[UUID(seen["scale_set"]["id"])].scale
                basis = basis_of_seen(seen, scale, review.row.effects)
            today = basis_of_row(review.row, review.worksheet.scale_set.scale, review.action)
            drifts[signature.pk] = compare(basis, today, seen["action"]["result_severity"])
    return drifts


def load_reviews(actions: QuerySet[Action]) -> list[Review]:
    """For a page of actions that the caller has authorised. More actions take no more queries."""
    with consistent_read():
        page = list(actions)
        records = [storage.record_of("action", action) for action in page]
        forest = _surroundings(records)
        worksheets = Worksheet.objects.select_related("project", "scale_set").in_bulk(
            {action.worksheet_id for action in page}
        )
        names = names_of(record[name] for record in records for name in ("owner", "completed_by"))
        members = Membership.objects.filter(user__email__in=names, user__is_active=True)
        belonging = set(members.values_list("project", "user__email"))

    trees = {pk: forest.as_tree_of(worksheet) for pk, worksheet in worksheets.items()}
    rows_by_mode: dict[str, list[Row]] = {}
    reviews = []
    for action, record in zip(page, records, strict=True):
        worksheet, tree = worksheets[action.worksheet_id], trees[action.worksheet_id]
        mode_id = tree.records["cause"][record["cause"]]["failure_mode"]
        if mode_id not in rows_by_mode:
            rows_by_mode[mode_id] = rows_of_mode(tree, tree.records["failure_mode"][mode_id])
        row = next(row for row in rows_by_mode[mode_id] if row.id == record["cause"])
        seen = seen_of(tree, worksheet.scale_set, record, row)
        has_left = bool(record["owner"]) and (worksheet.project_id, record["owner"]) not in belonging
        reviews.append(Review(record, worksheet, seen, names, has_left, row, rows_by_mode[mode_id]))
    return reviews


def names_of(emails: Iterable[str | None]) -> dict[str, str]:
    return dict(User.objects.filter(email__in=set(emails) - {None}).values_list("email", "name"))


def _surroundings(actions: Sequence[Record]) -> Forest:
    forest = Forest()
    forest.add_all("action", actions)
    forest.fetch_causes(action["cause"] for action in actions)
    forest.fetch_above_modes()
    forest.fetch("evidence", "action", forest.records["action"])
    causes = [forest.records["cause"][action["cause"]] for action in actions]
    forest.fetch("control", "cause", (cause["id"] for cause in causes))
    # A later action may replace a result, and a sibling cause may share an effect.
    forest.fetch("action", "cause", (cause["id"] for cause in causes))
    forest.fetch("cause", "failure_mode", (cause["failure_mode"] for cause in causes))
    return forest
