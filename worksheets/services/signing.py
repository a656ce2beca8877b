"""Electronic signatures: proving who signs, and recording exactly what they signed."""

from typing import Any
from uuid import UUID

import orjson
from django.utils import timezone

from fmea_site.values import clean_text, new_id
from worksheets.models.signatures import Signature, Voiding
from worksheets.services.edit import Edit
from worksheets.services.log import content_hash
from worksheets.storage import timestamp

FORMAT = 1


def sign(
    edit: Edit,
    *,
    subject_type: Signature.Subject,
    subject_id: UUID | str,
    seen: dict[str, Any],
    meaning: str,
    comment: str = "",
    self_signed: bool = False,
) -> Signature:
    """The caller has confirmed the signer's identity, and that `seen` is what they were shown."""
    user, now, signature_id = edit.actor.user, timezone.now(), new_id()
    stated = {
        "subject_type": subject_type,
        "subject_id": str(subject_id),
        "signer_name": user.name,
        "meaning": meaning,
        "comment": clean_text(comment, field="comment"),
        "self_signed": self_signed,
    }
    content = orjson.dumps(
        {
            "format": FORMAT,
            "id": signature_id,
            "worksheet": str(edit.worksheet.pk),
            "seq": edit.seq,
            "signer": str(user.pk),
            "signer_email": user.email,
            "signed_at": timestamp(now),
            **stated,
            "seen": seen,
        }
    ).decode()
    signature = Signature.objects.create(
        id=signature_id,
        worksheet=edit.worksheet,
        seq=edit.seq,
        signer=user,
        signed_at=now,
        content=content,
        hash=content_hash(content),
        **stated,
    )
    edit.note("signature", signature_id, meaning, {"subject_id": str(subject_id), "hash": signature.hash})
    return signature


def void(edit: Edit, signature: Signature, *, reason: str) -> Voiding:
    user = edit.actor.user
    reason = clean_text(reason, field="reason", required=True)
    voiding = Voiding.objects.create(
        signature=signature, seq=edit.seq, user=user, user_name=user.name, at=timezone.now(), reason=reason
    )
    facts = {
        "signature": str(signature.pk),
        "user_name": user.name,
        "at": timestamp(voiding.at),
        "reason": reason,
    }
    edit.note("voiding", voiding.pk, signature.meaning, facts)
    return voiding
