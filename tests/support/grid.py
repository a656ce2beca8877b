"""The editor's grid, as a test drives it: `grid = GridPage(visit(editor, worksheet.get_absolute_url()))`.

Columns go by their keys in static/js/editor/grid/columns.js: item, function, failure_mode, effect,
severity, cause, prevention, occurrence, detection_control, detection, rpn, action, owner, due and so on.
"""

from playwright.sync_api import expect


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
        self.page.evaluate(
            """async () => {
                const {session, store} = (await import("/static/js/editor/main.js")).workspace;
                for (const start = Date.now(); !store.complete || session.outbox.steps.length; ) {
                    if (Date.now() - start > 30000) throw new Error(`Still ${session.saveState}`);
                    await new Promise((resolve) => setTimeout(resolve, 10));
                }
            }"""
        )
