import pytest

from tests.support.structure import add_failure
from worksheets.services.edit import editing
from worksheets.structure.net_diagram import MAX_BLOCKS_EACH_WAY

CHAIN = {
    ("Brushes worn", "Motor stalls"),
    ("Motor stalls", "No torque"),
    ("No torque", "Car does not move"),
    ("Car does not move", "Child is disappointed"),
}


@pytest.fixture
def follow(viewer, toy):
    return lambda failure: viewer.api.get(
        f"worksheets/{toy.worksheet.pk}/failure-net/?failure_mode={failure.mode}"
    ).json()


def steps_of(net):
    names = {block["id"]: block["label"] for block in net["blocks"]}
    return {(names[line["start"]], names[line["end"]]) for line in net["lines"]}


def test_any_failure_is_followed_down_to_root_causes_and_up_to_end_effects(follow, toy):
    assert [steps_of(follow(failure)) for failure in (toy.car, toy.drive, toy.motor)] == [CHAIN] * 3


def test_a_narrowed_cause_is_followed_only_to_the_effects_it_leads_to(follow, editor, toy):
    hot = editor.api.create("effects/", failure_mode=toy.drive.mode, text="Gets hot", severity=2)
    editor.api.patch(f"causes/{toy.drive.cause}/", {"effects": [hot["id"]]})

    assert {end for _, end in steps_of(follow(toy.motor))} == {"Motor stalls", "No torque", "Gets hot"}
    assert {start for start, _ in steps_of(follow(toy.car))} == {"No torque", "Car does not move"}


def test_a_very_deep_net_is_cut_short_and_says_so(follow, editor, toy):
    with editing(toy.worksheet.pk, actor=editor.actor) as edit:
        upper = toy.motor
        for level in range(MAX_BLOCKS_EACH_WAY + 5):
            lower = add_failure(edit, toy.items["Motor"], str(level), "", 1, 1)
            edit.create("failure_link", {"cause": upper.cause, "failure_mode": lower.mode})
            upper = lower

    assert [follow(failure)["truncated"] for failure in (toy.car, lower, toy.wheel)] == [True, True, False]


def test_modes_share_an_effect_by_its_words_or_through_links(editor, toy):
    cause = editor.api.create("causes/", failure_mode=toy.car.mode)
    editor.api.create("failure-links/", cause=cause["id"], failure_mode=toy.wheel.mode)

    entries = editor.api.get(f"worksheets/{toy.worksheet.pk}/shared-effects/").json()["entries"]

    assert [
        (
            entry["effect"],
            entry["severities_differ"],
            [mode["failure_mode"] for mode in entry["failure_modes"]],
        )
        for entry in entries
    ] == [
        ("Child is disappointed", True, ["Car does not move", "Paint flakes"]),
        ("Car does not move", False, ["No torque", "Wheel comes off"]),
    ]


def test_the_page_links_and_unlinks_and_explains_a_refusal(editor, toy, follow):
    def post(**fields):
        return editor.browser.post(
            f"/worksheets/{toy.worksheet.pk}/structure/failure-net/", fields, follow=True
        )

    assert "its own cause" in post(cause=toy.motor.cause, lower=toy.car.mode).text
    post(unlink=toy.motor.link)
    post(cause=toy.drive.cause, lower=toy.wheel.mode)

    assert ("Wheel comes off", "No torque") in steps_of(follow(toy.car))
