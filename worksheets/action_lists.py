"""Finding actions across worksheets, and reading just enough around them to show them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from uuid import UUID

from django.db.models import Count, F, Q, QuerySet, Window
from django.utils import timezone

from fmea_site.accounts.access import Actor, memberships_of
from fmea_site.accounts.models import Membership, Role, User
from fmea_site.transactions import consistent_read
from scales.risk import FACTORS, Ratings
from worksheets import storage
from worksheets.failure_net import effects_of, highest_severity, narrowed
from worksheets.forest import Forest
from worksheets.models import Action, Worksheet
from worksheets.models.parts import ActionStatus
from worksheets.reviews import Seen, etag_of, needs_another_look, seen_of
from worksheets.selectors import worksheets_of
from worksheets.services.locks import UNDER_WAY
from worksheets.tree import Record

SOONEST_FIRST = (F("due").asc(nulls_last=True), "pk")


@dataclass
class Review:
    """One action, ready to show."""

    action: Record
    worksheet: Worksheet
    seen: Seen
    names: dict[str, str]  # by email
    owner_has_left: bool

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
    def needs_another_look(self) -> bool:
        return needs_another_look(self.action, Ratings(*(self.seen["before"][factor] for factor in FACTORS)))


def live_worksheets(actor: Actor) -> QuerySet[Worksheet]:
    """Nothing can be done in an archived worksheet, so it is nobody's work."""
    return worksheets_of(actor).filter(archived=False)


def owned_by(actor: Actor) -> QuerySet[Action]:
    mine = Action.objects.filter(owner=actor.user, status__in=UNDER_WAY, worksheet__in=live_worksheets(actor))
    return mine.order_by(*SOONEST_FIRST)


def awaiting_signature_of(actor: Actor) -> QuerySet[Action]:
    """Only what this person may sign, longest waiting first."""
    managed = memberships_of(actor).filter(role=Role.MANAGER).values("project")
    worksheets = live_worksheets(actor).filter(project__in=managed)
    own_work = Q(owner=actor.user) | Q(owner_when_completed=actor.user) | Q(completed_by=actor.user)
    waiting = Action.objects.filter(status=ActionStatus.DONE, worksheet__in=worksheets)
    allowed = ~own_work | Q(worksheet__project__allow_self_sign_off=True)
    return waiting.filter(allowed).order_by(F("completed_at").asc(nulls_first=True), "pk")


def first_of(actions: QuerySet[Action], most: int) -> tuple[QuerySet[Action], int]:
    """The first few, and how many there are in all, from one pass over them."""
    found = dict(actions.annotate(total=Window(Count("*"))).values_list("pk", "total")[:most])
    first = Action.objects.filter(pk__in=found).order_by(*actions.query.order_by)
    return first, max(found.values(), default=0)


def ids_needing_another_look(actions: QuerySet[Action]) -> list[UUID]:
    """In the order of `actions`. Severity is derived, so the database cannot filter by it."""
    with consistent_read():
        closed = list(
            actions.filter(status=ActionStatus.CLOSED).values("id", "status", "signed_ratings", "cause")
        )
        forest = Forest()
        forest.fetch_causes(str(action["cause"]) for action in closed)

    def ratings(action: Record) -> Ratings:
        cause = forest.records["cause"][str(action["cause"])]
        severity = highest_severity(narrowed(effects_of(forest, cause["failure_mode"]), cause))
        return Ratings(severity, cause["occurrence"], cause["detection"])

    return [action["id"] for action in closed if needs_another_look(dict(action), ratings(dict(action)))]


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
    reviews = []
    for action, record in zip(page, records, strict=True):
        worksheet = worksheets[action.worksheet_id]
        seen = seen_of(trees[worksheet.pk], worksheet.scale_set, record)
        has_left = bool(record["owner"]) and (worksheet.project_id, record["owner"]) not in belonging
        reviews.append(Review(record, worksheet, seen, names, has_left))
    return reviews


def names_of(emails: Iterable[str | None]) -> dict[str, str]:
    return dict(User.objects.filter(email__in=set(emails) - {None}).values_list("email", "name"))


def _surroundings(actions: Sequence[Record]) -> Forest:
    forest = Forest()
    forest.add_all("action", actions)
    forest.fetch_causes(action["cause"] for action in actions)
    forest.fetch_above_modes()
    forest.fetch("control", "cause", (action["cause"] for action in actions))
    forest.fetch("evidence", "action", forest.records["action"])
    return forest
