import pytest
from playwright.sync_api import expect

from tests.support.accessibility import serious_violations
from tests.support.actions import complete
from tests.support.cast import PASSWORD
from tests.support.provider import running_provider
from tests.support.services import Server
from tests.support.totp import code_for
from worksheets.audit.verification import verify_all
from worksheets.models.signatures import Signature


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).click()


def sign_in_with_password(page, person):
    page.goto("/account/")
    page.locator("[name=login]").fill(person.email)
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_manager_switches_to_single_sign_on_and_signs_with_fresh_logins(
    shared_env, new_page, manager, editor, compressor
):
    def log_in_at_the_provider(**answer):
        page.wait_for_url(f"{provider.url}/**")
        page.goto(provider.answer(page.url, **answer or {"sub": "manager"}))

    complete(editor, compressor.action)
    env = shared_env | {"DJANGO_ALLOW_ASYNC_UNSAFE": ""}
    with running_provider() as provider, Server(env | provider.env) as server:
        provider.register("manager", manager.email)
        page = new_page(server.url)
        # The mock's login page is filled in over HTTP, and nothing that it refers to is fetched.
        page.route(lambda address: not address.startswith("http://127.0.0.1:"), lambda route: route.abort())
        sign_in_with_password(page, manager)
        page.get_by_label("Confirm with your password").fill(PASSWORD)
        press(page, "Switch to Company login")
        log_in_at_the_provider()
        expect(page.get_by_text("From now on you sign in with Company login.")).to_be_visible()

        page.context.clear_cookies()
        page.goto(f"/actions/{compressor.action}/")
        assert serious_violations(page) == []
        press(page, "Continue with Company login")
        log_in_at_the_provider()
        page.get_by_label("Comment (optional)").fill("Seen on site")
        page.get_by_role("button", name="Sign off").click()
        log_in_at_the_provider(action="deny")
        expect(page.get_by_role("alert")).to_contain_text("was cancelled")
        assert not Signature.objects.exists()
        press(page, "Log in and sign")
        log_in_at_the_provider()
        expect(page.get_by_text("Signed off. The action is closed.")).to_be_visible()

        page.goto(f"/worksheets/{compressor.worksheet.pk}/revisions/release/")
        page.get_by_label("Revision name").fill("A")
        page.get_by_label("Summary").fill("First\nissue")
        press(page, "Sign and release")
        log_in_at_the_provider()
        expect(page.get_by_text("Revision A is released.")).to_be_visible()

    assert Signature.objects.get(subject_type="action").comment == "Seen on site"
    assert [verified.signatures for verified in verify_all()] == [2]


def test_someone_turns_on_two_step_sign_in_and_gets_in_with_a_recovery_code(visit, editor):
    page = visit(editor, "/account/", color_scheme="dark")
    press(page, "Turn on")
    page.locator("[name=password]").fill(PASSWORD)
    press(page, "Confirm")
    page.get_by_label("Authenticator code").fill(code_for(page.locator("#key").inner_text()))
    assert serious_violations(page) == []
    press(page, "Turn on")
    recovery_code = page.locator(".recovery-codes code").first.inner_text()

    page.context.clear_cookies()
    sign_in_with_password(page, editor)
    page.get_by_label("Code").fill(recovery_code)
    page.keyboard.press("Enter")

    expect(page.get_by_role("heading", name="Two-step sign-in On")).to_be_visible()
