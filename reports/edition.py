"""One version of a worksheet, with all else that a report of it states."""

from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from django.utils import timezone

from fmea_site.dates import moment_text
from reports.analysis.figures import Totals, totals_of
from reports.analysis.ranking import DEFAULT_STAGE, Ranking, rank
from reports.lines import Line, lines_of
from reports.models import Organisation
from reports.options import Options
from scales.risk import Scale
from worksheets.checks.outcome import Outcome, run_checks
from worksheets.models.signatures import Revision
from worksheets.rating.results import Results, results_up_to
from worksheets.snapshots import Snapshot
from worksheets.tree import Record


@dataclass
class Edition:
    snapshot: Snapshot
    options: Options = field(default_factory=dict)
    organisation: Organisation = field(default_factory=Organisation)

    @property
    def header(self) -> Record:
        return self.snapshot.tree.header

    @property
    def scale(self) -> Scale:
        return self.snapshot.tree.scale

    @property
    def paper(self) -> str:
        return str(self.options["paper"])

    @property
    def stage(self) -> str:
        """Of the Pareto. A job that was queued before an upgrade names none."""
        return str(self.options.get("stage", DEFAULT_STAGE))

    @cached_property
    def revisions(self) -> list[Revision]:
        return list(self.snapshot.revisions())

    @property
    def release(self) -> Revision | None:
        """The revision that this version is. None makes it a draft."""
        return self.snapshot.release

    @property
    def as_of(self) -> date:
        """The day against which actions are overdue: a release reads the same whenever it is printed."""
        return timezone.localdate(self.release.signature.signed_at if self.release else None)

    @property
    def revision_label(self) -> str:
        if self.release:
            return f"Revision {self.release.name}"
        last = self.revisions[-1].name if self.revisions else ""
        if self.snapshot.claims_revision:
            return f"Draft {self.header['revision']}, not released" + (last and f", after revision {last}")
        return f"Draft after revision {last}" if last else "Draft, no revision yet"

    @property
    def version_label(self) -> str:
        if self.release:
            return f"Released {moment_text(self.release.signature.signed_at)}"
        return f"As of change {self.snapshot.seq}, {moment_text(self.snapshot.worksheet.changed_at)}"

    @cached_property
    def totals(self) -> Totals:
        return totals_of(self.snapshot.rows, self.scale)

    @cached_property
    def ranking(self) -> Ranking:
        return rank(self.snapshot.rows, self.options["by"], self.options["cutoff"], self.stage)

    @cached_property
    def lines(self) -> list[Line]:
        return lines_of(self.snapshot)

    @cached_property
    def checks(self) -> Outcome:
        return run_checks(self.snapshot.tree, self.snapshot.rows, self.as_of)

    @cached_property
    def rating_rounds(self) -> list[Results]:
        return results_up_to(self.snapshot.worksheet, self.snapshot.seq)
