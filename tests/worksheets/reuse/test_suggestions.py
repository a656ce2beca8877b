import pytest

from tests.support.worksheets import new_worksheet
from worksheets.search import library, precedents, suggestions
from worksheets.search.words import keywords_in
from worksheets.services.edit import editing


def add_failure(person, worksheet, item, mode, *causes):
    with editing(worksheet.pk, actor=person.actor) as edit:
        function = edit.create(
            "function", {"item": edit.create("item", {"name": item})["id"], "text": "Hold"}
        )
        mode_id = edit.create("failure_mode", {"function": function["id"], "text": mode})["id"]
        edit.create("effect", {"failure_mode": mode_id, "text": "Line stops"})
        for text in causes:
            cause = edit.create("cause", {"failure_mode": mode_id, "text": text})
        for kind in ("prevention", "mode_detection"):
            edit.create("control", {"cause": cause["id"], "kind": kind, "text": f"Some {kind}"})


@pytest.fixture
def earlier(editor, project):
    return new_worksheet(editor, project, title="Last year")


@pytest.fixture
def ask(editor, worksheet):
    def answer(type_, typed="", **more):
        response = editor.api.get(
            f"worksheets/{worksheet.pk}/suggestions/", {"type": type_, "q": typed, **more}
        )
        assert response.status_code == 200, response.content
        return response.json()["suggestions"]

    return answer


def texts(found):
    return [each["text"] for each in found]


def test_the_likest_item_and_failure_mode_come_first_with_their_source(ask, editor, earlier):
    add_failure(editor, earlier, "Conveyor", "Stalls", "Zinc dust", "Zinc dust", "Unzinced")
    add_failure(editor, earlier, "Door hinges", "Squeaks", "Zinc worn off")
    add_failure(editor, earlier, "Door hinges", "Breaks", "Zinc casting porous")

    found = ask("cause", "zin", item="Left hinge 2", failure_mode="Pin breaks")

    assert texts(found) == ["Zinc casting porous", "Zinc worn off", "Zinc dust"]
    assert found[0] == {
        "text": "Zinc casting porous",
        "source": "worksheet",
        "item": "Door hinges",
        "failure_mode": "Breaks",
        "hint": "",
        "worksheet": str(earlier.pk),
        "worksheet_title": "Last year",
    }


def test_a_similar_item_is_not_lost_among_many_other_matches(ask, editor, earlier):
    add_failure(
        editor, earlier, "Conveyor", "Stalls", *(f"Zinc {n}" for n in range(2 * precedents.TEXTS_READ))
    )
    add_failure(editor, earlier, "Hinge", "Breaks", "Zinc casting porous")

    found = texts(ask("cause", "zinc", item="Hinge"))

    assert (found[0], len(found)) == ("Zinc casting porous", suggestions.MOST_SUGGESTIONS)


def test_an_empty_cell_gets_only_what_similar_items_have(ask, editor, earlier):
    add_failure(editor, earlier, "冷却水泵", "泄漏", "密封圈老化")
    add_failure(editor, earlier, "Conveyor", "Stalls", "Belt slips")

    offered = [texts(ask(type_, item="水泵")) for type_ in ("function", "effect", "cause", "control")]

    assert offered == [["Hold"], ["Line stops"], ["密封圈老化"], ["Some prevention"]]
    assert texts(ask("control", item="水泵", kind="detection")) == ["Some mode_detection"]
    assert texts(ask("cause", "老化")) == ["密封圈老化"]
    assert ask("cause") == ask("cause", "belt SLIPS") == []


def test_nothing_comes_from_a_project_that_the_user_may_not_read(
    ask, editor, outsider, other_project, worksheet
):
    add_failure(outsider, new_worksheet(outsider, other_project), "Hinge", "Breaks", "Zinc casting porous")

    assert ask("cause", "zinc", item="Hinge") == []
    assert outsider.api.get(f"worksheets/{worksheet.pk}/suggestions/?type=cause").status_code == 404

    other_project.memberships.create(user=editor.user, role="viewer")
    assert texts(ask("cause", "zinc", item="Hinge")) == ["Zinc casting porous"]


def test_a_failure_mode_gets_the_library_and_all_seven_prompts(ask):
    found = ask("failure_mode", item="Feed pumps")

    assert [each["source"] for each in found] == ["library"] * 3 + ["prompt"] * 7
    assert {each["item"] for each in found[:3]} == {"Pump"}
    assert texts(ask("failure_mode", "too ear")) == ["Acts too early"]
    assert texts(ask("cause", item="Motor", failure_mode="Overheats"))[0] == "Sustained overload"


def test_every_part_of_the_library_is_reached_by_its_keywords_and_has_every_kind_of_text(editor):
    parts = editor.api.get("library/").json()["parts"]

    assert len(parts) == 11
    for part in parts:
        for name in (part["name"], *part["keywords"]):
            assert part["name"] in library.parts_called(keywords_in(name))
        for mode in part["failure_modes"]:
            assert all(mode[name] for name in ("effects", "causes", "prevention", "detection"))


def test_an_unknown_type_is_refused(editor, worksheet):
    response = editor.api.get(f"worksheets/{worksheet.pk}/suggestions/?type=item")

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, "type")
