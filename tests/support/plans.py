"""Worksheets for the maintenance strategy, the criticality analysis and the two plans."""

from types import SimpleNamespace

from worksheets.services.edit import editing

# Item, failure mode, effect, S, O, D
FELT_PEN = [
    ("Cap", "Clip breaks", "Pen still writes", 2, 2, 1),
    ("Felt tip", "Tip dries", "Pen does not write", 9, 4, 7),
    ("Body", "Body cracks", "Pen still writes", 2, 1, 2),
    ("Assembly", "Parts work loose", "Pen does not write", 7, 2, 1),
]
# The fields of an item, then those of its failure mode
VALVE_RATES = (
    {"failure_rate": "0.000617", "operating_time": "5.28"},
    {"mode_ratio": "0.35", "effect_probability": "0.75", "severity_category": "II"},
)
RELAY_RATES = (
    {"failure_rate": "6.82e-6", "operating_time": "4.2"},
    {"mode_ratio": "0.428", "effect_probability": "1", "severity_category": "I"},
)


def add_failures(person, worksheet, failures, **header):
    """An item for each of `failures`, given as in FELT_PEN. The result has their ids by item name."""
    made = {}
    with editing(worksheet.pk, actor=person.actor) as edit:
        edit.update("worksheet", worksheet.pk, header)
        for name, text, effect, severity, occurrence, detection in failures:
            item = edit.create("item", {"name": name})["id"]
            function = edit.create("function", {"item": item})["id"]
            mode = edit.create("failure_mode", {"function": function, "text": text})["id"]
            edit.create("effect", {"failure_mode": mode, "text": effect, "severity": severity})
            ratings = {"occurrence": occurrence, "detection": detection}
            cause = edit.create("cause", {"failure_mode": mode} | ratings)["id"]
            made[name] = SimpleNamespace(item=item, function=function, mode=mode, cause=cause)
    return made


def add_valve_and_relay(person, worksheet, *, rated=True, **header):
    failures = [("Valve", "Sticks", "No flow", 7, 3, 3), ("Relay", "Welds shut", "Motor runs on", 9, 2, 4)]
    made = add_failures(person, worksheet, failures, has_criticality=True, **header)
    with editing(worksheet.pk, actor=person.actor) as edit:
        for ids, (of_item, of_mode) in zip(made.values(), [VALVE_RATES, RELAY_RATES] * rated, strict=False):
            edit.update("item", ids.item, of_item)
            edit.update("failure_mode", ids.mode, of_mode)
    return made


def read(person, worksheet, route):
    response = person.api.get(f"worksheets/{worksheet.pk}/{route}")
    assert response.status_code == 200, response.content
    return response.json()
