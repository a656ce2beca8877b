"""The actions on one line, with their progress. Revised ratings become provisional results."""

from scales.risk import FACTORS
from worksheets.spreadsheets.cells import is_none, quoted
from worksheets.spreadsheets.content.values import AS_WRITTEN, Values
from worksheets.spreadsheets.meanings import ACTION_AIMS
from worksheets.spreadsheets.vocabulary import look_up
from worksheets.tree import Record

_BLANK = {"text": "", "status": "open", "completed_at": None} | {
    f"result_{factor}": None for factor in FACTORS
}
_STAGES = {"target": "target", "revised": "result"}
_DETAILS = ("owner", "due", "owner_and_due", "status", "taken", "completed")


class ActionReader:
    def __init__(self, values: Values) -> None:
        self._values = values
        table = values.table
        self._texts = [
            (column, ACTION_AIMS[table.meanings[column]]) for column in table.columns(*ACTION_AIMS)
        ]
        self._ratings = [
            (meaning, f"{field}_{factor}")
            for stage, field in _STAGES.items()
            for factor in FACTORS
            if (meaning := f"{stage}_{factor}") in values.at
        ]
        self._details = [*table.columns(*_DETAILS), *(values.at[meaning] for meaning, _ in self._ratings)]

    def add_to(self, actions: list[Record], *, is_new_cause: bool) -> None:
        values = self._values
        texts, merged = values.line.texts, () if is_new_cause else values.line.merged
        new = [
            _BLANK | {"text": text, "aim": aim}
            for column, aim in self._texts
            if texts[column] and column not in merged and not is_none(text := values.cell(column))
        ]
        if any(texts[column] and (new or column not in merged) for column in self._details):
            details, ratings = self._read_details(), self._read_ratings()
            if not new and (ratings or details.keys() - {"status"}):
                # The line may carry on with the action above it, as long as it overwrites nothing.
                is_free = actions and not any(
                    actions[-1].get(name) for name in details.keys() - {"status"} | ratings.keys()
                )
                new = [actions.pop() if is_free else dict(_BLANK)]
            for action in new:
                action.update(details)
            if new:
                self._add_ratings(new[-1], ratings)
            elif details:
                values.keep(values.at["status"], AS_WRITTEN)
        actions += new

    def _read_details(self) -> Record:
        values = self._values
        owner, due, due_meaning = values.short("owner"), values.short("due"), "due"
        if both := values.stated("owner_and_due"):
            name, written = values.dates.split(both)
            if (owner and name) or (due and written):
                values.keep(values.at["owner_and_due"])
            owner = owner or values.short("owner_and_due", name)
            due, due_meaning = (due, "due") if due else (written, "owner_and_due")
        day, completed = values.date(due_meaning, due), values.date("completed", values.stated("completed"))
        if not completed and values.stated("completed"):
            values.keep(values.at["completed"], AS_WRITTEN)
        details = {
            "owner_text": owner,
            "due": day,
            "due_text": "" if day else due,
            "taken": values.stated("taken"),
            "completed_at": completed and f"{completed}T12:00:00Z",
            "status": self._read_status(),
        }
        return {name: value for name, value in details.items() if value}

    def _read_status(self) -> str | None:
        values = self._values
        if not (text := values.stated("status")):
            return "done" if values.stated("taken") and values.stated("completed") else None
        status = look_up("statuses", text)
        if not status:
            values.set_aside("status", f"{quoted(text)} is not a known status.")
        return status

    def _read_ratings(self) -> Record:
        return {field: rating for meaning, field in self._ratings if (rating := self._values.rating(meaning))}

    def _add_ratings(self, action: Record, ratings: Record) -> None:
        action.update(ratings)
        if any(field.startswith("result") for field in ratings):
            if action["status"] != "done" and look_up("statuses", text := self._values.stated("status")):
                message = f"The status is {quoted(text)}, but with revised ratings it awaits sign-off."
                self._values.set_aside("status", message)
            action["status"] = "done"
