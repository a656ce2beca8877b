from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.actions import complete, sign
from tests.support.cast import PASSWORD
from tests.support.worksheets import rows_of

PHONE = {"width": 375, "height": 740}


def test_the_compressors_action_goes_from_168_to_a_signed_36(visit, editor, manager, compressor):
    manager.api.patch(f"actions/{compressor.action}/", {"owner": editor.email})
    engineer = visit(editor, "/")
    expect(engineer.locator(".risk")).to_contain_text("168")
    engineer.get_by_role("link", name="Add a flow sensor").click()
    engineer.get_by_label("What was done").fill("Sensor fitted <script>")
    engineer.get_by_label("Result occurrence").select_option("3")
    engineer.get_by_label("Result detection").select_option("3")
    report = {"name": "test report.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-"}
    engineer.locator("#complete-file").set_input_files(report)
    assert serious_violations(engineer) == []
    engineer.get_by_role("button", name="Complete and ask for sign-off").click()
    expect(engineer.get_by_text("The result is provisional")).to_be_visible()

    signer = visit(manager, "/", viewport=PHONE)
    signer.get_by_role("link", name="Review and sign").click()
    for shown in ("Degraded performance", "Sensor fitted <script>", "test report.pdf", "168", "36"):
        expect(signer.get_by_role("article")).to_contain_text(shown)
    assert signer.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert serious_violations(signer) == []

    editor.api.patch(f"causes/{compressor.cause}/", {"text": "Worn rings"})
    signer.get_by_label("Your password").fill(PASSWORD)
    signer.get_by_role("button", name="Sign off 1 action").click()
    expect(signer.get_by_text("This has changed since you ticked it")).to_be_visible()

    signer.get_by_role("checkbox", name="Approve").check()
    signer.get_by_label("Your password").fill(PASSWORD)
    signer.get_by_role("button", name="Sign off 1 action").click()
    expect(signer.get_by_text("Nothing to sign")).to_be_visible()

    engineer.reload()
    expect(engineer.get_by_role("region", name="Signatures")).to_contain_text("Manager")
    risk = rows_of(editor, compressor.worksheet)[-1].risk
    assert (risk.rpn, risk.revised_rpn, risk.revised_confirmed) == (168, 36, True)


def test_an_outdated_result_is_confirmed_and_adopted_by_keyboard_on_a_phone(
    visit, editor, manager, compressor
):
    complete(editor, compressor.action, result_severity=4, result_occurrence=3, result_detection=3)
    sign(manager, compressor.action)
    mode = editor.api.get(f"causes/{compressor.cause}/").json()["failure_mode"]
    editor.api.create("effects/", failure_mode=mode, text="Injury", severity=10)

    def fits():
        return page.evaluate("document.documentElement.scrollWidth"), serious_violations(page)

    page = visit(manager, "/", viewport=PHONE)
    outdated = page.get_by_role("region", name="Outdated results and decisions")
    expect(outdated).to_contain_text("Severity rose from 4 to 10.")
    assert fits() == (PHONE["width"], [])
    outdated.get_by_role("link").press("Enter")
    page.get_by_label("Change of design or process").focus()
    assert fits() == (PHONE["width"], [])
    for text, key in [("Guard fitted", "Tab"), ("Seen on the line", "Tab"), (PASSWORD, "Enter")]:
        page.keyboard.type(text)
        page.keyboard.press(key)
    expect(page.get_by_text("Confirmed with a new signature.")).to_be_visible()

    page.get_by_role("button", name="Adopt the result").press("Enter")
    expect(page.get_by_text("first rated S 10, O 6, D 7")).to_be_visible()
    assert fits() == (PHONE["width"], [])
