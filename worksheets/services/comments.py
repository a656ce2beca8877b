"""Comment threads. Any member may write in them, viewers included."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Count, QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, check_role, require_role
from fmea_site.accounts.models import Role, User
from fmea_site.errors import Conflict, Forbidden, Invalid, Locked, NotFound
from fmea_site.values import clean_boolean, clean_id, clean_text, new_id
from worksheets.live.updates import tell_members
from worksheets.models import Worksheet
from worksheets.models.comments import MAX_COMMENT, Comment
from worksheets.selectors import NO_SUCH_OBJECT, worksheets_of
from worksheets.services.notifications import notify_mentioned
from worksheets.storage import TABLES
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, label_of

VersionCheck = Callable[[int], None]


def comments_of(actor: Actor) -> QuerySet[Comment]:
    return Comment.objects.filter(worksheet__in=worksheets_of(actor)).select_related("author", "resolved_by")


def get_comment(actor: Actor, comment_id: UUID | str, *, field: str = "") -> Comment:
    comment = comments_of(actor).filter(pk=comment_id).first()
    if comment is None:
        raise NotFound(NO_SUCH_OBJECT, field=field)
    return comment


def open_threads(worksheet: Worksheet, **filters: Any) -> dict[str, int]:
    """How many unresolved threads each object has."""
    threads = Comment.objects.filter(worksheet=worksheet, thread=None, resolved_at=None, **filters)
    return {str(id_): count for id_, count in threads.values_list("object_id").annotate(Count("pk"))}


def add_comment(*, actor: Actor, fields: dict[str, Any]) -> Comment:
    """Start a thread on an `object`, or reply to a `thread`, which opens it again if it was resolved."""
    thread_id = None if fields.get("thread") is None else clean_id(fields["thread"], field="thread")
    if thread_id:
        about = get_comment(actor, thread_id, field="thread")
        worksheet_id, object_type, object_id = about.worksheet_id, about.object_type, about.object_id
    else:
        object_id = UUID(clean_id(fields.get("object"), field="object"))
        worksheet_id, object_type = _find_object(actor, object_id)

    with _discussing(actor, worksheet_id, object_id) as (worksheet, _):
        _refuse_unknown(fields, {"id", "object", "thread", "text"})
        text = _clean(fields.get("text"))
        id_ = new_id() if fields.get("id") is None else clean_id(fields["id"], field="id")
        if earlier := Comment.objects.filter(pk=id_).first():
            if (earlier.author_id, earlier.object_id, earlier.text) == (actor.user.pk, object_id, text):
                return earlier  # sent again because the answer was lost
            raise Conflict(f"The id {id_} is already in use.", field="id")
        thread = get_comment(actor, about.thread_id or about.pk, field="thread") if thread_id else None
        if thread and thread.resolved_at:
            thread.resolved_at = thread.resolved_by = None
            thread.version += 1
            thread.save()
        comment = Comment.objects.create(
            id=UUID(id_),
            worksheet=worksheet,
            object_type=object_type,
            object_id=object_id,
            thread=thread,
            author=actor.user,
            text=text,
        )
        _notify_mentioned(comment, actor=actor)
        return comment


def change_comment(
    comment_id: UUID | str, *, actor: Actor, fields: dict[str, Any], check_version: VersionCheck
) -> Comment:
    with _holding(actor, comment_id) as (comment, role):
        mine = comment.author_id == actor.user.pk
        if "text" in fields and not mine:
            raise Forbidden("Only its author may reword a comment.")
        if not mine:
            check_role(role, Role.EDITOR)
        check_version(comment.version)
        _refuse_unknown(fields, {"text", "resolved"})
        old_text, was_resolved = comment.text, comment.resolved_at is not None
        resolved = clean_boolean(fields.get("resolved", was_resolved), field="resolved")
        comment.text = _clean(fields.get("text", old_text))
        if resolved and comment.thread_id:
            raise Invalid("This is a reply. Resolve the first comment of its thread.", field="resolved")
        if resolved != was_resolved:
            comment.resolved_at, comment.resolved_by = (
                (timezone.now(), actor.user) if resolved else (None, None)
            )
        if comment.text != old_text:
            comment.edited_at = timezone.now()
            _notify_mentioned(comment, actor=actor, earlier_text=old_text)
        if resolved != was_resolved or comment.text != old_text:
            comment.version += 1
            comment.save()
        return comment


def delete_comment(comment_id: UUID | str, *, actor: Actor, check_version: VersionCheck) -> None:
    """Its author may, or a manager. Only a manager may take other people's replies with it."""
    with _holding(actor, comment_id) as (comment, role):
        if comment.author_id != actor.user.pk:
            check_role(role, Role.MANAGER)
        check_version(comment.version)
        if role != Role.MANAGER and comment.replies.exclude(author=actor.user).exists():
            raise Conflict("Others have replied to this comment. Resolve the thread instead.")
        comment.delete()


