import re
import time
from urllib.parse import parse_qs, urlsplit

import pytest
from django.contrib.auth import get_user
from django.test import Client

from fmea_site import environment
from fmea_site.accounts.invitations import add_member
from fmea_site.accounts.models import User
from fmea_site.accounts.users import create_user
from fmea_site.errors import Invalid
from fmea_site.jobs.models import Job
from tests.support.actions import complete, try_to_sign
from tests.support.cast import PASSWORD
from tests.support.provider import running_provider
from tests.support.services import free_port

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.fixture(scope="module")
def _provider():
    with running_provider() as provider:
        yield provider


@pytest.fixture
def configure(_provider, monkeypatch, settings):
    def with_variables(**env):
        for name, value in (_provider.env | env).items():
            monkeypatch.setenv(name, value)
        for name, value in environment.single_sign_on().items():
            setattr(settings, name, value)

    return with_variables


@pytest.fixture
def provider(_provider, configure, db):
    configure()
    return _provider


def round_trip(provider, browser, errand, subject, **form):
    sent = browser.post(f"/accounts/sso/{errand}", form)
    return browser.get(provider.answer(sent["Location"], sub=subject), follow=True)


def sign_in(provider, subject):
    """Who is then signed in, and the page that they see."""
    browser = Client()
    page = round_trip(provider, browser, "sign-in/", subject)
    return getattr(get_user(browser), "email", None), page.text


@pytest.fixture
def switched(provider, manager):
    provider.register("manager", manager.email)
    round_trip(provider, manager.browser, "switch/", "manager", password=PASSWORD)
    return manager


def signing_code(provider, person, subject):
    found = re.search(
        r'id="code" value="([^"]+)"', round_trip(provider, person.browser, "sign/", subject).text
    )
    return found and found[1]


def test_an_invited_person_gets_an_account_and_their_role(provider, manager, project):
    provider.register("newcomer", "Newcomer@Example.com")
    assert sign_in(provider, "newcomer")[0] is None

    add_member(project.pk, actor=manager.actor, email="newcomer@example.com", role="editor")

    assert sign_in(provider, "newcomer")[0] == "newcomer@example.com"
    assert project.memberships.get(user__name="Newcomer").role == "editor"


@pytest.mark.parametrize(
    ("email", "verified", "admitted"),
    [
        ("staff@example.org", True, True),
        ("staff@example.org", None, True),
        ("staff@example.org", False, False),
        ("staff@notexample.org", True, False),
        ("\N{KELVIN SIGN}im@example.org", True, False),
        (None, True, False),
    ],
)
def test_the_company_domains_need_no_invitation(provider, configure, manager, email, verified, admitted):
    configure(FMEA_OIDC_DOMAINS="example.org")
    provider.register("staff", email, email_verified=verified)

    assert sign_in(provider, "staff")[0] == (email if admitted else None)
    assert User.objects.count() == 1 + admitted


def test_an_address_opens_no_account_that_has_been_used(provider, configure, switched, editor):
    configure(FMEA_OIDC_DOMAINS="example.com")
    for email, advice in ((editor.email, "Sign in with its password"), (switched.email, "another sign-in")):
        provider.register("namesake", email)

        who, page = sign_in(provider, "namesake")

        assert who is None
        assert advice in page


def test_an_account_made_at_the_command_line_is_claimed_by_its_confirmed_address(provider):
    create_user(email="admin@example.com", name="Administrator", password=None, is_admin=True)
    provider.register("admin", "admin@example.com", email_verified=None)
    assert sign_in(provider, "admin")[0] is None

    provider.register("admin", "admin@example.com")
    assert sign_in(provider, "admin")[0] == "admin@example.com"


def test_switching_takes_the_password_and_the_same_address(provider, manager):
    provider.register("other", "other@example.com")

    assert manager.browser.post("/accounts/sso/switch/", {"password": "a guess"})["Location"] == "/account/"
    assert (
        "an address other than"
        in round_trip(provider, manager.browser, "switch/", "other", password=PASSWORD).text
    )
    assert sign_in(provider, "other")[0] is None
    assert User.objects.get().check_password(PASSWORD)


def test_after_switching_the_provider_alone_decides(provider, switched, client, settings):
    settings.MAIL_ENABLED = True
    client.post("/accounts/login/", {"login": switched.email, "password": PASSWORD})
    client.post("/accounts/password/reset/", {"email": switched.email})
    provider.register("manager", "renamed@example.com")

    assert get_user(switched.browser).is_authenticated
    assert not get_user(client).is_authenticated
    assert not Job.objects.exists()
    assert sign_in(provider, "manager")[0] == switched.email
    User.objects.update(is_active=False)
    assert sign_in(provider, "manager")[0] is None


def test_the_same_subject_at_another_issuer_is_a_stranger(configure, switched):
    with running_provider() as other:
        configure(**other.env)
        other.register("manager", switched.email)

        assert sign_in(other, "manager")[0] is None


def test_a_login_that_began_in_another_browser_is_refused(provider, switched):
    sent = Client().post("/accounts/sso/sign-in/")
    victim = Client()

    victim.get(provider.answer(sent["Location"], sub="manager"))

    assert "code_challenge" in sent["Location"]
    assert not get_user(victim).is_authenticated


def test_a_fresh_login_signs_once_and_only_for_its_owner(provider, switched, editor, compressor):
    complete(editor, compressor.action)
    asked = parse_qs(urlsplit(switched.browser.post("/accounts/sso/sign/")["Location"]).query)
    code = signing_code(provider, switched, "manager")

    assert (asked["prompt"], asked["max_age"]) == (["login"], ["0"])
    assert try_to_sign(switched, compressor.action).status_code == 400
    assert try_to_sign(switched, compressor.action, password=code).status_code == 200
    release = {"name": "A", "summary": "First", "seq": compressor.worksheet.changes.count(), "password": code}
    again = switched.api.post(f"worksheets/{compressor.worksheet.pk}/revisions/", release)
    assert (again.status_code, again.json()["errors"][0]["field"]) == (400, "password")


def test_an_old_login_or_another_persons_signs_nothing(provider, switched, editor):
    provider.register("editor", editor.email)
    round_trip(provider, editor.browser, "switch/", "editor", password=PASSWORD)
    assert signing_code(provider, switched, "editor") is None
    assert get_user(switched.browser) == switched.user

    for auth_time in (int(time.time()) - 600, "unknown"):
        provider.register("manager", switched.email, auth_time=auth_time)
        assert signing_code(provider, switched, "manager") is None


def test_a_provider_that_is_away_is_explained_and_loses_no_typing(configure, switched):
    configure(FMEA_OIDC_ISSUER=f"http://127.0.0.1:{free_port()}")

    page = switched.browser.post("/accounts/sso/sign/?next=/sign-off/", {"comment": "Typed with care"})

    assert "Company login cannot be reached" in page.text
    assert "Typed with care" in page.text


@pytest.mark.parametrize(
    ("name", "value"), [("FMEA_OIDC_ISSUER", "http://login.example.com"), ("FMEA_OIDC_CLIENT_SECRET", "")]
)
def test_an_unsafe_or_partial_set_up_is_refused(configure, name, value):
    with pytest.raises(Invalid, match=name):
        configure(**{name: value})
