from types import SimpleNamespace

import pytest

from tests.support.actions import complete, sign
from tests.support.review import checks_of


class Story(SimpleNamespace):
    """The compressor's last row, at S4 O6 D7, as an editor changes and reads it."""

    def read(self, route):
        response = self.editor.api.get(f"worksheets/{self.worksheet.pk}/{route}")
        assert response.status_code == 200, response.content
        return response.json()

    def patch(self, type_, **fields):
        response = self.editor.api.patch(f"{type_.replace('_', '-')}s/{getattr(self, type_)}/", fields)
        assert response.status_code == 200, response.content

    def add_effect(self, severity, text="Fire"):
        return self.editor.api.create(
            "effects/", failure_mode=self.failure_mode, text=text, severity=severity
        )["id"]

    def add_action(self, text="Add an alarm"):
        return self.editor.api.create("actions/", cause=self.cause, text=text)["id"]

    def undo_last_change(self):
        response = self.editor.api.post(
            f"worksheets/{self.worksheet.pk}/undo/", {"seq": self.read("")["seq"]}
        )
        assert response.status_code == 200, response.content

    @property
    def row(self):
        return next(row for row in self.read("rows/")["results"] if row["id"] == self.cause)

    @property
    def revised(self):
        row = self.row
        return [
            row[f"revised_{name}"] for name in ("severity", "occurrence", "detection", "rpn", "confirmed")
        ]

    @property
    def notice(self):
        return self.editor.api.get(f"actions/{self.action}/review/").json()["notice"]

    @property
    def findings(self):
        """Its open findings on outdated decisions and unaddressed or unseen severities."""
        found = checks_of(self.editor, self.worksheet)["findings"]
        codes = {each["code"] for each in found if each["failure_mode_id"] == self.failure_mode}
        return codes & {
            "result_outdated",
            "decision_outdated",
            "top_severity_unaddressed",
            "effect_without_cause",
        }


@pytest.fixture
def story(editor, compressor):
    story = Story(editor=editor, **vars(compressor))
    story.patch("cause", text="Worn rings")
    return story


@pytest.fixture
def signed(story, editor, manager):
    """With the result 4/3/3."""
    complete(editor, story.action, result_severity=4, result_occurrence=3, result_detection=3)
    sign(manager, story.action)
    return story
