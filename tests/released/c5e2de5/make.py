"""Makes the files in this folder. It runs in a checkout of c5e2de5: see README.md."""

import os
import sqlite3
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace
from zipfile import ZIP_DEFLATED, ZipFile

import django

TARGET = Path(sys.argv[1])
DATA = Path(tempfile.mkdtemp())
os.environ |= {"DJANGO_SETTINGS_MODULE": "fmea_site.settings", "FMEA_DATA_DIR": str(DATA)}
django.setup()

from django.core.files.uploadedfile import SimpleUploadedFile  # noqa: E402
from django.db import connection  # noqa: E402
from django.test.utils import setup_test_environment  # noqa: E402

from fmea_site.accounts.models import ApiToken, Project, Role  # noqa: E402
from fmea_site.backup.writing import back_up_to  # noqa: E402
from fmea_site.commands import migrate  # noqa: E402
from tests.support.actions import complete, sign  # noqa: E402
from tests.support.cast import Person  # noqa: E402
from tests.support.exports import export  # noqa: E402
from tests.support.reports import release  # noqa: E402
from tests.support.review import Round, checks_of  # noqa: E402
from tests.support.worksheets import new_worksheet  # noqa: E402
from worksheets.services import evidence  # noqa: E402

setup_test_environment()
migrate()
project = Project.objects.create(name="Plant utilities")
manager = Person("Manager", project, Role.MANAGER)
editor = Person("Editor", project, Role.EDITOR)
viewer = Person("Viewer", project, Role.VIEWER)
worksheet = new_worksheet(editor, project, title="Cooling water")


def create(route, **fields):
    return editor.api.create(f"{route}/", **fields)["id"]


def change(route, id_, **fields):
    assert editor.api.patch(f"{route}/{id_}/", fields).status_code == 200


def step(person, action, name, **body):
    response = person.api.post(f"actions/{action}/{name}/", body)
    assert response.status_code == 200, response.content


def add_item(name, function_text):
    item = create("items", worksheet=str(worksheet.pk), name=name)
    return item, create("functions", item=item, text=function_text)


def add_row(mode, effect, cause, ratings, action=None, *, under=None):
    severity, occurrence, detection = ratings
    row = SimpleNamespace(mode=create("failure-modes", function=under or function, text=mode))
    row.effect = create("effects", failure_mode=row.mode, text=effect, severity=severity)
    row.cause = create(
        "causes", failure_mode=row.mode, text=cause, occurrence=occurrence, detection=detection
    )
    if action:
        row.action = create("actions", cause=row.cause, text=action, owner=editor.email)
    return row


def waive(row):
    findings = checks_of(editor, worksheet, "code=top_severity_unaddressed")["findings"]
    (key,) = (finding["key"] for finding in findings if finding["cause_id"] == row.cause)
    editor.api.create(f"worksheets/{worksheet.pk}/waivers/", key=key, reason="A relief valve is fitted")


_, function = add_item("Pump", "Move cooling water")
sound = add_row("Low flow", "Line runs hot", "Worn impeller", (4, 6, 7), "Add a flow sensor")
worse = add_row("Leaks", "Wet floor", "Worn seal", (4, 6, 7), "Fit a double seal")
reworded = add_row("Noisy", "Complaints", "Dry bearing", (7, 5, 6), "Fit a greaser")
voided = add_row("Vibrates", "Pipes loosen", "Bent shaft", (5, 4, 5), "Align the shaft")
unsigned = add_row("Stalls", "Line stops", "Blocked inlet", (6, 5, 5), "Fit a strainer")
unsigned_worse = add_row("Overheats", "Motor trips", "Fan fouled", (6, 4, 4), "Clean the fan")
needless = add_row("Paint flakes", "Looks worn", "Sunlight", (2, 2, 9), "Repaint")
needless_stale = add_row("Guard rattles", "Noise", "Loose screw", (2, 2, 9), "Lock the screw")
dropped = add_row("Starts late", "Short delay", "Slow relay", (3, 4, 4), "Change the relay")
dropped_stale = add_row("Runs dry", "Seal damage", "Empty tank", (5, 3, 4), "Add a level switch")
waived = add_row("Casing bursts", "Injury", "Overpressure", (9, 1, 2))
waived_stale = add_row("Hose bursts", "Scalding", "Aged hose", (9, 1, 2))

