"""A diagram as SVG, for a page, a download and the PDF alike. static/css/diagram.css gives it its look."""

import math
import re
from collections.abc import Callable, Iterator
from functools import cache
from html import escape
from typing import NamedTuple

from django.conf import settings

from worksheets.diagrams.geometry import Box, Point, Route, Size, Sizes
from worksheets.diagrams.layout import lay_out
from worksheets.diagrams.lettering import width_of, wrap
from worksheets.diagrams.shapes import BOUNDARY, Block, Diagram, Frame, Line

MARGIN = 12
PADDING = 10
BLOCK_WIDTH, FAILURE_WIDTH, LABEL_WIDTH = 148, 184, 110
TEXT, SMALL = 13, 11  # font sizes
LINE, SMALL_LINE, FOOT = 17, 14, 22  # heights
ARROW = 9
_STYLE_TOKEN = re.compile(r"(--[\w-]+): (?:light-dark\()?(#\w+|var\(--[\w-]+\))")


class Controls(NamedTuple):
    """What a page adds to the picture. The functions give addresses."""

    rows_of: Callable[[Block | Frame], str]
    opened: Callable[[Block], str]  # "" where it has no diagram of its own
    connectable: bool = False


class Picture:
    def __init__(self, diagram: Diagram) -> None:
        self.diagram = diagram
        self.labels = {block["id"]: block["label"] for block in diagram["blocks"]}
        sizes = Sizes(
            {block["id"]: _block_size(block) for block in diagram["blocks"]},
            {frame["id"]: (width_of(_frame_label(frame), TEXT) + 8, LINE) for frame in diagram["frames"]},
            [_label_size(line) for line in diagram["lines"]],
        )
        self.layout = lay_out(diagram, sizes)
        self.whole = Box(-MARGIN, -MARGIN, self.layout.width + 2 * MARGIN, self.layout.height + 2 * MARGIN)

    def for_page(self, controls: Controls) -> str:
        label = escape(self.diagram["title"])
        return self._svg(
            self.whole, f'role="group" aria-label="{label}"', "".join(self._shapes(self.whole, controls))
        )

    def standalone(self, window: Box | None = None) -> str:
        """All of it, or what shows through the window, in light colours."""
        window = window or self.whole
        head = f"<title>{escape(self.diagram['title'])}</title><style>{_light_style()}</style>"
        content = head + _rect(window, "paper", radius=0) + "".join(self._shapes(window, None))
        return self._svg(window, 'xmlns="http://www.w3.org/2000/svg"', content)

    def shows_blocks(self, window: Box) -> bool:
        return any(window.overlaps(box) for box in self.layout.blocks.values())

    def _svg(self, window: Box, attributes: str, content: str) -> str:
        x, y, width, height = (f"{number:.0f}" for number in window)
        size = f'width="{width}" height="{height}" viewBox="{x} {y} {width} {height}"'
        return f'<svg class="diagram" {attributes} {size}>{content}</svg>'

    def _shapes(self, window: Box, controls: Controls | None) -> Iterator[str]:
        for frame in self.diagram["frames"]:
            yield _frame(frame, self.layout.frames[frame["id"]], controls)
        for line, route in zip(self.diagram["lines"], self.layout.routes, strict=True):
            yield self._line(line, route, window)
        for block in self.diagram["blocks"]:
            if window.overlaps(box := self.layout.blocks[block["id"]]):
                yield self._block(block, box, controls)

    def _line(self, line: Line, route: Route, window: Box) -> str:
        first, *rest = (f"{x:.1f} {y:.1f}" for x, y in route.points)
        curve = f"M{first}C{' '.join(rest)}"
        ends = (" → " if line["directed"] else " – ").join(self.labels[line[end]] for end in ("start", "end"))
        shapes = [
            f"<title>{escape(': '.join(filter(None, [ends, line['label']])))}</title>",
            f'<path class="line-reach" d="{curve}"/><path class="line-stroke" d="{curve}"/>',
            _arrow(route.points) if line["directed"] else "",
        ]
        if route.label_at and (size := _label_size(line)) and window.overlaps(Box(*route.label_at, 0, 0)):
            texts, (x, y) = _label_lines(line), route.label_at
            backing = Box(x - size[0] / 2 + 4, y - size[1] / 2 + 2, size[0] - 8, size[1] - 4)
            shapes.append(_rect(backing, "label-box", radius=3))
            top = y - len(texts) * SMALL_LINE / 2 + SMALL
            shapes += [_text(text, x, top + row * SMALL_LINE, "line-label") for row, text in enumerate(texts)]
        data = f'data-start="{line["start"]}" data-end="{line["end"]}"'
        if len(line["connections"]) == 1:
            data += f' data-connection="{line["connections"][0]}"'
        return f'<g class="line" {data}>{"".join(shapes)}</g>'

    def _block(self, block: Block, box: Box, controls: Controls | None) -> str:
        letter, tone = _mark(block)
        figures = _figures(block, self.diagram["risk_title"])
        radius = 18 if block["type"] == "effect" else 2 if block["type"] == "cause" else 7
        shapes, x, y = [_rect(box, "block-box", radius=radius)], box.x + PADDING, box.y + PADDING - 2
        for text in wrap(block["caption"], SMALL, box.width - 2 * PADDING + 8, most=1):
            shapes.append(_text(text, x, y + SMALL, "block-caption"))
            y += SMALL_LINE + 1
        for text in _block_lines(block):
            shapes.append(_text(text, x, y + TEXT, "block-label"))
            y += LINE
        shapes += _foot(block, letter, figures, x, box.y + box.height - PADDING - 1)
        content = "".join(shapes)
        if controls:
            content = _with_controls(block, box, content, _spoken(block, figures), controls)
        elif block["folded"]:
            content += _corner(block, box)
        classes = f"block tone-{tone} {block['state'].replace('_', '-')}".strip()
        return f'<g class="{classes}" data-id="{block["id"]}">{content}</g>'


