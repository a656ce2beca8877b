import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client

from fmea_site.accounts.models import Membership
from fmea_site.accounts.tokens import create_token
from scales.models import ScaleSet
from tests.support.cast import Api
from tests.support.review import Round
from tests.support.worksheets import new_worksheet, rows_of
from worksheets.audit.verification import verify_all
from worksheets.models.rating import Ballot
from worksheets.models.webhooks import Delivery, Event, Webhook
from worksheets.rating.tally import summarise

ONE_TIME_KEYS = re.compile(r'\b\w{64}\b|name="form_key" value="[^"]*"')


@pytest.fixture
def round_(editor, worksheet, compressor):
    return Round(editor, worksheet, [compressor.cause])


def test_opening_a_round_tells_the_other_members_until_the_reveal(viewer, editor, round_, compressor):
    def unread(person):
        return [each for each in person.api.get("notifications/").json()["results"] if not each["read"]]

    (news,) = unread(viewer)
    assert viewer.browser.get(f"/notifications/{news['id']}/").url == round_.page
    assert unread(editor) == []
    round_.vote(viewer, compressor.cause, 5)
    round_.take("reveal")
    assert unread(viewer) == []


def test_a_ballot_is_changed_one_factor_at_a_time(viewer, round_, compressor):
    round_.vote(viewer, compressor.cause, 5, 6, 7)
    round_.take("ballot", viewer, votes=[{"row": compressor.cause, "occurrence": 2, "detection": None}])
    own = {"row": compressor.cause, "severity": 5, "occurrence": 2, "detection": None}
    assert viewer.api.get(f"{round_.url}ballot/").json() == {"votes": [own]}


def test_all_that_others_can_read_is_the_same_whatever_was_voted(
    manager, editor, viewer, worksheet, compressor, round_, monkeypatch
):
    Webhook.objects.create(
        project=worksheet.project, url="https://example.com/", events=Event.values, created_by=manager.user
    )
    broadcast = []
    monkeypatch.setattr(
        "fmea_site.broadcast.send_on_commit", lambda group, compose: broadcast.append(compose())
    )
    sheet = f"worksheets/{worksheet.pk}/"
    routes = [round_.url + step for step in ("", "ballot/", "results/")] + [
        "rating-rounds/",
        "notifications/",
    ]
    routes += [sheet + tail for tail in ("", "rows/", "changes/", "history/", "state/", "checks/")]
    pages = [round_.page + tail for tail in ("", "ballot/", "pulse/?status=open&turnout")]
    pages += [f"/{sheet}{tail}" for tail in ("review/rounds/", "history/")]

    def everything():
        answers = [person.api.get(route) for person in (manager, editor) for route in routes]
        answers += [person.browser.get(page) for person in (manager, editor) for page in pages]
        return [(each.status_code, each.get("ETag"), ONE_TIME_KEYS.sub("", each.text)) for each in answers]

    round_.vote(viewer, compressor.cause, 1, 2, 3)
    seen = everything()
    round_.vote(viewer, compressor.cause, 10, 9, 8)
    assert everything() == seen
    assert sorted(status for status, *_ in seen) == [200] * (len(seen) - 2) + [409] * 2
    assert (broadcast, Delivery.objects.count()) == ([], 0)
    turnout = {each["name"]: each["rows_done"] for each in editor.api.get(round_.url).json()["turnout"]}
    assert turnout == {"Editor": 0, "Manager": 0, "Viewer": 1}


def test_the_reveal_shows_spread_median_and_each_rpn_widest_first(
    manager, editor, viewer, worksheet, compressor
):
    leak, rupture, unvoted = (row.id for row in rows_of(editor, worksheet)[:3])
    Membership.objects.filter(user=viewer.user).update(discipline="operations")
    round_ = Round(editor, worksheet, [unvoted, leak, rupture])
    for person, on_leak, on_rupture in [
        (editor, (4, 4, 4), (10, 1, 1)),
        (manager, (5, 4, 4), (9, 2, 8)),
        (viewer, (4, 4), (10, 4, 3)),
    ]:
        round_.vote(person, leak, *on_leak)
        round_.vote(person, rupture, *on_rupture)
    round_.take("reveal")

    results = round_.results()
    assert [(row["id"], row["spread"]) for row in results["rows"]] == [
        (rupture, 7),
        (leak, 1),
        (unvoted, None),
    ]
    widest, second, _ = results["rows"]
    assert widest["detection"] == {"low": 1, "high": 8, "spread": 7, "median": 3, "proposed": 3}
    assert {vote["name"]: vote["rpn"] for vote in widest["votes"]} == {
        "Editor": 10,
        "Manager": 144,
        "Viewer": 120,
    }
    assert widest["proposed_rpn"] == 60
    assert [vote["rpn"] for vote in second["votes"]] == [64, 80, None]
    assert results["participants"][2] == {"name": "Viewer", "email": viewer.email, "discipline": "operations"}


