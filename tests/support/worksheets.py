"""Worksheets to test with, made through the write path."""

import random
from types import SimpleNamespace

from worksheets.rows import build_rows
from worksheets.selectors import load_tree
from worksheets.services.creation import create_worksheet
from worksheets.services.edit import editing

# Failure mode, effect, S, O, D
COMPRESSOR = [
    ("External leak", "Pressure and flow fall short", 4, 4, 4),
    ("External rupture", "People killed or hurt, plant damaged", 10, 1, 1),
    ("Fails to start", "Production waits for a repair", 1, 4, 7),
    ("Stops while running", "Much production lost", 4, 4, 7),
    ("Starts too early", "Some production lost", 1, 6, 5),
    ("Runs too long", "Surplus air, equipment damaged", 4, 4, 5),
    ("Degraded performance", "Pressure and flow fall short", 4, 6, 7),
]
WORDS = [
    "seal",
    "bearing",
    "shaft",
    "valve",
    "leak",
    "crack",
    "wear",
    "fatigue",
    "pressure",
    "loss",
    "operator",
    "sensor",
    "torque",
    "inspection",
    "supplier",
    "housing",
    "corrosion",
    "alarm",
    "drift",
    "weld",
]
LARGE_HEADER = [
    "System",
    "Subsystem",
    "Component",
    "Function",
    "Failure mode",
    "Effect",
    "Severity",
    "Cause",
    "Prevention control",
    "Occurrence",
    "Detection control",
    "Detection",
    "Recommended action",
]


def new_worksheet(person, project, **header):
    return create_worksheet(
        actor=person.actor, fields={"project": project.pk, "title": "Air system"} | header
    )


def rows_of(person, worksheet):
    return build_rows(load_tree(person.actor, worksheet.pk))


def add_compressor(person, worksheet):
    """The textbook compressor. The result names the objects of its last row, the one at RPN 168."""
    with editing(worksheet.pk, actor=person.actor) as edit:
        system = edit.create("item", {"name": "Air system", "level": "system"})
        item = edit.create("item", {"name": "Compressor", "parent": system["id"]})
        function = edit.create("function", {"item": item["id"], "text": "Deliver air at 100 psig"})
        for text, effect_text, severity, occurrence, detection in COMPRESSOR:
            mode = edit.create("failure_mode", {"function": function["id"], "text": text})
            effect = edit.create(
                "effect", {"failure_mode": mode["id"], "text": effect_text, "severity": severity}
            )
            cause = edit.create(
                "cause", {"failure_mode": mode["id"], "occurrence": occurrence, "detection": detection}
            )
        control = edit.create(
            "control", {"cause": cause["id"], "kind": "detection", "text": "Operator's round"}
        )
        action = edit.create(
            "action", {"cause": cause["id"], "text": "Add a flow sensor and a scheduled inspection"}
        )
    records = {
        "system": system,
        "item": item,
        "function": function,
        "failure_mode": mode,
        "effect": effect,
        "cause": cause,
        "control": control,
        "action": action,
    }
    return SimpleNamespace(worksheet=worksheet, **{name: record["id"] for name, record in records.items()})


def large_table(count):
    """Rows under LARGE_HEADER: three causes a mode, five modes a component, an action on every third."""
    chance = random.Random(1)

    def words(length):
        return " ".join(chance.choices(WORDS, k=length)).capitalize()

    def rating():
        return chance.randint(1, 10)

    for index in range(count):
        starts_mode = index % 3 == 0
        if index % 15 == 0:
            above = ["Plant", f"Subsystem {index // 300 + 1}", f"{words(2)} {index // 15 + 1}", words(4)]
        if starts_mode:
            failure = [f"{words(4)} {index // 3 + 1}", words(7), rating()]
        yield [
            *above,
            *failure,
            f"{words(6)} {index + 1}",
            words(4),
            rating(),
            words(4),
            rating(),
            words(7) if starts_mode else "",
        ]


def add_large(person, worksheet, count):
    """Fill a worksheet with `large_table(count)`."""
    made = {}

    def once(key, type_, fields):
        if key not in made:
            made[key] = edit.create(type_, fields)["id"]
        return made[key]

    with editing(worksheet.pk, actor=person.actor) as edit:
        for (
            *path,
            function,
            mode,
            effect,
            severity,
            cause,
            prevention,
            occurrence,
            check,
            detection,
            action,
        ) in large_table(count):
            item_id = None
            for name in path:
                item_id = once(("item", name), "item", {"name": name, "parent": item_id})
            function_id = once(("function", item_id), "function", {"item": item_id, "text": function})
            mode_id = once(("mode", mode), "failure_mode", {"function": function_id, "text": mode})
            once(
                ("effect", mode_id), "effect", {"failure_mode": mode_id, "text": effect, "severity": severity}
            )
            ratings = {"occurrence": occurrence, "detection": detection}
            cause_id = edit.create("cause", {"failure_mode": mode_id, "text": cause} | ratings)["id"]
            edit.create("control", {"cause": cause_id, "kind": "prevention", "text": prevention})
            edit.create("control", {"cause": cause_id, "kind": "detection", "text": check})
            if action:
                edit.create("action", {"cause": cause_id, "text": action})
    worksheet.refresh_from_db()
    return worksheet
