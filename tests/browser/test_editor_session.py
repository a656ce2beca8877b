"""The editor's data layer, driven without the grid."""

from tests.support.grid import in_editor
from tests.support.services import wait_for
from tests.support.worksheets import add_large
from worksheets.models import Cause


def run(page, script, *arguments):
    """`script` is a function of the session and the arguments."""
    return in_editor(page, f"({{session}}, ...args) => ({script})(session, ...args)", *arguments)


def set_occurrence(page, cause, value):
    operation = {"op": "update", "type": "cause", "id": cause, "fields": {"occurrence": value}}
    run(page, "(session, operation) => session.submit([operation])", operation)


def rpn(page, row):
    return run(page, "({store}, id) => store.riskInDoubt(id) ? 'in doubt' : store.risk(id)?.rpn", row)


def test_an_edit_and_its_undo_reach_the_other_browser(visit, editor, colleague, compressor):
    mine, theirs = (visit(person, compressor.worksheet.get_absolute_url()) for person in (editor, colleague))

    set_occurrence(mine, compressor.cause, 3)
    wait_for(lambda: rpn(theirs, compressor.cause) == 84)
    run(mine, "(session) => session.history.undo()")

    wait_for(lambda: rpn(theirs, compressor.cause) == 168)
    assert rpn(mine, compressor.cause) == 168


def test_an_unsaved_rating_puts_the_risk_in_doubt_until_it_lands(visit, editor, compressor):
    page = visit(editor, compressor.worksheet.get_absolute_url())
    page.route("**/batch/", lambda route: route.abort())

    set_occurrence(page, compressor.cause, 3)
    page.reload()
    wait_for(lambda: rpn(page, compressor.cause) == "in doubt")
    page.unroute("**/batch/")

    wait_for(lambda: rpn(page, compressor.cause) == 84)
    assert Cause.objects.get(pk=compressor.cause).occurrence == 3


def test_the_rest_of_a_large_worksheet_follows_its_first_screen(visit, editor, worksheet):
    page = visit(editor, add_large(editor, worksheet, 300).get_absolute_url())

    wait_for(lambda: run(page, "({store}) => store.complete"))

    served = editor.api.get(f"worksheets/{worksheet.pk}/rows/").json()["results"]
    assert run(page, "({store}) => store.tree.rows().map((row) => row.id)") == [row["id"] for row in served]


def test_a_second_visit_asks_the_server_for_none_of_the_editors_files(visit, editor, worksheet):
    page = visit(editor, worksheet.get_absolute_url())

    page.goto(f"{worksheet.get_absolute_url()}?again")

    sizes = page.evaluate(
        """() => performance.getEntriesByType("resource")
            .filter(({name}) => /main.js|grid.css|store.js/.test(name)).map((file) => file.transferSize)"""
    )
    assert sizes == [0, 0, 0]
