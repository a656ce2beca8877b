"""The one write path. Every change to a worksheet is made inside `editing`.

    with editing(worksheet_id, actor=actor) as edit:
        cause = edit.create("cause", {"failure_mode": mode_id, "text": "Worn seal"})
        edit.update("cause", cause["id"], {"occurrence": 4})

The block is one transaction under the worksheet's lock, and becomes one Change. The edit works on
records in memory and saves the net effect when the block ends.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet, Subquery

from fmea_site.accounts.access import Actor, roles_of, use_role
from fmea_site.accounts.models import Membership, Role
from fmea_site.errors import Conflict, Invalid, Locked, NotFound
from fmea_site.precompiled import Precompiled
from fmea_site.statements import Statement, read_together, write_together
from fmea_site.values import clean_id, new_id
from scales.models import ScaleSet
from worksheets.models import Change, Worksheet
from worksheets.models.webhooks import Webhook
from worksheets.selectors import NO_SUCH_OBJECT
from worksheets.services import bases, consequences, locks, log, rules, saving, webhooks
from worksheets.services.conflicts import refuse_stale_fields
from worksheets.services.fields import blank_record, clean_fields, editable_fields, rating_fields
from worksheets.services.ordering import PLACEMENT_FIELDS, position_for
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record


class Missing(NotFound):
    """The object is not in this worksheet, or not any more."""

    code = "missing"


class Edit:
    def __init__(self, worksheet: Worksheet, *, actor: Actor, role: Role, via: str) -> None:
        self.worksheet = worksheet
        self.actor = actor
        self.role = role
        self.via = via
        self.seq = worksheet.seq + 1
        self.tree = StoredTree(worksheet)
        self.about: dict[str, Any] = {}  # more to say in the change, such as which one it undoes
        self.bookkeeping: list[Statement] = []  # written when the block ends, whether or not anything changed
        self.webhooks: Sequence[Webhook] = ()  # those to tell of the change
        self.unlocked: set[str] = set()  # signed actions that this edit is there to reopen
        self.change: Change | None = None  # once the block has ended, unless nothing changed
        self.update_for_editors: dict[str, Any] | None = None  # see live/updates.py
        self._originals: dict[tuple[str, str], Record | None] = {}
        self._notes: list[log.Entry] = []
        self._chosen_ids: set[str] = set()

    @cached_property
    def member_emails(self) -> set[str]:
        members = Membership.objects.filter(project=self.worksheet.project_id, user__is_active=True)
        return set(members.values_list("user__email", flat=True))

    def get(self, type_: str, id: str) -> Record | None:
        if type_ == "worksheet":
            return self.tree.header if id == self.tree.header["id"] else None
        return self.tree.get(type_, id)

    def require(self, type_: str, id: UUID | str, *, field: str = "id") -> Record:
        record = self.get(type_, str(id))
        if record is None:
            message = (
                f"There is no such {type_.replace('_', ' ')} in this worksheet. It may have been deleted."
            )
            raise Missing(message, field=field)
        return record

    def create(self, type_: str, fields: dict[str, Any], *, protected: Record | None = None) -> Record:
        """`fields` may come from a request. `protected` holds what only services may set."""
        values = dict(fields)
        chosen_id = values.pop("id", None)
        placement = _take_placement(values)
        blank = blank_record(type_)
        record = self._merge(type_, None, blank, values, protected)
        record["id"] = new_id() if chosen_id is None else self._claim(clean_id(chosen_id, field="id"))
        record["created_seq"] = self.seq
        rules.check(self, type_, None, record)
        record["position"] = position_for(self.tree, type_, record, placement)
        self._replace(type_, None, record)
        return record

    def update(
        self,
        type_: str,
        id: UUID | str,
        fields: dict[str, Any],
        *,
        base: Record | None = None,
        protected: Record | None = None,
    ) -> Record:
        """`base` holds the values that the sender saw; a field that has since changed is a conflict."""
        old = self.require(type_, id)
        values = dict(fields)
        placement = _take_placement(values) if type_ in PARENTS else {}
        new = self._merge(type_, old, old, values, protected)
        if base:
            refuse_stale_fields(type_, base=base, current=old, wanted=new, sent=values)
        moved = type_ in PARENTS and new[PARENTS[type_][0]] != old[PARENTS[type_][0]]
        if moved and type_ == "cause" and "effects" not in values:
            new["effects"] = None  # the old mode's effects mean nothing here; all is the safe reading
        rules.check(self, type_, old, new)
        if placement or moved:
            new["position"] = position_for(self.tree, type_, new, placement)
        if new == old:
            return old
        self._replace(type_, old, new)
        rules.follow(self, type_, old, new)
        return new

    def delete(self, type_: str, id: UUID | str) -> None:
        """The object and everything below it."""
        record = self.require(type_, id)
        doomed = list(self.tree.subtree(type_, record))
        for inner_type, inner in reversed(doomed):
            self._replace(inner_type, inner, None)
        for inner_type, inner in doomed:
            rules.follow(self, inner_type, inner, None)

    def replace_together(self, pairs: Sequence[tuple[str, Record | None, Record | None]]) -> None:
        """Swap whole records, each `(type, old, new)`, and check only the state they end in.

        An undo needs this: no order of single steps need be valid on the way back.
        """
        for type_, old, new in pairs:
            locks.check(self, type_, old, new)
        swapped = [(type_, old, new and blank_record(type_) | new) for type_, old, new in pairs]
        for type_, old, new in swapped:
            if new and not old:
                self._claim(new["id"])
            self._store(type_, old, new)
        for type_, old, new in sorted(swapped, key=lambda pair: pair[0] != "worksheet"):
            if new:
                rules.check(self, type_, old, new)
                clean_fields(self, type_, {name: new[name] for name in rating_fields(type_)})
            if old:
                rules.check_nothing_follows(self, type_, old, new)

    def write(self, type_: str, record: Record) -> None:
        """Replace a record with one that a service has worked out itself. Only locks are checked."""
        self._replace(type_, self.require(type_, record["id"]), record)

    def note(self, type_: str, id: UUID | str, label: str, facts: Record) -> None:
        """Put something from outside the tree into the log, and so under its hash chain."""
        label = label[: log.LABEL_LENGTH]
        self._notes.append(
            {"op": "note", "type": type_, "id": str(id), "label": label, "before": None, "after": facts}
        )

    def entries(self) -> list[log.Entry]:
        """The net effect so far."""
        pairs = self._originals.items()
        found = (log.entry_for(type_, old, self.get(type_, id_)) for (type_, id_), old in pairs)
        return [*filter(None, found), *self._notes]

    def _merge(
        self, type_: str, old: Record | None, start: Record, values: Record, protected: Record | None
    ) -> Record:
        for name in values.keys() - editable_fields(type_):
            self._drop_echo(start, values, name)
        cleaned = clean_fields(self, type_, values | protected if protected else values)
        if type_ == "action" and "status" in values:
            locks.check_status_set_directly(old, cleaned["status"])
        if "custom" in cleaned:
            cleaned["custom"] = {
                key: text for key, text in (start["custom"] | cleaned["custom"]).items() if text
            }
        return start | cleaned

    def _drop_echo(self, current: Record, values: Record, name: str) -> None:
        """A client may send back the whole object that it read, read-only fields and all."""
        known = current | {"worksheet": self.tree.header["id"]}
        if name in ("version", "seq", "position", "changed_at") or (
            name in known and values[name] == known[name]
        ):
            del values[name]
        elif name in known:
            raise Invalid("Cannot be changed directly.", field=name)

    def _claim(self, id: str) -> str:
        if id in self._chosen_ids or any((type_, id) in self._originals for type_ in PARENTS):
            raise Conflict(f"The id {id} is already in use.", field="id")
        self._chosen_ids.add(id)
        return id

    def _replace(self, type_: str, old: Record | None, new: Record | None) -> None:
        locks.check(self, type_, old, new)
        self._store(type_, old, new)

    def _store(self, type_: str, old: Record | None, new: Record | None) -> None:
        record = new or old
        assert record
        self._originals.setdefault((type_, record["id"]), old)
        if type_ == "worksheet":
            self.tree.header = record
        elif new is None:
            self.tree.remove(type_, record["id"])
        else:
            new["version"] = self.seq
            (self.tree.put if old else self.tree.put_new)(type_, new)

    def start_log(self) -> None:
        """For a new worksheet: have this edit record its header as created."""
        self._originals["worksheet", self.tree.header["id"]] = None

    def _finish(self, *, was_archived: bool) -> None:
        bases.supply_missing(self, [id_ for type_, id_ in self._originals if type_ == "action"])
        entries = self.entries()
        if not entries:
            write_together(self.bookkeeping)
            return
        if was_archived and self.tree.header["archived"]:
            raise Locked("This worksheet is archived. A manager must unarchive it first.")
        also = saving.save(self.tree, entries, chosen_ids=self._chosen_ids) + self.bookkeeping
        self.change = log.append(
            self.worksheet,
            actor=self.actor,
            via=self.via,
            entries=entries,
            also=also,
            **self.about,
        )
        if self.worksheet.published:
            consequences.follow(self, entries)


def _take_placement(values: Record) -> dict[str, Any]:
    return {name: values.pop(name) for name in PLACEMENT_FIELDS if name in values}


@Precompiled
def _locked(worksheet_id: UUID) -> QuerySet[Worksheet]:
    # No join here: PostgreSQL would drop the row if the joined key changed while we waited.
    return Worksheet.objects.select_for_update(no_key=True).filter(pk=worksheet_id)


def _project_of(worksheet_id: UUID) -> Subquery:
    return Subquery(Worksheet.objects.filter(pk=worksheet_id).values("project"))


@Precompiled
def _role_in(user_id: UUID, worksheet_id: UUID) -> QuerySet[Any]:
    return roles_of(user_id).filter(project=_project_of(worksheet_id))


@Precompiled
def _webhooks_of(worksheet_id: UUID) -> QuerySet[Webhook]:
    return webhooks.listening().filter(project=_project_of(worksheet_id))


@lru_cache(maxsize=256)
def _scale_set(scale_set_id: UUID) -> ScaleSet:
    """A scale set never changes."""
    return ScaleSet.objects.get(pk=scale_set_id)


@contextmanager
def editing(
    worksheet_id: UUID | str, *, actor: Actor, role: Role = Role.EDITOR, via: str = "", hidden: bool = False
) -> Iterator[Edit]:
    """`hidden` reaches a worksheet that an import is still filling, and only such a one."""
    with transaction.atomic():
        id_ = UUID(str(worksheet_id))
        lock, listening = _locked.bind(id_), _webhooks_of.bind(id_)
        # All in the trip that waits for the lock, and so all read once it is ours.
        asked = [lock, _role_in.bind(actor.user.pk, id_), listening]
        locked, roles, listeners = read_together([each.statement for each in asked])
        [worksheet] = lock.instances(locked) or [None]
        if worksheet is None or worksheet.published == hidden:
            raise NotFound(NO_SUCH_OBJECT)
        held = use_role(actor, worksheet.project_id, roles[0][0] if roles else None, role)
        worksheet.scale_set = _scale_set(worksheet.scale_set_id)
        edit = Edit(worksheet, actor=actor, role=held, via=via or ("api" if actor.token else "browser"))
        edit.webhooks = listening.instances(listeners)
        yield edit
        edit._finish(was_archived=worksheet.archived)
