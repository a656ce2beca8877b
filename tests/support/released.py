"""What release c5e2de5 stored. tests/released/c5e2de5/make.py tells each row's story."""

from pathlib import Path
from types import SimpleNamespace

from django.test import Client

from fmea_site.accounts.access import Actor
from fmea_site.accounts.models import User
from fmea_site.accounts.tokens import create_token
from fmea_site.backup.restoring import restore
from tests.support.cast import Api
from worksheets.models import Worksheet
from worksheets.rows import build_rows
from worksheets.selectors import load_tree

FOLDER = Path(__file__).resolve().parents[1] / "released" / "c5e2de5"


class Installation:
    """The backup, restored into the test's database. Needs `committed`, and no other users."""

    def __init__(self):
        with (FOLDER / "backup.zip").open("rb") as backup:
            restore(backup)
        self.worksheet = Worksheet.objects.get()
        self.manager, self.editor, self.viewer = map(_person, ("Manager", "Editor", "Viewer"))

    @property
    def rows(self):
        """By the text of the cause."""
        rows = build_rows(load_tree(self.viewer.actor, self.worksheet.pk))
        return {row.cause["text"]: row for row in rows if row.cause}


def _person(name):
    user, browser = User.objects.get(name=name), Client()
    browser.force_login(user)
    api = Api(headers={"Authorization": f"Bearer {create_token(user=user, name='Test token')[1]}"})
    return SimpleNamespace(user=user, email=user.email, actor=Actor(user), api=api, browser=browser)
