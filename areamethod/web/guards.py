"""Which requests are answered, and what the browser may do with the answers."""

from __future__ import annotations

import re
import socket
from ipaddress import ip_address

from flask import Flask, Response, abort, request

EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
"""The hosts that mean every address of this computer, each with its loopback address."""

_LOOPBACK = ("localhost", *EVERY_ADDRESS.values())
_HOST_HEADER = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
        "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, host: str) -> None:
    """`host` is the address that the server listens on."""

    @app.before_request
    def refuse_strangers() -> None:
        named = request.headers.get("Host", "").lower()
        if not _is_own_name(named, host.lower()):
            abort(403, "This server does not answer to that name. Use the address that `areamethod serve` printed.")
        if request.headers.get("Origin", f"http://{named}").lower() != f"http://{named}":
            abort(403, "This server does not answer pages from other sites.")

    @app.after_request
    def confine(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        return response


def _is_own_name(header: str, host: str) -> bool:
    """Another site can point its own name at this computer, so no name is trusted that is not ours."""
    parts = _HOST_HEADER.fullmatch(header)
    if not parts:
        return False
    name = parts[1] or parts[2]
    if name in (*_LOOPBACK, host):
        return True
    if host not in EVERY_ADDRESS:
        return False
    computer = socket.gethostname().lower()
    return name in (computer, f"{computer.partition('.')[0]}.local") or _is_number(name)


def _is_number(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
