"""Asking for a report, making it, and finding the ones made."""

from collections.abc import Callable, Mapping
from datetime import date
from io import BytesIO
from typing import Any, NamedTuple
from uuid import UUID

from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.text import slugify

from fmea_site.accounts.access import Actor
from fmea_site.errors import NotFound
from fmea_site.jobs.models import Job
from fmea_site.jobs.queue import enqueue
from fmea_site.values import clean_id, new_id
from reports.edition import Edition
from reports.fingerprints import fingerprint
from reports.models import Organisation, Report
from reports.options import CHART_FORMATS, FORMATS, Options, clean_options
from reports.organisation import get_organisation
from worksheets.models import Worksheet
from worksheets.models.signatures import Revision
from worksheets.selectors import get_worksheet, worksheets_of
from worksheets.snapshots import load_snapshot, names_today, revisions_of

JOB_KIND = "report"
CHARTS_KEPT = 40  # for each worksheet

Progress = Callable[[float, str], None]


class Draft(NamedTuple):
    """What a draft prints that can change without an edit. A release fixes both."""

    day: date  # against which actions are overdue
    names: Mapping[str, str]


def reports_of(actor: Actor) -> QuerySet[Report]:
    visible = Report.objects.filter(worksheet__in=worksheets_of(actor))
    return visible.select_related("created_by", "revision").defer("revision__content")


def find_revision(worksheet: Worksheet, revision_id: Any) -> Revision | None:
    if revision_id in (None, ""):
        return None
    revision = revisions_of(worksheet).filter(pk=clean_id(revision_id, field="revision")).first()
    if revision is None:
        raise NotFound("This worksheet has no such revision.", field="revision")
    return revision


def request_report(worksheet_id: UUID | str, *, actor: Actor, fields: Mapping[str, Any], origin: str) -> Job:
    """Any member may ask. `origin` is the server's address as they know it, for the result's URL."""
    worksheet = get_worksheet(actor, worksheet_id)
    chosen, options = clean_options(fields)
    revision = find_revision(worksheet, fields.get("revision"))
    arguments = {
        "worksheet": str(worksheet.pk),
        "revision": str(revision.pk) if revision else None,
        "format": chosen,
        "options": options,
        "origin": origin,
    }
    with transaction.atomic():
        return enqueue(JOB_KIND, arguments, actor=actor, project_id=worksheet.project_id)


def make_report(
    worksheet_id: UUID | str,
    *,
    actor: Actor,
    revision_id: str | None,
    format: str,
    options: Options,
    progress: Progress,
) -> Report:
    worksheet, organisation = get_worksheet(actor, worksheet_id), get_organisation()
    revision = find_revision(worksheet, revision_id)
    seq = revision.seq if revision else worksheet.seq
    today = timezone.localdate()
    draft = None if worksheet.revisions.filter(seq=seq).exists() else Draft(today, names_today(worksheet))
    known = _fingerprint(worksheet, seq, format, options, organisation, draft)
    if (report := Report.objects.filter(fingerprint=known).first()) and default_storage.exists(report.file):
        return report

    progress(2, "Reading the worksheet")
    edition = Edition(load_snapshot(actor, worksheet_id, revision_id), options, organisation)
    content, pages = _write(edition, format, progress)
    draft = None if edition.release else Draft(today, edition.snapshot.names)
    made_from = _fingerprint(worksheet, edition.snapshot.seq, format, options, organisation, draft)
    stored = default_storage.save(f"reports/{new_id()}.{FORMATS[format].extension}", ContentFile(content))
    file = {"file": stored, "size": len(content), "pages": pages}
    report, created = Report.objects.get_or_create(
        fingerprint=made_from,
        defaults={
            "worksheet": worksheet,
            "seq": edition.snapshot.seq,
            "revision": edition.release,
            "format": format,
            "options": options,
            "filename": _filename(edition, format),
            "created_by": actor.user,
            **file,
        },
    )
    if not created and default_storage.exists(report.file):
        default_storage.delete(stored)  # someone asked for the same at the same time
    elif not created:
        Report.objects.filter(pk=report.pk).update(**file)
        report.refresh_from_db()
    _forget_old_charts(worksheet)
    return report


def _fingerprint(
    worksheet: Worksheet,
    seq: int,
    format: str,
    options: Options,
    organisation: Organisation,
    draft: Draft | None,
) -> str:
    """It must cover all that the file prints. A version's number stands for what is in the log."""
    inputs = [worksheet.pk, seq, format, sorted(options.items()), settings.TIME_ZONE]
    if draft and format not in CHART_FORMATS:
        inputs.append(draft.names)
    if draft and format in ("pdf", "xlsx"):
        inputs.append(draft.day)
    if format == "pdf":
        inputs += [organisation.name, organisation.logo]
    return fingerprint(*inputs)


def _write(edition: Edition, format: str, progress: Progress) -> tuple[bytes, int | None]:
    """The file, and its number of pages. Each writer is imported here, so that only workers load it."""
    if format == "pdf":
        from reports.pdf.document import write_pdf

        return write_pdf(edition, progress)
    if format in CHART_FORMATS:
        from reports.charts import draw_pareto

        ranking, header = edition.ranking, edition.header
        chart = ranking.chart(edition.scale.risk_title) | {
            "title": f"{ranking.title}: {header['title']}",
            "subtitle": " · ".join(filter(None, [ranking.finding, edition.revision_label, header["number"]])),
        }
        return draw_pareto(chart, FORMATS[format].extension), None

    from reports.export.csv import write_csv
    from reports.export.xlsx import write_xlsx

    file = BytesIO()
    if format == "xlsx":
        write_xlsx(edition.snapshot, file, layout=edition.options["layout"], stage=edition.stage)
    else:
        write_csv(edition.snapshot, file)
    return file.getvalue(), None


def _filename(edition: Edition, format: str) -> str:
    def slug(text: str) -> str:
        return slugify(text, allow_unicode=True)[:40].strip("-")

    words = [
        slug(edition.header["number"]),
        slug(edition.header["title"]) or "fmea",
        "pareto" if format in CHART_FORMATS else "",
        "summary" if edition.options.get("contents") == "summary" else "",
        f"rev-{slug(edition.release.name)}" if edition.release else f"draft-{edition.snapshot.seq}",
    ]
    return f"{'-'.join(filter(None, words))}.{FORMATS[format].extension}"


def _forget_old_charts(worksheet: Worksheet) -> None:
    charts = Report.objects.filter(worksheet=worksheet, format__in=CHART_FORMATS).order_by("-pk")
    for chart in list(charts[CHARTS_KEPT:]):
        chart.delete()
        default_storage.delete(chart.file)
