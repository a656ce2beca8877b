"""What a reader finds in the PDF."""

import re
from io import BytesIO
from itertools import combinations

import pytest
from PIL import Image
from pypdf import PdfReader

from reports.organisation import rename, set_logo
from reports.pdf.paper import BOTTOM_MARGIN, SIDE_MARGIN
from tests.support.actions import complete, sign
from tests.support.reports import pages_of, release, report, section_pages, section_text, text_of, words_of
from tests.support.worksheets import add_large
from worksheets.models import Worksheet
from worksheets.models.signatures import Signature
from worksheets.services.edit import editing

pytestmark = [pytest.mark.once, pytest.mark.usefixtures("committed")]

SCRIPTS = ["Défaut größer", "Διαρροή", "Утечка", "密封泄漏", "밀봉누출"]


def assert_nothing_runs_off_the_page(pdf):
    for number, (width, height, words) in enumerate(words_of(pdf), 1):
        for text, left, top, right, bottom in words:
            in_foot = top > height - BOTTOM_MARGIN + 8
            assert left >= SIDE_MARGIN - 1, (number, text)
            assert right <= width - SIDE_MARGIN + 1, (number, text)
            assert bottom <= (height - 12 if in_foot else height - BOTTOM_MARGIN + 1), (number, text)


def test_the_compressors_report_has_its_figures_its_signature_and_its_frame(editor, manager, compressor):
    worksheet, logo = compressor.worksheet, BytesIO()
    Image.new("RGB", (200, 50), "navy").save(logo, "PNG")
    manager.user.is_admin = True
    manager.user.save()
    rename(actor=manager.actor, name="Example Works")
    set_logo(actor=manager.actor, upload=BytesIO(logo.getvalue()))
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"number": "D-042", "core_team": "Design, Maintenance"})
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    signature = Signature.objects.get()

    pdf = report(editor, worksheet, paper="letter")

    pages, reader = pages_of(pdf), PdfReader(BytesIO(pdf))
    assert "Core team Design, Maintenance" in pages[0]
    assert len(section_pages(pdf, "Summary")) == 1
    assert "Total RPN 492 492 360" in section_text(pdf, "Summary")
    pareto = section_text(pdf, "Pareto")
    assert "4 of 7 failure modes make up 86.2% of the total." in pareto
    assert "1 168 34.1% 2 112 56.9% 3 80 73.2% 4 64 86.2% 5 30 92.3% 6 28 98.0% 7 10 100.0%" in pareto
    actions, signed_at = section_text(pdf, "Actions and signatures"), signature.signed_at
    assert f"Manager {signed_at.day} {signed_at:%b %Y, %H:%M} UTC {signature.meaning}" in actions
    assert "Original 4 × 6 × 7 = 168 Result 4 × 3 × 3 = 36" in actions
    assert "Design and process, version 1" in section_text(pdf, "Scales")
    for number, page in enumerate(pages, 1):
        for words in (f"Page {number} of {len(pages)}", "FMEA D-042", "Example Works", "DRAFT"):
            assert words in page
    assert [image.image.size for image in reader.pages[0].images] == [(200, 50)]
    assert {(page.mediabox.width, page.mediabox.height) for page in reader.pages} == {(792, 612)}
    assert_nothing_runs_off_the_page(pdf)


@pytest.mark.parametrize(("paper", "layout"), [("a4", "classic"), ("a3", "aiag-vda")])
def test_every_row_of_many_pages_is_there_under_its_titles_and_parents(editor, worksheet, paper, layout):
    with editing(add_large(editor, worksheet, 105).pk, actor=editor.actor) as edit:
        edit.tree.load_all()
        for type_ in ("item", "failure_mode", "cause"):
            field = "name" if type_ == "item" else "text"
            for number, record in enumerate(list(edit.tree.records[type_].values())):
                edit.update(type_, record["id"], {field: f"{record[field]} {type_[0].upper()}{number:03}"})
        parents = {
            cause["text"][-4:]: [
                (record.get("name") or record["text"])[-4:]
                for type_, record in edit.tree.ancestors("cause", cause)
                if type_ != "function"
            ]
            for cause in edit.tree.records["cause"].values()
        }

    pdf = report(editor, worksheet, paper=paper, layout=layout)

    pages = section_pages(pdf, "Worksheet")
    assert len(pages) > 3
    assert sorted(re.findall(r"C\d{3}", " ".join(pages))) == [f"C{number:03}" for number in range(105)]
    for page in pages:
        assert "Failure mode" in page
        assert all(parent in page for cause in re.findall(r"C\d{3}", page) for parent in parents[cause])
    assert "'/Title': 'Subsystem 1 I" in str(PdfReader(BytesIO(pdf)).outline)
    assert_nothing_runs_off_the_page(pdf)


