import pytest
from allauth.mfa.totp.internal.auth import TOTP
from django.contrib.auth import get_user
from django.core.management import call_command

from fmea_site.accounts.models import User
from fmea_site.accounts.passwords import reset_link
from tests.support.cast import PASSWORD
from tests.support.totp import code_for

KEY = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP"
NEW_PASSWORD = "another few words"


@pytest.fixture
def guarded(editor):
    TOTP.activate(editor.user, KEY)
    return editor


def gets_in(client, person, code=None):
    client.logout()
    client.post("/accounts/login/", {"login": person.email, "password": PASSWORD})
    if code:
        client.post("/accounts/2fa/authenticate/", {"code": code})
    return get_user(client).is_authenticated


def test_signing_in_takes_a_code_and_each_code_works_once(client, guarded):
    code = code_for(KEY)

    assert [gets_in(client, guarded, given) for given in (None, "abcdef", code, code)] == [
        False,
        False,
        True,
        False,
    ]


@pytest.mark.parametrize("confirmed", [True, False])
def test_a_reset_link_passes_the_second_step_only_to_reclaim_an_unconfirmed_account(
    client, guarded, confirmed
):
    User.objects.update(email_confirmed=confirmed)
    form = client.get(reset_link(guarded.user))["Location"]

    client.post(form, {"new_password": NEW_PASSWORD, "repeated": NEW_PASSWORD})

    assert get_user(client).is_authenticated is not confirmed


def test_whoever_runs_the_server_can_turn_it_off(client, guarded):
    call_command("resettotp", guarded.email)

    assert gets_in(client, guarded)
