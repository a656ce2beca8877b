"""A form on some fields of one object. It saves only what was changed on the page, so others' edits stand."""

from datetime import date
from typing import Any
from uuid import UUID

from django import forms

from fmea_site.accounts.access import Actor
from fmea_site.errors import Conflict
from fmea_site.forms import refusals_on
from worksheets.services.edit import editing
from worksheets.storage import TABLES
from worksheets.tree import Record


class RecordForm(forms.Form):
    type: str
    titles: dict[str, str]  # by field
    seen = forms.JSONField(widget=forms.HiddenInput)

    def __init__(self, record: Record, data: Any = None, *, editable: bool) -> None:
        self.record_id = record["id"]
        shown = {name: record[name] for name in self.titles}
        super().__init__(data, initial=shown | {"seen": shown})
        self.fields |= forms.fields_for_model(TABLES[self.type].model, list(self.titles), labels=self.titles)
        for field in self.fields.values():
            field.help_text, field.disabled = "", not editable
            if isinstance(field, forms.DateField):
                field.widget = forms.DateInput({"type": "date"})
            elif isinstance(field.widget, forms.Textarea):
                field.widget.attrs["rows"] = 3

    def clean_seen(self) -> Record:
        seen = self.cleaned_data["seen"]
        if not isinstance(seen, dict) or seen.keys() != self.titles.keys():
            raise forms.ValidationError("Reload the page and try again.")
        return seen

    def changes(self) -> Record:
        seen = self.cleaned_data["seen"]
        return {
            name: value
            for name in self.titles
            if (value := _as_typed(self.cleaned_data[name])) != _as_typed(seen[name])
        }

    def save(self, worksheet_id: UUID, *, actor: Actor) -> bool:
        """For a valid form. If it is refused, the form says why."""
        seen = self.cleaned_data["seen"]
        with refusals_on(self):
            try:
                with editing(worksheet_id, actor=actor) as edit:
                    edit.update(self.type, self.record_id, self.changes(), base=seen)
            except Conflict as refusal:
                if "conflicts" not in refusal.details:
                    raise
                for conflict in refusal.details["conflicts"]:
                    seen[conflict["field"]] = theirs = conflict["theirs"]
                    self.add_error(
                        conflict["field"],
                        f"Someone else has just made this “{theirs or ''}”. Save again to keep yours.",
                    )
                self.data = dict(self.data.items()) | {"seen": self.fields["seen"].prepare_value(seen)}
        return not self.errors


def _as_typed(value: Any) -> Any:
    if isinstance(value, str):
        return value.replace("\r\n", "\n").strip()
    return value.isoformat() if isinstance(value, date) else value
