from uuid import uuid4

import pytest

from tests.support.worksheets import add_compressor, new_worksheet
from worksheets.models import Change, Item


def rows(person, worksheet):
    return person.api.get(f"worksheets/{worksheet.pk}/rows/").json()["results"]


def fields_named(response):
    return [error["field"] for error in response.json()["errors"]]


def test_a_row_is_built_up_one_object_at_a_time(editor, project):
    api = editor.api
    worksheet = api.create("worksheets/", project=str(project.pk), title="Air", kind="machinery")
    system = api.create("items/", worksheet=worksheet["id"], parent=None, name="Air system", level="system")
    item = api.create("items/", worksheet=worksheet["id"], parent=system["id"], name="Compressor")
    function = api.create("functions/", item=item["id"], text="Deliver air")
    mode = api.create("failure-modes/", function=function["id"], text="Degraded")
    api.create("effects/", failure_mode=mode["id"], text="Low flow", severity=4)
    cause = api.create("causes/", failure_mode=mode["id"], text="Wear", occurrence=6, detection=7)
    api.create("controls/", cause=cause["id"], kind="detection", text="Round")
    action = api.create(
        "actions/", cause=cause["id"], text="Sensor", owner="Editor@example.com", due="2027-01-31"
    )

    answer = api.get(f"worksheets/{worksheet['id']}/rows/").json()

    assert (answer["seq"], answer["count"], answer["next"]) == (9, 1, None)
    assert (
        answer["results"][0].items()
        >= {
            "item_path": ["Air system", "Compressor"],
            "function": "Deliver air",
            "failure_mode": "Degraded",
            "effects": ["Low flow"],
            "cause": "Wear",
            "severity": 4,
            "occurrence": 6,
            "detection": 7,
            "rpn": 168,
            "action_priority": "M",
            "top_severity": False,
            "revised_rpn": None,
            "revised_confirmed": False,
            "item_id": item["id"],
            "failure_mode_id": mode["id"],
            "cause_id": cause["id"],
        }.items()
    )
    assert (action["owner"], action["due"], action["status"]) == (editor.email, "2027-01-31", "open")
    assert api.get(f"causes/{cause['id']}/").json() == cause
    assert api.get(f"causes/?worksheet={worksheet['id']}").json() == {"next": None, "results": [cause]}


def test_a_stale_if_match_gets_412_and_changes_nothing(editor, compressor):
    url = f"causes/{compressor.cause}/"
    seen = editor.api.get(url)["ETag"]
    first = editor.api.patch(url, {"occurrence": 2}, headers={"If-Match": seen})

    assert first.status_code == 200
    assert first["ETag"] == editor.api.get(url)["ETag"] != seen
    assert editor.api.patch(url, {"occurrence": 9}, headers={"If-Match": seen}).status_code == 412
    assert editor.api.delete(url, headers={"If-Match": seen}).status_code == 412
    assert editor.api.get(url).json()["occurrence"] == 2


def test_an_object_can_be_sent_back_whole(editor, compressor):
    for url in (f"causes/{compressor.cause}/", f"worksheets/{compressor.worksheet.pk}/"):
        read = editor.api.get(url).json()

        assert editor.api.patch(url, read).json() == read


@pytest.mark.parametrize(
    ("route", "type_", "body", "field"),
    [
        ("causes", "cause", {"occurrence": 11}, "occurrence"),
        ("causes", "cause", {"occurrence": 0}, "occurrence"),
        ("causes", "cause", {"detection": 2.5}, "detection"),
        ("causes", "cause", {"detection": True}, "detection"),
        ("causes", "cause", {"text": "a\0b"}, "text"),
        ("causes", "cause", {"text": "x" * 32_768}, "text"),
        ("causes", "cause", {"text": None}, "text"),
        ("causes", "cause", {"ocurrence": 3}, "ocurrence"),
        ("causes", "cause", {"effects": [str(uuid4())]}, "effects"),
        ("causes", "cause", {"effects": "all"}, "effects"),
        ("causes", "cause", {"failure_mode": None}, "failure_mode"),
        ("causes", "cause", {"custom": {"nowhere": "x"}}, "custom.nowhere"),
        ("causes", "cause", {"after": str(uuid4())}, "after"),
        ("causes", "cause", {"id": str(uuid4())}, "id"),
        ("effects", "effect", {"severity": "high"}, "severity"),
        ("controls", "control", {"kind": ["prevention"]}, "kind"),
        ("actions", "action", {"due": "31/01/2027"}, "due"),
        ("actions", "action", {"due": "2027-02-30"}, "due"),
        ("actions", "action", {"owner": "outsider@example.com"}, "owner"),
        ("actions", "action", {"status": "closed"}, "status"),
        ("actions", "action", {"result_severity": 1}, "result_severity"),
        ("actions", "action", {"target_detection": 11}, "target_detection"),
    ],
)
def test_a_bad_value_names_its_field_and_stores_nothing(
    editor, outsider, compressor, route, type_, body, field
):
    url = f"{route}/{getattr(compressor, type_)}/"
    before, changes = editor.api.get(url).json(), Change.objects.count()

    response = editor.api.patch(url, body)

    assert (response.status_code, response["Content-Type"]) == (400, "application/problem+json")
    assert fields_named(response) == [field]
    assert (editor.api.get(url).json(), Change.objects.count()) == (before, changes)


