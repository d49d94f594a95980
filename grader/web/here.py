"""The course and the assignment that the present address names.

Its ``subject`` is an issuance's key, a built-in assignment's name or the key of an upload.
"""

from typing import Any, TypeVar

from flask import abort, current_app, g

from grader.course import Course, Issuance, issuances
from grader.method import Assignment, builtin_names, load_assignment
from grader.web.memory import Memory

T = TypeVar("T")

COURSE = "/course/<course>"
SUBJECT = f"{COURSE}/assignment/<subject>"
_PARTS = ("course", "subject")


def take_from_address(_endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.place = {part: values.pop(part) for part in _PARTS if values and part in values}


def add_to_address(endpoint: str, values: dict[str, Any]) -> None:
    for part, value in g.get("place", {}).items():
        if current_app.url_map.is_endpoint_expecting(endpoint, part):
            values.setdefault(part, value)


def found(thing: T | None) -> T:
    if thing is None:
        abort(404)
    return thing


def memory() -> Memory:
    kept: Memory = current_app.extensions["memory"]
    return kept


def course() -> Course:
    return Course(found(memory().folders.get(g.place["course"])))


def issued() -> Issuance | None:
    """``None`` while the assignment is only being looked at."""
    if not g.place["subject"].isdecimal():
        return None
    if "issuance" not in g:
        by_key = {str(issuance.key): issuance for issuance in issuances(course())}
        g.issuance = found(by_key.get(g.place["subject"]))
    issuance: Issuance = g.issuance
    return issuance


def issuance() -> Issuance:
    return found(issued())


def assignment() -> Assignment:
    if issuance := issued():
        return issuance.assignment
    subject = g.place["subject"]
    if subject in builtin_names():
        return load_assignment(subject)
    return found(memory().assignments.get(subject))
