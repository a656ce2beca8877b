"""States that an earlier release stored can be restored, though its log lacks today's fields."""

from tests.support.restoring import restore
from worksheets.audit.verification import verify_all
from worksheets.basis_recovery import recover
from worksheets.models import Item
from worksheets.snapshots import load_snapshot, snapshot_at, thaw


def test_walking_back_gives_what_replaying_gives(old):
    today = load_snapshot(old.viewer.actor, old.worksheet.pk)
    changes = [change.as_json() for change in old.worksheet.changes.order_by("seq")]

    for seq in range(1, today.seq + 1):
        bases, replayed = recover(changes[:seq], lambda _: today.tree.scale)
        walked = snapshot_at(today, seq).tree
        for type_, record in replayed.walk():
            decided = record.get("status") not in (None, "open", "in_progress")
            expected = record | {"version": 0} | ({"basis": bases[record["id"]]} if decided else {})
            assert walked.get(type_, record["id"]) | {"version": 0} == expected
        assert len(list(walked.walk())) == len(list(replayed.walk()))


def test_the_worksheet_goes_back_to_an_old_revision(old):
    revision = old.worksheet.revisions.get()
    released = {row.id: row.risk.rpn for row in thaw(old.worksheet, revision).rows if row.cause}
    assert old.rows["Worn seal"].risk.result_outdated

    restore(old.manager, old.worksheet, revision=str(revision.pk))

    assert {row.id: row.risk.rpn for row in old.rows.values()}.items() >= released.items()
    assert Item.objects.filter(name="Tank").exists()
    assert old.rows["Worn seal"].risk.revised_confirmed
    assert len(list(verify_all())) == 1


def test_an_old_revision_prints_the_names_that_its_log_knows(old):
    old.editor.api.patch("me/", {"name": "Renamed"})

    assert thaw(old.worksheet, old.worksheet.revisions.get()).names[old.editor.email] == "Editor"
