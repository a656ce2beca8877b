"""How one cell shows several things, so that both a person and the importer can tell them apart.

Each way of writing has a way of reading that gives back exactly what was written.
"""

import re
from collections.abc import Sequence

BULLET = "•"
PATH_SEPARATOR = " › "
UNRATED = "–"

_NEXT_ENTRY = re.compile(f"\n{BULLET} ?")
_OWN_SEVERITY = re.compile(rf" ?\(S ?(\d{{1,3}}|[{UNRATED}-])\)\s*\Z")


def write_path(names: Sequence[str]) -> str:
    return PATH_SEPARATOR.join(name.replace("›", "››") for name in names)


def read_path(text: str) -> list[str]:
    return [name.replace("››", "›") for name in text.split(PATH_SEPARATOR)]


def write_list(entries: Sequence[str]) -> str:
    """One entry stands alone. Several get a bullet each, with their further lines indented."""
    if len(entries) == 1 and _stands_alone(entries[0]):
        return entries[0]
    return "\n".join(f"{BULLET} " + entry.replace("\n", "\n  ") for entry in entries)


def read_list(text: str) -> list[str]:
    if not text.strip():
        return []
    if not _is_list(text):
        return [text]
    entries = _NEXT_ENTRY.split(f"\n{text}")
    return [entry.replace("\n  ", "\n") for entry in (entries if entries[0] else entries[1:])]


def write_effects(effects: Sequence[tuple[str, int | None]]) -> str:
    """A lone effect leaves its severity to the S column. Several each state their own."""
    if len(effects) == 1:
        text, severity = effects[0]
        if _stands_alone(text) or (severity and not text):
            return text
    entries = [f"{text} (S {severity or UNRATED})".replace("\n", "\n  ") for text, severity in effects]
    return "\n".join(f"{BULLET} {entry}" for entry in entries)


def read_effects(text: str, severity: int | None) -> list[tuple[str, int | None]]:
    """`severity` is that of the S column, which an effect takes unless it states its own."""
    if not _is_list(text):
        return [(text, severity)] if text.strip() or severity else []
    effects: list[tuple[str, int | None]] = []
    for entry in read_list(text):
        if own := _OWN_SEVERITY.search(entry):
            effects.append((entry[: own.start()], int(own[1]) if own[1].isdigit() else None))
        else:
            effects.append((entry, severity))
    return effects


def _is_list(text: str) -> bool:
    return text.startswith(BULLET) or f"\n{BULLET}" in text


def _stands_alone(text: str) -> bool:
    return bool(text.strip()) and not _is_list(text)
