"""Structures to test with: a toy car, and a machine of a hundred parts."""

import random
from types import SimpleNamespace

from tests.support.cast import PASSWORD
from worksheets.services.edit import editing
from worksheets.services.revisions import release

CAR_PARTS = {
    "Body": [],
    "Chassis": [],
    "Drive": ["Battery", "Switch", "Motor", "Gearbox"],
    "Rear axle": [],
    "Rear wheels": [],
    "Front axle": [],
    "Front wheels": [],
}
# From, to, kind, whether something flows
CAR_CONNECTIONS = [
    ("Body", "Chassis", "Snap fit", False),
    ("Chassis", "Motor", "Screws", False),
    ("Chassis", "Front axle", "Bushing", False),
    ("Chassis", "Rear axle", "Bushing", False),
    ("Battery", "Switch", "Wire", True),
    ("Switch", "Motor", "Wire", True),
    ("Motor", "Gearbox", "Shaft coupling", True),
    ("Gearbox", "Rear axle", "Torque", True),
    ("Rear axle", "Rear wheels", "Press fit", False),
    ("Front axle", "Front wheels", "Press fit", False),
    ("Child", "Switch", "Finger force", True),
]


def add_failure(edit, item_id, mode, cause, occurrence, detection, effect=None):
    """`effect` is its text and severity."""
    function = edit.create("function", {"item": item_id, "text": "Work as designed"})
    made = SimpleNamespace(mode=edit.create("failure_mode", {"function": function["id"], "text": mode})["id"])
    ratings = {"occurrence": occurrence, "detection": detection}
    made.cause = edit.create("cause", {"failure_mode": made.mode, "text": cause} | ratings)["id"]
    if effect:
        fields = {"failure_mode": made.mode, "text": effect[0], "severity": effect[1]}
        made.effect = edit.create("effect", fields)["id"]
    return made


def add_toy_car(person, worksheet):
    """Ten parts, and a net of three levels: the car does not move ← no torque ← the motor stalls."""
    with editing(worksheet.pk, actor=person.actor) as edit:
        items = {"Toy car": edit.create("item", {"name": "Toy car", "level": "system"})["id"]}
        for parent, names in [("Toy car", CAR_PARTS), *CAR_PARTS.items()]:
            for name in names:
                items[name] = edit.create("item", {"name": name, "parent": items[parent]})["id"]
        items["Child"] = edit.create("item", {"name": "Child", "outside_boundary": True})["id"]
        for start, end, kind, flows in CAR_CONNECTIONS:
            edit.create(
                "connection", {"item": items[start], "to_item": items[end], "kind": kind, "flows": flows}
            )
        upset = ("Child is disappointed", 7)
        car = add_failure(edit, items["Toy car"], "Car does not move", "Drive gives no torque", 3, 2, upset)
        drive = add_failure(edit, items["Drive"], "No torque", "Motor stalls", 4, 3)
        motor = add_failure(edit, items["Motor"], "Motor stalls", "Brushes worn", 6, 5)
        choking = ("Child swallows a wheel", 10)
        wheel = add_failure(edit, items["Front wheels"], "Wheel comes off", "Bore too wide", 2, 3, choking)
        body = add_failure(
            edit, items["Body"], "Paint flakes", "No primer", 3, 3, ("child is  disappointed", 3)
        )
        for upper, lower in ((car, drive), (drive, motor)):
            lower.link = edit.create("failure_link", {"cause": upper.cause, "failure_mode": lower.mode})["id"]
    return SimpleNamespace(
        worksheet=worksheet, items=items, car=car, drive=drive, motor=motor, wheel=wheel, body=body
    )


def add_hundred_parts(person, worksheet, *, in_assemblies=True):
    """Ten assemblies of ten parts, each part joined to an earlier one of its assembly."""
    chance, kinds = random.Random(1), ["Screws", "Weld", "Press fit", "Wire", "Hose"]
    with editing(worksheet.pk, actor=person.actor) as edit:
        machine, firsts = edit.create("item", {"name": "Packing machine"}), []
        for number in range(1, 11):
            holder = machine
            if in_assemblies:
                holder = edit.create("item", {"name": f"Assembly {number}", "parent": machine["id"]})
            parts = []
            for index in range(10):
                part = edit.create("item", {"name": f"Part {number}.{index}", "parent": holder["id"]})["id"]
                if others := parts or firsts:
                    ends = {"item": chance.choice(others), "to_item": part}
                    edit.create("connection", ends | {"kind": chance.choice(kinds)})
                ratings = [chance.randint(1, 7) for _ in range(3)]
                add_failure(edit, part, "Breaks", "Fatigue", *ratings[:2], ("Line stops", ratings[2]))
                parts.append(part)
            firsts.append(parts[0])


def release_now(manager, worksheet, name="A"):
    worksheet.refresh_from_db()
    return release(
        worksheet.pk, actor=manager.actor, name=name, summary="Reviewed", password=PASSWORD, seq=worksheet.seq
    )
