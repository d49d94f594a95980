"""Listening, on this computer alone."""

import logging
import secrets
import socket
import sys
from pathlib import Path

import waitress

from grader.errors import InputError
from grader.i18n import _
from grader.web.app import create_app
from grader.web.guards import HOST, LARGEST_UPLOAD
from grader.web.memory import Memory


class Server:
    """Takes a port at once (any free one for 0), so that ``address`` is known before ``run``.

    With no ``course``, the page offers the recent ones. With no ``language``, it is the one last
    chosen on the page, else the browser's.
    """

    def __init__(self, course: Path | None, port: int = 0, language: str | None = None) -> None:
        listener = _listen(port)
        port, token = listener.getsockname()[1], secrets.token_hex(16)
        self.address = f"http://{HOST}:{port}/{token}/"
        # A page's few files arriving together is no cause for a warning.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._waitress = waitress.create_server(
            create_app(Memory(course, language), token, port),
            sockets=[listener],
            ident="step-grader",
            max_request_body_size=LARGEST_UPLOAD,
        )

    def run(self) -> None:
        """Serve until Ctrl+C."""
        self._waitress.run()


def _listen(port: int) -> socket.socket:
    listener = socket.socket()
    try:
        # Windows would otherwise let another program take the same port over.
        if sys.platform == "win32":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
        else:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((HOST, port))
    except OSError as error:
        listener.close()
        cause = _("this port is taken or not allowed; name another, or leave the option out")
        raise InputError(cause, f"--port {port}") from error
    return listener
