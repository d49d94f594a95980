"""Words that several documents share."""

from collections.abc import Collection
from datetime import datetime
from typing import Literal, get_args

from grader.i18n import _, format_number, language
from grader.marking.result import Result, Status, StepResult, status_label
from grader.marking.scoring import score_of
from grader.method import Task
from grader.method.tolerance import DEFAULT_TOLERANCE

Reveal = Literal["none", "hints", "solution"]
REVEALS: tuple[Reveal, ...] = get_args(Reveal)

_STEPS_LISTED = 8


def variant_label(variant: int | None) -> str:
    return "—" if variant is None else str(variant)


def due_label(due: datetime) -> str:
    """A date that lasts to its end needs no time."""
    date = "%Y-%m-%d" if language() == "en" else "%d.%m.%Y"
    return due.strftime(date if (due.hour, due.minute) == (23, 59) else f"{date} %H:%M")


def out_of(points: float, most: float) -> str:
    return f"{_points(points)} / {_points(most)}"


def _points(value: float) -> str:
    return format_number(round(value, 2), 12)


def points_sum(task: Task, result: Result) -> str:
    """How the steps' points make the score."""
    most = sum(step.max_points for step in result.steps)
    earned = out_of(sum(step.points for step in result.steps), most)
    scaled = score_of(task, result.steps, None)
    if most == result.max_score:
        text = _("Points for the steps: {earned}.", earned=earned)
    else:
        score = out_of(scaled, result.max_score)
        text = _("Points for the steps: {earned}, which makes {score}.", earned=earned, score=score)
    if (capped := score_of(task, result.steps, result.design_holds)) < scaled:
        text += " " + _("A design that fails gets at most {cap}.", cap=_points(capped))
    return text


def tolerance_rule() -> str:
    return _(
        "An answer is right if it is within {tolerance} of the value that follows from your own "
        "choices, unless its step states another tolerance, so keep at least three significant "
        "digits.",
        tolerance=str(DEFAULT_TOLERANCE).replace(" ", "\u00a0"),
    )


def design_warning(result: Result) -> str:
    """Empty unless the student's design fails."""
    if result.design_holds is not False:
        return ""
    return _(
        "Your design would not hold: a part or a size that you chose is too small, "
        "or a required check fails. It has to be changed."
    )


def diagnosis(step: StepResult, result: Result, reveal: Reveal) -> str:
    """What a student is told about a step. It holds no expected value."""
    if step.status == "unreadable":
        return step.reason
    if step.status == "carried" and (causes := step_numbers(step.cause, result)):
        if len(step.cause) > 1:
            return _("the cause is in steps {steps}", steps=causes)
        return _("the cause is in step {step}", step=causes)
    if step.status == "wrong" and step.mistake and reveal != "none":
        return step.mistake.message
    if step.status == "wrong" and step.value is False and step.expected is False:
        return _("this check is required, so a design that fails it has to be changed")
    return ""


def step_numbers(ids: Collection[str], result: Result) -> str:
    return ", ".join(str(step.number) for step in result.steps if step.id in ids)


def tally(result: Result) -> str:
    """How many steps have each status, and which they are if they are few and not right."""
    counts = []
    for status in get_args(Status):
        if ids := result.with_status(status):
            listed = status != "ok" and len(ids) <= _STEPS_LISTED
            which = f" ({_('No.')}\u00a0{step_numbers(ids, result)})" if listed else ""
            counts.append(f"{status_label(status)}:\u00a0{len(ids)}{which}")
    return _("Your steps — {counts}.", counts="; ".join(counts))
