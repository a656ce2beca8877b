from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.panels import send
from tests.support.plans import FELT_PEN, add_failures, add_valve_and_relay, read

PASTE = """(text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const paste = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
  document.activeElement.dispatchEvent(paste);
}"""


def row(page, name):
    return (
        page.locator("#plan > .plan-frame").get_by_role("row").filter(has=page.get_by_role("link", name=name))
    )


def type_across(page, *texts):
    for index, text in enumerate(texts):
        if index:
            page.keyboard.press("Tab")
        page.keyboard.type(text)


def expect_saved(page):
    expect(page.locator("#plan-state")).to_have_text("Saved")


def test_an_engineer_overrules_a_strategy_with_a_reason_and_moves_a_threshold(visit, editor, worksheet):
    add_failures(editor, worksheet, FELT_PEN, kind="machinery")
    page = visit(editor, f"/worksheets/{worksheet.pk}/maintenance/")

    row(page, "Cap").get_by_label("Overruled to").select_option("Periodic")
    expect(row(page, "Cap").get_by_role("alert")).to_contain_text("Say why")
    assert serious_violations(page) == []
    row(page, "Cap").get_by_label("Reason").click()
    type_across(page, "Customers complain", "Check the clip\nLook for cracks\n")
    page.get_by_label("Condition-based from").fill("30")
    page.keyboard.press("Enter")

    expect(page.get_by_text("Condition-based from RPN 300")).to_be_visible()
    expect_saved(page)
    assert [
        (entry["strategy"], entry["task"]) for entry in read(editor, worksheet, "maintenance/")["entries"]
    ] == [
        ("periodic", ""),
        ("run_to_failure", ""),
        ("periodic", "Check the clip"),
        ("run_to_failure", "Look for cracks"),
    ]


def test_rates_are_pasted_corrected_and_undone_and_the_matrix_leads_to_its_modes(visit, editor, worksheet):
    add_valve_and_relay(editor, worksheet, rated=False)
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"has_criticality": False})
    page = visit(editor, f"/worksheets/{worksheet.pk}/header/")
    page.get_by_label("criticality analysis").check()
    page.get_by_role("button", name="Save header").click()
    page.get_by_role("link", name="Plans").click()
    page.get_by_role("link", name="Criticality").click()
    page.wait_for_url("**/criticality/")

    row(page, "Valve").get_by_label("Failure rate").click()
    page.evaluate(PASTE, "0.000617\tper hour\t5.28\t\t\tII\t35\t0.75\n6820\tFIT\t4.2\tStray\t\tI\t0.428\t1\n")
    expect(page.locator("#plan-notice")).to_contain_text("Not pasted: 1 of the values")
    expect(row(page, "Valve").get_by_role("alert")).to_contain_text("from 0 to 1")
    row(page, "Valve").get_by_label("Mode ratio").fill("0.35")
    page.keyboard.press("Enter")
    expect(row(page, "Valve")).to_contain_text("0.000855162")
    expect(row(page, "Relay")).to_contain_text("1.2259632e-5")

    page.keyboard.type("1\n")
    expect(row(page, "Relay")).to_contain_text("2.8644e-5")
    page.keyboard.press("Control+z")
    expect(row(page, "Relay").get_by_label("Mode ratio")).to_have_value("0.428")
    assert serious_violations(page) == []

    page.get_by_title("Welds shut").click()
    expect(page.get_by_label("Mode ratio")).to_have_value("0.428")


def test_edits_to_a_control_plan_survive_a_colleague_an_outage_and_a_reload(
    visit, server, editor, colleague, compressor
):
    worksheet = compressor.worksheet
    editor.api.patch(f"worksheets/{worksheet.pk}/", {"kind": "process"})
    page = visit(editor, f"/worksheets/{worksheet.pk}/control-plan/")

    page.get_by_label("Specification").press_sequentially("100 psig")
    theirs = {"control": compressor.control, "specification": "7 bar", "frequency": "Hourly"}
    send(server, colleague, "POST", "plans/", theirs)
    expect(page.get_by_label("Frequency")).to_have_value("Hourly")
    type_across(page, " ± 2", "")
    expect(page.get_by_role("alert")).to_contain_text("Someone else made this “7 bar”.")
    page.get_by_role("button", name="Keep mine").click()
    expect_saved(page)

    page.route("**/batch/", lambda route: route.abort())
    page.get_by_label("Sample size").fill("5")
    page.get_by_label("Control method").fill("Flow test")
    expect(page.locator("#plan-state")).to_contain_text("Offline")
    page.reload()
    expect(page.get_by_label("Control method")).to_have_value("Flow test")
    page.unroute("**/batch/")
    expect_saved(page)

    (entry,) = read(editor, worksheet, "control-plan/")["entries"]
    assert [entry[name] for name in ("specification", "frequency", "sample_size", "control")] == [
        *("100 psig ± 2", "Hourly", "5", "Flow test")
    ]

    editor.api.patch(f"worksheets/{worksheet.pk}/", {"kind": "design"})
    page.goto(f"/worksheets/{worksheet.pk}/verification-plan/")
    page.get_by_label("Date").fill("1 Mar 2027")
    type_across(page, "", "p")
    expect_saved(page)
    (entry,) = read(editor, worksheet, "verification-plan/")["entries"]
    assert (entry["control"], entry["date"], entry["outcome"]) == ("Flow test", "2027-03-01", "passed")
