import io
import json
import sqlite3
import stat
import threading
import zipfile
from pathlib import Path

import pytest
from django.apps import apps
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from fmea_site.accounts.models import User
from fmea_site.backup import rows, schema, writing
from fmea_site.backup.restoring import restore
from fmea_site.errors import Conflict, Invalid
from tests.support.actions import complete, sign
from tests.support.cast import PASSWORD
from tests.support.installation import empty_the_database
from tests.support.services import Postgres, run_fmea
from worksheets.audit.verification import verify_all
from worksheets.models import Item
from worksheets.services import evidence
from worksheets.services.edit import editing
from worksheets.services.revisions import release

AWKWARD = 'Dichtung 密封 🛠 \\N \\ "x"\ttab\nline\u2028%s'


@pytest.fixture
def signed(committed, manager, editor, compressor, settings, tmp_path):
    """An installation with a file, a signature and a revision."""
    settings.MEDIA_ROOT = tmp_path / "files"
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("cause", compressor.cause, {"text": AWKWARD, "effects": [compressor.effect]})
        edit.update("action", compressor.action, {"owner": editor.email, "due": "2031-02-03"})
    evidence.attach(
        compressor.action, actor=editor.actor, files=[SimpleUploadedFile("run.bin", bytes(range(256)))]
    )
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    compressor.worksheet.refresh_from_db()
    worksheet = compressor.worksheet
    release(
        worksheet.pk, actor=manager.actor, name="A", summary="First", password=PASSWORD, seq=worksheet.seq
    )
    return compressor


def backup():
    file = io.BytesIO()
    writing.back_up(file)
    return file.getvalue()


def contents(source):
    """Rows in any order, and JSON columns in any spelling: each database has its own."""

    def value(stored):
        return json.loads(stored) if isinstance(stored, str) and stored[:1] in ("{", "[") else stored

    with zipfile.ZipFile(source) as zipped:
        members = {name: zipped.read(name) for name in zipped.namelist() if name != "manifest.json"}
    return {
        name: sorted(
            json.dumps(list(map(value, json.loads(line))), sort_keys=True) for line in data.splitlines()
        )
        if name.startswith("tables/")
        else data
        for name, data in members.items()
    }


def altered(content, change):
    with zipfile.ZipFile(io.BytesIO(content)) as zipped:
        members = {name: zipped.read(name) for name in zipped.namelist()}
    manifest = json.loads(members["manifest.json"])
    change(members, manifest)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as zipped:
        for name, data in (members | {"manifest.json": json.dumps(manifest)}).items():
            zipped.writestr(name, data)
    return file.getvalue()


def fmea(*arguments, env):
    result = run_fmea(*arguments, env=env)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture
def emptied(signed, settings, tmp_path):
    """The backup of an installation that is now empty again."""
    content = backup()
    empty_the_database()
    settings.MEDIA_ROOT = tmp_path / "new-files"
    return content


def test_every_table_is_backed_up_or_left_out_for_a_reason(db):
    backed_up = schema.tables_at(schema.applied_migrations())

    assert set(connection.introspection.table_names()) == backed_up.keys() | schema.LEFT_OUT.keys()


def test_the_format_has_a_form_for_every_column():
    fields = [field for model in apps.get_models() for field in rows.columns_of(model).values()]

    assert {
        rows.stored_field(field).get_internal_type() for field in fields
    } <= rows.AS_THEY_ARE | rows.AS_TEXT


@pytest.mark.once
def test_data_moves_to_postgresql_and_back_and_verifies_under_other_keys(signed, tmp_path):
    first, second, third = (tmp_path / f"{name}.zip" for name in ("first", "second", "third"))
    writing.back_up_to(first)

    with Postgres() as postgres:
        server = {"FMEA_DATA_DIR": tmp_path / "server", "DATABASE_URL": postgres.url}
        assert "1 file." in fmea("restore", first, env=server)
        assert "Signatures: 2" in fmea("verify", env=server)
        fmea("backup", second, env=server)
    laptop = {"FMEA_DATA_DIR": tmp_path / "laptop"}
    fmea("restore", second, env=laptop)
    fmea("backup", third, env=laptop)

    assert "Signatures: 2" in fmea("verify", env=laptop)
    assert contents(first) == contents(second) == contents(third)
    assert stat.S_IMODE(third.stat().st_mode) == 0o600


def test_work_goes_on_after_a_restore_and_the_log_is_guarded_again(emptied, signed, editor):
    restore(io.BytesIO(emptied))

    assert editor.api.patch(f"causes/{signed.cause}/", {"remarks": "Later"}).status_code == 200
    assert [verified.signatures for verified in verify_all()] == [2]
    with pytest.raises(Exception, match="append-only"):
        signed.worksheet.changes.update(via="forged")


