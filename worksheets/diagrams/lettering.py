"""How much room text takes. It is an estimate, since the reader's browser chooses the font."""

import unicodedata

_NARROW, _WIDE = set(" .,:;'|!()[]-/fijlrtI"), set("mwMW@%&")


def width_of(text: str, size: float) -> float:
    return size * sum(map(_ems, text))


def _ems(character: str) -> float:
    if unicodedata.combining(character):
        return 0
    if unicodedata.east_asian_width(character) in "WF":
        return 1.05
    if character in _NARROW:
        return 0.36
    return 0.95 if character in _WIDE else 0.7 if character.isupper() else 0.62


def wrap(text: str, size: float, width: float, *, most: int) -> list[str]:
    """Breaks between words where it can. What does not fit in `most` lines ends in an ellipsis."""
    lines: list[str] = []
    while text and len(lines) < most:
        end = _fitting(text, size, width)
        if end < len(text) and len(lines) == most - 1:
            return [*lines, text[: _fitting(text, size, width - size)].rstrip() + "…"]
        if end < len(text) and (space := text.rfind(" ", 0, end + 1)) > 0:
            end = space
        lines.append(text[:end])
        text = text[end:].lstrip()
    return lines


def _fitting(text: str, size: float, width: float) -> int:
    for index, character in enumerate(text):
        width -= size * _ems(character)
        if width < 0:
            return max(1, index)
    return len(text)
