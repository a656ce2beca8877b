"""The columns of the classic and AIAG-VDA forms, shared by the PDF and the spreadsheets."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from reports.lines import Level, Line
from scales.risk import Scale
from worksheets.models.parts import ActionStatus
from worksheets.spreadsheets.meanings import NOTICE_TITLE, STANDING_TITLE
from worksheets.spreadsheets.own_export.notation import write_effects, write_list, write_path
from worksheets.tree import Record, Tree

Value = str | int | date | None
Reader = Callable[[Line], Value]
Kind = Literal["text", "rating", "risk", "priority", "date"]

LAYOUTS = {"classic": "Classic", "aiag-vda": "AIAG-VDA"}
DEFAULT_LAYOUT = "classic"
STATUS_LABELS = dict(ActionStatus.choices)
_ITEM_TITLES = {"process": "Process step", "machinery": "Equipment", "operational": "Operation"}
_CONTROL_WORDS = {"design": "Design controls", "process": "Process controls"}


@dataclass(frozen=True, slots=True)
class Column:
    key: str
    title: str
    level: Level  # whose cell it is: see Line.merge_key
    width: float  # relative; about the number of characters that it should hold on a line
    value: Reader
    kind: Kind = "text"  # a date may also be text: "Q3"
    group: str = ""  # the band above adjacent titles
    optional: bool = False  # left out where no line has a value


def columns_for(tree: Tree, lines: Sequence[Line], layout: str = DEFAULT_LAYOUT) -> list[Column]:
    """The columns that this worksheet has in that layout, with its custom columns last."""
    groups = {"classic": _classic, "aiag-vda": _aiag_vda}[layout](tree.header["kind"], tree.scale)
    groups["Further columns"] = [_custom(column) for column in tree.header["custom_columns"]]
    return [
        replace(column, group=group)
        for group, columns in groups.items()
        for column in columns
        if not column.optional or any(column.value(line) for line in lines)
    ]


def _classic(kind: str, scale: Scale) -> dict[str, list[Column]]:
    item = Column("item", _ITEM_TITLES.get(kind, "Item"), "item", 18, lambda line: _path(line.row.items))
    return {
        "Structure and function": [item, _text("function", "Function", 20), _REQUIREMENT],
        "Failure analysis": [_MODE, _CATEGORY, _EFFECTS, _SEVERITY, _CLASS, _CAUSE, _MECHANISM],
        f"{_CONTROL_WORDS.get(kind, 'Current controls')} and risk": [*_assessment(scale)],
        "Actions": [_text("action", "Recommended action", 24), *ACTION_PROGRESS, NOTICE],
        "Action results": [*_revised(scale)],
        "Notes": [_REMARKS],
    }


def _aiag_vda(kind: str, scale: Scale) -> dict[str, list[Column]]:
    higher, focus, lower = (
        ("Process item", "Process step", "Process work element")
        if kind == "process"
        else ("Next higher level", "Focus element", "Next lower level")
    )
    return {
        "Structure analysis": [
            Column("higher_item", higher, "parent", 15, lambda line: _path(line.row.items[:-1])),
            Column("focus_item", focus, "item", 15, lambda line: line.row.items[-1]["name"]),
            Column("lower_items", lower, "item", 14, _lower_items),
        ],
        "Function analysis": [
            Column("higher_functions", f"Function of {higher.lower()}", "parent", 15, _higher_functions),
            _text("function", f"Function of {focus.lower()}", 18),
            _REQUIREMENT,
            Column("lower_functions", f"Function of {lower.lower()}", "item", 15, _lower_functions),
        ],
        "Failure analysis": [
            replace(_EFFECTS, title="Failure effects"),
            _SEVERITY,
            _MODE,
            _CATEGORY,
            replace(_CLASS, optional=True),
            replace(_CAUSE, title="Failure cause"),
            _MECHANISM,
        ],
        "Risk analysis": [*_assessment(scale)],
        "Optimisation": [
            Column("prevention_action", "Prevention action", "action", 20, _action_text(detects=False)),
            Column("detection_action", "Detection action", "action", 20, _action_text(detects=True)),
            *(
                replace(column, title="Action taken, with evidence", value=_taken_with_evidence)
                if column.key == "taken"
                else column
                for column in ACTION_PROGRESS
            ),
            NOTICE,
            *_revised(scale),
            _REMARKS,
        ],
    }


def _assessment(scale: Scale) -> Iterator[Column]:
    yield Column("prevention_controls", "Prevention controls", "cause", 19, _controls(prevent=True))
    yield _risk("occurrence", "O")
    detection = Column("detection_controls", "Detection controls", "cause", 19, _controls(prevent=False))
    yield replace(detection, optional=not scale.has_detection)
    if scale.has_detection:
        yield _risk("detection", "D")
    yield _risk("rpn", scale.risk_title, "risk")
    if scale.has_action_priority:
        yield _risk("action_priority", "AP", "priority")


def _revised(scale: Scale) -> Iterator[Column]:
    for column in (_SEVERITY, *_assessment(scale)):
        if column.kind != "text":
            yield _risk(f"revised_{column.key}", f"New {column.title}", column.kind)


def _risk(key: str, title: str, kind: Kind = "rating") -> Column:
    return Column(
        key, title, "cause", 6 if kind == "risk" else 4.5, lambda line: getattr(line.row.risk, key), kind
    )


def holder(line: Line, level: str) -> Record | None:
    """The one object of this type that the line shows."""
    record: Record | None = (
        line.action
        if level == "action"
        else line.row.items[-1]
        if level == "item"
        else getattr(line.row, level)
    )
    return record


def _field(level: Level, name: str) -> Reader:
    return lambda line: record[name] if (record := holder(line, level)) else None


def _text(level: Level, title: str, width: float) -> Column:
    return Column(level, title, level, width, _field(level, "text"))


def _detail(level: Level, name: str, title: str, width: float, *, optional: bool = True) -> Column:
    return Column(name, title, level, width, _field(level, name), optional=optional)


def _custom(column: Record) -> Column:
    key, level = column["key"], column["on"]

    def value(line: Line) -> Value:
        if level == "effect":
            texts = [effect["custom"].get(key, "") for effect in line.row.effects]
            return write_list(texts) if any(texts) else None
        return record["custom"].get(key) if (record := holder(line, level)) else None

    return Column(f"custom.{key}", column["title"], level, 16, value)


def _path(items: Sequence[Record]) -> str:
    return write_path([item["name"] for item in items])


def _lower_items(line: Line) -> str:
    return write_list([item["name"] for item in line.tree.children("item", line.row.items[-1]["id"])])


def _functions(tree: Tree, items: Sequence[Record]) -> str:
    texts = (function["text"] for item in items for function in tree.children("function", item["id"]))
    return write_list([text for text in texts if text])


def _higher_functions(line: Line) -> str:
    return _functions(line.tree, line.row.items[-2:-1])


def _lower_functions(line: Line) -> str:
    return _functions(line.tree, line.tree.children("item", line.row.items[-1]["id"]))


def _effects(line: Line) -> str:
    return write_effects([(effect["text"], effect["severity"]) for effect in line.row.effects])


def _controls(*, prevent: bool) -> Reader:
    return lambda line: write_list(
        [control["text"] for control in line.row.controls if (control["kind"] == "prevention") == prevent]
    )


def _action_text(*, detects: bool) -> Reader:
    return lambda line: (
        line.action["text"] if line.action and (line.action["aim"] == "detect") == detects else None
    )


def _owner(line: Line) -> Value:
    if line.action and (email := line.action["owner"]):
        return line.names.get(email) or str(email)
    return line.action["owner_text"] if line.action else None


def _due(line: Line) -> Value:
    if line.action and line.action["due"]:
        return date.fromisoformat(line.action["due"])
    return line.action["due_text"] if line.action else None


def _status(line: Line) -> Value:
    return STATUS_LABELS[line.action["status"]] if line.action else None


def notice_text(line: Line) -> str | None:
    notice = line.action and line.row.notice_of(line.action)
    return f"{notice['title']}. {notice['text']}" if notice else None


def _standing(line: Line) -> Value:
    """Of the row's new ratings, which may rest on other actions than this line's. Blank once confirmed."""
    risk = line.row.risk
    if risk.revised_confirmed or not (
        risk.revised_severity or risk.revised_occurrence or risk.revised_detection
    ):
        return None
    return "Outdated" if risk.result_outdated else "Provisional"


def _completed(line: Line) -> Value:
    moment = line.action and line.action["completed_at"]
    return date.fromisoformat(moment[:10]) if moment else None


def evidence_note(line: Line) -> str:
    evidence = line.tree.children("evidence", line.action["id"]) if line.action else ()
    return f"\nEvidence: {'; '.join(piece['name'] or piece['url'] for piece in evidence)}" if evidence else ""


def _taken_with_evidence(line: Line) -> Value:
    return line.action["taken"] + evidence_note(line) if line.action else None


_REQUIREMENT = _detail("function", "requirement", "Requirement", 16)
_MODE = _text("failure_mode", "Failure mode", 20)
_CATEGORY = _detail("failure_mode", "category", "Category", 11)
_CLASS = _detail("failure_mode", "classification", "Class", 6, optional=False)
_EFFECTS = Column("effects", "Effects", "effect", 24, _effects)
_SEVERITY = replace(_risk("severity", "S"), level="effect")
_CAUSE = _text("cause", "Cause", 22)
_MECHANISM = _detail("cause", "mechanism", "Mechanism", 12)
_REMARKS = _detail("cause", "remarks", "Remarks", 16, optional=False)
NOTICE = Column("notice", NOTICE_TITLE, "action", 22, notice_text, optional=True)
STANDING = Column("standing", STANDING_TITLE, "cause", 12, _standing, optional=True)
ACTION_PROGRESS = [
    Column("owner", "Owner", "action", 12, _owner),
    Column("due", "Due date", "action", 11, _due, "date"),
    Column("status", "Status", "action", 12, _status),
    _detail("action", "taken", "Action taken", 20, optional=False),
    Column("completed", "Completed", "action", 11, _completed, "date"),
]
