from itertools import combinations
from xml.etree import ElementTree

import pytest

from scales.models import ScaleSet
from tests.support.structure import add_failure, add_hundred_parts
from tests.support.worksheets import new_worksheet
from worksheets.diagrams.drawing import Picture
from worksheets.services import outlines
from worksheets.services.edit import editing


@pytest.fixture
def diagram(viewer):
    return lambda worksheet, query="": viewer.api.get(
        f"worksheets/{worksheet.pk}/block-diagram/?{query}"
    ).json()


def blocks_of(diagram):
    return {block["label"]: block for block in diagram["blocks"]}


def lines_of(diagram):
    names = {block["id"]: block["label"] for block in diagram["blocks"]}
    return {
        f"{names[line['start']]} {'>' if line['directed'] else '-'} {names[line['end']]}": line["label"]
        for line in diagram["lines"]
    }


def test_the_toy_car_shows_every_part_inside_a_boundary_with_its_own_risk(diagram, toy):
    car = diagram(toy.worksheet)
    blocks = blocks_of(car)

    assert [frame["label"] for frame in car["frames"]] == ["Boundary", "Toy car", "Drive"]
    assert (blocks["Child"]["state"], blocks["Child"]["frame"]) == ("outside", None)
    assert [blocks[name]["risk"]["rpn"] for name in ("Toy car", "Drive", "Motor", "Battery")] == [
        42,
        84,
        210,
        None,
    ]
    assert (lines_of(car)["Body - Chassis"], lines_of(car)["Child > Switch"]) == ("Snap fit", "Finger force")


def test_a_folded_block_takes_over_the_risk_and_connections_of_its_parts(diagram, toy):
    car = diagram(toy.worksheet, "depth=2")
    drive = blocks_of(car)["Drive"]

    assert (drive["folded"], drive["risk"]["rpn"], drive["risk"]["action_priority"]) == (4, 210, "H")
    assert {name for name in lines_of(car) if "Drive" in name} == {
        "Chassis - Drive",
        "Drive > Rear axle",
        "Child > Drive",
    }


def test_an_opened_block_keeps_its_neighbours_in_view(diagram, toy):
    blocks = blocks_of(diagram(toy.worksheet, f"in={toy.items['Drive']}"))

    assert {name: block["state"] for name, block in blocks.items() if block["state"]} == {
        "Chassis": "elsewhere",
        "Rear axle": "elsewhere",
        "Child": "outside",
    }


def test_an_item_with_only_a_neighbour_under_it_has_nothing_to_open(diagram, editor, toy):
    editor.api.patch(f"items/{toy.items['Child']}/", {"parent": toy.items["Body"]})
    blocks = blocks_of(diagram(toy.worksheet))

    assert (blocks["Body"]["folded"], blocks["Child"]["frame"]) == (0, None)


def test_process_steps_flow_in_order_unless_another_way_onward_is_drawn(diagram, editor, project):
    process = new_worksheet(editor, project, kind="process")
    text = "Name\tType\nCut\tStep\n Saw\tWork element\nWeld\tStep\nGlue\tStep\nInspect\tStep"
    ids = {item["name"]: item["id"] for item in outlines.add(process.pk, actor=editor.actor, text=text)}
    editor.api.create("connections/", item=ids["Inspect"], to_item=ids["Weld"], kind="Rework", flows=True)
    assert set(lines_of(diagram(process))) == {
        "Cut > Weld",
        "Weld > Glue",
        "Glue > Inspect",
        "Inspect > Weld",
    }

    editor.api.create("connections/", item=ids["Weld"], to_item=ids["Inspect"], flows=True)

    assert "Weld > Glue" not in lines_of(diagram(process))


def assert_readable(diagram):
    layout = Picture(diagram).layout
    assert not any(one.overlaps(other) for one, other in combinations(layout.blocks.values(), 2))
    for block in diagram["blocks"]:
        box = layout.blocks[block["id"]]
        assert not block["frame"] or layout.frames[block["frame"]].overlaps(box)
    for line, route in zip(diagram["lines"], layout.routes, strict=True):
        for id_, (x, y) in ((line["start"], route.points[0]), (line["end"], route.points[-1])):
            box = layout.blocks[id_]
            assert box.overlaps(box._replace(x=x - 3, y=y - 3, width=6, height=6))
    return layout


@pytest.mark.once
@pytest.mark.parametrize("in_assemblies", [True, False])
def test_a_hundred_parts_are_laid_out_apart_with_each_line_between_its_blocks(
    diagram, editor, worksheet, in_assemblies
):
    add_hundred_parts(editor, worksheet, in_assemblies=in_assemblies)

    assert len(diagram(worksheet)["blocks"]) == (10 if in_assemblies else 100)
    assert len(assert_readable(diagram(worksheet, "depth=3")).blocks) == 100


@pytest.mark.once
@pytest.mark.parametrize("kind", ["design", "process"])
def test_forty_items_in_a_list_fill_a_page_rather_than_one_long_line(diagram, editor, project, kind):
    worksheet = new_worksheet(editor, project, kind=kind)
    outlines.add(worksheet.pk, actor=editor.actor, text="\n".join(f"Item {number}" for number in range(40)))

    assert assert_readable(diagram(worksheet)).bulk < 1500


@pytest.mark.once
def test_names_stay_text_in_the_picture(editor, toy):
    name = '</text><script>"&\x01'
    editor.api.patch(f"items/{toy.items['Motor']}/", {"name": name})

    response = editor.api.get(f"worksheets/{toy.worksheet.pk}/block-diagram/svg/")
    picture = ElementTree.fromstring(response.getvalue())

    assert not picture.findall(".//{*}script")
    assert name[:-1] in "".join(text.text for text in picture.findall(".//{*}text"))
    assert "attachment" in response["Content-Disposition"]


def test_a_diagram_past_the_limit_says_what_to_do(editor, worksheet):
    outlines.add(worksheet.pk, actor=editor.actor, text="\n".join(f"Part {number}" for number in range(401)))

    assert (
        "Show fewer levels" in editor.browser.get(f"/worksheets/{worksheet.pk}/structure/block-diagram/").text
    )
    assert (
        editor.api.get(f"worksheets/{worksheet.pk}/block-diagram/svg/").json()["code"] == "too_large_to_draw"
    )


def test_with_no_action_priority_a_colour_still_comes_with_a_sign(editor, project):
    five_points = ScaleSet.objects.get(name="Simple five-point")
    worksheet = new_worksheet(editor, project, scale_set=five_points.pk, rpn_threshold=40)
    with editing(worksheet.pk, actor=editor.actor) as edit:
        for severity in (5, 4, 1):
            add_failure(edit, edit.create("item", {"name": "Part"})["id"], "", "", 4, 3, ("", severity))

    svg = editor.api.get(f"worksheets/{worksheet.pk}/block-diagram/svg/").getvalue()

    assert [
        (block.get("class"), [text.text for text in block.findall("{*}text")][1:])
        for block in ElementTree.fromstring(svg).findall("{*}g")
    ] == [
        ("block tone-h", ["!", "RPN 60", "S 5"]),
        ("block tone-m", ["!", "RPN 48"]),
        ("block tone-none", ["RPN 12"]),
    ]
