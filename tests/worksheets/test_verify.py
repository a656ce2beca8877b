import io

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction

from fmea_site.append_only import drop_triggers
from tests.support.cast import PASSWORD
from tests.support.services import run_fmea
from worksheets.audit.verification import Break
from worksheets.models import Cause, Change, Effect
from worksheets.models.signatures import Revision, Signature, Voiding
from worksheets.services import signing
from worksheets.services.edit import editing
from worksheets.services.log import content_hash
from worksheets.services.revisions import release


@pytest.fixture
def released(manager, editor, compressor):
    """Five changes: the third is an edit, the fourth a release, the fifth a voiding."""
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 9})
    revision = release(
        compressor.worksheet.pk, actor=manager.actor, name="A", summary="First", password=PASSWORD, seq=3
    )
    with editing(compressor.worksheet.pk, actor=manager.actor) as edit:
        signing.void(edit, revision.signature, reason="Signed in error")
    return compressor


def verify():
    output = io.StringIO()
    call_command("verify", stdout=output)
    return output.getvalue()


def change(seq):
    return Change.objects.filter(seq=seq)


def alter(seq, *, rehash):
    content = change(seq).get().content.replace("ditor", "dited").replace("anager", "anaged")
    change(seq).update(content=content, **({"hash": content_hash(content)} if rehash else {}))


def swap():
    for old, new in [(2, 99), (3, 2), (99, 3)]:
        change(old).update(seq=new)


def test_an_untouched_database_verifies(released):
    assert verify() == "All is intact. Worksheets: 1. Changes: 5. Signatures: 1.\n"


@pytest.mark.parametrize("model", [Change, Signature, Voiding, Revision])
@pytest.mark.parametrize("statement", ["UPDATE {} SET seq = seq + 100", "DELETE FROM {}"])
def test_the_database_refuses_to_change_the_record(released, model, statement):
    with (
        pytest.raises(IntegrityError, match="append-only"),
        transaction.atomic(),
        connection.cursor() as cursor,
    ):
        cursor.execute(statement.format(model._meta.db_table))


@pytest.mark.parametrize(
    ("tamper", "finding"),
    [
        (lambda: alter(3, rehash=False), "change 3 has been altered"),
        (lambda: alter(3, rehash=True), "change 3 has been altered"),
        (lambda: alter(5, rehash=True), "change 5 has been altered"),
        (lambda: change(3).delete(), "change 3 has been removed"),
        (lambda: change(5).delete(), "change 5 has been removed"),
        (swap, "change 2 is out of order"),
        (lambda: change(3).update(user=change(4).get().user), "author of change 3"),
        (lambda: Signature.objects.update(signer_name="Someone else"), "signature .* has been altered"),
        (
            lambda: Signature.objects.update(content="{}", hash=content_hash("{}")),
            "signature .* has been altered",
        ),
        (lambda: Voiding.objects.all().delete(), "voiding .* has been removed"),
        (lambda: Revision.objects.update(content="{}"), "revision .* has been altered"),
        (
            lambda: Cause.objects.filter(occurrence=9).update(occurrence=1),
            "cause .* is not what the log says",
        ),
        (
            lambda: Effect.objects.filter(severity=10).delete(),
            "effect 'People killed.* is not what the log says",
        ),
    ],
)
def test_tampering_is_found_and_named(released, tamper, finding):
    connection.check_constraints()  # PostgreSQL alters no table while deferred checks wait
    drop_triggers()
    tamper()

    with pytest.raises(Break, match=finding):
        verify()


@pytest.mark.once
def test_the_command_exits_1_with_one_line(shared_env, released):
    Cause.objects.update(detection=1)

    result = run_fmea("verify", env=shared_env)

    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert "is not what the log says" in result.stderr
