"""The first page: the header, the team, the approval and the contents."""

from collections.abc import Sequence

from fmea_site.dates import date_text, moment_text
from reports.edition import Edition
from reports.pdf.parts import Part, Section
from worksheets.header import HEADER_LABELS

PASSAGES = ("core_team", "scope", "notes")


def cover(edition: Edition, following: Sequence[Section]) -> Section:
    header, release = edition.snapshot.printed_header, edition.release
    facts = [
        (label, date_text(header[name]) if name.endswith("_date") else header[name])
        for name, label in HEADER_LABELS.items()
        if name not in PASSAGES
    ]
    context = {
        "title": header["title"],
        "kind": header["kind"],
        "facts": facts,
        "passages": [(HEADER_LABELS[name], header[name]) for name in PASSAGES if header[name].strip()],
        "revision": edition.revision_label,
        "approval": release
        and {
            "meaning": release.signature.meaning,
            "name": release.signature.signer_name,
            "at": moment_text(release.signature.signed_at),
            "hash": release.hash,
        },
        "contents": [section.title for section in following],
    }
    return Section("Header and team", [Part("cover.html", edition.paper, context)])
