"""Marked work in the terminal: a class at a glance, and one student's deviating steps."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.cli.output import Cell, Coloured, print_table, say
from grader.i18n import N_, _, format_number
from grader.marking import Result, StepResult
from grader.marking.result import status_label
from grader.method import Task
from grader.solver import show_band
from grader.units import with_unit

_COLOURS = {"carried": "yellow", "wrong": "red", "missing": "dim", "unreadable": "magenta"}
_FLAGS = {"other-variant": N_("fits another variant"), "shared-errors": N_("shared errors")}
_STEPS_NAMED = 3


class Marked(NamedTuple):
    name: str
    task: Task
    result: Result
    notes: tuple[str, ...] = ()


def show_score(score: float | None) -> str:
    return "" if score is None else format_number(score, 6)


def print_marked(works: Sequence[Marked], details: bool) -> None:
    if len(works) > 1:
        _print_class(works)
    for work in works if details or len(works) == 1 else ():
        if len(works) > 1:
            say()
        print_student(work)


def print_student(work: Marked) -> None:
    task, result = work.task, work.result
    variant = "" if result.variant is None else _("variant {number}", number=result.variant)
    score = _(
        "{score} of {most}", score=show_score(result.score), most=show_score(result.max_score)
    )
    say(f"{', '.join(filter(None, (work.name, variant, *work.notes)))}: {score}", bold=True)
    deviating = [step for step in result.steps if step.status != "ok"]
    if deviating:
        header = [_("No."), _("Step"), _("Status"), _("Written"), _("Right"), _("Why")]
        print_table(header, [_step_row(step, task) for step in deviating], numeric=[0])
    elif result.steps:
        say(_("Every step is right."), "green")
    if result.design_holds is False:
        say(
            _("The design does not hold: {steps}.", steps=_named(result.design_faults, task)), "red"
        )
    for flag in result.flags:
        say(flag.message, "magenta")


def _print_class(works: Sequence[Marked]) -> None:
    header = [
        _("Student"),
        _("Variant"),
        _("Score"),
        _("Wrong steps"),
        _("Carried"),
        _("No answer"),
        _("Notes"),
    ]
    print_table(header, [_class_row(work) for work in works], numeric=[1, 2, 4, 5])
    mean = sum(work.result.score for work in works) / len(works)
    most = show_score(works[0].result.max_score)
    say(
        _(
            "Marked: {count}. Mean score: {mean} of {most}.",
            count=len(works),
            mean=format_number(mean, 3),
            most=most,
        )
    )


def _class_row(work: Marked) -> list[Cell]:
    result = work.result
    wrong = result.with_status("wrong")
    more = f" +{len(wrong) - _STEPS_NAMED}" if len(wrong) > _STEPS_NAMED else ""
    notes = [*work.notes, *dict.fromkeys(_(_FLAGS.get(x.kind, x.kind)) for x in result.flags)]
    if result.design_holds is False:
        notes.append(_("design fails"))
    if unreadable := result.with_status("unreadable"):
        notes.append(f"{status_label('unreadable')}: {', '.join(unreadable[:_STEPS_NAMED])}")
    return [
        work.name,
        "" if result.variant is None else str(result.variant),
        show_score(result.score),
        Coloured(_named(wrong[:_STEPS_NAMED], work.task) + more, "red"),
        str(len(result.with_status("carried")) or ""),
        str(len(result.with_status("missing")) or ""),
        Coloured("; ".join(notes), "magenta"),
    ]


def _step_row(step: StepResult, task: Task) -> list[Cell]:
    known = step.id in task.numbers
    right = ""
    if known:
        right = show_band(task.step(step.id), step.low, step.high) or task.show(
            step.id, step.expected
        )
    why = step.mistake.message if step.mistake else step.reason
    if step.cause:
        why = _("follows from {steps}", steps=_named(step.cause, task))
    status = Coloured(status_label(step.status), _COLOURS[step.status])
    title = task.step(step.id).title if known else ""
    name = f"{title} ({step.id})" if title else step.id
    return [str(step.number), name, status, step.written, with_unit(right, step.unit), why]


def _named(names: Sequence[str], task: Task) -> str:
    return ", ".join(f"{x} ({task.numbers[x]})" if x in task.numbers else x for x in names)
