"""Checks that logs, signatures and revisions are as written. docs/audit.md says what it cannot find."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import orjson
from django.core.files.storage import default_storage

from fmea_site.errors import Refusal
from fmea_site.transactions import consistent_read
from worksheets.basis_recovery import fill_in_bases
from worksheets.models import Change, Worksheet
from worksheets.models.signatures import Revision, Signature, Voiding
from worksheets.services.log import content_hash, replay
from worksheets.storage import timestamp
from worksheets.stored_tree import StoredTree
from worksheets.tree import PARENTS, Record, Tree, label_of

_AFTER_PUBLISHING = ("browser", "api", "undo", "sync", "restore")


class Break(Refusal):
    pass


@dataclass
class Verified:
    worksheet: Worksheet
    signatures: int


def verify_all() -> Iterator[Verified]:
    """Raises Break at the first thing that is wrong."""
    # The log of an import that never finished has no worksheet. Any other log must have one.
    orphan = Change.objects.filter(via__in=_AFTER_PUBLISHING).exclude(worksheet__in=Worksheet.objects.all())
    if lost := orphan.values_list("worksheet", flat=True).first():
        raise Break(f"Worksheet {lost} has been removed, though its log is there.")
    for worksheet_id in Worksheet.objects.filter(published=True).order_by("pk").values_list("pk", flat=True):
        with consistent_read():
            worksheet = Worksheet.objects.get(pk=worksheet_id)
            try:
                verified = _verify(worksheet)
            except Break as found:
                raise Break(f"Worksheet {worksheet.title!r} ({worksheet.pk}): {found}") from None
        yield verified


def _verify(worksheet: Worksheet) -> Verified:
    replayed = Tree({}, worksheet.scale_set.scale)
    notes: dict[str, dict[str, Record]] = {"signature": {}, "voiding": {}, "revision": {}}
    files: dict[str, str] = {}
    for change in _chain(worksheet):
        replay(replayed, [change])
        for entry in change["entries"]:
            if entry["type"] in notes:
                notes[entry["type"]][entry["id"]] = entry["after"] | {"seq": change["seq"]}
            elif (entry["after"] or {}).get("file"):
                files[entry["after"]["file"]] = entry["after"]["sha256"]

    _compare("signature", notes["signature"], _signature_facts(worksheet))
    _compare("voiding", notes["voiding"], _voiding_facts(worksheet))
    _compare("revision", notes["revision"], _revision_facts(worksheet))
    fill_in_bases(replayed, worksheet.seq)
    _check_tables(worksheet, replayed)
    _check_files(files)
    return Verified(worksheet, len(notes["signature"]))


def _chain(worksheet: Worksheet) -> Iterator[dict[str, Any]]:
    seq, previous_hash = 0, ""
    for change in worksheet.changes.order_by("seq").iterator(chunk_size=20):
        seq += 1
        if change.seq != seq:
            raise Break(f"change {seq} has been removed.")
        if content_hash(change.content) != change.hash:
            raise Break(f"change {seq} has been altered.")
        content = change.as_json()
        if (content["worksheet"], content["seq"]) != (str(worksheet.pk), seq):
            raise Break(f"change {seq} is out of order: it was written as change {content['seq']}.")
        if content["previous_hash"] != previous_hash:
            raise Break(f"change {seq - 1} has been altered: change {seq} names another hash for it.")
        if (content["at"], content["user"]["id"], content["via"]) != (
            timestamp(change.at),
            str(change.user_id),
            change.via,
        ):
            raise Break(f"the time or author of change {seq} has been altered.")
        previous_hash = change.hash
        yield content
    if seq < worksheet.seq:
        raise Break(f"change {seq + 1} has been removed.")
    if (seq, previous_hash) != (worksheet.seq, worksheet.head_hash):
        raise Break(f"change {seq} has been altered or added.")


def _signature_facts(worksheet: Worksheet) -> Iterator[tuple[str, Record | None]]:
    """What the log should say of each one; None where the row contradicts itself."""
    for signature in Signature.objects.filter(worksheet=worksheet).iterator(chunk_size=100):
        columns = {
            name: getattr(signature, name)
            for name in ("seq", "subject_type", "signer_name", "meaning", "comment", "self_signed")
        }
        columns |= {
            "id": str(signature.pk),
            "subject_id": str(signature.subject_id),
            "signer": str(signature.signer_id),
            "signed_at": timestamp(signature.signed_at),
        }
        whole = (
            content_hash(signature.content) == signature.hash
            and orjson.loads(signature.content).items() >= columns.items()
        )
        facts = {"subject_id": columns["subject_id"], "hash": signature.hash, "seq": signature.seq}
        yield str(signature.pk), facts if whole else None


def _voiding_facts(worksheet: Worksheet) -> Iterator[tuple[str, Record | None]]:
    for voiding in Voiding.objects.filter(signature__worksheet=worksheet):
        facts = {
            "signature": str(voiding.signature_id),
            "user_name": voiding.user_name,
            "at": timestamp(voiding.at),
        }
        yield str(voiding.pk), facts | {"reason": voiding.reason, "seq": voiding.seq}


def _revision_facts(worksheet: Worksheet) -> Iterator[tuple[str, Record | None]]:
    for revision in (
        Revision.objects.filter(worksheet=worksheet).select_related("signature").iterator(chunk_size=1)
    ):
        whole = (
            content_hash(revision.content) == revision.hash and revision.signature.subject_id == revision.pk
        )
        facts = {
            "name": revision.name,
            "summary": revision.summary,
            "hash": revision.hash,
            "seq": revision.seq,
        }
        yield str(revision.pk), facts if whole else None


def _compare(noun: str, logged: dict[str, Record], stored: Iterator[tuple[str, Record | None]]) -> None:
    unseen = dict(logged)
    for id_, facts in stored:
        if id_ not in unseen:
            raise Break(f"{noun} {id_} is not in the log.")
        if unseen.pop(id_) != facts:
            raise Break(f"{noun} {id_} has been altered.")
    if unseen:
        raise Break(f"{noun} {next(iter(unseen))} has been removed.")


def _check_tables(worksheet: Worksheet, replayed: Tree) -> None:
    """Finds a rating or a text that was changed in the database, around the log."""
    stored = StoredTree(worksheet)
    stored.load_all()
    if replayed.header != stored.header:
        raise Break("its header is not what the log says.")
    for type_ in PARENTS:
        logged, found = replayed.records[type_], stored.records[type_]
        for id_, record in (logged | found).items():
            if logged.get(id_) != found.get(id_):
                raise Break(
                    f"{type_.replace('_', ' ')} {label_of(record)[:60]!r} ({id_}) is not what the log says."
                )


def _check_files(hashes: dict[str, str]) -> None:
    for name, sha256 in hashes.items():
        if not default_storage.exists(name):
            raise Break(f"the attached file {name} has been removed.")
        with default_storage.open(name) as file:
            digest = hashlib.sha256()
            for chunk in file.chunks():
                digest.update(chunk)
        if digest.hexdigest() != sha256:
            raise Break(f"the attached file {name} has been altered.")
