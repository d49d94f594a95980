"""The teacher's page: the whole cycle in a browser, through the same functions as the commands."""

from grader.web.server import Server
from grader.web.shortcut import make_shortcut

__all__ = ["Server", "make_shortcut"]
