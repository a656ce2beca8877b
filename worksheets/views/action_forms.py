"""The forms of an action's page and the sign-off queue. They gather values; the services check them."""

from typing import Any

from django import forms

from fmea_site.accounts.models import User
from fmea_site.dates import date_text
from fmea_site.values import LONG_TEXT, SHORT_TEXT
from scales.models import ScaleSet
from scales.risk import FACTORS
from worksheets.models.parts import ActionAim, ActionStatus, ActionType
from worksheets.services.documents import MAX_FILE_MB, MAX_LINK_LENGTH
from worksheets.services.locks import DROPPED


class Paragraph(forms.CharField):
    def __init__(self, *, rows: int = 2, **options: Any) -> None:
        super().__init__(max_length=LONG_TEXT, widget=forms.Textarea({"rows": rows}), **options)

    def to_python(self, value: Any) -> str:
        return str(super().to_python(value)).replace("\r\n", "\n")


class _SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class RatingsForm(forms.Form):
    """Has a field for each factor of the scale set, named for its `stage`."""

    stage: str

    def __init__(self, *arguments: Any, scale_set: ScaleSet, **options: Any) -> None:
        super().__init__(*arguments, **options)
        for factor in FACTORS:
            levels = getattr(scale_set, factor)
            if levels is None:
                continue
            choices = [
                (rating, f"{rating} · {level['label']}")
                for level in levels
                for rating in range(level["low"], level["high"] + 1)
            ]
            self.fields[f"{self.stage}_{factor}"] = forms.TypedChoiceField(
                label=f"{self.stage} {factor}".capitalize(),
                choices=[("", "No change"), *choices],
                coerce=int,
                empty_value=None,
                required=False,
            )

    def ratings(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(f"{self.stage}_")]


class PlanForm(RatingsForm):
    stage = "target"
    text = Paragraph(label="Action", required=False)
    owner = forms.ChoiceField(required=False)
    due = forms.DateField(required=False, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))
    aim = forms.ChoiceField(choices=[("", "Not stated"), *ActionAim.choices], required=False)
    type = forms.ChoiceField(choices=[("", "Not stated"), *ActionType.choices], required=False)

    def __init__(self, *arguments: Any, owners: list[User], **options: Any) -> None:
        super().__init__(*arguments, **options)
        choices = [("", "Nobody"), *((user.email, user.name) for user in owners)]
        self.fields["owner"] = forms.ChoiceField(choices=choices, required=False)
        # The page sends back what it showed, so that saving never undoes a colleague's later edit.
        for field in self.fields.values():
            field.show_hidden_initial = True

    def changes(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The fields that the user changed, and what each of them held when the page was made."""
        shown = {
            name: self.fields[name].clean(self.data.get(self[name].html_initial_name))
            for name in self.changed_data
        }
        typed = {name: self.cleaned_data[name] for name in shown}
        return _as_stored(typed), _as_stored(shown)

    def report_conflict(self, name: str, theirs: Any) -> None:
        """From now on the form has shown their value, so saving again replaces it."""
        value = "" if theirs is None else theirs
        words = dict(getattr(self.fields[name], "choices", ())).get(value, value)
        words = date_text(value) if name == "due" else words
        self.add_error(name, f"Someone else has just made this “{words}”. Save again to keep yours.")
        self.data = dict(self.data.items()) | {self[name].html_initial_name: str(value)}


def _as_stored(values: dict[str, Any]) -> dict[str, Any]:
    optional = {name: str(values[name] or "") or None for name in values.keys() & {"owner", "due"}}
    return values | optional


class EvidenceForm(forms.Form):
    file = forms.Field(
        label="Files",
        required=False,
        widget=_SeveralFiles({"data-limit-mb": MAX_FILE_MB}),
        help_text=f"Up to {MAX_FILE_MB} MB each.",
    )
    url = forms.CharField(
        label="Link",
        required=False,
        max_length=MAX_LINK_LENGTH,
        widget=forms.URLInput({"placeholder": "https://"}),
    )
    name = forms.CharField(label="Name of the link", required=False, max_length=SHORT_TEXT)

    def attachments(self) -> dict[str, Any]:
        data = self.cleaned_data
        return {"files": data["file"] or (), "url": data["url"], "name": data["name"] if data["url"] else ""}


def _severity_reason_field() -> Paragraph:
    return Paragraph(
        label="Change of design or process",
        required=False,
        help_text="Needed for a lower severity, which nothing else can bring about.",
    )


class CompleteForm(RatingsForm, EvidenceForm):
    stage = "result"
    taken = Paragraph(label="What was done", rows=3)
    severity_reason = _severity_reason_field()


class ReasonForm(forms.Form):
    reason = Paragraph()


class DropForm(ReasonForm):
    status = forms.ChoiceField(
        label="Decision",
        choices=[(status.value, status.label) for status in DROPPED],
        initial=ActionStatus.NOT_IMPLEMENTED,
        widget=forms.RadioSelect,
    )
    field_order = ["status", "reason"]


class SignForm(forms.Form):
    comment = Paragraph(label="Comment (optional)", required=False, rows=1)
    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )


class SignOneForm(SignForm):
    severity_reason = _severity_reason_field()


class ConfirmForm(SignOneForm):
    at_todays_severity = forms.BooleanField(required=False)  # a second button
