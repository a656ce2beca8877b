"""Which of a row's results and decisions still hold, and the ratings that follow from them."""

from collections.abc import Callable, Sequence
from typing import Literal, TypedDict

from scales.risk import FACTORS, Ratings, Scale
from worksheets.basis import Basis, Drift, Words, basis_of, compare
from worksheets.tree import Record

COMPLETED = ("done", "closed")
DROPPED = ("not_implemented", "no_action_needed")
DECIDED = (*COMPLETED, *DROPPED)

State = Literal["result_outdated", "decision_outdated", "changed"]
TITLES: dict[State, str] = {
    "result_outdated": "Result outdated",
    "decision_outdated": "Decision outdated",
    "changed": "Changed since signing",
}


class Notice(TypedDict):
    """Why an action needs another look. The browser shows it as it comes."""

    state: State
    title: str
    text: str


def is_outdated(notice: Notice | None) -> bool:
    return notice is not None and notice["state"] != "changed"


def kept_severity(action: Record) -> bool:
    """Whether its result states a severity, but none below what the row had then."""
    stated, basis, adoption = action["result_severity"], _basis_of(action), action.get("adoption")
    if not stated or not basis:
        return False
    first = adoption["before"]["severity"] if adoption else None
    return bool(stated >= max(basis["ratings"]["severity"], first or 0))


def calls_for_a_look(drift: Drift, adoptions: Sequence[Record]) -> bool:
    """It is outdated or a rating fell. A fall to one of the cause's `adoptions` has been signed already."""
    return drift.outdated or any(
        not any(each["before"][factor] != each["after"][factor] == now for each in adoptions)
        for factor, (_, now) in drift.fell.items()
    )


class Decisions:
    """The completed and dropped actions of one row, each compared with the row as it is today."""

    def __init__(
        self,
        ratings: Ratings,
        actions: Sequence[Record],
        scale: Scale,
        words: Callable[[Record], Words] | None = None,
        effects: Sequence[Record] | None = None,
    ) -> None:
        """`words` gives today's words around an action. It is asked only about those that were signed."""
        self._ratings = ratings
        self._decided = [action for action in actions if action["status"] in DECIDED]
        self._decided.sort(key=lambda action: action.get("completed_at") or "")
        self._drifts: list[Drift] = []
        for action in self._decided:
            signed_words = words(action) if words and action.get("signed_ratings") else None
            today = basis_of(ratings, scale, signed_words, effects)
            self._drifts.append(compare(_basis_of(action) or today, today, action.get("result_severity")))
        self._latest = self._latest_results(COMPLETED)

    def drift_of(self, action: Record) -> Drift:
        pairs = zip(self._decided, self._drifts, strict=True)
        return next((drift for each, drift in pairs if each["id"] == action["id"]), Drift())

    def first_ratings(self, action: Record) -> Ratings:
        """What its result is shown against. For an adopted one, those from before the adoption."""
        if not (adoption := action["adoption"]):
            return self._before(action, self.drift_of(action))
        first = dict(adoption["before"])
        for factor, (then, _) in self.drift_of(action).fell.items():
            if first[factor] == adoption["after"][factor]:  # it may have fallen before the adoption
                first[factor] = then
        return Ratings(**first)

    def ratings_after(self, action: Record) -> Ratings | None:
        """Its own result, as far as it counts today. It gets no credit for what fell after it was signed."""
        drift = self.drift_of(action)
        stated = {factor: rating for factor in FACTORS if (rating := action[f"result_{factor}"])}
        counted = {factor: rating for factor, rating in stated.items() if not drift.outdates(factor)}
        return self._before(action, drift)._replace(**counted) if stated else None

    @property
    def revised(self) -> Ratings | None:
        """As expected. A result counts for a factor until that factor rises, or its scale changes."""
        counted = {
            factor: self._decided[index][f"result_{factor}"]
            for factor, index in self._latest.items()
            if not self._drifts[index].outdates(factor)
        }
        return self._last_seen(self._latest)._replace(**counted) if self._latest else None

    @property
    def confirmed(self) -> bool:
        return bool(self._latest) and all(
            self._decided[index]["status"] == "closed" and not self._drifts[index].outdated
            for index in self._latest.values()
        )

    @property
    def achieved(self) -> Ratings | None:
        """From signed results alone, and from none that is outdated in any factor."""
        signed = self._latest_results(("closed",))
        counted = {
            factor: self._decided[index][f"result_{factor}"]
            for factor, index in signed.items()
            if not self._drifts[index].outdated
        }
        return self._last_seen(signed)._replace(**counted) if counted else None

    def signed_results_of(self, action: Record) -> dict[str, int]:
        """Those of its results that no later signed result has replaced."""
        return {
            factor: action[f"result_{factor}"]
            for factor, index in self._latest_results(("closed",)).items()
            if self._decided[index]["id"] == action["id"]
        }

    @property
    def notices(self) -> dict[str, Notice]:
        """By the action's id."""
        return {
            self._decided[index]["id"]: {"state": state, "title": TITLES[state], "text": drift.text}
            for index, drift in enumerate(self._drifts)
            if drift and (state := self._state(index))
        }

    def _last_seen(self, results: dict[str, int]) -> Ratings:
        """For the factors that no result gives. A later fall must not make a figure that nobody signed."""
        holding = [index for index in results.values() if not self._drifts[index].outdated]
        last = max(holding, key=lambda index: _seq_of(self._decided[index]), default=None)
        return self._ratings if last is None else self._before(self._decided[last], self._drifts[last])

    def _before(self, action: Record, drift: Drift) -> Ratings:
        """Today's ratings, except that a signed result which holds keeps those that have fallen since."""
        if action["status"] != "closed" or drift.outdated:
            return self._ratings
        return self._ratings._replace(**{factor: then for factor, (then, _) in drift.fell.items()})

    def _state(self, index: int) -> State | None:
        action = self._decided[index]
        if self._drifts[index].outdated:
            if action["status"] in DROPPED:
                return "decision_outdated"
            if not self._is_replaced(index):
                return "result_outdated"
        return "changed" if action.get("signed_ratings") else None

    def _is_replaced(self, index: int) -> bool:
        """No figure rests on a result that later ones have replaced, so nobody need confirm it."""
        if any(self._decided[index][f"result_{factor}"] for factor in FACTORS):
            return index not in self._latest.values()
        return any(later["status"] in COMPLETED for later in self._decided[index + 1 :])

    def _latest_results(self, statuses: Sequence[str]) -> dict[str, int]:
        """For each factor, the index of the most recently completed action whose result states it."""
        return {
            factor: index
            for index, action in enumerate(self._decided)
            if action["status"] in statuses
            for factor in FACTORS
            if action[f"result_{factor}"]
        }


def _basis_of(action: Record) -> Basis | None:
    """An action has none in a tree that is not stored yet, such as the preview of an import."""
    if action.get("basis") or not action.get("signed_ratings"):
        return action.get("basis")
    return basis_of(Ratings(**action["signed_ratings"]), Scale())


def _seq_of(action: Record) -> int:
    return int((action.get("basis") or {}).get("seq", 0))
