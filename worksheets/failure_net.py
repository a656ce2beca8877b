"""The failure net: a cause may be linked to the failure mode, further down, that it really is.

That lower mode then has the cause's own mode as an inherited effect, with the cause's severity.
"""

from collections.abc import Iterable, Iterator, Sequence

from worksheets.tree import Record, Tree


def effects_of(tree: Tree, mode_id: str) -> Sequence[Record]:
    """Its own effects, then the inherited ones. Those have their link's id, and an `inherited_from` mode."""
    own, links = tree.children("effect", mode_id), tree.referrers("failure_link", mode_id)
    return [*own, *(_inherited_effect(tree, link) for link in links)] if links else own


def narrowed(effects: Sequence[Record], cause: Record) -> Sequence[Record]:
    """Those of its mode's effects, or links, that the cause leads to."""
    return (
        effects if cause["effects"] is None else [each for each in effects if each["id"] in cause["effects"]]
    )


def highest_severity(effects: Iterable[Record]) -> int | None:
    return max((effect["severity"] for effect in effects if effect["severity"]), default=None)


def links_below(tree: Tree, mode_id: str) -> Iterator[Record]:
    for cause in tree.children("cause", mode_id):
        yield from tree.children("failure_link", cause["id"])


def modes_above(tree: Tree, mode_id: str) -> set[str]:
    """The mode itself, and every mode that it leads to."""
    reached, waiting = {mode_id}, [mode_id]
    while waiting:
        above = {
            upper_cause(tree, link)["failure_mode"] for link in tree.referrers("failure_link", waiting.pop())
        }
        waiting += above - reached
        reached |= above
    return reached


def upper_cause(tree: Tree, link: Record) -> Record:
    cause = tree.parent("failure_link", link)
    assert cause
    return cause


def _inherited_effect(tree: Tree, link: Record) -> Record:
    upper_mode = tree.parent("cause", upper_cause(tree, link))
    assert upper_mode
    return {
        "id": link["id"],
        "failure_mode": link["failure_mode"],
        "text": upper_mode["text"],
        "severity": _severity_through(tree, link),
        "level": "next_level",
        "custom": {},
        "inherited_from": upper_mode["id"],
    }


def _severity_through(tree: Tree, link: Record) -> int | None:
    """A loop with a memo, not recursion: a net may be deep, and may reach one mode by many paths."""
    known, waiting = tree.severities, [link]
    while waiting:
        if waiting[-1]["id"] in known:
            waiting.pop()
            continue
        cause = upper_cause(tree, waiting[-1])
        above = narrowed(tree.referrers("failure_link", cause["failure_mode"]), cause)
        if unknown := [other for other in above if other["id"] not in known]:
            waiting += unknown
        else:
            own = narrowed(tree.children("effect", cause["failure_mode"]), cause)
            inherited = ({"severity": known[other["id"]]} for other in above)
            known[waiting.pop()["id"]] = highest_severity([*own, *inherited])
    return known[link["id"]]
