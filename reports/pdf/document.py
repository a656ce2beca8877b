"""What each kind of PDF is made of. To add a section, write a function like these and list it here."""

from collections.abc import Callable

from reports.edition import Edition
from reports.organisation import logo_data_url
from reports.pdf import cache
from reports.pdf.joining import join
from reports.pdf.parts import Part, Section
from reports.pdf.sections import actions, analysis, cover, plans, records, review, structure, worksheet

# A function gives None where its section has nothing to say.
SECTIONS: dict[str, list[Callable[[Edition], Section | None]]] = {
    "full": [
        analysis.summary,
        records.structure,
        structure.screening,
        structure.block_diagram,
        analysis.pareto,
        analysis.matrix,
        worksheet.form,
        structure.failure_net,
        plans.criticality,
        actions.actions,
        plans.plan_for_kind,
        structure.attachments,
        review.findings,
        review.blind_rating,
        records.revisions,
        records.scales,
    ],
    "summary": [analysis.summary, analysis.pareto, analysis.matrix],
}


def plan(edition: Edition) -> list[Section]:
    contents = edition.options["contents"]
    sections = [section for write in SECTIONS[contents] if (section := write(edition))]
    return [cover.cover(edition, sections), *sections] if contents == "full" else sections


def write_pdf(edition: Edition, progress: Callable[[float, str], None]) -> tuple[bytes, int]:
    """The file, and its number of pages."""
    sections, frame = plan(edition), _frame(edition)
    rendered = cache.obtain(
        [frame, *(part for section in sections for part in section.parts)],
        lambda ready, count: progress(5 + 90 * ready / count, f"Laying out pages: {ready} of {count} parts"),
    )
    progress(95, "Joining the pages")
    try:
        return join(sections, frame, rendered, title=edition.header["title"], version=edition.version_label)
    finally:
        cache.trim()


def _frame(edition: Edition) -> Part:
    """What is on every page. It is kept out of the other parts, so that a release does not outdate them."""
    context = {
        "organisation": edition.organisation.name,
        "logo": logo_data_url(edition.organisation),
        "title": edition.header["title"],
        "number": edition.header["number"],
        "revision": edition.revision_label,
        "draft": edition.release is None,
    }
    return Part("frame.html", edition.paper, context)
