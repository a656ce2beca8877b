"""A vote holds only for what was on the ballot: those effects, in those words, on those scales."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypedDict

from scales.risk import Scale
from worksheets.basis import Basis, Drift, basis_of, compare
from worksheets.failure_net import highest_severity
from worksheets.rating.rows import effects_on_ballot, find_rows, severity_sources
from worksheets.rows import Row, basis_of_row
from worksheets.services.fields import blank_record
from worksheets.services.log import replay
from worksheets.tree import Record, Tree

# A ballot shows these parts of a row beside one question only, and the other parts above all of them.
_SHOWN_FOR = {"effects": {"severity"}, "controls": {"occurrence", "detection"}}


class BallotBasis(TypedDict):
    """A round stores one for each of its rows."""

    basis: Basis
    effects: list[str]  # the ids of those shown, inherited ones included
    sources: list[str]  # the ids of the effects that hold their severities


@dataclass
class Coverage:
    """A row as it stands today, and how much of it the votes cover."""

    row: Row
    drift: Drift
    effects: Sequence[Record]  # those that a severity may be written to
    others: Sequence[Record]  # those that were on no ballot

    @property
    def takes_severity(self) -> bool:
        """A row with no effect at all gets a blank one."""
        return bool(self.effects or not self.others)

    def raised(self, agreed: Record) -> dict[str, tuple[int, int]]:
        """The ratings that rose since the opening, other than to what the round itself has `agreed`."""
        return {factor: move for factor, move in self.drift.rose.items() if move[1] != agreed.get(factor)}

    def reworded_for(self, factors: Collection[str]) -> tuple[str, ...]:
        parts = self.drift.reworded
        return tuple(part for part in parts if not _SHOWN_FOR.get(part, set(factors)).isdisjoint(factors))


def ballot_bases(tree: Tree, asked: Sequence[Record]) -> dict[str, BallotBasis]:
    """By row id, for the rows that are put to the vote now."""
    found = find_rows(tree, [each["id"] for each in asked])
    bases: dict[str, BallotBasis] = {}
    for each in asked:
        if row := found.get(each["id"]):
            shown = replace(row, effects=effects_on_ballot(row.effects))
            sources = severity_sources(tree, shown)
            bases[row.id] = {
                "basis": _basis(shown, sources, each["factors"], tree.scale),
                "effects": [effect["id"] for effect in shown.effects],
                "sources": [effect["id"] for effect in sources],
            }
    return bases


def recovered_bases(
    changes: Iterable[Record], asked: Sequence[Record], scale: Scale
) -> dict[str, BallotBasis]:
    """For a round that was stored without them, from the `changes` made before it was opened."""
    tree = Tree(blank_record("worksheet"), scale)
    replay(tree, changes)
    return ballot_bases(tree, asked)


def coverage_of(tree: Tree, asked: Sequence[Record], bases: Mapping[str, BallotBasis]) -> dict[str, Coverage]:
    """By row id, leaving out the rows that are gone."""
    found, coverage = find_rows(tree, [each["id"] for each in asked]), {}
    for each in asked:
        if (row := found.get(each["id"])) is None:
            continue
        # With no basis, which takes a damaged log, no effect is known to have been on the ballot.
        then = bases.get(row.id) or {"basis": basis_of({}, Scale()), "effects": [], "sources": []}
        shown = replace(row, effects=[effect for effect in row.effects if effect["id"] in then["effects"]])
        sources = severity_sources(tree, row)
        covered = {effect["id"] for effect in severity_sources(tree, shown)}.intersection(then["sources"])
        effects = [effect for effect in sources if effect["id"] in covered]
        drift = compare(then["basis"], _basis(shown, effects, each["factors"], tree.scale))
        others = [effect for effect in sources if effect["id"] not in covered]
        coverage[row.id] = Coverage(row, drift, effects, others)
    return coverage


def _basis(row: Row, effects: Sequence[Record], factors: Sequence[str], scale: Scale) -> Basis:
    """Of the factors asked. The severity is that of the `effects` which the vote covers."""
    whole = basis_of_row(row, scale)
    ratings = whole["ratings"] | {"severity": highest_severity(effects) or 0}
    return whole | {"ratings": {factor: ratings[factor] for factor in factors}}
