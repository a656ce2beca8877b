"""Which failure modes share one effect."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from worksheets.failure_net import effects_of, highest_severity
from worksheets.rows import Row
from worksheets.tree import Record, Tree


class Sharer(NamedTuple):
    item: Record
    failure_mode: Record
    severity: int | None
    inherited: bool


@dataclass
class SharedEffect:
    text: str
    sharers: list[Sharer] = field(default_factory=list)

    @property
    def severity(self) -> int | None:
        return max(filter(None, (sharer.severity for sharer in self.sharers)), default=None)

    @property
    def severities_differ(self) -> bool:
        return len({sharer.severity for sharer in self.sharers} - {None}) > 1


def shared_effects(tree: Tree, rows: Sequence[Row]) -> list[SharedEffect]:
    """Effects of two modes or more, the most severe first. Case, spacing and a full stop do not count."""
    found: dict[str, SharedEffect] = {}
    modes = {row.failure_mode["id"]: (row.items[-1], row.failure_mode) for row in rows if row.failure_mode}
    for item, mode in modes.values():
        alike: dict[str, list[Record]] = {}
        for effect in effects_of(tree, mode["id"]):
            if key := " ".join(effect["text"].casefold().split()).rstrip("."):
                alike.setdefault(key, []).append(effect)
        for key, effects in alike.items():
            inherited = all("inherited_from" in effect for effect in effects)
            shared = found.setdefault(key, SharedEffect(effects[0]["text"]))
            shared.sharers.append(Sharer(item, mode, highest_severity(effects), inherited))
    several = (shared for shared in found.values() if len(shared.sharers) > 1)
    return sorted(several, key=lambda shared: (-(shared.severity or 0), -len(shared.sharers)))
