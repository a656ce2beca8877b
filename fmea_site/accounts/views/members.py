"""A project's members, its open invitations and its log of roles."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from uuid import UUID

from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from fmea_site.accounts import invitations, projects
from fmea_site.accounts.access import actor_of
from fmea_site.accounts.context import project_context
from fmea_site.accounts.models import Discipline, Membership, Role
from fmea_site.accounts.role_log import project_role_changes
from fmea_site.forms import posted, refusals_as_messages, refusals_on
from fmea_site.submissions import stale

CHANGES_PER_PAGE = 25
LABELS = dict([*Role.choices, *Discipline.choices])


class AddMemberForm(forms.Form):
    email = forms.EmailField(widget=forms.EmailInput({"autocomplete": "off"}))
    role = forms.ChoiceField(choices=Role.choices, initial=Role.EDITOR)


@never_cache
def members(request: HttpRequest, project_id: UUID) -> HttpResponse:
    actor, form, issued = actor_of(request), AddMemberForm(posted(request)), None
    context = project_context(
        request, project_id, tab="members", needed=Role.MANAGER if form.is_bound else Role.VIEWER
    )
    if form.is_valid():
        with refusals_on(form):
            added = invitations.add_member(project_id, actor=actor, **form.cleaned_data)
            if isinstance(added, Membership):
                messages.success(request, f"{added.user.name} is now a member.")
                return redirect("members", project_id)
            # Shown in this very answer: after a redirect, the link would have to wait in the session.
            form, issued = AddMemberForm(), added
    changes = project_role_changes(actor, project_id).order_by("-at", "-pk")
    context |= {
        "form": form,
        "issued": issued,
        "mail_enabled": settings.MAIL_ENABLED,
        "members": context["project"].memberships.select_related("user").order_by(Lower("user__name")),
        "roles": Role.choices,
        "disciplines": Discipline.choices,
        "page": Paginator(changes, CHANGES_PER_PAGE).get_page(request.GET.get("page")),
    }
    if context["can_manage"]:
        context["invitations"] = invitations.project_invitations(actor, project_id).order_by("email")
    return render(request, "projects/members.html", context)


@require_POST
def change_member(request: HttpRequest, project_id: UUID, member_id: UUID) -> HttpResponse:
    actor = actor_of(request)
    # Only what was changed on the page, so that an old page does not bring back an old role.
    fields = {
        name: request.POST[name]
        for name in ("role", "discipline")
        if name in request.POST and request.POST[name] != request.POST.get(f"{name}_shown")
    }
    with refusals_as_messages(request), _as_shown(request, project_id, member_id, fields):
        member = projects.change_member(project_id, member_id, fields, actor=actor)
        messages.success(request, f"Saved for {member.user.name}.")
    return redirect("members", project_id)


@require_POST
def remove_member(request: HttpRequest, project_id: UUID, member_id: UUID) -> HttpResponse:
    actor = actor_of(request)
    with refusals_as_messages(request), _as_shown(request, project_id, member_id, ["role"]):
        member = projects.remove_member(project_id, member_id, actor=actor)
        if member.user == actor.user:
            messages.success(request, f"You have left {member.project.name}.")
            return redirect("projects")
        messages.success(request, f"{member.user.name} is no longer a member.")
    return redirect("members", project_id)


@contextmanager
def _as_shown(
    request: HttpRequest, project_id: UUID, member_id: UUID, names: Iterable[str]
) -> Iterator[None]:
    """Holds the member, unless one of these fields is no longer what the page showed."""
    with transaction.atomic():
        member = projects.lock_member(actor_of(request), project_id, member_id)
        shown, today = {}, {}
        for name in names:
            title, stored = f"{name.capitalize()} of {member.user.name}", getattr(member, name)
            shown[title] = LABELS.get(request.POST.get(f"{name}_shown", stored))
            today[title] = LABELS.get(stored)
        stale.refuse_changes(stale.changes_since(stale.encoded(shown), today))
        yield


@require_POST
def revoke_invitation(request: HttpRequest, invitation_id: UUID) -> HttpResponse:
    invitation = invitations.revoke_invitation(invitation_id, actor=actor_of(request))
    messages.success(request, f"The link for {invitation.email} no longer works.")
    if request.POST.get("from") == "users" or not invitation.project_id:
        return redirect("users")
    return redirect("members", invitation.project_id)


urlpatterns = [
    path("projects/<uuid:project_id>/members/", members, name="members"),
    path("projects/<uuid:project_id>/members/<uuid:member_id>/", change_member, name="member-change"),
    path("projects/<uuid:project_id>/members/<uuid:member_id>/remove/", remove_member, name="member-remove"),
    path("invitations/<uuid:invitation_id>/revoke/", revoke_invitation, name="invitation-revoke"),
]