def test_long_texts_five_scripts_and_inherited_effects_print_in_full(editor, compressor):
    def words(letter, count):
        return [f"{letter}{number:04}" for number in range(count)]

    with editing(compressor.worksheet.pk, actor=editor.actor) as edit:
        edit.update("cause", compressor.cause, {"text": " ".join(words("c", 500))})
        edit.update("function", compressor.function, {"text": " ".join(words("f", 250))})
        edit.update("worksheet", compressor.worksheet.pk, {"scope": " ".join(words("s", 900))})
        valve = edit.create("item", {"name": "Valve", "parent": compressor.item})
        function = edit.create("function", {"item": valve["id"]})
        for text in SCRIPTS:
            mode = edit.create("failure_mode", {"function": function["id"], "text": text})
        edit.create("failure_link", {"cause": compressor.cause, "failure_mode": mode["id"]})
        edit.create(
            "cause", {"failure_mode": mode["id"], "occurrence": 9, "detection": 9, "remarks": "Z" * 400}
        )

    pdf = report(editor, compressor.worksheet)

    form = section_text(pdf, "Worksheet")
    assert re.findall(r"c\d{4}", form) == words("c", 500)
    assert sorted(set(re.findall(r"f\d{4}", form))) == words("f", 250)
    assert form.count("Z") == 400
    assert re.findall(r"s\d{4}", section_text(pdf, "Header and team")) == words("s", 900)
    assert [text for text in SCRIPTS if text not in form] == []
    assert "Degraded performance (inherited from Compressor) 4 9 9 324" in form
    assert SCRIPTS[-1] in section_text(pdf, "Pareto")
    assert_nothing_runs_off_the_page(pdf)


def test_a_revision_prints_as_it_was_released_and_later_work_as_a_draft(editor, manager, compressor):
    worksheet = compressor.worksheet
    complete(editor, compressor.action)
    sign(manager, compressor.action)
    revision = release(manager, worksheet, "A", "First issue to the customer")
    manager.api.post(f"actions/{compressor.action}/reopen/", {"reason": "Sensor removed"})
    editor.api.patch(f"failure-modes/{compressor.failure_mode}/", {"text": "Delivers too little"})

    released, draft = report(editor, worksheet, revision=revision["id"]), report(editor, worksheet)

    assert all("Revision A" in page and "DRAFT" not in page for page in pages_of(released))
    assert all("Draft after revision A" in page and "DRAFT" in page for page in pages_of(draft))
    assert "Revision approved and released by Manager" in pages_of(released)[0]
    assert "A First issue to the customer Manager" in section_text(released, "Revision history")
    for later in ("Delivers too little", "VOID: Manager"):
        assert (later in text_of(released), later in text_of(draft)) == (False, True)


def test_the_management_summary_is_three_pages_even_with_nothing_rated(viewer, worksheet):
    pages = pages_of(report(viewer, worksheet, contents="summary"))

    assert len(pages) == 3
    assert "No row is fully rated yet." in pages[1]


def test_short_tables_share_a_page_and_none_prints_over_another(committed, editor, project):
    made = editor.api.create(f"projects/{project.pk}/examples/", example="compressed-air")
    pdf = report(editor, Worksheet.objects.get(pk=made["worksheet"]))

    [page] = [text for text in pages_of(pdf) if "What was studied" in text]
    assert "Would its failure bring an intolerable loss?" in page
    for _, _, words in words_of(pdf):
        for (text, left, top, right, bottom), (other, *box) in combinations(words, 2):
            x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
            assert not (left < x < right and top < y < bottom), (text, other)
