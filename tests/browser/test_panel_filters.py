import pytest
from playwright.sync_api import expect

from tests.support.grid import wait_until_level
from tests.support.panels import Panels, send
from tests.support.worksheets import COMPRESSOR, add_large, rows_of
from worksheets.rows import ranked
from worksheets.services.edit import editing

MODES = [mode for mode, *_ in COMPRESSOR]
DEGRADED = ["Degraded performance"]


@pytest.fixture
def marked(editor, compressor):
    """The compressor with a class, a category, an owner, a result and one unrated row."""
    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("failure_mode", compressor.failure_mode, {"classification": "CC", "category": "Wear"})
        result = {"status": "done", "result_occurrence": 3}
        edit.update(
            "action", compressor.action, {"owner": editor.email, "target_detection": 1}, protected=result
        )
        edit.create("failure_mode", {"function": compressor.function, "text": "Trop de bruit à froid"})
    return compressor


def test_each_address_shows_its_rows(visit, viewer, editor, marked):
    panels = Panels.open(visit, viewer, marked.worksheet, "top=1")
    expect(panels.count).to_have_text("1 of 8 rows")
    expected = {
        "top=1": ["External rupture"],
        "priority=M": ["Stops while running", *DEGRADED],
        "priority=H": [],
        "priority=L&priority=M": MODES,
        "rpn=112": ["Stops while running", *DEGRADED],
        "unrated=1": ["Trop de bruit à froid"],
        "class=CC": DEGRADED,
        "category=Wear": DEGRADED,
        "category=": [*MODES[:-1], "Trop de bruit à froid"],
        f"owner={editor.email}": DEGRADED,
        "s=4&o=6": DEGRADED,
        "revised_s=4&revised_o=3": DEGRADED,
        "revised_s=4&revised_o=6": [],
        "revised_s=1&revised_o=6": ["Starts too early"],
        "target_priority=M": ["Stops while running"],
        "revised_priority=M": ["Stops while running"],
        f"in={marked.system}&own=1": [],
        f"in={marked.item}&own=1&top=1": ["External rupture"],
        f"in={marked.failure_mode}": DEGRADED,
        f"in={marked.system}&q=SHORT+pressure": ["External leak", *DEGRADED],
        "q=a+froid": ["Trop de bruit à froid"],
        "q=flow+sensor": DEGRADED,
        "s=nonsense&top=1": ["External rupture"],
    }

    def shown_at(query):
        go = "(query) => { history.pushState(null, '', `?${query}`); dispatchEvent(new Event('popstate')) }"
        panels.page.evaluate(go, query)
        return panels.shown()

    assert {query: shown_at(query) for query in expected} == expected


def test_filters_are_set_from_the_toolbar_and_left_in_one_step(visit, viewer, marked):
    panels = Panels.open(visit, viewer, marked.worksheet)
    page = panels.page

    panels.button("Ranked").click()
    expect(page.get_by_text("1 unrated row left out")).to_be_visible()
    page.get_by_text("Filter", exact=True).click()
    page.get_by_label("Action owner").select_option(label="Editor")
    expect(panels.count).to_have_text("1 of 8 rows")
    page.get_by_label("Search rows").fill("rupture")
    expect(page.get_by_text("No rows match.")).to_be_visible()
    assert page.url.endswith("?owner=editor%40example.com&q=rupture&ranked=1")

    page.go_back()
    expect(page.get_by_label("Search rows")).to_have_value("")
    expect(panels.count).to_have_text("1 of 8 rows")
    panels.button("Show all rows").click()
    expect(panels.count).to_have_text("8 rows")
    assert "?" not in page.url


def test_the_ranking_waits_for_every_row_and_is_the_servers(visit, editor, worksheet):
    panels = Panels.open(visit, editor, add_large(editor, worksheet, 300), "ranked=1")

    expect(panels.count).to_have_text("300 of 300 rows")
    assert panels.run("({shown}) => shown.rowIds") == [row.id for row in ranked(rows_of(editor, worksheet))]


def test_rows_hold_still_under_their_editor_until_ranked_again(server, visit, editor, colleague, compressor):
    query = f"ranked=1&rpn=80&row={compressor.cause}&panel=fields"
    panels = Panels.open(visit, editor, compressor.worksheet, query)
    rows = rows_of(editor, compressor.worksheet)

    panels.field("Occurrence").select_option("1")
    expect(panels.page.get_by_text("1 row kept in view that does not match")).to_be_visible()
    assert panels.shown() == [*DEGRADED, "Stops while running", "Runs too long"]

    new = {"op": "create", "type": "cause", "fields": {"failure_mode": rows[2].failure_mode["id"]}}
    panels.run("({session}, new_) => session.submit([{...new_, id: crypto.randomUUID()}])", new)
    send(server, colleague, "PATCH", f"causes/{rows[0].id}/", {"occurrence": 6})
    send(server, colleague, "PATCH", f"causes/{rows[5].id}/", {"occurrence": 1})
    wait_until_level(panels.page)
    expect(panels.item("Compressor")).to_contain_text("112M")
    expect(panels.count).to_have_text("4 of 8 rows")
    assert panels.shown() == [*DEGRADED, "Fails to start", "Stops while running", "External leak"]

    panels.button("Rank again").click()
    assert panels.shown() == ["Stops while running", "External leak"]


def test_a_link_reaches_a_row_beyond_the_first_screen(visit, editor, worksheet):
    last = rows_of(editor, add_large(editor, worksheet, 120))[-1]
    panels = Panels.open(
        visit, editor, worksheet, f"row={last.id}&panel=fields", permissions=["clipboard-read"]
    )

    expect(panels.field("Cause")).to_have_value(last.cause["text"])
    panels.button("Copy link to this row").click()
    expect(panels.toasts).to_contain_text("copied")
    assert panels.page.evaluate("navigator.clipboard.readText()").endswith(f"{worksheet.pk}/?row={last.id}")
