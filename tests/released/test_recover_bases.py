"""Decisions that were stored without a basis get the one that the log shows."""

import pytest

from fmea_site.errors import Refusal
from tests.support.actions import confirm, try_to_sign
from tests.support.review import checks_of
from worksheets.action_lists import changes_since, outdated_for
from worksheets.audit.verification import verify_all
from worksheets.models import Action, Change
from worksheets.models.notifications import Notification
from worksheets.snapshots import load_snapshot

STATES = {
    "Worn seal": "result_outdated",
    "Wrong grease": "changed",
    "Fan fouled": "result_outdated",
    "Loose screw": "decision_outdated",
    "Empty tank": "decision_outdated",
}


def states(rows):
    return {row.cause["text"]: each["state"] for row in rows for each in (row.risk.notices or {}).values()}


def test_just_the_decisions_whose_rows_changed_are_flagged(old):
    assert states(old.rows.values()) == STATES
    risk = old.rows["Worn seal"].risk
    assert (risk.revised_rpn, risk.revised_confirmed, old.rows["Worn impeller"].risk.revised_confirmed) == (
        90,
        False,
        True,
    )
    assert outdated_for(old.manager.actor).count() == 4
    assert not Notification.objects.filter(kind="outdated")
    assert len(checks_of(old.viewer, old.worksheet)["waived"]) == 1
    assert sum(map(bool, changes_since(old.worksheet.signatures.filter(voiding=None)).values())) == 2
    assert (
        states(load_snapshot(old.viewer.actor, old.worksheet.pk, old.worksheet.revisions.get().pk).rows) == {}
    )


def test_they_are_confirmed_and_verified_like_any_other(old):
    assert try_to_sign(old.manager, old.rows["Fan fouled"].actions[0]["id"]).status_code == 400
    confirm(old.manager, old.rows["Worn seal"].actions[0]["id"], severity_reason="A bund holds the spill")
    assert old.rows["Worn seal"].risk.revised_rpn == 36
    assert len(list(verify_all())) == 1

    stale = old.rows["Loose screw"].actions[0]
    forged = stale["basis"] | {"ratings": dict.fromkeys(stale["basis"]["ratings"], 10)}
    Action.objects.filter(pk=stale["id"]).update(basis=forged)
    with pytest.raises(Refusal, match="not what the log says"):
        list(verify_all())


def test_restoring_any_old_moment_renews_no_decision_and_verifies(old):
    route, last = f"worksheets/{old.worksheet.pk}/restore/", Change.objects.latest("seq").seq

    for seq in [*range(2, last, 3), last]:
        response = old.manager.api.post(route, {"seq": seq})
        assert response.status_code == 200, response.content
        assert len(list(verify_all())) == 1

    assert states(old.rows.values()) == STATES


def test_the_severity_of_each_effect_is_recovered_too(old):
    sound, worse = old.rows["Worn impeller"], old.rows["Worn seal"]

    assert sound.actions[0]["basis"]["effects"] == {each["id"]: each["severity"] for each in sound.effects}
    assert list(worse.actions[0]["basis"]["effects"].values()) == [4]
