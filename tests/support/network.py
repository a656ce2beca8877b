import socket

import pytest


@pytest.fixture
def network(monkeypatch):
    """A faked resolver. Any other name is unknown, and only the listed addresses can be connected to."""

    class Network:
        names = {}  # each a list of addresses, or a function that gives one
        reachable = set()
        refused = []

    def getaddrinfo(host, port, *arguments, **options):
        found = [host] if host == "127.0.0.1" else Network.names.get(host)
        if found is None:
            raise socket.gaierror(socket.EAI_NONAME, "Name or service not known")
        addresses = found() if callable(found) else found
        return [(socket.AF_INET, socket.SOCK_STREAM, 6, "", (address, port)) for address in addresses]

    def connect(link, address):
        if address not in Network.reachable:
            Network.refused.append(address)
            raise ConnectionRefusedError(111, "Connection refused")
        real_connect(link, address)

    real_connect = socket.socket.connect
    monkeypatch.setattr(socket, "getaddrinfo", getaddrinfo)
    monkeypatch.setattr(socket.socket, "connect", connect)
    return Network
