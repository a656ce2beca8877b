"""The editor's grid, as a test drives it: `grid = GridPage(visit(editor, worksheet.get_absolute_url()))`.

Columns go by their keys in static/js/editor/grid/columns.js: item, function, failure_mode, effect,
severity, cause, prevention, occurrence, detection_control, detection, rpn, action, owner, due and so on.
"""

from types import SimpleNamespace

from playwright.sync_api import expect

from tests.support.services import wait_for
from tests.support.worksheets import rows_of
from worksheets.models import Worksheet
from worksheets.services.edit import editing

WORKSPACE = """(await import(document.querySelector("script[src$='editor/main.js']").src)).workspace"""


def in_editor(page, script, *arguments):
    """Run `script`, a function of the editor's workspace and the arguments."""
    return page.evaluate(f"async (args) => ({script})({WORKSPACE}, ...args)", list(arguments))


def wait_until_level(page):
    """The page has all of its edits saved, and has heard of every change that is stored."""

    def is_level():
        state = "({store, session}) => [store.header.id, store.seq, session.outbox.steps.length]"
        id_, seq, unsaved = in_editor(page, state)
        return not unsaved and seq == Worksheet.objects.get(pk=id_).seq

    wait_for(is_level, what="the page to catch up")


class GridPage:
    def __init__(self, page):
        self.page = page
        self.input = page.locator("#grid textarea")
        self.cursor = page.locator("#grid-cursor")
        self.scroller = page.locator(".grid-scroller")
        self.chooser = page.locator(".grid-chooser")
        self.input.wait_for(state="attached")

    def cells(self, column):
        """The column's drawn cells, without the blank line at the end."""
        return self.page.locator(f'#grid tr:not(.next-row) > td[data-column="{column}"]')

    def cell(self, column, which):
        """By its object's id, or by its place among the column's drawn cells."""
        if isinstance(which, int):
            return self.cells(column).nth(which)
        return self.page.locator(f'#grid td[data-column="{column}"][data-id="{which}"]')

    def blank_cell(self, column):
        return self.page.locator(f'#grid .next-row > td[data-column="{column}"]')

    def values(self, column):
        """For `expect(...).to_have_text([...])`."""
        return self.cells(column).locator(".value")

    def expect(self, column, texts):
        expect(self.values(column)).to_have_text([str(text) for text in texts])

    def select(self, column, which, **options):
        self.cell(column, which).click(position={"x": 4, "y": 4}, **options)

    def enter(self, column, which, text):
        """Replace the cell's text and press Enter."""
        self.select(column, which)
        self.type(f"{text}\n")

    def type(self, text):
        """A tab presses Tab, and a line break Enter."""
        for index, part in enumerate(str(text).split("\t")):
            if index:
                self.press("Tab")
            self.page.keyboard.type(part)

    def press(self, *chords):
        for chord in chords:
            self.page.keyboard.press(chord)

    def paste(self, text="", html=""):
        self.input.evaluate(
            """(input, [text, html]) => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                clipboardData.setData("text/html", html);
                input.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
            }""",
            [text, html],
        )

    def copy(self):
        """The selection as text and as HTML."""
        return self.input.evaluate(
            """(input) => {
                const clipboardData = new DataTransfer();
                input.dispatchEvent(new ClipboardEvent("copy", {clipboardData, cancelable: true}));
                return [clipboardData.getData("text/plain"), clipboardData.getData("text/html")];
            }"""
        )

    def wait_until_saved(self):
        """The whole worksheet has come, and the server has answered every edit."""
        in_editor(
            self.page,
            """async ({session, store}) => {
                for (const start = Date.now(); !store.complete || session.outbox.steps.length; ) {
                    if (Date.now() - start > 30000) throw new Error(`Still ${session.saveState}`);
                    await new Promise((resolve) => setTimeout(resolve, 10));
                }
            }""",
        )

    def menu(self, entry):
        """Choose from the menu of the cursor's cell."""
        self.press("Shift+F10")
        self.page.get_by_role("menuitem", name=entry).click()

    def expect_message(self, text):
        expect(self.page.locator("#toasts")).to_contain_text(text)

    def expect_cursor(self, column, text):
        expect(self.cursor).to_have_attribute("data-column", column)
        expect(self.cursor.locator(".value")).to_have_text(str(text))


def open_grid(visit, person, worksheet, **options):
    return GridPage(visit(person, worksheet.get_absolute_url(), **options))


def add_air_bag(person, worksheet):
    """Two failure modes. The second has two effects, and two causes of which the last is narrowed."""
    made = {}
    with editing(worksheet.pk, actor=person.actor) as edit:

        def add(key, type_, **fields):
            made[key] = edit.create(type_, fields)["id"]
            return made[key]

        item = add("item", "item", name="Air bag")
        inflate = add("inflate", "function", item=item, text="Inflate")
        silent = add("silent", "failure_mode", function=inflate, text="No deployment")
        add("unprotected", "effect", failure_mode=silent, text="Occupant killed", severity=10)
        sensor = add("sensor", "cause", failure_mode=silent, text="Sensor fault", occurrence=2, detection=6)
        add("lamp", "control", cause=sensor, kind="detection", text="Warning lamp")
        add("test", "control", cause=sensor, kind="detection", text="Self-test")
        add("action", "action", cause=sensor, text="Add a second sensor")
        restrain = add("restrain", "function", item=item, text="Restrain")
        forceful = add("forceful", "failure_mode", function=restrain, text="Too forceful")
        add("hurt", "effect", failure_mode=forceful, text="Light occupant hurt", severity=8)
        bruised = add("bruised", "effect", failure_mode=forceful, text="Occupant bruised", severity=3)
        add("belt", "cause", failure_mode=forceful, text="Belt not worn", occurrence=4, detection=10)
        narrowed = {"occurrence": 2, "detection": 3, "effects": [bruised]}
        add("regulator", "cause", failure_mode=forceful, text="Regulator fault", **narrowed)
    return SimpleNamespace(worksheet=worksheet, **made)


def summary(person, worksheet):
    """Each stored row as its item, function, failure mode, effects, cause and RPN."""
    rows = (row.as_json() for row in rows_of(person, worksheet))
    names = ("function", "failure_mode", "effects", "cause", "rpn")
    return [(" > ".join(row["item_path"]), *(row[name] for name in names)) for row in rows]
