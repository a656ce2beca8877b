"""Telling people in the app. services/notification_mail.py mails what is recorded here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple
from uuid import UUID

from django.conf import settings
from django.db.models import QuerySet
from django.utils.text import Truncator

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import Membership, Role, User
from worksheets import storage
from worksheets.decisions import Notice
from worksheets.models import Action, Worksheet
from worksheets.models.notifications import Notification
from worksheets.models.parts import ActionStatus
from worksheets.models.signatures import Signature
from worksheets.reviews import people_behind
from worksheets.selectors import worksheets_of
from worksheets.services.locks import UNDER_WAY
from worksheets.services.log import LABEL_LENGTH, Entry
from worksheets.tree import Record

if TYPE_CHECKING:
    from worksheets.services.edit import Edit

DETAIL_LENGTH = 500
Kind = Notification.Kind


class News(NamedTuple):
    email: str | None
    kind: Notification.Kind
    object_id: UUID | str
    label: str
    detail: str = ""


def notifications_of(actor: Actor) -> QuerySet[Notification]:
    """Those of a project that the user has left stay hidden."""
    return Notification.objects.filter(user=actor.user, worksheet__in=worksheets_of(actor))


def mark_read(*, actor: Actor, ids: Sequence[UUID | str] | None = None) -> None:
    """All of them, unless `ids` are given."""
    unread = notifications_of(actor).filter(read=False)
    (unread if ids is None else unread.filter(pk__in=ids)).update(read=True)


def notify_mentioned(
    *,
    actor: Actor,
    worksheet: Worksheet,
    emails: Iterable[str],
    object_id: UUID | str,
    label: str,
    comment: str,
) -> None:
    news = [News(email, Kind.MENTIONED, object_id, label, comment) for email in set(emails)]
    _record(worksheet, actor.user, news)


def notify_of_round(edit: "Edit", round_id: UUID, title: str) -> None:
    news = [News(email, Kind.RATING_ROUND, round_id, title) for email in edit.member_emails]
    _record(edit.worksheet, edit.actor.user, news)


def withdraw_call_to_vote(worksheet: Worksheet, round_id: UUID) -> None:
    Notification.objects.filter(worksheet=worksheet, object_id=round_id, read=False).update(read=True)


def follow_change(edit: "Edit", entries: Sequence[Entry]) -> None:
    """This runs on every edit, so it makes no query unless an action's owner or status has changed."""
    changed = [entry for entry in entries if entry["type"] == "action" and entry["after"]]
    if any((entry["before"] or {}).get("status") == ActionStatus.DONE for entry in changed):
        _withdraw_calls_to_sign(edit.worksheet)
    _record(edit.worksheet, edit.actor.user, [news for entry in changed for news in _news_in(edit, entry)])


def notify_of_outdated(edit: "Edit", notices: Mapping[str, Notice]) -> None:
    """Tells the owner of each action, and whoever completed, dropped or signed it."""
    if not notices:
        return
    actions = [edit.require("action", id_) for id_ in notices]
    people = {action["id"]: {action["owner"], action["completed_by"]} for action in actions}
    for chunk in storage.chunked(actions):
        seqs = {action["id"]: action["basis"]["seq"] for action in chunk if action["basis"]}
        deciders = dict(
            edit.worksheet.changes.filter(seq__in=set(seqs.values())).values_list("seq", "user__email")
        )
        for action_id, seq in seqs.items():
            people[action_id].add(deciders.get(seq))
        standing = Signature.objects.filter(subject_id__in=[action["id"] for action in chunk], voiding=None)
        for action_id, email in standing.values_list("subject_id", "signer__email"):
            people[str(action_id)].add(email)
    news = [
        _about(action, email, Kind.OUTDATED, notices[action["id"]]["text"])
        for action in actions
        for email in people[action["id"]]
    ]
    _record(edit.worksheet, edit.actor.user, news)


def follow_publication(worksheet: Worksheet) -> None:
    """An import was hidden while it was filled, so its owners hear of their actions only now."""
    owned = Action.objects.filter(worksheet=worksheet, status__in=UNDER_WAY, owner__isnull=False)
    if actions := storage.select("action", owned.order_by("pk")):
        importer = worksheet.changes.select_related("user").defer("content").get(seq=1).user
        _record(worksheet, importer, [_about(action, action["owner"], Kind.ASSIGNED) for action in actions])


def _withdraw_calls_to_sign(worksheet: Worksheet) -> None:
    """A call about several actions names only the first, so it stands while any action waits."""
    waiting = Action.objects.filter(worksheet=worksheet, status=ActionStatus.DONE)
    calls = Notification.objects.filter(worksheet=worksheet, kind=Kind.AWAITING_SIGN_OFF, read=False)
    if waiting.exists():
        calls = calls.filter(count=1).exclude(object_id__in=waiting.values("pk"))
    calls.update(read=True)


def _news_in(edit: "Edit", entry: Entry) -> Iterator[News]:
    before, after = entry["before"] or {}, entry["after"] or {}
    action = edit.require("action", entry["id"])
    if action["status"] in UNDER_WAY:
        if after.get("owner"):
            yield _about(action, action["owner"], Kind.ASSIGNED)
        if "status" in before and before["status"] not in UNDER_WAY:
            sent_back = before["status"] == ActionStatus.DONE and action["status"] == ActionStatus.IN_PROGRESS
            kind = Kind.SENT_BACK if sent_back else Kind.REOPENED
            for email in {action["owner"], before.get("completed_by")}:
                yield _about(action, email, kind, action["status_reason"])
    elif before and after.get("status") == ActionStatus.CLOSED:
        for email in {action["owner"], action["completed_by"]}:
            yield _about(action, email, Kind.SIGNED)
    elif before and after.get("status") == ActionStatus.DONE:
        barred = set() if edit.worksheet.project.allow_self_sign_off else people_behind(action)
        managers = Membership.objects.filter(project=edit.worksheet.project_id, role=Role.MANAGER)
        for email in set(managers.values_list("user__email", flat=True)) - barred:
            yield _about(action, email, Kind.AWAITING_SIGN_OFF)


def _about(action: Record, email: str | None, kind: Notification.Kind, detail: str = "") -> News:
    return News(email, kind, action["id"], action["text"], detail)


def _record(worksheet: Worksheet, author: User, news: Sequence[News]) -> None:
    grouped: dict[tuple[str, Notification.Kind], list[News]] = defaultdict(list)
    for piece in news:
        if piece.email and piece.email != author.email:
            grouped[piece.email, piece.kind].append(piece)
    if not grouped:
        return
    members = User.objects.filter(memberships__project=worksheet.project_id, is_active=True)
    by_email = {user.email: user for user in members}
    Notification.objects.bulk_create(
        Notification(
            user=by_email[email],
            worksheet=worksheet,
            kind=kind,
            actor_name=author.name,
            object_id=pieces[0].object_id,
            label=Truncator(pieces[0].label).chars(LABEL_LENGTH),
            detail=Truncator(pieces[0].detail).chars(DETAIL_LENGTH),
            count=len(pieces),
            awaits_mail=settings.MAIL_ENABLED and by_email[email].wants_mail,
        )
        for (email, kind), pieces in grouped.items()
        if email in by_email
    )
