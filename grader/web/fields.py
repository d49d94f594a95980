"""Reading what a form sent."""

import re
from collections.abc import Iterable
from datetime import datetime
from typing import TypeVar

from flask import abort, request

from grader.course import File, read_due
from grader.errors import InputError
from grader.i18n import _

T = TypeVar("T", bound=str)

_NUMBER = re.compile(r"[0-9]{1,9}([.,][0-9]*)?|[.,][0-9]+")


def text(name: str) -> str:
    return request.form.get(name, "").strip()


def ticked(name: str) -> bool:
    return name in request.form


def choice(name: str, choices: Iterable[T]) -> T:
    fitting = [option for option in choices if option == request.form.get(name)]
    return fitting[0] if fitting else abort(400)


def key(name: str) -> int:
    if not re.fullmatch("[0-9]{1,15}", text(name)):
        abort(400)
    return int(text(name))


def number(name: str, label: str) -> float | None:
    """With either decimal mark; ``None`` if the field is blank."""
    if not (typed := text(name)):
        return None
    if not _NUMBER.fullmatch(typed):
        raise InputError(_("“{text}” is not a number from zero up", text=typed[:40]), label)
    return float(typed.replace(",", "."))


def required_number(name: str, label: str) -> float:
    if (value := number(name, label)) is None:
        raise InputError(_("type a number"), label)
    return value


def group() -> str | None:
    """``None`` is the whole class."""
    return request.values.get("group", "").strip() or None


def due(groups: Iterable[str]) -> dict[str, datetime | None]:
    """The dates of those groups that the form has fields for."""
    typed = {
        name: f"{text(f'date:{name}')} {text(f'time:{name}')}".strip()
        for name in groups
        if f"date:{name}" in request.form
    }
    return {name: read_due(moment) if moment else None for name, moment in typed.items()}


def files(name: str) -> list[File]:
    """A field left empty is sent as a file with no name."""
    return [
        File(sent.filename, sent.read()) for sent in request.files.getlist(name) if sent.filename
    ]
