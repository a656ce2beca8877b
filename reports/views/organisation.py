from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from fmea_site.accounts.access import actor_of, require_admin
from fmea_site.forms import StoredValuesForm, refusals_on
from reports.organisation import get_organisation, logo_data_url, rename, set_logo


class OrganisationForm(StoredValuesForm):
    name = forms.CharField(max_length=200, required=False)
    logo = forms.FileField(
        required=False,
        help_text="PNG, JPEG, GIF or WebP, up to 5 MB. It is printed about 9 mm high, on white.",
        widget=forms.FileInput(attrs={"accept": "image/png,image/jpeg,image/gif,image/webp"}),
    )


@require_http_methods(["GET", "HEAD", "POST"])
def organisation(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    require_admin(actor)
    current = get_organisation()
    form = OrganisationForm(request.POST or None, request.FILES or None, initial={"name": current.name})
    if form.is_valid():
        with refusals_on(form), transaction.atomic():
            rename(actor=actor, name=form.cleaned_data["name"])
            if "remove_logo" in request.POST:
                set_logo(actor=actor, upload=None)
            elif form.cleaned_data["logo"]:
                set_logo(actor=actor, upload=form.cleaned_data["logo"])
            messages.success(request, "Saved. New reports will carry this name and logo.")
            return redirect("organisation")
    context = {"form": form, "logo": logo_data_url(current), "tab": "organisation"}
    return render(request, "reports/organisation.html", context)
