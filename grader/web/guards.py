"""What a request must pass before the page sees it. The page holds keys and marks."""

import secrets
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug import Request, Response

from grader.grids.limits import MEGABYTE
from grader.i18n import _, use_language
from grader.web.memory import Memory

HOST = "127.0.0.1"
LARGEST_UPLOAD = 512 * MEGABYTE
LARGEST_TEXT = 4 * MEGABYTE
MOST_FILES = 5000

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
DOCUMENT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; "
    "base-uri 'none'; frame-ancestors 'self'"
)
"""For a sheet shown in a frame, which carries its own styles and pictures."""

_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def with_safe_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


class Gate:
    """Lets in only requests whose path starts with the token, and sets their language.

    The token is in the path because a cookie would also go to every other port of this computer.
    """

    def __init__(self, page: WSGIApplication, memory: Memory, token: str, port: int) -> None:
        self._page = page
        self._memory = memory
        self._token = token
        ending = "" if port == 80 else f":{port}"
        self._hosts = {HOST + ending, "localhost" + ending}

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        request = Request(environ)
        token, slash, path = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        with use_language(self._memory.language(request.accept_languages.values())):
            if not (self._is_token(token) and self._is_from_the_page(request)):
                return with_safe_headers(_refusal())(environ, start_response)
            inside = {"SCRIPT_NAME": f"/{token}", "PATH_INFO": slash + path}
            return self._page(environ | inside, start_response)

    def _is_token(self, text: str) -> bool:
        return secrets.compare_digest(text.encode(), self._token.encode())

    def _is_from_the_page(self, request: Request) -> bool:
        """Another site can point its own name at this computer, or aim a form at it."""
        host = request.headers.get("Host", "").lower()
        if host not in self._hosts:
            return False
        own = f"http://{host}"
        return request.method in ("GET", "HEAD") or (
            request.headers.get("Origin", own) == own
            and request.headers.get("Sec-Fetch-Site", "same-origin") == "same-origin"
        )


def _refusal() -> Response:
    text = _(
        "This address does not open the page. The address is new at each start: "
        "use the one in the program's window, or start the program again."
    )
    return Response(text, 403)
