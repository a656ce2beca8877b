"""A manager's queue, and the signatures that come of it."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_http_methods, require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.errors import Forbidden, Invalid, NotFound, Stale
from fmea_site.forms import posted, refusals_on
from fmea_site.submissions import stale
from fmea_site.values import clean_id
from worksheets.action_lists import Review, awaiting_signature_of, changes_since, load_reviews, names_of
from worksheets.models.signatures import Signature
from worksheets.selectors import parts_of
from worksheets.services.sign_off import MEANING, get_signature, sign_off, signatures_of
from worksheets.views.action_facts import facts_of
from worksheets.views.action_forms import SignForm
from worksheets.views.context import worksheet_context

ACTIONS_PER_PAGE = 20
SIGNATURES_PER_PAGE = 50


@require_http_methods(["GET", "HEAD", "POST"])
def queue(request: HttpRequest) -> HttpResponse:
    form, etags = SignForm(posted(request)), _ticked(request)
    reason_errors: dict[str, str] = {}
    if form.is_bound and not etags:
        form.add_error(None, "Tick the actions that you want to sign.")
    if form.is_valid():
        reasons = {action_id: _severity_reason(request, action_id) for action_id in etags}
        with refusals_on(form):
            try:
                sign_off(
                    etags,
                    actor=actor_of(request),
                    severity_reasons=reasons,
                    renew_reason=True,
                    **form.cleaned_data,
                )
                messages.success(request, f"Signed off {len(etags)} action{pluralize(len(etags))}.")
                return redirect("sign-off")
            except (Stale, Forbidden, NotFound) as refusal:
                form.add_error(None, f"Nothing was signed. {refusal.message}")
            except Invalid as refusal:
                if "action" not in refusal.details:
                    raise
                reason_errors[refusal.details["action"]] = refusal.message
                form.add_error(None, "Nothing was signed. An action needs the reason for its lower severity.")
    return _queue_page(request, form, {"reason_errors": reason_errors}, refused=bool(form.errors))


def refused_send_back(request: HttpRequest, review: Review, form: forms.Form) -> HttpResponse:
    sent_back = {"id": review.action["id"], "title": review.action["text"], "form": form}
    return _queue_page(request, SignForm(), {"sent_back": sent_back}, refused=True)


def queue_address(request: HttpRequest) -> str:
    """Of the page of the queue that the request came from."""
    page = request.GET.get("page")
    return reverse("sign-off") + (f"?{urlencode({'page': page})}" if page else "")


def _queue_page(request: HttpRequest, form: SignForm, more: dict[str, Any], *, refused: bool) -> HttpResponse:
    actor, etags = actor_of(request), _ticked(request)
    page = Paginator(awaiting_signature_of(actor), ACTIONS_PER_PAGE).get_page(request.GET.get("page"))
    reviews = load_reviews(page.object_list)  # type: ignore[arg-type]
    entries = [_entry(request, review, etags.get(review.action["id"])) for review in reviews]
    listed = {review.action["id"] for review in reviews}
    gone = etags.keys() - listed
    context = more | {
        "tab": "home",
        "page": page,
        "list_address": reverse("sign-off"),
        "address": queue_address(request),
        "reviews": reviews,
        "entries": entries,
        "listed": listed,
        "gone": [
            _entry(request, review, etags[review.action["id"]])
            for review in (load_reviews(parts_of(actor, "action").filter(pk__in=gone)) if gone else ())
        ],
        "form": form,
        "meaning": MEANING,
        "untouched": request.method != "POST",
    }
    return render(request, "actions/queue.html", context, status=400 if refused else 200)


def _entry(request: HttpRequest, review: Review, ticked_etag: str | None) -> dict[str, Any]:
    """A tick stays only on what is still exactly as it was read."""
    action_id, facts = review.action["id"], facts_of(review)
    field = f"{stale.FIELD}-{action_id}"
    changed = ticked_etag not in (None, review.etag)
    changes = stale.changes_since(request.POST[field], facts) if changed and field in request.POST else []
    return {
        "review": review,
        "facts": facts,
        "facts_field": field,
        "ticked": ticked_etag == review.etag,
        "changed": changed,
        "changes": stale.summary_of(changes),
        "severity_reason": _severity_reason(request, action_id),
    }


def _ticked(request: HttpRequest) -> dict[str, str]:
    """By the action's id, the ETag of what was read."""
    ticked = (value.partition(":") for value in request.POST.getlist("actions"))
    return {clean_id(action_id, field="actions"): etag for action_id, _, etag in ticked}


def _severity_reason(request: HttpRequest, action_id: str) -> str:
    return request.POST.get(f"severity_reason-{action_id}", "").replace("\r\n", "\n")


@require_safe
def signatures(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context = worksheet_context(request, worksheet_id, tab="actions")
    found = signatures_of(actor_of(request)).filter(
        worksheet=worksheet_id, subject_type=Signature.Subject.ACTION
    )
    page = Paginator(found.order_by("-seq", "pk"), SIGNATURES_PER_PAGE).get_page(request.GET.get("page"))
    return render(request, "actions/signatures.html", context | {"page": page, "drifts": changes_since(page)})


@require_safe
def signature(request: HttpRequest, signature_id: UUID) -> HttpResponse:
    signature = get_signature(actor_of(request), signature_id)
    if signature.subject_type == Signature.Subject.REVISION:
        return redirect("revision", signature.worksheet_id, signature.subject_id)
    seen, drifts = signature.as_json()["seen"], changes_since([signature])
    context = worksheet_context(request, signature.worksheet_id, tab="actions") | {
        "signature": signature,
        "seen": seen,
        "names": names_of(seen["action"][name] for name in ("owner", "completed_by")),
        "drifts": drifts,
        "action_exists": signature.pk in drifts,
    }
    return render(request, "actions/signature.html", context)
