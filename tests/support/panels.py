"""The editor's panels, as a user finds them."""

import json
import urllib.request

from playwright.sync_api import expect

from tests.support.grid import in_editor


class Panels:
    def __init__(self, page):
        self.page = page
        self.tree = page.get_by_role("tree")
        self.details = page.get_by_role("complementary", name="Details")
        self.question = page.get_by_role("region", name="Edits that need your decision")
        self.save_state = page.locator("#save-state")
        self.count = page.locator("#row-count")
        self.toasts = page.locator("#toasts")

    @classmethod
    def open(cls, visit, person, worksheet, query="", **options):
        return cls(visit(person, f"{worksheet.get_absolute_url()}?{query}", **options))

    @classmethod
    def on_row(cls, visit, person, example, panel="fields", **options):
        """With the details of the example's last row open."""
        panels = cls.open(visit, person, example.worksheet, f"row={example.cause}&panel={panel}", **options)
        expect(panels.details.get_by_role("heading", name="Degraded performance")).to_be_visible()
        return panels

    def item(self, name):
        return self.tree.get_by_role("treeitem", name=name, exact=True)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def group(self, name):
        return self.details.get_by_role("group", name=name, exact=True)

    def field(self, label):
        return self.details.locator("input, select, textarea").and_(self.page.get_by_label(label, exact=True))

    def enter(self, label, text):
        self.field(label).fill(text)
        self.field(label).press("Enter")

    def expect_saved(self):
        expect(self.save_state).to_have_text("Saved")

    def run(self, script, argument=None):
        """`script` is a function of the workspace and the argument."""
        return in_editor(self.page, script, argument)

    def shown(self):
        """The failure mode of each row that the grid has been told to show."""
        return self.run(
            """({shown, store: {tree}}) =>
                (shown.rowIds ?? tree.rows().map(({id}) => id))
                    .map((id) => tree.closest(id, "failure_mode")?.text)"""
        )

    def wait_for_socket(self):
        self.run(
            "({session: {connection}}) => connection.isOpen || new Promise((go) => connection.on('open', go))"
        )


def send(server, person, method, path, body=None):
    """Through the running server, so that open sockets hear of it."""
    request = urllib.request.Request(
        f"{server.url}/api/v1/{path}",
        method=method,
        data=None if body is None else json.dumps(body).encode(),
        headers={"Authorization": f"Bearer {person.token}", "Content-Type": "application/json"},
    )
    with urllib.request.urlopen(request, timeout=30) as answer:
        return json.loads(answer.read() or "null")
