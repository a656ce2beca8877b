"""One look for every form, and service refusals shown beside the field they name."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting

from fmea_site.errors import Conflict, Invalid, TooLarge, TooOften


class FormRenderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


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