def test_a_median_between_two_ratings_is_proposed_as_the_higher():
    assert summarise([2, 7]) == {"low": 2, "high": 7, "spread": 5, "median": 4.5, "proposed": 5}


def test_the_votes_move_into_the_log_at_the_reveal(viewer, worksheet, compressor, round_):
    Membership.objects.filter(user=viewer.user).update(discipline="supplier")
    round_.vote(viewer, compressor.cause, 5, 6, 7)
    round_.take("reveal")
    assert not Ballot.objects.exists()
    reveal, votes = viewer.api.get(f"worksheets/{worksheet.pk}/history/?limit=2").json()["results"]
    assert reveal["fields"][1]["after"] == "Viewer (supplier)"
    assert (votes["id"], votes["label"]) == (compressor.cause, "Degraded performance")
    assert [(field["title"], field["after"]) for field in votes["fields"]] == [("Viewer", "S 5, O 6, D 7")]
    assert "Votes revealed" in viewer.browser.get(f"/worksheets/{worksheet.pk}/history/?type=votes").text
    assert len(list(verify_all())) == 1


def test_nobody_votes_after_the_reveal(editor, viewer, compressor, round_):
    assert round_.try_to(editor, "reveal").status_code == 409  # nobody has voted
    round_.vote(viewer, compressor.cause, 5)
    round_.take("reveal")
    late = round_.try_to(editor, "ballot", votes=[{"row": compressor.cause, "severity": 5}])
    assert (late.status_code, round_.try_to(editor, "reveal").status_code) == (409, 409)
    form = {"row": compressor.cause, "severity": 5, "go": 2}
    assert "was not counted" in editor.browser.post(f"{round_.page}ballot/", form, follow=True).text


@pytest.mark.usefixtures("committed")
def test_a_vote_beside_the_reveal_is_either_counted_or_refused(
    manager, editor, viewer, colleague, compressor, round_
):
    def send(person):
        votes = [{"row": compressor.cause, "severity": 5}]
        try:
            step = ("reveal", {}) if person is editor else ("ballot", {"votes": votes})
            return round_.try_to(person, step[0], **step[1]).status_code
        finally:
            connection.close()

    round_.vote(editor, compressor.cause, 5)
    people = [manager, editor, viewer, colleague]
    with ThreadPoolExecutor(len(people)) as pool:
        statuses = list(pool.map(send, people))
    assert set(statuses) <= {200, 409}
    accepted = {person.email for person, status in zip(people, statuses, strict=True) if status == 200}
    assert {person["email"] for person in round_.results()["participants"]} == accepted
    assert not Ballot.objects.exists()


def test_cancelling_destroys_the_votes_unseen(editor, viewer, worksheet, compressor, round_):
    seq = editor.api.get(f"worksheets/{worksheet.pk}/").json()["seq"]
    round_.vote(viewer, compressor.cause, 5)
    assert round_.take("cancel")["status"] == "cancelled"
    assert not Ballot.objects.exists()
    assert editor.api.get(f"{round_.url}results/").status_code == 409
    assert editor.api.get(f"worksheets/{worksheet.pk}/").json()["seq"] == seq
    assert "was cancelled" in viewer.browser.get(round_.page).text


def test_rows_with_the_same_effects_take_one_severity_vote(editor, worksheet, compressor):
    twin = editor.api.create("causes/", failure_mode=compressor.failure_mode)["id"]
    apart = editor.api.create("causes/", failure_mode=compressor.failure_mode, effects=[])["id"]
    votes = Round(editor, worksheet, [compressor.cause, twin, apart]).vote(editor, twin, 8, 2)
    assert [(vote["severity"], vote["occurrence"]) for vote in votes] == [(8, None), (8, 2), (None, None)]


def test_a_persons_rpn_takes_what_was_not_asked_from_the_row(editor, worksheet, compressor):
    round_ = Round(editor, worksheet, [compressor.cause], factors=["occurrence"])
    assert (
        round_.try_to(editor, "ballot", votes=[{"row": compressor.cause, "severity": 2}]).status_code == 400
    )
    round_.vote(editor, compressor.cause, None, 2)
    round_.take("reveal")
    editor.api.patch(f"causes/{compressor.cause}/", {"detection": 1})
    assert round_.results()["rows"][0]["votes"][0]["rpn"] == 4 * 2 * 7


