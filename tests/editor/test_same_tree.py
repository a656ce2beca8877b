"""Typing, pasting and importing one table give one tree. The editor's logic runs in Node."""

import csv
import io
import json
import random
import subprocess
from pathlib import Path

import pytest

from tests.support.sheets import read_whole

pytestmark = pytest.mark.once

TABLES = 150  # for each layout
TITLES = {
    "item": "Item",
    "function": "Function",
    "requirement": "Requirement",
    "failure_mode": "Failure mode",
    "effect": "Effect",
    "severity": "Severity",
    "classification": "Class",
    "cause": "Cause",
    "prevention": "Prevention controls",
    "occurrence": "Occurrence",
    "detection_control": "Detection controls",
    "detection": "Detection",
    "action": "Recommended actions",
}
CLASSIC = list(TITLES)
ORDERS = {"classic": CLASSIC, "aiag_vda": [*CLASSIC[:3], "effect", "severity", "failure_mode", *CLASSIC[6:]]}
OUTLINE = {
    "item": ["Pump", "Valve", "Hose > 5 bar", "Plant › Tank", "Plant › Filter"],
    "function": ["Move water", "Hold pressure"],
    "failure_mode": ["No flow", "Leak", "Noise"],
}


def random_rows(chance):
    """Few words, so that rows often repeat what is above them, in full or by a blank."""
    rows, above = [], {}
    for number in range(chance.randint(2, 9)):
        row = {}
        anew = 0 if not rows else chance.choice([0, 1, 2, 2, 3, 3, 3, 3])
        for depth, (key, words) in enumerate(OUTLINE.items()):
            if depth >= anew:
                above[key] = chance.choice(words)
            if depth >= anew or chance.random() < 0.5:
                row[key] = above[key]
        if "function" in row and chance.random() < 0.15:
            row |= {"requirement": chance.choice(["3 bar", "5 bar"]), "failure_mode": above["failure_mode"]}
        if not rows or chance.random() < 0.7:
            row |= {
                "effect": chance.choice(["Line stops", "Fire", "Puddle"]),
                "severity": chance.choice("379"),
            }
        if chance.random() < 0.2:
            row["classification"] = chance.choice(["CC", "SC"])
        if not rows or chance.random() < 0.8:
            row |= {"cause": chance.choice(["Worn", f"Cause {number}"]), "occurrence": chance.choice("246")}
            row["detection"] = chance.choice("158")
        for key in ("prevention", "detection_control", "action"):
            if chance.random() < 0.4 and ("cause" in row or (anew == 3 and "cause" in rows[-1])):
                row[key] = f"{TITLES[key][:6]} step {number}"
        if row.keys() - {"item", "function", "requirement"}:
            rows.append(row)
    return rows


def imported(layout, rows):
    file = io.StringIO()
    csv.DictWriter(file, ORDERS[layout]).writerows([TITLES, *rows])
    tree = read_whole(file.getvalue().encode(), "table.csv").readings[0].tree

    def each(type_, id_, read):
        return [read(record) for record in tree.children(type_, id_)]

    def cause(record):
        effects = [effect["id"] for effect in tree.children("effect", record["failure_mode"])]
        return [
            *(record[name] for name in ("text", "occurrence", "detection")),
            each("control", record["id"], lambda control: [control["kind"], control["text"]]),
            each("action", record["id"], lambda action: action["text"]),
            record["effects"] and sorted(map(effects.index, record["effects"])),
        ]

    def mode(record):
        effects = each("effect", record["id"], lambda effect: [effect["text"], effect["severity"]])
        return [record["text"], record.get("classification", ""), effects, each("cause", record["id"], cause)]

    def function(record):
        return [record["text"], record["requirement"], each("failure_mode", record["id"], mode)]

    def item(record):
        return [record["name"], each("function", record["id"], function), each("item", record["id"], item)]

    return each("item", None, item)


def unnarrowed(items):
    """A typed cause leads to all the effects of its failure mode."""

    def mode(text, classification, effects, causes):
        return [text, classification, effects, [[*own, None] for *own, _ in causes]]

    return [
        [name, [[*words, [mode(*each) for each in modes]] for *words, modes in functions], unnarrowed(inner)]
        for name, functions, inner in items
    ]


def test_the_same_rows_give_the_same_tree_typed_pasted_or_imported():
    chance = random.Random(13)
    tables = [{"layout": layout, "rows": random_rows(chance)} for layout in ORDERS for _ in range(TABLES)]
    script = Path(__file__).parent / "support" / "enter_tables.js"

    ran = subprocess.run(
        ["node", script], input=json.dumps(tables), capture_output=True, text=True, timeout=120
    )

    assert ran.returncode == 0, ran.stderr
    for table, trees in zip(tables, json.loads(ran.stdout), strict=True):
        expected = imported(**table)
        assert trees["pasted"] == expected, table
        assert trees["typed"] == unnarrowed(expected), table
