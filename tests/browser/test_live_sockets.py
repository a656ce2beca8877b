from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.utils import timezone
from playwright.sync_api import expect
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from fmea_site.accounts.models import Membership
from tests.support.panels import Panels, send
from tests.support.remote import hear


def open_socket(server, person, worksheet, origin):
    cookie = f"sessionid={person.browser.cookies['sessionid'].value}"
    url = f"ws://127.0.0.1:{server.port}/ws/worksheets/{worksheet.pk}/"
    return connect(url, origin=origin, additional_headers={"Cookie": cookie}, proxy=None)


def test_a_removed_member_stops_receiving_at_once(server, visit, manager, editor, colleague, compressor):
    removed, staying = (Panels.on_row(visit, person, compressor) for person in (colleague, editor))
    expect(staying.button("Go to Second editor")).to_be_visible()
    membership = Membership.objects.get(user=colleague.user)

    # This socket never pings, so nothing but the removal itself can close it.
    with open_socket(server, colleague, compressor.worksheet, server.url) as socket:
        assert '"seq"' in socket.recv(20)
        send(server, manager, "DELETE", f"projects/{membership.project_id}/members/{membership.pk}/")
        with pytest.raises(ConnectionClosed, match="4403"):
            list(iter(lambda: socket.recv(20), None))
    staying.enter("Cause", "Not for former members")
    staying.expect_saved()

    expect(removed.save_state).to_have_text("No access")
    expect(removed.page.get_by_text("You no longer have access")).to_be_visible()
    expect(removed.field("Cause")).not_to_be_editable()
    expect(removed.field("Cause")).to_have_value("")
    expect(staying.button("Go to Second editor")).to_be_hidden()


def test_a_change_never_reaches_a_socket_that_missed_its_removal(server, editor, colleague, compressor):
    with open_socket(server, colleague, compressor.worksheet, server.url) as socket:
        assert '"seq"' in socket.recv(20)
        Membership.objects.filter(user=colleague.user).delete()
        send(server, editor, "PATCH", f"causes/{compressor.cause}/", {"text": "Not for former members"})

        with pytest.raises(ConnectionClosed, match="4403"):
            socket.recv(20)


def test_a_socket_ends_with_its_session(server, editor, worksheet):
    with open_socket(server, editor, worksheet, server.url) as socket:
        hear(socket, "seq")
        Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1))
        socket.send('{"kind": "ping"}')

        with pytest.raises(ConnectionClosed, match="4403"):
            hear(socket, "seq")


def hear_of(socket, name, **wanted):
    while True:
        for visitor in hear(socket, "presence")["visitors"]:
            if visitor["user"]["name"] == name and wanted.items() <= visitor.items():
                return


def test_the_others_hear_of_a_socket_that_ends_while_it_is_spoken_to(server, editor, colleague, worksheet):
    with open_socket(server, editor, worksheet, server.url) as staying:
        with open_socket(server, colleague, worksheet, server.url) as leaving:
            hear_of(leaving, "Editor", left=False)
            leaving.send('{"kind": "cell", "cell": "here"}')
            hear_of(staying, "Second editor", cell="here")
            for _ in range(10):
                leaving.send('{"kind": "ping"}')

        hear_of(staying, "Second editor", left=True)


def test_a_socket_from_another_origin_is_refused(server, editor, worksheet):
    for origin in ("https://elsewhere.example", f"http://127.0.0.1:{server.port + 1}", "null", None):
        with pytest.raises(InvalidStatus, match="403"), open_socket(server, editor, worksheet, origin):
            pass

    with open_socket(server, editor, worksheet, server.url) as socket:
        assert '"role":"editor"' in socket.recv(20)
