import re
from email import message_from_bytes, policy

import httpx
import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.support.remote import Remote
from tests.support.services import Server, free_port, wait_for


class Inbox(list):
    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.append((envelope.rcpt_tos, message_from_bytes(envelope.content, policy=policy.default)))
        return "250 OK"


def check_login(server, session, envelope, mechanism, login):
    return AuthResult(success=tuple(login) == (b"fmea@example.com", b"p@ss/word"), handled=False)


@pytest.fixture
def smtp():
    options = {"authenticator": check_login, "auth_required": True, "auth_require_tls": False}
    controller = Controller(Inbox(), hostname="127.0.0.1", port=free_port(), **options)
    controller.start()
    yield controller
    controller.stop()


@pytest.mark.once
@pytest.mark.filterwarnings("ignore:Requiring AUTH", "ignore:Session.login_data")
def test_an_invitation_arrives_by_smtp_with_a_link_that_opens(shared_env, smtp, manager, project):
    manager.api.patch(f"projects/{project.pk}/", {"name": "Lüfter <A&B>"})
    address = f"smtp://fmea%40example.com:p%40ss%2Fword@127.0.0.1:{smtp.port}"
    with Server(shared_env | {"EMAIL_URL": address}) as server, Remote(server.url, manager.token) as api:
        api.json("POST", f"projects/{project.pk}/members/", {"email": "new@example.com", "role": "editor"})
        wait_for(lambda: smtp.handler, what="the mail")

        [(recipients, mail)] = smtp.handler
        assert (recipients, mail.get_content_type()) == (["new@example.com"], "text/plain")
        assert "Lüfter <A&B>" in mail["Subject"]
        path = httpx.URL(re.search(r"http\S+", mail.get_content())[0]).path
        assert "Lüfter &lt;A&amp;B&gt;" in httpx.get(server.url + path, trust_env=False).text
