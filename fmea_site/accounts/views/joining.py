"""The page behind an invitation link, and behind the first administrator's."""

from allauth.account.utils import perform_login
from django import forms
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.views.decorators.cache import never_cache

from fmea_site.accounts import invitations
from fmea_site.accounts.access import actor_of
from fmea_site.accounts.models import Invitation, User
from fmea_site.accounts.views.sign_in import RepeatedPasswordForm, new_password_field
from fmea_site.errors import NotFound
from fmea_site.forms import posted, refusals_on


class NewcomerForm(RepeatedPasswordForm):
    name = forms.CharField(
        label="Your name",
        max_length=200,
        widget=forms.TextInput({"autocomplete": "name", "autofocus": True}),
        help_text="As it should stand in the history and under what you sign.",
    )
    email = forms.EmailField(widget=forms.EmailInput({"autocomplete": "username"}))
    new_password = new_password_field("Password")
    field_order = ["name", "email"]


@login_not_required
@never_cache
def join(request: HttpRequest, secret: str) -> HttpResponse:
    try:
        invitation = invitations.find_invitation(secret)
    except NotFound:
        return render(request, "accounts/join_ended.html", status=404)
    context = {"invitation": invitation, "has_account": User.objects.filter(email=invitation.email).exists()}
    if request.user.is_authenticated and request.method == "POST":
        if "sign_out" in request.POST:
            logout(request)
            return redirect("join", secret)
        invitations.accept_as_user(secret, actor=actor_of(request))
        return redirect(_destination(invitation))
    if request.user.is_authenticated or context["has_account"]:
        return render(request, "accounts/join.html", context)

    form = NewcomerForm(posted(request), initial={"email": invitation.email})
    form.fields["email"].disabled = bool(invitation.email)
    if form.is_valid():
        given = form.cleaned_data
        with refusals_on(form):
            user = invitations.accept_as_newcomer(
                secret, name=given["name"], email=given["email"], password=given["new_password"]
            )
            response: HttpResponse = perform_login(request, user, redirect_url=_destination(invitation))
            return response
    return render(request, "accounts/join.html", context | {"form": form})


def _destination(invitation: Invitation) -> str:
    return reverse("project", args=[invitation.project_id]) if invitation.project_id else reverse("home")


urlpatterns = [path("join/<str:secret>/", join, name="join")]
