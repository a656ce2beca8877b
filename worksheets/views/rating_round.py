"""One rating round: who has voted, a member's own ballot, and after the reveal its results."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from fmea_site.accounts.access import actor_of
from fmea_site.errors import Conflict, Invalid, NotFound
from fmea_site.submissions import stale
from fmea_site.submissions.stale import Facts, refuse_if_changed
from fmea_site.transactions import consistent_read
from fmea_site.values import clean_integer
from scales.risk import FACTORS, Ratings
from worksheets.failure_net import highest_severity
from worksheets.models.rating import UNFINISHED, RatingRound, RoundStatus
from worksheets.rating.results import agreed_ratings, results_of, with_current
from worksheets.rating.rows import name_of
from worksheets.rating.selectors import get_round
from worksheets.rating.wording import agreement_remarks, ratings_text
from worksheets.services.rating import agreement, ballots, rounds
from worksheets.services.rating.holding import may_facilitate
from worksheets.tree import Record
from worksheets.views.context import worksheet_context

STEPS = {"reveal": rounds.reveal, "cancel": rounds.cancel, "close": rounds.close}


@require_safe
@never_cache
def rating_round(request: HttpRequest, round_id: UUID) -> HttpResponse:
    return _page(request, round_id)


@require_safe
@never_cache
def pulse(request: HttpRequest, round_id: UUID) -> HttpResponse:
    """The round's pages poll this, which also works on a phone behind a proxy that blocks sockets."""
    round_ = get_round(actor_of(request), round_id)
    now = {"changes": str(len(round_.seqs)), "scales": str(round_.worksheet.scale_set_id)}
    moved_on = any(request.GET.get(name, value) != value for name, value in now.items())
    if moved_on or request.GET.get("status") != round_.status:
        return HttpResponseClientRefresh()
    if "turnout" not in request.GET:
        return HttpResponse(status=204)
    return render(request, "review/turnout.html", {"round": round_, "turnout": ballots.turnout(round_)})


@require_POST
def take_step(request: HttpRequest, round_id: UUID, step: str) -> HttpResponse:
    if step not in STEPS:
        raise NotFound("A round has no such step.")
    try:
        STEPS[step](round_id, actor=actor_of(request))
    except Conflict as conflict:
        messages.error(request, conflict.message)
    return redirect("rating-round", round_id)


@never_cache
def ballot(request: HttpRequest, round_id: UUID) -> HttpResponse:
    actor = actor_of(request)
    round_ = get_round(actor, round_id)
    if request.method == "POST":
        return _cast(request, round_)
    if round_.status != RoundStatus.OPEN:
        if round_.seqs:
            messages.info(request, "Voting has ended. Only votes that were saved before the reveal count.")
        return redirect(round_)
    votes = ballots.own_votes(round_, actor=actor)
    done = _done(round_, votes)
    first_to_do = done.index(False) + 1 if False in done else 1
    number = clean_integer(request.GET.get("row", first_to_do), field="row", low=1, high=len(done))
    row = round_.rows[number - 1]
    context = _context(request, round_) | {
        "row": row,
        "number": number,
        "done": done,
        "shares_severity": sum(other["severity_group"] == row["severity_group"] for other in round_.rows) > 1,
        "questions": [_question(round_, factor, votes[number - 1][factor]) for factor in row["factors"]],
    }
    return render(request, "review/ballot.html", context)


@require_POST
def agree(request: HttpRequest, round_id: UUID) -> HttpResponse:
    """One row with the ratings chosen, or several with the proposed ones."""
    ids = request.POST.getlist("row")
    stated = {"reason": request.POST.get("reason"), "confirmation": request.POST.get("confirmation")}

    def check(rows: list[Record]) -> None:
        refuse_if_changed(request, _facts([row for row in rows if row["id"] in ids]))

    try:
        ratings = [_ratings_in(request) | {"row": id_} for id_ in ids]
        agreement.agree(round_id, actor=actor_of(request), ratings=ratings, check=check, **stated)
    except agreement.Unconfirmed as reach:
        names = ("row", *FACTORS, "reason", stale.FIELD)
        kept = [(name, value) for name in names for value in request.POST.getlist(name)]
        context = _context(request, get_round(actor_of(request), round_id))
        return render(
            request, "review/confirm.html", context | reach.details | {"reach": reach, "kept": kept}
        )
    except (Invalid, Conflict) as refusal:
        return _page(request, round_id, refused=refusal.message)
    anchor = f"#row-{ids[0]}" if len(ids) == 1 else ""
    return redirect(reverse("rating-round", args=[round_id]) + anchor)


def _page(request: HttpRequest, round_id: UUID, *, refused: str = "") -> HttpResponse:
    actor = actor_of(request)
    with consistent_read():
        round_ = get_round(actor, round_id)
        context = _context(request, round_) | {"refused": refused}
        if round_.seqs:
            template, context = "results", context | _results(request, round_)
        else:
            template = "round"
            context["turnout"] = ballots.turnout(round_)
            context["rows_done"] = sum(_done(round_, ballots.own_votes(round_, actor=actor)))
    return render(request, f"review/{template}.html", context, status=400 if refused else 200)


