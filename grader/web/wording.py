"""The words and number formats that the templates share."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import datetime

from markupsafe import Markup

from grader import units
from grader.documents import wording
from grader.documents.mathml import mathml
from grader.documents.report import SIGNS
from grader.documents.report_statistics import StepStatistics
from grader.documents.text import quoted
from grader.i18n import _, format_number, language
from grader.marking.result import Result, StepResult, status_label
from grader.method import Task
from grader.solver import show_band
from grader.web.course_names import course_name

_CELLS = {status: f'<td class="{status}">{sign}</td>' for status, sign in SIGNS.items()}


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _points(value: float) -> str:
    return format_number(round(value, 2), 12)


def _typed(value: float | None) -> str:
    """In full, so that saving a form unchanged changes nothing."""
    return "" if value is None else format_number(value, 12)


def _moment(value: datetime) -> str:
    return value.strftime("%Y-%m-%d %H:%M" if language() == "en" else "%d.%m.%Y %H:%M")


def _read_as(step: StepResult, task: Task) -> str:
    """How an answer that lost points was read, unless that is just what the student typed."""
    if step.status == "ok" or step.value is None:
        return ""
    if isinstance(step.value, str | bool):
        shown = task.show(step.id, step.value)
        return "" if shown == step.written else shown
    with suppress(ValueError):
        if float(step.written.replace(",", ".")) == step.value:
            return ""
    return units.with_unit(_typed(step.value), step.unit)


def _cells(result: Result, steps: Iterable[StepStatistics]) -> Markup:
    """A row of the grid. A template's own loop is too slow for a faculty's thousands of cells."""
    marked = {step.id: _CELLS[step.status] for step in result.steps}
    return Markup("".join(marked.get(step.id, "<td></td>") for step in steps))


FILTERS: dict[str, Callable[..., object]] = {
    "course_name": course_name,
    "math": mathml,
    "moment": _moment,
    "points": _points,
    "quoted": quoted,
    "read_as": _read_as,
    "sentence": sentence,
    "status": status_label,
    "typed": _typed,
    "unit": units.label,
}
NAMES = {
    "_": _,
    "cells": _cells,
    "language": language,
    "language_names": {"en": "English", "uk": "Українська", "ru": "Русский"},
    "show_band": show_band,
    "signs": SIGNS,
    "step_numbers": wording.step_numbers,
}