def _mark(block: Block) -> tuple[str, str]:
    """A letter or sign, and the colour that goes with it. A top severity has a sign of its own."""
    risk = block["risk"]
    if priority := risk["action_priority"]:
        return priority, priority.lower()
    letter = "!" if risk["over_threshold"] else ""
    return letter, "h" if risk["top_severity"] else "m" if letter else "none"


def _figures(block: Block, risk_title: str) -> str:
    risk = block["risk"]
    if risk["rpn"]:
        return f"{risk_title} {risk['rpn']}"
    if block["type"] == "effect" and risk["severity"]:
        return "" if risk["top_severity"] else f"S {risk['severity']}"
    return "Unrated" if risk["rows"] or block["type"] == "effect" else ""


def _has_foot(block: Block) -> bool:
    return bool(block["risk"]["rows"]) or block["type"] == "effect"


def _foot(block: Block, letter: str, figures: str, x: float, baseline: float) -> Iterator[str]:
    if letter:
        yield _rect(Box(x, baseline - 12, 17, 16), "mark-box", radius=4)
        yield _text(letter, x + 8.5, baseline, "mark-letter")
        x += 22
    if figures:
        yield _text(figures, x, baseline, "block-figures")
        x += width_of(figures, SMALL) + 6
    if block["risk"]["top_severity"]:
        yield f'<path class="top-sign" d="M{x:.1f} {baseline:.1f}h9l-4.5 -8z"/>'
        yield _text(f"S {block['risk']['severity']}", x + 11, baseline, "top-figure")


def _spoken(block: Block, figures: str) -> str:
    risk = block["risk"]
    facts = [
        block["label"],
        block["caption"],
        risk["action_priority"] and f"priority {risk['action_priority']}",
        figures,
        risk["over_threshold"] and "at or above the threshold",
        risk["top_severity"] and f"top severity {risk['severity']}",
    ]
    return ", ".join(str(fact) for fact in facts if fact)


def _with_controls(block: Block, box: Box, content: str, spoken: str, controls: Controls) -> str:
    id_, label = block["id"], block["label"]
    shapes = [_link(controls.rows_of(block), spoken, content, f"block-{id_}")]
    if address := controls.opened(block):
        purpose = f"Open {label}" if block["type"] == "item" else f"Follow {label}"
        shapes.append(_link(address, purpose, _corner(block, box), f"open-{id_}"))
    if controls.connectable:
        x, y = box.x + box.width, box.y + box.height / 2
        shapes.append(
            f'<g class="handle" aria-hidden="true"><title>Drag to connect</title>'
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="9"/><path d="M{x - 4:.1f} {y:.1f}h8m-4 -4v8"/></g>'
        )
    return "".join(shapes)


