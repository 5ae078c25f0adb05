"""What every request passes: the checks of host, origin and token, and the headers of answers."""

import hmac
import re
import traceback
from collections.abc import Collection

import structlog
from aiohttp import web
from aiohttp.typedefs import Handler, Middleware

from ixl_adapter.wire.access import is_loopback
from rbc.console.access import Access
from rbc.console.models import Problem, Refusal

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
    "Server": "etcs-rbc",
}
_AUTHORITY = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d{1,5})?", re.ASCII)


async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)


def guard(access: Access, open_paths: Collection[str]) -> Middleware:
    """`open_paths` need no token. Every failure is answered as a `Problem`."""
    hosts = {host.casefold() for host in (*access.hosts, access.address.host)}

    @web.middleware
    async def guarded(request: web.Request, handler: Handler) -> web.StreamResponse:
        try:
            _check_host(request, hosts)
            if request.path not in open_paths:
                _check_origin(request)
                _check_token(request, access.token)
            return await handler(request)
        except Refusal as refusal:
            challenge = {"WWW-Authenticate": "Bearer"} if refusal.status == 401 else {}
            return _problem(refusal.status, str(refusal), challenge)
        except web.HTTPError as error:
            allowed = {"Allow": error.headers["Allow"]} if "Allow" in error.headers else {}
            return _problem(error.status, error.reason.lower(), allowed)
        except (ConnectionError, web.RequestPayloadError):
            return _problem(400, "the request is broken", {})
        except Exception:
            structlog.get_logger().error("internal fault", exception=traceback.format_exc())
            return _problem(500, "an internal fault: the log has the details", {})

    return guarded


def _problem(status: int, text: str, headers: dict[str, str]) -> web.Response:
    body = Problem(error=text).model_dump_json()
    return web.json_response(text=body, status=status, headers=headers)


def _check_host(request: web.Request, hosts: Collection[str]) -> None:
    """Any web site can point a name of its own at this machine. A port may have been forwarded."""
    found = _AUTHORITY.fullmatch(request.headers.get("Host", "").casefold())
    host = (found[1] or found[2]) if found else ""
    called = request.get_extra_info("sockname", (None,))[0]
    if not (is_loopback(host) or host == called or host in hosts):
        raise Refusal(403, "the console does not answer to this Host: see --console-host")


def _check_origin(request: web.Request) -> None:
    """Programs send neither header. A link from another site may be followed, but no more."""
    host, origin = request.headers["Host"].casefold(), request.headers.get("Origin")
    is_foreign = origin is not None and origin not in (f"http://{host}", f"https://{host}")
    site = request.headers.get("Sec-Fetch-Site", "none")
    if is_foreign or (request.method != "GET" and site not in ("same-origin", "none")):
        raise Refusal(403, "requests from other origins are refused")


def _check_token(request: web.Request, token: str | None) -> None:
    scheme, _, given = request.headers.get("Authorization", "").partition(" ")
    offered = given.strip().encode(errors="replace") if scheme.casefold() == "bearer" else b""
    if token is not None and not hmac.compare_digest(offered, token.encode()):
        raise Refusal(401, "give the console's token, as `Authorization: Bearer TOKEN`")
