"""Finding actions across worksheets, and reading just enough around them to show them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from uuid import UUID

from django.db.models import F, Q, QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, memberships_of
from fmea_site.accounts.models import Membership, Role, User
from fmea_site.transactions import consistent_read
from scales.risk import FACTORS, Ratings, Scale
from worksheets import storage
from worksheets.models import Action, Effect, Worksheet
from worksheets.models.parts import ActionStatus
from worksheets.reviews import Seen, etag_of, needs_another_look, seen_of
from worksheets.rows import highest_severity
from worksheets.selectors import worksheets_of
from worksheets.services.locks import UNDER_WAY
from worksheets.tree import PARENTS, Record, Tree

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
        return self.names.get(self.action["owner"], self.action["owner_text"])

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


def ids_needing_another_look(actions: QuerySet[Action]) -> list[UUID]:
    """In the order of `actions`. Severity is derived, so the database cannot filter by it."""
    closed = actions.filter(status=ActionStatus.CLOSED)
    effects = Effect.objects.filter(failure_mode__in=closed.values("cause__failure_mode"))
    by_mode: dict[UUID, list[Record]] = defaultdict(list)
    for effect in effects.values("id", "failure_mode", "severity"):
        by_mode[effect["failure_mode"]].append(dict(effect))

    def ratings(action: Record) -> Ratings:
        narrowed = action["cause__effects"]
        led_to = [
            effect
            for effect in by_mode[action["cause__failure_mode"]]
            if narrowed is None or str(effect["id"]) in narrowed
        ]
        return Ratings(highest_severity(led_to), action["cause__occurrence"], action["cause__detection"])

    of_cause = [f"cause__{name}" for name in ("failure_mode", "effects", "occurrence", "detection")]
    found = closed.values("id", "status", "signed_ratings", *of_cause)
    return [action["id"] for action in found if needs_another_look(action, ratings(action))]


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

    trees = {pk: _as_tree_of(worksheet, forest) for pk, worksheet in worksheets.items()}
    reviews = []
    for action, record in zip(page, records, strict=True):
        worksheet = worksheets[action.worksheet_id]
        seen = seen_of(trees[worksheet.pk], worksheet.scale_set, record)
        has_left = bool(record["owner"]) and (worksheet.project_id, record["owner"]) not in belonging
        reviews.append(Review(record, worksheet, seen, names, has_left))
    return reviews


def names_of(emails: Iterable[str | None]) -> dict[str, str]:
    return dict(User.objects.filter(email__in=set(emails) - {None}).values_list("email", "name"))


def _surroundings(actions: Sequence[Record]) -> Tree:
    """What stands above and beside the actions, whichever worksheets they are in, a level at a time."""
    forest = Tree({}, Scale())

    def fetch(type_: str, field: str, ids: Iterable[str]) -> None:
        found = storage.TABLES[type_].objects.filter(**{f"{field}__in": set(ids)})
        forest.add_all(type_, storage.select(type_, found))

    forest.add_all("action", actions)
    for type_ in ("action", "cause", "failure_mode", "function"):
        field, parent_type = PARENTS[type_]
        fetch(parent_type, "pk", (record[field] for record in forest.records[type_].values()))
    items = forest.records["item"]
    while above := {item["parent"] for item in items.values()} - items.keys() - {None}:
        fetch("item", "pk", above)
    for type_ in ("effect", "control", "evidence"):
        field, parent_type = PARENTS[type_]
        fetch(type_, field, forest.records[parent_type])
    return forest


def _as_tree_of(worksheet: Worksheet, forest: Tree) -> Tree:
    tree = copy(forest)
    tree.header, tree.scale = storage.record_of("worksheet", worksheet), worksheet.scale_set.scale
    return tree