def mentioned_in(text: str, members: list[User]) -> list[User]:
    """Those named after an @, by name or email. “@Quality lead” does not also name “Quality”."""
    by_handle: dict[str, list[User]] = {}
    for member in members:
        for handle in (member.name, member.email):
            by_handle.setdefault(handle.lower(), []).append(member)
    handles = "|".join(map(re.escape, sorted(by_handle, key=len, reverse=True)))
    found = re.findall(rf"(?<![A-Za-z0-9])@({handles})(?![a-z0-9])", text.lower())
    return list(dict.fromkeys(member for handle in found for member in by_handle.get(handle, ())))


def _notify_mentioned(comment: Comment, *, actor: Actor, earlier_text: str = "") -> None:
    if "@" not in comment.text:
        return
    members = list(User.objects.filter(memberships__project=comment.worksheet.project_id, is_active=True))
    told = mentioned_in(earlier_text, members)
    record = StoredTree(comment.worksheet).get(comment.object_type, str(comment.object_id))
    notify_mentioned(
        actor=actor,
        worksheet=comment.worksheet,
        emails=[member.email for member in mentioned_in(comment.text, members) if member not in told],
        object_id=str(comment.object_id),
        label=label_of(record or {}),
        comment=comment.text,
    )


def _find_object(actor: Actor, object_id: UUID) -> tuple[UUID, str]:
    for type_ in PARENTS:
        found = TABLES[type_].objects.filter(pk=object_id, worksheet__in=worksheets_of(actor))
        if worksheet_id := found.values_list("worksheet", flat=True).first():
            return worksheet_id, type_
    raise NotFound(NO_SUCH_OBJECT, field="object")


@contextmanager
def _discussing(actor: Actor, worksheet_id: UUID, object_id: UUID) -> Iterator[tuple[Worksheet, Role]]:
    """The worksheet's lock keeps the counts that open editors are told in order."""
    with transaction.atomic():
        worksheet = Worksheet.objects.select_for_update(no_key=True).filter(pk=worksheet_id).first()
        if worksheet is None:
            raise NotFound(NO_SUCH_OBJECT)
        role = require_role(actor, worksheet.project_id, Role.VIEWER)
        if worksheet.archived:
            raise Locked("This worksheet is archived. A manager must unarchive it first.")
        yield worksheet, role
        count = sum(open_threads(worksheet, object_id=object_id).values())
        tell_members(worksheet, {"kind": "comments", "object": str(object_id), "open_threads": count})


@contextmanager
def _holding(actor: Actor, comment_id: UUID | str) -> Iterator[tuple[Comment, Role]]:
    found = get_comment(actor, comment_id)
    with _discussing(actor, found.worksheet_id, found.object_id) as (_, role):
        yield get_comment(actor, comment_id), role


def _clean(text: Any) -> str:
    return clean_text("" if text is None else text, field="text", limit=MAX_COMMENT, required=True).strip()


def _refuse_unknown(fields: dict[str, Any], known: set[str]) -> None:
    if unknown := fields.keys() - known:
        raise Invalid("A comment has no such field that can be set.", field=min(unknown)[:100])
