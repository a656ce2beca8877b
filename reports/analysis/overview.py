"""Where each worksheet of a project stands. Counts only: RPNs do not compare across worksheets."""

from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from fmea_site.accounts.access import Actor, get_project
from reports.analysis.actions import OPEN
from reports.analysis.figures import Totals
from reports.analysis.history import store_totals
from reports.models import VersionTotals
from worksheets.models import Action, Worksheet
from worksheets.selectors import worksheets_of
from worksheets.snapshots import load_snapshot


def active_worksheets(actor: Actor, project_id: UUID | str) -> QuerySet[Worksheet]:
    return worksheets_of(actor).filter(project=get_project(actor, project_id), archived=False)


def overview_of(actor: Actor, worksheets: Sequence[Worksheet]) -> list[dict[str, Any]]:
    """Two queries, and a reading of each worksheet that has changed since it was last totalled."""
    counts = (
        Action.objects.filter(worksheet__in=worksheets)
        .values("worksheet")
        .annotate(
            open_actions=Count("pk", filter=Q(status__in=OPEN)),
            overdue_actions=Count("pk", filter=Q(status__in=OPEN, due__lt=timezone.localdate())),
            unsigned_actions=Count("pk", filter=Q(status="done")),
        )
    )
    actions: dict[UUID, Any] = {counted["worksheet"]: counted for counted in counts}
    current = VersionTotals.objects.filter(worksheet__in=worksheets, seq=F("worksheet__seq"))
    stored = dict(current.values_list("worksheet", "totals"))

    def entry(worksheet: Worksheet) -> dict[str, Any]:
        totals: Totals = stored.get(worksheet.pk) or _total_afresh(actor, worksheet)
        before, after = totals["original"]["priorities"], totals["achieved"]["priorities"]
        expected = totals["expected"]["priorities"]
        return {
            "worksheet": worksheet.pk,
            "title": worksheet.title,
            "number": worksheet.number,
            "rows": totals["rows"],
            "unrated": totals["unrated"],
            "top_severities": totals["original"]["top_severities"],
            "high_priorities": before["H"] if before else None,
            "high_priorities_after_actions": after["H"] if after else None,
            "high_priorities_expected": expected["H"] if expected else None,
            "outdated": totals["outdated"],
            **{
                name: actions.get(worksheet.pk, {}).get(name, 0)
                for name in ("open_actions", "overdue_actions", "unsigned_actions")
            },
        }

    return [entry(worksheet) for worksheet in worksheets]


def _total_afresh(actor: Actor, worksheet: Worksheet) -> Totals:
    snapshot = load_snapshot(actor, worksheet.pk)
    superseded = VersionTotals.objects.filter(worksheet=worksheet, seq__lt=snapshot.seq)
    superseded.exclude(seq__in=worksheet.revisions.values("seq")).delete()
    return store_totals(snapshot)