def test_a_backup_is_of_one_moment_although_people_edit_throughout(signed, editor, monkeypatch):
    before, read = contents(io.BytesIO(backup())), rows.read

    def add_item():
        with editing(signed.worksheet.pk, actor=editor.actor) as edit:
            edit.create("item", {"name": "Meanwhile"})
        connection.close()

    def read_after_an_edit(model):
        colleague = threading.Thread(target=add_item)
        colleague.start()
        colleague.join()
        return read(model)

    monkeypatch.setattr(rows, "read", read_after_an_edit)

    assert contents(io.BytesIO(backup())) == before
    assert Item.objects.filter(name="Meanwhile").count() == sum(name.startswith("tables/") for name in before)


def test_a_database_with_users_is_refused(signed):
    with pytest.raises(Conflict, match="already has users"):
        restore(io.BytesIO(backup()))


def test_a_bad_backup_is_refused_and_leaves_nothing(emptied, settings):
    def lose_the_causes(members, manifest):
        members["tables/worksheets_cause.jsonl"] = b""
        manifest["tables"]["worksheets_cause"]["rows"] = 0

    def climb_out(members, manifest):
        members["files/../outside"] = b"x"
        manifest["files"] += 1

    def garble_a_row(members, manifest):
        members["tables/worksheets_worksheet.jsonl"] = b'["no id"]\n'

    foreign = io.BytesIO()
    with zipfile.ZipFile(foreign, "w") as zipped:
        zipped.writestr("manifest.json", "{}")
    stored = altered(emptied, lambda members, manifest: None)
    cases = [
        (b"", "not a backup"),
        (b"Item,Function\n", "not a backup"),
        (foreign.getvalue(), "not a backup"),
        (emptied[: len(emptied) // 2], "cut short"),
        (emptied[:-5], "cut short"),
        (stored.replace(bytes(range(256)), bytes(256)), "damaged: Bad CRC"),
        (altered(emptied, lambda _, manifest: manifest.update(format=2)), "newer release"),
        (
            altered(emptied, lambda _, manifest: manifest["migrations"].append(["scales", "0099"])),
            "newer release",
        ),
        (altered(emptied, lambda _, manifest: manifest.update(tables=7)), "damaged"),
        (altered(emptied, lambda _, manifest: manifest["tables"].pop("worksheets_item")), "damaged"),
        (
            altered(emptied, lambda members, _: members.update({"tables/accounts_user.jsonl": b""})),
            "0 of 2 rows",
        ),
        (altered(emptied, climb_out), "no name for a stored file"),
        (altered(emptied, lose_the_causes), "Nothing was restored, because of the references"),
        (altered(emptied, garble_a_row), "Nothing was restored, because of worksheets_worksheet"),
    ]
    for content, cause in cases:
        with pytest.raises(Invalid, match=cause):
            restore(io.BytesIO(content))
        assert not User.objects.exists()
        assert [path for path in Path(settings.MEDIA_ROOT).rglob("*") if path.is_file()] == []

    restore(io.BytesIO(emptied))
    assert User.objects.count() == 2


def test_a_backup_replaces_an_earlier_one_but_no_other_file(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "files"
    target, notes = tmp_path / "nightly.zip", tmp_path / "notes.txt"
    notes.write_text("Mine")
    writing.back_up_to(target)
    default_storage.save("logos/new.png", ContentFile(b"x"))
    default_storage.save("report-parts/cached.pdf", ContentFile(b"x"))

    assert writing.back_up_to(target)["files"] == 1
    with pytest.raises(Invalid, match="is not a backup"):
        writing.back_up_to(notes)
    assert notes.read_text() == "Mine"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["files", "nightly.zip", "notes.txt"]


LATER_SETTINGS = """
from fmea_site.settings import *
INSTALLED_APPS.append("later")
"""
LATER_MIGRATION = """
from django.db import migrations

class Migration(migrations.Migration):
    dependencies = {dependencies}
    operations = [migrations.RunSQL([
        "ALTER TABLE accounts_project RENAME COLUMN name TO title",
        "UPDATE accounts_project SET title = upper(title)",
    ])]
"""


@pytest.mark.once
def test_a_later_release_takes_an_old_backup_through_its_migrations(signed, tmp_path):
    writing.back_up_to(tmp_path / "old.zip")
    (tmp_path / "later" / "migrations").mkdir(parents=True)
    (tmp_path / "later_settings.py").write_text(LATER_SETTINGS)
    for name, text in {
        "__init__.py": "",
        "migrations/__init__.py": "",
        "migrations/0001_rename.py": LATER_MIGRATION.format(dependencies=sorted(schema.applied_migrations())),
    }.items():
        (tmp_path / "later" / name).write_text(text)
    env = {
        "FMEA_DATA_DIR": tmp_path / "data",
        "DJANGO_SETTINGS_MODULE": "later_settings",
        "PYTHONPATH": tmp_path,
    }
    fmea("migrate", env=env)  # as a server that was started first would

    fmea("restore", tmp_path / "old.zip", env=env)

    with sqlite3.connect(tmp_path / "data" / "fmea.sqlite3") as database:
        assert database.execute("SELECT title FROM accounts_project").fetchall() == [("PLANT UTILITIES",)]