def _corner(block: Block, box: Box) -> str:
    text = f"+{block['folded']}" if block["folded"] else "Follow"
    width = width_of(text, SMALL) + 12
    tag = Box(box.x + box.width - width - 6, box.y - 9, width, 18)
    return _rect(tag, "corner-box", radius=9) + _text(text, tag.x + width / 2, tag.y + 13, "corner-text")


def _frame(frame: Frame, box: Box, controls: Controls | None) -> str:
    label = _text(_frame_label(frame), box.x + PADDING, box.y + LINE + 2, "frame-label")
    if frame["id"] == BOUNDARY:
        return f'<g class="boundary">{_rect(box, "frame-box", radius=14)}{label}</g>'
    if controls:
        label = _link(controls.rows_of(frame), frame["label"], label, f"frame-{frame['id']}")
    return f'<g class="frame" data-id="{frame["id"]}">{_rect(box, "frame-box", radius=10)}{label}</g>'


def _frame_label(frame: Frame) -> str:
    return "".join(wrap(frame["label"], TEXT, 2 * BLOCK_WIDTH, most=1))


def _block_width(block: Block) -> float:
    return BLOCK_WIDTH if block["type"] == "item" else FAILURE_WIDTH


def _block_lines(block: Block) -> list[str]:
    return wrap(
        block["label"], TEXT, _block_width(block) - 2 * PADDING, most=3 if block["type"] == "item" else 4
    )


def _block_size(block: Block) -> Size:
    caption = SMALL_LINE + 1 if block["caption"] else 0
    text_height = caption + LINE * len(_block_lines(block)) + FOOT * _has_foot(block)
    return _block_width(block), text_height + 2 * PADDING - 3


def _label_lines(line: Line) -> list[str]:
    return wrap(line["label"], SMALL, LABEL_WIDTH, most=2)


def _label_size(line: Line) -> Size | None:
    texts = _label_lines(line)
    return (max(width_of(text, SMALL) for text in texts) + 8, len(texts) * SMALL_LINE + 2) if texts else None


def _arrow(points: list[Point]) -> str:
    x, y = tip = points[-1]
    from_x, from_y = next((point for point in reversed(points) if math.dist(point, tip) > 1), (x - 1, y))
    angle = math.atan2(from_y - y, from_x - x)
    barbs = [
        (x + ARROW * math.cos(angle + turn), y + ARROW * math.sin(angle + turn)) for turn in (-0.42, 0.42)
    ]
    return f'<path class="line-arrow" d="M{"L".join(f"{x:.1f} {y:.1f}" for x, y in [tip, *barbs])}z"/>'


def _rect(box: Box, look: str, *, radius: float) -> str:
    place = f'x="{box.x:.1f}" y="{box.y:.1f}" width="{box.width:.1f}" height="{box.height:.1f}"'
    return f'<rect class="{look}" {place} rx="{radius}" ry="{radius}"/>'


def _text(text: str, x: float, y: float, look: str) -> str:
    return f'<text class="{look}" x="{x:.1f}" y="{y:.1f}">{escape(text)}</text>'


def _link(address: str, label: str, content: str, id_: str) -> str:
    name = escape(label)
    return f'<a id="{id_}" href="{escape(address)}" aria-label="{name}"><title>{name}</title>{content}</a>'


@cache
def _light_style() -> str:
    """The page's own style sheet with its design tokens written out, since a file has no page around it."""
    folder = settings.ASSET_DIR / "static" / "css"
    tokens = dict(_STYLE_TOKEN.findall((folder / "tokens.css").read_text(encoding="utf-8")))
    tokens["--font"] = '"Noto Sans", "Noto Sans CJK SC", system-ui, sans-serif'
    style = str((folder / "diagram.css").read_text(encoding="utf-8"))
    while "var(" in style:
        style = re.sub(r"var\((--[\w-]+)\)", lambda found: tokens[found[1]], style)
    return escape(style, quote=False)
