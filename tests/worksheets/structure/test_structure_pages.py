import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.structure import add_hundred_parts, release_now
from tests.support.worksheets import rows_of
from worksheets.services.examples import add_example

PAGES = ["", "screening/", "block-diagram/", "failure-net/", "shared-effects/"]
ROUTES = [
    "screening/",
    "shared-effects/",
    "block-diagram/",
    "block-diagram/svg/",
    "failure-net/",
    "failure-net/svg/",
]


def address(worksheet, page=""):
    return f"/worksheets/{worksheet.pk}/structure/{page}"


def test_each_page_of_an_empty_worksheet_says_what_to_do_next(editor, worksheet):
    assert all('class="card empty"' in editor.browser.get(address(worksheet, page)).text for page in PAGES)


def test_viewers_read_without_controls_and_outsiders_find_nothing(viewer, outsider, toy):
    for page in [*PAGES, f"items/{toy.items['Motor']}/"]:
        url = address(toy.worksheet, page)
        assert 'class="primary"' not in viewer.browser.get(url).text
        assert viewer.browser.post(url).status_code in (403, 405)
        assert outsider.browser.get(url).status_code == 404
    for route in ROUTES:
        url = f"worksheets/{toy.worksheet.pk}/{route}?failure_mode={toy.car.mode}"
        assert [person.api.get(url).status_code for person in (viewer, outsider)] == [200, 404]


@pytest.mark.parametrize(
    ("query", "status"), [("in=x", 400), ("depth=0", 400), ("revision=x", 400), (f"in={'0' * 32}", 404)]
)
def test_a_bad_address_is_refused(viewer, toy, query, status):
    assert viewer.browser.get(address(toy.worksheet, f"block-diagram/?{query}")).status_code == status


def test_a_larger_worksheet_takes_no_more_queries(editor, toy):
    def count():
        with CaptureQueriesContext(connection) as queries:
            for page in PAGES:
                browser.get(address(toy.worksheet, page))
        return len(queries)

    browser = editor.browser
    few = count()
    add_hundred_parts(editor, toy.worksheet)

    assert count() == few


def test_saving_an_item_keeps_what_a_colleague_changed_meanwhile(editor, colleague, toy):
    seen = {"name": "Motor", "level": "", "part_number": "", "description": "", "outside_boundary": False}
    route = f"items/{toy.items['Motor']}/"
    colleague.api.patch(route, {"description": "3 V, brushed"})

    typed = {"name": "Motor", "level": "component", "part_number": "M-3", "seen": json.dumps(seen)}
    editor.browser.post(address(toy.worksheet, route), typed)

    item = editor.api.get(route).json()
    assert (item["level"], item["part_number"], item["description"]) == ("component", "M-3", "3 V, brushed")


def test_the_breakdown_decides_the_words_and_the_diagram(editor, toy):
    page = editor.browser.post(address(toy.worksheet), {"breakdown": "process"}, follow=True).text

    assert "<th>Process step</th>" in page
    assert ">Process flow</a>" in page


def test_a_revision_shows_the_structure_as_released(manager, editor, toy):
    revision = release_now(manager, toy.worksheet)
    editor.api.delete(f"items/{toy.items['Drive']}/")

    for page in PAGES[:4]:
        released = editor.browser.get(address(toy.worksheet, f"{page}?revision={revision.pk}")).text
        assert "Motor" in released
        assert 'class="primary"' not in released
        assert "Motor" not in editor.browser.get(address(toy.worksheet, page)).text
    assert f"{revision.get_absolute_url()}?page=1#row-{toy.motor.cause}" in released


def test_history_and_comparison_name_both_ends_of_a_connection_and_a_link(manager, editor, toy):
    revision = release_now(manager, toy.worksheet)
    (joint,) = editor.api.get(f"connections/?item={toy.items['Body']}").json()["results"]
    editor.api.patch(f"connections/{joint['id']}/", {"to_item": toy.items["Battery"]})
    editor.api.patch(f"causes/{toy.drive.cause}/", {"effects": [toy.drive.link]})
    editor.api.delete(f"failure-links/{toy.motor.link}/")

    def worded(lines):
        return {
            line["label"]: [(field["title"], field["before"], field["after"]) for field in line["fields"]]
            for line in lines
            if line["id"] in (joint["id"], toy.drive.cause, toy.motor.link)
        }

    root = f"worksheets/{toy.worksheet.pk}"
    expected = {
        "Body – Battery": [("To", "Chassis", "Battery")],
        "Motor stalls": [("Leads to", "All effects", "Car does not move")],
        "“Motor stalls” is “Motor stalls”": [("Failure mode", "Motor stalls", "")],
    }
    assert worded(editor.api.get(f"{root}/history/?limit=3").json()["results"]) == expected
    assert worded(editor.api.get(f"{root}/comparison/?from={revision.pk}").json()["differences"]) == expected


def test_the_compressed_air_example_has_a_diagram_a_screened_item_and_a_link(editor, project):
    example = add_example("compressed-air", actor=editor.actor, project_id=project.pk)
    diagram = editor.api.get(f"worksheets/{example.pk}/block-diagram/").json()
    rows = rows_of(editor, example)

    assert len(diagram["lines"]) == 5
    assert "screened_out" in {block["state"] for block in diagram["blocks"]}
    assert [row.risk.rpn for row in rows] == [64, 10, 28, 112, 30, 80, 168, None, None, None, None, None]
    assert (rows[8].as_json()["effects"], rows[8].risk.severity) == (["Degraded performance"], 4)
