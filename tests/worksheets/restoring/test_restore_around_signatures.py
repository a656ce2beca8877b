"""A restore never removes or revives a signature, and never makes an old result look fresh."""

import pytest

from tests.support.actions import complete, confirm, drop, etag, sign
from tests.support.restoring import contents, last_seq, notes_in, restore
from tests.support.worksheets import rows_of
from worksheets.models import Action
from worksheets.models.signatures import Signature


def last_risk(person, compressor):
    return rows_of(person, compressor.worksheet)[-1].risk


def step(person, action_id, name, **body):
    response = person.api.post(
        f"actions/{action_id}/{name}/", body, headers={"If-Match": etag(person, action_id)}
    )
    assert response.status_code == 200, response.content


def undo(person, compressor, seq):
    return person.api.post(f"worksheets/{compressor.worksheet.pk}/undo/", {"seq": seq})


def test_a_signed_action_stays_signed_with_its_evidence(manager, editor, compressor):
    editor.api.create(f"actions/{compressor.action}/evidence/", url="https://example.com/report")
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    before = contents(editor, compressor.worksheet)

    answer = restore(manager, compressor.worksheet, seq=2)

    assert (contents(editor, compressor.worksheet), answer["restored_in"]) == (before, None)
    assert notes_in(answer) == {("signed", compressor.action)}


@pytest.mark.parametrize("signed", [False, True])
def test_a_row_with_a_completed_action_outlasts_a_restore_to_before_it_existed(
    manager, editor, compressor, signed
):
    complete(editor, compressor.action)
    if signed:
        sign(manager, compressor.action)

    answer = restore(manager, compressor.worksheet, seq=1)

    [row] = rows_of(editor, compressor.worksheet)
    assert (row.risk.rpn, row.risk.revised_rpn, row.risk.revised_confirmed) == (168, 36, signed)
    assert (len(row.controls), ("holds_signed", compressor.cause) in notes_in(answer)) == (1, True)


@pytest.mark.parametrize("deleted", [False, True])
@pytest.mark.parametrize("wish", [{"seq": 3}, {"seq": 4}, {"change": 5}])
def test_a_voided_signature_does_not_come_back(manager, editor, compressor, wish, deleted):
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    step(manager, compressor.action, "reopen", reason="The sensor failed")
    if deleted:
        editor.api.delete(f"causes/{compressor.cause}/")

    answer = restore(editor, compressor.worksheet, objects=[compressor.action], **wish)

    assert notes_in(answer) >= {("signature", compressor.action)}
    assert (Action.objects.get().status, last_risk(editor, compressor).revised_rpn) == ("open", None)
    assert not Signature.objects.filter(voiding=None).exists()


def test_an_earlier_result_comes_back_with_the_row_that_it_was_for(manager, editor, compressor):
    complete(editor, compressor.action, result_severity=4, result_occurrence=3, result_detection=3)
    step(manager, compressor.action, "send-back", reason="No evidence")
    editor.api.patch(f"effects/{compressor.effect}/", {"severity": 10})

    restore(editor, compressor.worksheet, seq=3, objects=[compressor.action])

    risk = last_risk(editor, compressor)
    assert (risk.revised_rpn, risk.revised_confirmed, risk.result_outdated) == (90, False, True)
    assert Action.objects.get().outdated


def test_restoring_a_worse_effect_outdates_a_result_signed_since(manager, editor, compressor):
    worst = editor.api.create("effects/", failure_mode=compressor.failure_mode, severity=10)["id"]
    editor.api.delete(f"effects/{worst}/")
    complete(editor, compressor.action, result_severity=4, result_occurrence=3, result_detection=3)
    sign(manager, compressor.action)

    restore(editor, compressor.worksheet, objects=[worst])

    risk = last_risk(editor, compressor)
    assert (risk.revised_rpn, risk.revised_confirmed, risk.achieved_rpn) == (90, False, None)


def test_bringing_back_an_action_that_awaited_sign_off_can_be_undone(manager, editor, compressor):
    complete(editor, compressor.action)
    step(editor, compressor.action, "reopen", reason="By mistake")
    editor.api.delete(f"actions/{compressor.action}/")
    seq = restore(editor, compressor.worksheet, seq=3, objects=[compressor.action])["restored_in"]
    assert Action.objects.get().status == "done"

    assert undo(editor, compressor, seq).status_code == 200
    assert not Action.objects.exists()


def test_a_restore_cannot_be_undone_once_what_it_brought_back_is_signed(manager, editor, compressor):
    complete(editor, compressor.action)
    step(manager, compressor.action, "send-back", reason="By mistake")
    seq = restore(editor, compressor.worksheet, change=4)["restored_in"]
    sign(manager, compressor.action)

    assert undo(editor, compressor, seq).status_code == 409


def confirm_decision(manager, editor, compressor):
    drop(editor, compressor.action)
    editor.api.patch(f"causes/{compressor.cause}/", {"occurrence": 8})
    confirm(manager, compressor.action)


@pytest.mark.parametrize("seq", [1, 2, 3])
def test_a_confirmed_decision_keeps_its_signature(manager, editor, compressor, seq):
    confirm_decision(manager, editor, compressor)
    before = contents(editor, compressor.worksheet)[compressor.action]

    restore(manager, compressor.worksheet, seq=seq)

    assert contents(editor, compressor.worksheet)[compressor.action] == before


def test_undoing_an_old_deletion_does_not_revive_a_signature_voided_since(manager, editor, compressor):
    confirm_decision(manager, editor, compressor)
    editor.api.delete(f"actions/{compressor.action}/")
    first_deletion = last_seq(compressor.worksheet)
    restore(editor, compressor.worksheet, objects=[compressor.action])
    step(manager, compressor.action, "reopen", reason="Not tolerable")
    editor.api.delete(f"actions/{compressor.action}/")

    assert undo(editor, compressor, first_deletion).status_code == 409
