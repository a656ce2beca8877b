from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path

from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Role
from fmea_site.accounts.projects import change_project
from fmea_site.forms import StoredValuesForm, posted, refusals_on


class SettingsForm(StoredValuesForm):
    name = forms.CharField(label="Project name", max_length=200)
    allow_self_sign_off = forms.BooleanField(
        label="Managers may sign off their own actions",
        required=False,
        help_text="For a team with one manager. The signature then says that it is self-signed.",
    )


def project_settings(request: HttpRequest, project_id: UUID) -> HttpResponse:
    context = project_context(request, project_id, tab="settings", needed=Role.MANAGER)
    saved = {name: getattr(context["project"], name) for name in SettingsForm.base_fields}
    form = SettingsForm(posted(request), initial=saved)
    if form.is_valid():
        with refusals_on(form):
            change_project(project_id, form.cleaned_data, actor=actor_of(request))
            messages.success(request, "The settings are saved.")
            return redirect("project-settings", project_id)
    return render(request, "projects/settings.html", context | {"form": form})


urlpatterns = [path("projects/<uuid:project_id>/settings/", project_settings, name="project-settings")]
