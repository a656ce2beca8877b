"""A manager's queue, and the signatures that come of it."""

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.http import require_http_methods, require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.errors import Forbidden, NotFound, Stale
from fmea_site.forms import refusals_on
from fmea_site.values import clean_id
from worksheets.action_lists import awaiting_signature_of, load_reviews, names_of
from worksheets.models import Action
from worksheets.models.signatures import Signature
from worksheets.services.sign_off import MEANING, get_signature, sign_off, signatures_of
from worksheets.views.action_forms import SignForm
from worksheets.views.context import worksheet_context

ACTIONS_PER_PAGE = 20
SIGNATURES_PER_PAGE = 50


@require_http_methods(["GET", "HEAD", "POST"])
def queue(request: HttpRequest) -> HttpResponse:
    actor = actor_of(request)
    form = SignForm(request.POST if request.method == "POST" else None)
    ticked = (value.partition(":") for value in request.POST.getlist("actions"))
    etags = {clean_id(action_id, field="actions"): etag for action_id, _, etag in ticked}
    if form.is_bound and not etags:
        form.add_error(None, "Tick the actions that you want to sign.")
    if form.is_valid():
        try:
            with refusals_on(form):
                sign_off(etags, actor=actor, **form.cleaned_data)
                messages.success(request, f"Signed off {len(etags)} action{pluralize(len(etags))}.")
                return redirect("sign-off")
        except (Stale, Forbidden, NotFound) as refusal:
            form.add_error(None, f"Nothing was signed. {refusal.message}")

    page = Paginator(awaiting_signature_of(actor), ACTIONS_PER_PAGE).get_page(request.GET.get("page"))
    reviews = load_reviews(page.object_list)  # type: ignore[arg-type]
    # A tick stays only on what is still exactly as it was read.
    unchanged = {review.action["id"] for review in reviews if etags.get(review.action["id"]) == review.etag}
    context = {
        "tab": "home",
        "page": page,
        "reviews": reviews,
        "form": form,
        "meaning": MEANING,
        "ticked": unchanged,
        "changed": etags.keys() - unchanged,
    }
    return render(request, "actions/queue.html", context, status=400 if form.errors else 200)


@require_safe
def signatures(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="actions")
    found = signatures_of(actor_of(request)).filter(
        worksheet=worksheet_id, subject_type=Signature.Subject.ACTION
    )
    page = Paginator(found.order_by("-seq", "pk"), SIGNATURES_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "actions/signatures.html", context | {"page": page})


@require_safe
def signature(request: HttpRequest, signature_id: UUID) -> HttpResponse:
    signature = get_signature(actor_of(request), signature_id)
    if signature.subject_type == Signature.Subject.REVISION:
        return redirect("revision", signature.worksheet_id, signature.subject_id)
    seen = signature.as_json()["seen"]
    context = worksheet_context(request, signature.worksheet_id, tab="actions") | {
        "signature": signature,
        "seen": seen,
        "names": names_of(seen["action"][name] for name in ("owner", "completed_by")),
        "action_exists": Action.objects.filter(
            pk=signature.subject_id, worksheet=signature.worksheet_id
        ).exists(),
    }
    return render(request, "actions/signature.html", context)
