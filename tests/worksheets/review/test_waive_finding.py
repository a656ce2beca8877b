import pytest

from scales.models import ScaleSet
from tests.support.review import checks_of, finding_of, waive
from worksheets.audit.verification import verify_all

TOP = "top_severity_unaddressed"


@pytest.fixture
def rupture(editor, worksheet, compressor):
    return finding_of(editor, worksheet, TOP)


def standing(person, worksheet, code=TOP):
    answer = checks_of(person, worksheet, f"code={code}")
    return len(answer["findings"]), len(answer["waived"])


def test_a_waived_finding_is_set_aside_with_its_reason_in_the_history(editor, viewer, worksheet, rupture):
    waive(editor, worksheet, TOP, "Certified vessel")
    answer = checks_of(viewer, worksheet, f"code={TOP}")
    assert answer["findings"] == []
    assert answer["waived"][0]["waiver"].items() >= {"reason": "Certified vessel", "name": "Editor"}.items()
    (line,) = viewer.api.get(f"worksheets/{worksheet.pk}/history/?limit=1").json()["results"]
    assert line["fields"][0]["after"].startswith("Top severity with no action")
    assert line["fields"][0]["after"].endswith("Waived by Editor: Certified vessel")
    assert len(list(verify_all())) == 1


def test_a_waiver_lapses_when_any_rating_rises_and_can_be_given_again(editor, worksheet, rupture):
    cause = f"causes/{rupture['cause_id']}/"
    editor.api.patch(cause, {"occurrence": 2})
    waive(editor, worksheet, TOP, "Certified vessel")
    editor.api.patch(cause, {"occurrence": 1, "text": "Corroded shell"})
    assert standing(editor, worksheet) == (0, 1)
    editor.api.patch(cause, {"detection": 2})  # the RPN is no higher than it was
    assert finding_of(editor, worksheet, TOP)["waiver"]["reason"] == "Certified vessel"
    assert "Waiver lapsed" in editor.browser.get(f"/worksheets/{worksheet.pk}/review/").text
    waive(editor, worksheet, TOP)
    assert standing(editor, worksheet) == (0, 1)


def test_a_waiver_lapses_when_a_severity_rises_further_up_the_failure_net(editor, worksheet, compressor):
    waive(editor, worksheet, "action_without_owner")
    upper = finding_of(editor, worksheet, TOP)["cause_id"]
    editor.api.create("failure-links/", cause=upper, failure_mode=compressor.failure_mode)
    assert standing(editor, worksheet, "action_without_owner") == (1, 0)


def test_a_waiver_lapses_with_other_scales(manager, worksheet, rupture):
    waive(manager, worksheet, TOP)
    other = ScaleSet.objects.get(name="Safety of people")
    assert manager.api.patch(f"worksheets/{worksheet.pk}/", {"scale_set": str(other.pk)}).status_code == 200
    assert standing(manager, worksheet) == (1, 0)


def test_a_waiver_for_one_missed_date_does_not_cover_the_next(editor, worksheet, compressor):
    editor.api.patch(f"actions/{compressor.action}/", {"due": "2020-01-10"})
    waive(editor, worksheet, "action_overdue")
    editor.api.patch(f"actions/{compressor.action}/", {"due": "2020-02-10"})
    assert standing(editor, worksheet, "action_overdue") == (1, 0)


def test_nobody_waives_a_risk_that_grew_since_they_read_it(editor, colleague, worksheet, rupture):
    colleague.api.patch(f"causes/{rupture['cause_id']}/", {"occurrence": 3})
    body = {"key": rupture["key"], "reason": "Rare", "extent": rupture["extent"]}
    assert editor.api.post(f"worksheets/{worksheet.pk}/waivers/", body).status_code == 409
    assert standing(editor, worksheet) == (1, 0)


def test_withdrawing_one_waiver_leaves_the_objects_others(editor, worksheet, compressor):
    url = f"worksheets/{worksheet.pk}/waivers/{waive(editor, worksheet, 'action_without_owner')['key']}/"
    waive(editor, worksheet, "action_without_due_date")
    assert [editor.api.delete(url).status_code for _ in range(2)] == [204, 404]
    assert standing(editor, worksheet, "action_without_owner") == (1, 0)
    assert standing(editor, worksheet, "action_without_due_date") == (0, 1)


def test_a_waiver_takes_an_editor_a_finding_and_a_reason(editor, viewer, outsider, worksheet, rupture):
    def status(person, **body):
        stated = {"key": rupture["key"], "reason": "Certified"} | body
        return person.api.post(f"worksheets/{worksheet.pk}/waivers/", stated).status_code

    assert (status(viewer), status(outsider), status(editor, key="nonsense")) == (403, 404, 404)
    assert {status(editor, reason=" "), status(editor, reason=None), status(editor, extent=[1])} == {400}
    assert editor.api.patch(f"causes/{rupture['cause_id']}/", {"waivers": {"a": 1}}).status_code == 400
    assert (
        viewer.browser.post(f"/worksheets/{worksheet.pk}/review/", {"key": rupture["key"]}).status_code == 403
    )
    assert standing(editor, worksheet) == (1, 0)


def test_the_page_waives_and_withdraws_and_keeps_a_refused_reason(editor, worksheet, rupture):
    url, form = f"/worksheets/{worksheet.pk}/review/", {"key": rupture["key"], "reason": "<b>Certified</b>"}
    refused = editor.browser.post(url, form | {"extent": '{"severity": 9}'})
    assert "got worse" in refused.text
    assert "&lt;b&gt;Certified" in refused.text
    editor.browser.post(url, form)
    assert "&lt;b&gt;Certified" in editor.browser.get(f"{url}?show=waived").text
    editor.browser.post(url, {"key": rupture["key"], "withdraw": "1"})
    assert standing(editor, worksheet) == (1, 0)
