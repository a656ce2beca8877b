from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from fmea_site.accounts.access import actor_of
from fmea_site.jobs.models import Job
from reports.analysis.ranking import DEFAULT_GROUPING, DEFAULT_STAGE, GROUPINGS, PARETO_STAGES
from reports.layouts import LAYOUTS
from reports.models import Report
from reports.options import CONTENTS, FORMATS
from reports.pdf.paper import PAPERS
from reports.services import JOB_KIND, find_revision, reports_of
from scales.pareto import DEFAULT_CUTOFF
from worksheets.snapshots import revisions_of
from worksheets.views.context import worksheet_context

PER_PAGE = 25


@require_safe
def reports(request: HttpRequest, worksheet_id: UUID) -> HttpResponse:
    context, actor = worksheet_context(request, worksheet_id, tab="reports"), actor_of(request)
    worksheet = context["worksheet"]
    made = reports_of(actor).filter(worksheet=worksheet).order_by("-pk")
    page = Paginator(made, PER_PAGE).get_page(request.GET.get("page"))
    revisions = list(revisions_of(worksheet).reverse())
    unfinished = Job.objects.filter(
        kind=JOB_KIND,
        user=actor.user,
        status__in=[Job.Status.QUEUED, Job.Status.RUNNING],
        arguments__worksheet=str(worksheet.pk),
    )
    context |= {
        "page": page,
        "listed": [(report, *_described(report)) for report in page],
        "revisions": revisions,
        "is_draft": not revisions or revisions[0].seq != worksheet.seq,
        "chosen_revision": find_revision(worksheet, request.GET.get("revision")),
        "unfinished": unfinished.order_by("-pk").first(),
        "formats": FORMATS,
        "contents": CONTENTS,
        "layouts": LAYOUTS,
        "papers": PAPERS,
        "groupings": GROUPINGS,
        "pareto_stages": PARETO_STAGES,
        "by": DEFAULT_GROUPING,
        "cutoff": DEFAULT_CUTOFF,
    }
    return render(request, "reports/reports.html", context)


def _described(report: Report) -> tuple[str, str]:
    """A title, and the choices that it was made with."""
    options = report.options
    title = (
        f"{CONTENTS[options['contents']]} (PDF)" if "contents" in options else FORMATS[report.format].title
    )
    choices = []
    if "layout" in options and options.get("contents") != "summary":
        choices.append(LAYOUTS[options["layout"]])
    if "paper" in options:
        choices += [PAPERS[options["paper"]].title, f"{report.pages} pages"]
    if "by" in options:
        choices.append(f"by {GROUPINGS[options['by']].title.lower()}, {options['cutoff']}%")
    if options.get("stage", DEFAULT_STAGE) != DEFAULT_STAGE:
        choices.append(f"Pareto {PARETO_STAGES[options['stage']].lower()}")
    return title, " · ".join(choices)