evidence.attach(sound.action, actor=editor.actor, files=[SimpleUploadedFile("test-run.txt", b"Flow held.\n")])
for row in (sound, worse, voided):
    complete(
        editor,
        row.action,
        result_severity=4 if row is worse else None,
        result_occurrence=3,
        result_detection=3,
    )
    sign(manager, row.action)
complete(editor, reworded.action, result_occurrence=2)
sign(manager, reworded.action)
step(manager, voided.action, "reopen", reason="The shaft was not measured")
complete(editor, unsigned.action, result_occurrence=2)
complete(editor, unsigned_worse.action, result_severity=6, result_occurrence=2)
for row in (needless, needless_stale):
    step(editor, row.action, "no-action-needed", reason="The risk is low")
for row in (dropped, dropped_stale):
    step(editor, row.action, "not-implemented", reason="It costs too much")
waive(waived)
waive(waived_stale)
editor.api.create("comments/", object=sound.cause, text="Seen twice last year.")

_, valve = add_item("Valve", "Shut off the water")
finished = add_row("Sticks open", "Tank overflows", "Scale", (5, 3, 3), under=valve)
agreed = Round(editor, worksheet, [finished.cause], title="Finished round")
agreed.vote(editor, finished.cause, 6, 4, 3)
agreed.vote(viewer, finished.cause, 6, 4, 5)
agreed.take("reveal")
agreed.take("agree", ratings=[{"row": finished.cause, "severity": 6, "occurrence": 4, "detection": 4}])
agreed.take("close")

voting = add_row("Sticks shut", "No cooling", "Corroded stem", (7, 3, 3), under=valve)
slow = create("effects", failure_mode=voting.mode, text="Slow start", severity=3)
narrowed = create(
    "causes", failure_mode=voting.mode, text="Weak spring", occurrence=2, detection=5, effects=[slow]
)
open_round = Round(editor, worksheet, [voting.cause, narrowed], title="Open round")
open_round.vote(editor, voting.cause, 5, 4, 2)
open_round.vote(viewer, voting.cause, 5, 4, 2)
open_round.vote(viewer, narrowed, 2, 3, 4)

tank, stores = add_item("Tank", "Store water")
add_row("Rusts through", "Water is lost", "Coating damaged", (6, 2, 5), under=stores)
release(manager, worksheet, "A")

# What happened after the decisions, and after the revision.
create("effects", failure_mode=worse.mode, text="Operator slips", severity=10)
change("causes", reworded.cause, text="Wrong grease")
change("effects", unsigned_worse.effect, severity=10)
change("effects", needless_stale.effect, severity=10)
change("causes", needless_stale.cause, occurrence=9)
change("causes", dropped_stale.cause, occurrence=8)
change("causes", waived_stale.cause, occurrence=3)
create("effects", failure_mode=voting.mode, text="Motor burns out", severity=8)
assert editor.api.delete(f"items/{tank}/").status_code == 204

ApiToken.objects.all().delete()
(TARGET / "export.xlsx").write_bytes(export(editor, worksheet))
back_up_to(TARGET / "backup.zip")
connection.close()
sqlite3.connect(DATA / "fmea.sqlite3").execute("VACUUM INTO ?", [str(DATA / "compact")])
with ZipFile(TARGET / "data-folder.zip", "w", ZIP_DEFLATED) as zipped:
    zipped.write(DATA / "compact", "fmea.sqlite3")
    for path in sorted((DATA / "files").rglob("*")):
        zipped.write(path, path.relative_to(DATA))
