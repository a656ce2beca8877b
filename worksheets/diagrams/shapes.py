"""What a diagram holds, as plain JSON: the API serves it, and a PDF's part is cached by it."""

from typing import Literal, TypedDict

from worksheets.structure.worst_risk import WorstRisk

BOUNDARY = "boundary"  # the id of the frame around all that is studied
LABEL_LENGTH = 300

BlockState = Literal["", "outside", "elsewhere", "screened_out", "followed"]


class Block(TypedDict):
    id: str
    type: str  # of the object that it stands for
    label: str
    caption: str
    frame: str | None
    state: BlockState
    folded: int  # how many items inside it are not drawn
    risk: WorstRisk


class Frame(TypedDict):
    """An item that is drawn around the items inside it. Outer frames come first."""

    id: str
    label: str
    frame: str | None


class Line(TypedDict):
    start: str
    end: str
    label: str
    directed: bool
    connections: list[str]  # none in a failure net, or for the order of a process's steps


class Diagram(TypedDict):
    title: str
    risk_title: str
    blocks: list[Block]
    frames: list[Frame]
    lines: list[Line]
    truncated: bool


def one_line(text: str) -> str:
    words = " ".join(text[: 2 * LABEL_LENGTH].split())
    return "".join(filter(str.isprintable, words))[:LABEL_LENGTH]
