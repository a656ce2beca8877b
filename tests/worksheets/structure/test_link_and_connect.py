import pytest

from tests.support.structure import add_toy_car
from tests.support.worksheets import new_worksheet


def row_of(person, toy, failure):
    rows = person.api.get(f"worksheets/{toy.worksheet.pk}/rows/").json()["results"]
    return next(row for row in rows if row["cause_id"] == failure.cause)


def test_a_link_passes_severity_down_until_it_is_deleted(editor, toy):
    link = editor.api.create("failure-links/", cause=toy.wheel.cause, failure_mode=toy.body.mode)
    row = row_of(editor, toy, toy.body)
    assert (row["effects"][-1], row["severity"], row["rpn"]) == ("Wheel comes off", 10, 90)
    assert editor.api.get(f"failure-links/?failure_mode={toy.body.mode}").json()["results"] == [link]

    assert editor.api.delete(f"failure-links/{link['id']}/").status_code == 204
    assert row_of(editor, toy, toy.body)["rpn"] == 27


def test_a_cycle_is_refused_by_name(editor, toy):
    response = editor.api.post("failure-links/", {"cause": toy.motor.cause, "failure_mode": toy.car.mode})

    assert response.status_code == 400
    assert response.json()["errors"] == [
        {"field": "failure_mode", "message": "That would make a failure its own cause."}
    ]


def test_links_and_connections_stay_within_one_worksheet(editor, project, toy):
    other = add_toy_car(editor, new_worksheet(editor, project))
    answers = [
        editor.api.post("failure-links/", {"cause": toy.motor.cause, "failure_mode": other.body.mode}),
        editor.api.post("connections/", {"item": toy.items["Body"], "to_item": other.items["Body"]}),
    ]

    assert [answer.json()["errors"][0]["field"] for answer in answers] == ["failure_mode", "to_item"]


def test_a_connection_is_changed_and_goes_with_either_of_its_items(editor, toy):
    made = editor.api.create(
        "connections/", item=toy.items["Body"], to_item=toy.items["Battery"], kind="Clip"
    )
    assert editor.api.patch(f"connections/{made['id']}/", {"flows": True}).json()["flows"] is True

    editor.api.delete(f"items/{toy.items['Battery']}/")

    assert editor.api.get(f"connections/{made['id']}/").status_code == 404


@pytest.mark.parametrize("route", ["failure-links/", "connections/"])
def test_only_an_editor_links_or_connects(viewer, outsider, client, toy, route):
    body = {
        "failure-links/": {"cause": toy.wheel.cause, "failure_mode": toy.body.mode},
        "connections/": {"item": toy.items["Body"], "to_item": toy.items["Battery"]},
    }[route]

    assert [person.api.post(route, body).status_code for person in (viewer, outsider)] == [403, 404]
    assert client.get(f"/api/v1/{route}").status_code == 401
    assert outsider.api.get(route).json()["results"] == []
