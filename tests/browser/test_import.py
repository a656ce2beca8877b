from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.imports import PEN, PEN_RPNS, as_csv, as_xlsx
from tests.support.worksheets import rows_of
from worksheets.models import Worksheet

ODD = [
    [*PEN[0][:5], "Zzz", *PEN[0][6:]],
    *PEN[1:],
    ["Clip", "Hold the pen", "Bends", "Lost", 4, "<b>Soft", "often", 4],
]
DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def test_an_editor_drops_a_workbook_corrects_it_and_imports_two_sheets(visit, editor, project):
    page = visit(editor, f"/projects/{project.pk}/import/")
    page.evaluate(DROP, ["pens.xlsx", list(as_xlsx(Odd=ODD, Pen=PEN))])
    page.get_by_role("button", name="Odd").click()
    expect(page.get_by_role("group", name="List of warnings")).to_contain_text("G5")
    page.get_by_label("Zzz").select_option("cause")
    expect(page.get_by_role("group", name="Table of rows")).to_contain_text("<b>Soft")
    page.get_by_label("Title", exact=True).fill("Odd pen")
    page.get_by_label("Import Odd").check()
    page.get_by_label("Import Pen").check()
    assert serious_violations(page) == []
    assert not Worksheet.objects.exists()

    page.get_by_role("button", name="Import 2 sheets").click()
    expect(page.get_by_role("heading", name="4 rows imported")).to_be_visible()
    expect(page.get_by_role("row", name="G5")).to_contain_text("often")
    assert serious_violations(page) == []
    rows = rows_of(editor, Worksheet.objects.get(title="Odd pen"))
    assert [(row.cause["text"], row.risk.rpn) for row in rows][:2] == [
        ("Dried ink", 432),
        ("Ball too large", 64),
    ]
    assert Worksheet.objects.count() == 2


def test_a_refused_file_names_the_cause_and_a_clean_one_opens_in_the_editor(visit, editor, project):
    def choose(name, content):
        page.locator("#file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})

    page = visit(editor, f"/projects/{project.pk}/import/")
    choose("cut.xlsx", as_xlsx(Pen=PEN)[:2000])
    expect(page.get_by_role("alert")).to_contain_text("cut short")
    choose("odd.csv", as_csv([["Aaa", "Bbb"], ["Snaps", 4]]))
    expect(page.get_by_role("alert")).to_contain_text("does not look like an FMEA")
    page.get_by_label("Aaa").select_option("failure_mode")
    expect(page.get_by_role("group", name="Table of rows")).to_contain_text("Snaps")
    choose("pen.csv", as_csv(PEN))
    expect(page.get_by_role("group", name="Table of rows")).to_contain_text("432")
    page.get_by_role("button", name="Import", exact=True).click()
    page.wait_for_url("**/worksheets/*/")
    assert [row.risk.rpn for row in rows_of(editor, Worksheet.objects.get())] == PEN_RPNS