def _context(request: HttpRequest, round_: RatingRound) -> dict[str, Any]:
    context = worksheet_context(request, round_.worksheet_id, tab="review")
    facilitates = context["can_edit"] and may_facilitate(round_, actor_of(request), context["role"])
    rescaled = (
        round_.factors_rescaled_by(context["worksheet"].scale_set) if round_.status in UNFINISHED else []
    )
    return context | {"section": "rounds", "round": round_, "facilitates": facilitates, "rescaled": rescaled}


def _results(request: HttpRequest, round_: RatingRound) -> dict[str, Any]:
    results = results_of(round_)
    typed = request.POST.dict() if len(request.POST.getlist("row")) == 1 else {}
    rows = [
        _card(round_, row, typed if typed.get("row") == row["id"] else {}) for row in with_current(results)
    ]
    waiting = [
        row
        for row in rows
        if row["current"] and any(row["current"]["proposed"].values()) and not row["agreed"]
    ]
    return {
        "results": results,
        "rows": rows,
        "waiting": [row["id"] for row in waiting],
        "waiting_facts": _facts(waiting),
        "agreed_count": sum(bool(row["agreed"]) for row in rows),
        "scale": round_.scale_set.scale,
        "points": [str(rating) for rating in range(1, round_.scale_set.points + 1)],
    }


def _card(round_: RatingRound, row: Record, typed: Record) -> Record:
    """A row of the results, with what its form offers. `typed` is what a refused form held."""
    today, agreed = row["current"], agreed_ratings(row)
    ratings = Ratings(*map(today.get, FACTORS)) if today else None
    row = row | {"agreed_text": ratings_text(agreed), "remarks": agreement_remarks(row, ratings)}
    if not today:
        return row
    effects = today["effects"] if "severity" in row["factors"] else []
    on_ballot = [effect for effect in effects if effect["on_ballot"]]
    offered = dict(row["agreed"] or today["proposed"])
    if standing := agreed.get("severity"):
        # Agreeing the other ratings must not take back a later edit of the severity.
        offered["severity"] = standing if standing == highest_severity(on_ballot) else None
    shown = typed or offered
    return row | {
        "ballot_effects": on_ballot,
        "new_effects": [effect for effect in effects if not effect["on_ballot"]],
        "facts": _facts([row]),
        "reason": shown.get("reason", ""),
        "choices": [
            {"factor": factor, "asked": factor in today["factors"], "value": str(shown.get(factor) or "")}
            for factor in round_.factors
        ],
    }


def _facts(rows: list[Record]) -> Facts:
    """What an agreement would overwrite. A change of words is asked about by the agreement itself."""
    facts: dict[str, object] = {}
    for number, row in enumerate(rows, 1):
        name = f"“{name_of(row)[:80]}”" + (f" ({number})" if len(rows) > 1 else "")
        facts[f"Agreed on {name}"] = ratings_text(agreed_ratings(row))
        if today := row["current"]:
            facts[f"Ratings of {name}"] = ratings_text({factor: today[factor] for factor in row["factors"]})
            added = [effect["text"] or "Blank" for effect in today["effects"] if not effect["on_ballot"]]
            facts[f"New effects of {name}"] = added if "severity" in row["factors"] else []
    return facts


def _cast(request: HttpRequest, round_: RatingRound) -> HttpResponse:
    votes = _changed_votes(request)
    try:
        ballots.vote(round_.pk, actor=actor_of(request), votes=[votes | {"row": request.POST.get("row")}])
    except Conflict as conflict:
        lost = " What you chose since was not counted." if votes else ""
        messages.error(request, conflict.message + lost)
        return redirect(round_)
    number = clean_integer(request.POST.get("go", 0), field="go", low=0, high=len(round_.rows) + 1)
    if 1 <= number <= len(round_.rows):
        return redirect(f"{reverse('ballot', args=[round_.pk])}?row={number}")
    return redirect(round_)


def _ratings_in(request: HttpRequest) -> Record:
    return {factor: request.POST[factor] or None for factor in FACTORS if factor in request.POST}


def _changed_votes(request: HttpRequest) -> Record:
    """What the page merely showed may be older than the votes saved from another tab."""
    chosen = _ratings_in(request).items()
    return {
        factor: vote for factor, vote in chosen if (vote or "") != request.POST.get(f"{factor}_shown", "")
    }


def _done(round_: RatingRound, votes: list[Record]) -> list[bool]:
    return [all(map(vote.get, row["factors"])) for row, vote in zip(round_.rows, votes, strict=True)]


def _question(round_: RatingRound, factor: str, chosen: int | None) -> Record:
    levels = sorted(getattr(round_.scale_set, factor), key=lambda level: level["low"])
    return {
        "factor": factor,
        "chosen": chosen,
        "levels": [level | {"ratings": range(level["low"], level["high"] + 1)} for level in levels],
    }


urlpatterns = [
    path("rating-rounds/<uuid:round_id>/", rating_round, name="rating-round"),
    path("rating-rounds/<uuid:round_id>/pulse/", pulse, name="rating-round-pulse"),
    path("rating-rounds/<uuid:round_id>/ballot/", ballot, name="ballot"),
    path("rating-rounds/<uuid:round_id>/agree/", agree, name="agree-ratings"),
    path("rating-rounds/<uuid:round_id>/<slug:step>/", take_step, name="rating-round-step"),
]
