import json

import pytest


@pytest.fixture
def answer(editor, toy):
    def post(name, screening, reason="", seen=("", ""), **more):
        shown = json.dumps(dict(zip(("screening", "screening_reason"), seen, strict=True)))
        fields = {"item": toy.items[name], "screening": screening, "screening_reason": reason, "seen": shown}
        return editor.browser.post(f"/worksheets/{toy.worksheet.pk}/structure/screening/", fields | more)

    return post


@pytest.fixture
def walk(viewer, toy):
    def get():
        found = viewer.api.get(f"worksheets/{toy.worksheet.pk}/screening/").json()
        names = {entry["item_id"]: entry["item"] for entry in found["entries"]}
        return names.get(found["next_item_id"]), {entry["item"]: entry for entry in found["entries"]}

    return get


def test_the_walk_goes_top_down_and_a_no_ends_its_branch(answer, walk):
    assert walk()[0] == "Toy car"
    for name in ("Toy car", "Body", "Chassis"):
        answer(name, "intolerable")
    answer("Drive", "tolerable", "It can be pushed")

    following, entries = walk()
    assert following == "Rear axle"
    assert [entries[name]["screening_state"] for name in ("Body", "Drive", "Motor", "Child")] == [
        "intolerable",
        "tolerable",
        "below_tolerable",
        "outside",
    ]


def test_rows_under_a_screened_out_item_stay_ranked_and_are_pointed_out(answer, viewer, toy):
    pareto = f"worksheets/{toy.worksheet.pk}/pareto/"
    before = viewer.api.get(pareto).json()["entries"]

    answer("Drive", "tolerable", "It can be pushed")

    assert viewer.api.get(pareto).json()["entries"] == before
    assert (
        "2 rows still ranked"
        in viewer.browser.get(f"/worksheets/{toy.worksheet.pk}/structure/screening/").text
    )


def test_a_no_needs_a_reason_of_its_own(answer, walk):
    assert "Say why its failure can be tolerated" in answer("Body", "tolerable").text
    answer("Body", "intolerable", "Sharp edges")

    refused = answer("Body", "tolerable", "Sharp edges", seen=("intolerable", "Sharp edges"))

    assert "Say why" in refused.text
    assert walk()[1]["Body"]["screening_state"] == "intolerable"


def test_a_yes_divides_the_item_and_its_parts_are_asked_about_next(answer, walk):
    answer("Toy car", "intolerable")
    answer("Body", "intolerable", text="Shell\r\nWindows")

    following, entries = walk()
    assert (following, entries["Windows"]["depth"]) == ("Shell", 2)


def test_an_answer_never_silently_replaces_one_given_meanwhile(answer, walk):
    answer("Body", "tolerable", "Cosmetic")

    assert "Someone else has just answered" in answer("Body", "intolerable").text
    assert walk()[1]["Body"]["reason"] == "Cosmetic"