@pytest.mark.parametrize(
    "body", ['{"text": ', "[1]", '{"text": "\\ud800"}', '{"occurrence": NaN}', "[" * 5000]
)
def test_malformed_json_is_refused(editor, compressor, body):
    response = editor.api.patch(f"causes/{compressor.cause}/", body)

    assert (response.status_code, fields_named(response)) == (400, ["body"])


def test_an_item_cannot_be_put_inside_itself(editor, compressor):
    for parent in (compressor.item, compressor.system):
        response = editor.api.patch(f"items/{compressor.system}/", {"parent": parent})

        assert (response.status_code, fields_named(response)) == (400, ["parent"])
    assert Item.objects.get(pk=compressor.system).parent is None


def test_items_nest_thirty_deep_at_most(editor, compressor):
    parent = None
    for _ in range(30):
        above, parent = (
            parent,
            editor.api.create("items/", worksheet=str(compressor.worksheet.pk), parent=parent)["id"],
        )

    assert fields_named(editor.api.post("items/", {"parent": parent})) == ["parent"]
    assert fields_named(editor.api.patch(f"items/{compressor.system}/", {"parent": above})) == ["parent"]


def test_an_object_cannot_move_to_another_worksheet(editor, project, compressor):
    other = add_compressor(editor, new_worksheet(editor, project))

    response = editor.api.patch(f"causes/{compressor.cause}/", {"failure_mode": other.failure_mode})

    assert (response.status_code, fields_named(response)) == (404, ["failure_mode"])


def test_a_client_may_choose_an_id_but_not_one_in_use(editor, compressor):
    chosen = str(uuid4())

    assert editor.api.create("causes/", id=chosen, failure_mode=compressor.failure_mode)["id"] == chosen
    for taken in (chosen, compressor.effect):
        assert (
            editor.api.post("causes/", {"id": taken, "failure_mode": compressor.failure_mode}).status_code
            == 409
        )


def test_an_external_id_names_one_object(editor, compressor):
    editor.api.patch(f"items/{compressor.item}/", {"external_id": "P-1"})

    response = editor.api.patch(f"items/{compressor.system}/", {"external_id": "P-1"})

    assert (response.status_code, fields_named(response)) == (409, ["external_id"])


def test_inserting_and_reordering_leave_the_siblings_alone(editor, compressor):
    modes = [row["failure_mode_id"] for row in rows(editor, compressor.worksheet)]

    editor.api.create("failure-modes/", function=compressor.function, text="Second", after=modes[0])
    editor.api.patch(f"failure-modes/{modes[-1]}/", {"before": modes[0]})

    texts = [row["failure_mode"] for row in rows(editor, compressor.worksheet)]
    assert texts[:4] == ["Degraded performance", "External leak", "Second", "External rupture"]
    assert [len(change.as_json()["entries"]) for change in Change.objects.filter(seq__gt=2)] == [1, 1]


def test_deleting_takes_everything_below(editor, compressor):
    assert editor.api.delete(f"items/{compressor.item}/").status_code == 204

    assert [(row["item_path"], row["function"]) for row in rows(editor, compressor.worksheet)] == [
        (["Air system"], None)
    ]
    assert editor.api.get(f"actions/{compressor.action}/").status_code == 404


@pytest.mark.parametrize("route", ["causes/?limit=3", "worksheets/{}/rows/?limit=3"])
def test_following_next_gives_each_result_once(editor, compressor, route):
    url, ids = route.format(compressor.worksheet.pk), []
    while url:
        page = editor.api.get(url).json()
        url, ids = page["next"], ids + [result["id"] for result in page["results"]]

    assert ids == [row["cause_id"] for row in rows(editor, compressor.worksheet)]


def test_an_archived_worksheet_is_read_only_until_a_manager_restores_it(manager, editor, compressor):
    url = f"worksheets/{compressor.worksheet.pk}/"
    assert editor.api.patch(url, {"archived": True}).status_code == 403
    assert manager.api.delete(url).status_code == 204

    assert editor.api.patch(f"causes/{compressor.cause}/", {"text": "x"}).status_code == 409
    assert manager.api.patch(url, {"archived": False}).status_code == 200
    assert editor.api.patch(f"causes/{compressor.cause}/", {"text": "x"}).status_code == 200


def test_a_scale_set_is_adopted_only_when_every_rating_lies_on_it(manager, editor, compressor):
    url, five_point = (
        f"worksheets/{compressor.worksheet.pk}/",
        {"scale_set": "5ca1e000-0000-4000-8000-000000000006"},
    )
    assert editor.api.patch(url, five_point).status_code == 403
    assert "6 of this worksheet's ratings" in manager.api.patch(url, five_point).json()["detail"]

    editor.api.delete(f"functions/{compressor.function}/")

    assert manager.api.patch(url, five_point).json()["scale_set"] == five_point["scale_set"]


def test_a_post_that_lacks_its_slash_is_redirected_as_a_post(editor, compressor):
    response = editor.api.post("controls", {"cause": compressor.cause})

    assert (response.status_code, response["Location"]) == (308, "/api/v1/controls/")
