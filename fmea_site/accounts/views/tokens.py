"""The page on which a user makes and revokes their API tokens."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from fmea_site.accounts.access import Actor, actor_of, projects_of
from fmea_site.accounts.tokens import issue_token, revoke_token, tokens_of
from fmea_site.forms import refusals_on

LIFETIMES = [(30, "In 30 days"), (90, "In 90 days"), (365, "In a year"), ("", "Never")]


class TokenForm(forms.Form):
    name = forms.CharField(max_length=200, help_text="The history shows this beside each change it makes.")
    project: "forms.ModelChoiceField[Any]" = forms.ModelChoiceField(
        None, required=False, empty_label="All my projects"
    )
    days = forms.TypedChoiceField(label="Expires", choices=LIFETIMES, coerce=int, required=False, initial=365)
    read_only = forms.BooleanField(label="Read-only", required=False)

    def __init__(self, actor: Actor, data: Any = None) -> None:
        super().__init__(data)
        projects: Any = self.fields["project"]
        projects.queryset = projects_of(actor).order_by("name")


@never_cache
def tokens(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    form, secret = TokenForm(actor, request.POST if request.method == "POST" else None), None
    if form.is_valid():
        wanted = form.cleaned_data
        with refusals_on(form):
            # Shown in this very answer: after a redirect, the secret would have to wait in the session.
            _, secret = issue_token(
                actor=actor,
                name=wanted["name"],
                read_only=wanted["read_only"],
                project_id=wanted["project"] and wanted["project"].pk,
                expires_at=timezone.now() + timedelta(days=wanted["days"]) if wanted["days"] else None,
            )
            form = TokenForm(actor)
    listed = tokens_of(actor).select_related("project").order_by("-created_at")
    context = {"tab": "tokens", "form": form, "secret": secret, "tokens": listed, "now": timezone.now()}
    return render(request, "api/tokens.html", context)


@require_POST
def revoke(request: HttpRequest, token_id: UUID) -> HttpResponse:
    revoke_token(token_id, actor=actor_of(request))
    messages.success(request, "The token is revoked.")
    return redirect("tokens")


urlpatterns = [
    path("tokens/", tokens, name="tokens"),
    path("tokens/<uuid:token_id>/revoke/", revoke, name="token-revoke"),
]
