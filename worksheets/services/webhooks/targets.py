"""Where a webhook may point: the public internet, and the networks that the operator allows."""

import re
import socket
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings

from fmea_site.errors import Invalid
from fmea_site.values import clean_text
from worksheets.models.webhooks import MAX_URL_LENGTH

Address = IPv4Address | IPv6Address

_NAT64 = ip_network("64:ff9b::/96")
_PRINTABLE_ASCII = re.compile(r"[!-~]+")
_HOST = re.compile(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?|[0-9a-f:.]*:[0-9a-f:.]*")


def clean_url(value: Any) -> str:
    """Names are not looked up here. What they lead to is checked at each delivery."""
    url = clean_text(value, field="url", limit=MAX_URL_LENGTH, required=True).strip()
    try:
        parts = urlsplit(url)
        sound = (
            parts.scheme in ("http", "https") and parts.port != 0 and _HOST.fullmatch(parts.hostname or "")
        )
    except ValueError:
        sound = False
    if not sound or not _PRINTABLE_ASCII.fullmatch(url):
        raise Invalid("Must look like https://tracker.example.com/hooks/fmea, in ASCII.", field="url")
    if "@" in parts.netloc:
        raise Invalid("Must not hold a user name or password. Check the signature instead.", field="url")
    if address := _evident_address(str(parts.hostname)):
        check_address(address)
    return url


def resolve(host: str, port: int) -> list[str]:
    """The host's addresses, if all are allowed. Connect to these: a second look-up may differ."""
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    addresses = list(dict.fromkeys(str(entry[4][0]) for entry in found))
    for address in addresses:
        check_address(ip_address(address))
    return addresses


def check_address(address: Address) -> None:
    address = _carried(address)
    if not _is_public(address) and all(
        address not in network for network in settings.WEBHOOK_ALLOWED_NETWORKS
    ):
        message = (
            "Leads to a private or local address. "
            "The server's operator can allow its network in FMEA_WEBHOOK_ALLOWED_NETWORKS."
        )
        raise Invalid(message, field="url")


def _is_public(address: Address) -> bool:
    site_local = isinstance(address, IPv6Address) and address.is_site_local
    return address.is_global and not (address.is_multicast or address.is_reserved or site_local)


def _carried(address: Address) -> Address:
    """Some IPv6 addresses are an IPv4 one in disguise."""
    if isinstance(address, IPv4Address):
        return address
    if address in _NAT64:
        return IPv4Address(address.packed[-4:])
    return address.ipv4_mapped or address.sixtofour or address


def _evident_address(host: str) -> Address | None:
    if f".{host.rstrip('.')}".endswith(".localhost"):
        return IPv4Address("127.0.0.1")
    with suppress(OSError):
        return IPv4Address(socket.inet_aton(host))  # which also reads 2130706433 and 0x7f.1
    with suppress(ValueError):
        return IPv6Address(host)
    return None
