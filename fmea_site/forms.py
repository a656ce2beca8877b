"""One look for every form, and service refusals shown beside the field they name."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict

from fmea_site.errors import Conflict, Invalid, TooLarge, TooOften
from fmea_site.submissions import stale


class FormRenderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class StoredValuesForm(forms.Form):
    """Changes what `initial` holds. It is refused if that is no longer what its page showed."""

    def __init__(self, data: Any = None, files: Any = None, **options: Any) -> None:
        super().__init__(None if data is None else data.copy(), files, **options)
        self._shown = self.data.get(stale.FIELD)
        self._facts = dict(self._fact(name, value) for name, value in self.initial.items())
        today = stale.encoded(self._facts)
        self.fields[stale.FIELD] = forms.CharField(required=False, initial=today, widget=forms.HiddenInput)
        if self.is_bound:
            self._put(stale.FIELD, today)

    def clean(self) -> dict[str, Any]:
        del self.cleaned_data[stale.FIELD]
        if self._shown is None:
            return self.cleaned_data
        with refusals_on(self):
            # A field that this user left alone takes the new value, so that saving again undoes nothing.
            for name in self.initial.keys() & self.cleaned_data.keys():
                if stale.was_shown(self._shown, *self._fact(name, self.cleaned_data[name])):
                    self._put(name, self.initial[name])
            stale.refuse_changes(stale.changes_since(self._shown, self._facts))
        return self.cleaned_data

    def _fact(self, name: str, value: Any) -> tuple[str, object]:
        if isinstance(field := self.fields[name], forms.MultipleChoiceField):
            choices: Any = field.choices
            value = [label for choice, label in choices if choice in value]
        return str(self[name].label), value

    def _put(self, name: str, value: Any) -> None:
        data: Any = self.data
        if isinstance(value, list):
            data.setlist(name, value)
        else:
            data[name] = value


def posted(request: HttpRequest, *, having: str = "") -> QueryDict | None:
    """What to bind a form to. On a page with several forms, `having` names a field that only this one has."""
    return request.POST if request.method == "POST" and (not having or having in request.POST) else None


@contextmanager
def refusals_as_messages(request: HttpRequest) -> Iterator[None]:
    """For a button with no form around it: the next page gives the reason."""
    try:
        yield
    except (Invalid, Conflict) as refusal:
        messages.error(request, refusal.message)


@contextmanager
def refusals_on(form: forms.BaseForm) -> Iterator[None]:
    """Run a service for a valid form; if it refuses, put the reason on the form and carry on."""
    try:
        yield
    except (Invalid, Conflict, TooLarge, TooOften) as refusal:
        errors: list[dict[str, Any]] = refusal.errors or [{"field": "", "message": refusal.message}]
        for error in errors:
            if error["field"] in form.fields:
                form.add_error(error["field"], error["message"])
            else:
                form.add_error(None, ": ".join(filter(None, [error["field"], error["message"]])))
