"""One look for every form, and service refusals shown beside the field they name."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict

from fmea_site.errors import Conflict, Invalid, TooLarge, TooOften


class FormRenderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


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
