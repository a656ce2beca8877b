"""The administrators' page."""

from uuid import UUID

from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Q
from django.db.models.functions import Lower
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from fmea_site.accounts import invitations, projects
from fmea_site.accounts.access import actor_of
from fmea_site.accounts.role_log import standing_changes
from fmea_site.accounts.users import SET_BY_ADMINISTRATORS, change_user, users_for
from fmea_site.forms import posted, refusals_as_messages, refusals_on
from fmea_site.values import SHORT_TEXT, clean_text

PER_PAGE = 100


class InviteForm(forms.Form):
    email = forms.EmailField(widget=forms.EmailInput({"autocomplete": "off"}))


@never_cache
def users(request: HttpRequest) -> HttpResponse:
    actor, form, issued = actor_of(request), InviteForm(posted(request)), None
    everyone = users_for(actor)
    if form.is_valid():
        with refusals_on(form):
            issued = invitations.invite_user(actor=actor, email=form.cleaned_data["email"])
            form = InviteForm()
    sought = clean_text(request.GET.get("q", ""), field="q", limit=SHORT_TEXT).strip()
    found = everyone.filter(Q(name__icontains=sought) | Q(email__icontains=sought))
    pages = Paginator(found.order_by("-is_active", Lower("name"), "pk"), PER_PAGE)
    context = {
        "tab": "users",
        "form": form,
        "issued": issued,
        "mail_enabled": settings.MAIL_ENABLED,
        "sought": sought,
        "page": pages.get_page(request.GET.get("page")),
        "invitations": invitations.all_invitations(actor).order_by("email"),
        "unmanaged": projects.unmanaged_projects(actor).order_by("name"),
    }
    return render(request, "accounts/users.html", context)


@require_safe
def log(request: HttpRequest) -> HttpResponse:
    pages = Paginator(standing_changes(actor_of(request)).order_by("-at", "-pk"), PER_PAGE)
    return render(request, "accounts/users_log.html", {"page": pages.get_page(request.GET.get("page"))})


@require_POST
def change(request: HttpRequest, user_id: UUID) -> HttpResponse:
    actor = actor_of(request)
    fields = {name: request.POST[name] == "true" for name in SET_BY_ADMINISTRATORS if name in request.POST}
    with refusals_as_messages(request):
        user = change_user(user_id, fields, actor=actor)
        messages.success(request, f"Saved for {user.name}.")
        if user == actor.user and not (user.is_admin and user.is_active):
            return redirect("home")
    return redirect("users")


@require_POST
def appoint_manager(request: HttpRequest, project_id: UUID) -> HttpResponse:
    with refusals_as_messages(request):
        member = projects.appoint_manager(project_id, request.POST.get("email"), actor=actor_of(request))
        messages.success(request, f"{member.user.name} now manages {member.project.name}.")
    return redirect("users")


urlpatterns = [
    path("users/", users, name="users"),
    path("users/log/", log, name="users-log"),
    path("users/<uuid:user_id>/", change, name="user-change"),
    path("unmanaged-projects/<uuid:project_id>/manager/", appoint_manager, name="appoint-manager"),
]
