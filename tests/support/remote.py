"""A person at a real server, over HTTP and over a socket."""

import json

import httpx
from websockets.sync.client import connect

from fmea_site.values import new_id
from tests.support.services import wait_for


class Remote(httpx.Client):
    def __init__(self, url, token):
        headers = {"Authorization": f"Bearer {token}"}
        super().__init__(base_url=f"{url}/api/v1/", headers=headers, timeout=60, trust_env=False)

    def json(self, method, path, body=None, **options):
        response = self.request(method, path, json=body, **options)
        assert response.is_success, response.text
        return response.json()

    def add_item(self, worksheet_id, name):
        """The name is the operation's id too, so sending it again is a retry."""
        operation = {"op_id": name, "op": "create", "type": "item", "id": new_id(), "fields": {"name": name}}
        return self.post(f"worksheets/{worksheet_id}/batch/", json={"operations": [operation]})

    def finished(self, job):
        def ended():
            now = self.json("GET", f"jobs/{job['id']}/")
            return now if now["status"] in ("done", "failed") else None

        return wait_for(ended, seconds=120, what="the job to end")


def get(url, **headers):
    return httpx.get(url, headers=headers, timeout=60, trust_env=False)


def open_socket(url, session, worksheet_id):
    address = f"{url.replace('http', 'ws', 1)}/ws/worksheets/{worksheet_id}/"
    return connect(address, origin=url, additional_headers={"Cookie": f"sessionid={session}"}, proxy=None)


def session_of(person):
    return person.browser.cookies["sessionid"].value


def hear(socket, kind):
    """The next message of that kind."""
    while (news := json.loads(socket.recv(60)))["kind"] != kind:
        pass
    return news
