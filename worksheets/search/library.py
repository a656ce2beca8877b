"""The failure prompts and the starter library, read from library.toml."""

import tomllib
from collections.abc import Iterator
from functools import cache
from importlib import resources
from typing import Any, NamedTuple


class Entry(NamedTuple):
    text: str
    part: str
    failure_mode: str = ""


@cache
def contents() -> dict[str, Any]:
    return tomllib.loads(resources.files(__package__).joinpath("library.toml").read_text(encoding="utf-8"))


def parts_called(keywords: list[str]) -> set[str]:
    return {part["name"] for part in contents()["parts"] if set(part["keywords"]).intersection(keywords)}


@cache
def entries(type_: str, *, prevention: bool) -> tuple[Entry, ...]:
    """`prevention` says which controls are wanted."""
    return tuple(_entries(type_, prevention))


def _entries(type_: str, prevention: bool) -> Iterator[Entry]:
    listed = {"effect": "effects", "cause": "causes", "control": "prevention" if prevention else "detection"}
    for part in contents()["parts"]:
        if type_ == "function":
            yield from (Entry(text, part["name"]) for text in part["functions"])
        elif type_ == "failure_mode":
            yield from (Entry(mode["text"], part["name"]) for mode in part["failure_modes"])
        else:
            for mode in part["failure_modes"]:
                yield from (Entry(text, part["name"], mode["text"]) for text in mode[listed[type_]])