def test_a_shorter_scale_with_no_detection_bounds_the_votes(editor, project):
    levels = [{"low": 1, "high": 3, "label": "Any", "criteria": ""}]
    scale_set = ScaleSet.objects.create(
        project=project, name="Short", points=3, top_severity=3, severity=levels, occurrence=levels
    )
    worksheet = new_worksheet(editor, project, scale_set=str(scale_set.pk))
    item = editor.api.create("items/", worksheet=str(worksheet.pk))
    mode = editor.api.create(
        "failure-modes/", function=editor.api.create("functions/", item=item["id"])["id"]
    )
    cause = editor.api.create("causes/", failure_mode=mode["id"])["id"]
    round_ = Round(editor, worksheet, [cause])
    for vote in ({"severity": 4}, {"detection": 1}):
        assert round_.try_to(editor, "ballot", votes=[{"row": cause} | vote]).status_code == 400
    round_.vote(editor, cause, 3, 2)
    assert "Detection" not in editor.browser.get(f"{round_.page}ballot/").text
    round_.take("reveal")
    assert round_.results()["rows"][0]["votes"][0]["rpn"] == 6
    assert "S × O" in editor.browser.get(round_.page).text


def test_each_step_takes_its_role(manager, colleague, viewer, outsider, worksheet, compressor, round_):
    body = {"worksheet": str(worksheet.pk), "rows": [compressor.cause]}
    assert [person.api.post("rating-rounds/", body).status_code for person in (viewer, outsider)] == [
        403,
        404,
    ]
    for step in ("reveal", "cancel", "agree", "close"):
        assert [round_.try_to(each, step).status_code for each in (viewer, colleague, outsider)] == [
            403,
            403,
            404,
        ]
        assert colleague.browser.post(f"{round_.page}{step}/").status_code == 403
    for tail in ("", "ballot/", "results/"):
        assert outsider.api.get(round_.url + tail).status_code == 404
        assert Client().get(f"/api/v1/{round_.url}{tail}").status_code == 401
    assert {outsider.browser.get(round_.page + tail).status_code for tail in ("", "ballot/", "pulse/")} == {
        404
    }
    assert round_.try_to(outsider, "ballot", votes=[]).status_code == 404
    assert outsider.api.get("rating-rounds/").json()["results"] == []
    reader = Api(
        headers={"Authorization": f"Bearer {create_token(user=viewer.user, name='R', read_only=True)[1]}"}
    )
    assert reader.post(f"{round_.url}ballot/", {"votes": []}).status_code == 403
    round_.vote(viewer, compressor.cause, 5)
    assert round_.take("reveal", manager)["status"] == "revealed"


def test_a_round_is_refused_rows_that_cannot_be_rated(editor, project, worksheet, compressor):
    def refused(on=worksheet, **body):
        response = editor.api.post(
            "rating-rounds/", {"worksheet": str(on.pk), "rows": [compressor.cause]} | body
        )
        assert response.status_code == 400
        return response.json()["errors"][0]["field"]

    for rows in ([], [compressor.item], ["x"], [compressor.cause] * 201, None):
        assert refused(rows=rows) == "rows"
    assert refused(new_worksheet(editor, project)) == "rows"
    assert refused(rows=[compressor.failure_mode], factors=["occurrence"]) == "rows"
    assert refused(factors=[]) == refused(factors=["cost"]) == "factors"


def test_an_archived_worksheet_takes_no_votes(manager, worksheet, compressor, round_):
    manager.api.delete(f"worksheets/{worksheet.pk}/")
    assert (
        round_.try_to(manager, "ballot", votes=[{"row": compressor.cause, "severity": 1}]).status_code == 409
    )


def test_a_round_is_opened_from_the_page_on_the_rows_found(editor, worksheet, compressor):
    url = f"/worksheets/{worksheet.pk}/review/rounds/new/"
    assert [row.risk.rpn for row in editor.browser.get(f"{url}?kind=top").context["page"]] == [10]
    assert [row.risk.rpn for row in editor.browser.get(f"{url}?q=FLOW+degraded").context["page"]] == [168]
    assert "Choose at least one row" in editor.browser.post(url, {"factors": "severity"}).text
    opened = editor.browser.post(url, {"factors": "severity", "rows": compressor.cause}, follow=True)
    assert "Editor asks for severity on 1 row" in opened.text
