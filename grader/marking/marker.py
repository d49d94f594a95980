"""Mark one student's answers into a ``Result``."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.i18n import _, format_number
from grader.intake import Submission, read_answers
from grader.intake.numbers import TWO_WAYS
from grader.marking.blanks import best_trail
from grader.marking.design import design_faults, own_solution
from grader.marking.gaps import gaps_behind
from grader.marking.mistakes import diagnose
from grader.marking.result import Mistake, Result, StepResult
from grader.marking.scoring import points_for, score_of
from grader.marking.trail import Trail, understood
from grader.marking.walk import expect
from grader.method import Task
from grader.method.answers import Answer, Misfit, Number, Reading, Unreadable
from grader.method.interval import exact, middle
from grader.method.rows import Value, Values
from grader.method.steps import Expectation, FormulaStep, Plain, Step
from grader.solver import Solution

_BLANK = Answer("", None)
_WIDE = 0.5


def mark(task: Task, answers: Mapping[str, Answer], student: str = "") -> Result:
    trail = best_trail(task, understood(answers))
    steps = tuple(_step_result(step, answers.get(step.id, _BLANK), trail) for step in task.asked)
    faults = design_faults(trail)
    holds = None if faults is None else not faults
    return Result(
        student=student,
        variant=task.variant,
        score=score_of(task, steps, holds),
        max_score=task.assignment.max_score,
        design_holds=holds,
        steps=steps,
        design_faults=tuple(faults or ()),
        warnings=tuple(_doubts(trail, student)),
    )


def mark_submission(task: Task, submission: Submission, student: str = "") -> Result:
    answers, warnings = read_answers(submission, task)
    result = mark(task, answers, student or submission.label)
    return replace(result, warnings=(*warnings, *result.warnings)) if warnings else result


def own_path(task: Task, answers: Mapping[str, Answer]) -> Solution:
    """The worked solution for the student's own materials, parts and sizes."""
    return own_solution(best_trail(task, understood(answers)))


def _doubts(trail: Trail, student: str) -> Iterator[str]:
    """The search for values that fit is bounded, so the teacher hears where it found none."""
    doubtful = {
        gap.target.id: [x.id for x in gap.free if x.is_decision and x.id not in trail.readings]
        for gap in gaps_behind(trail, trail.with_status("wrong"))
    }
    if blanks := dict.fromkeys(name for names in doubtful.values() for name in names):
        doubt = _(
            "{steps} marked wrong: no permitted value of the unanswered {blanks} was found to fit",
            steps=", ".join(name for name, names in doubtful.items() if names),
            blanks=", ".join(blanks),
        )
        yield f"{student}: {doubt}" if student else doubt


def _step_result(step: Step, answer: Answer, trail: Trail) -> StepResult:
    task, judgement = trail.task, trail.judgements[step.id]
    status, mistake, reason = judgement.status, None, ""
    if isinstance(answer.reading, Unreadable):
        status, reason = "unreadable", answer.reading.reason
    elif isinstance(answer.reading, Misfit):
        status, mistake = "wrong", Mistake(answer.reading.kind, answer.reading.reason)
    elif status == "wrong":
        mistake = _with_reading(diagnose(step, trail.readings[step.id], trail), answer)
    value = trail.corrected.get(step.id)
    expected, band, own = None, None, None
    if judgement.corrected and value:
        band = step.band(judgement.corrected, middle(value) if isinstance(value, tuple) else None)
        expected = _reported(step, value, judgement.corrected, trail.corrected, task)
    if judgement.cause and judgement.own and not step.is_decision:
        mine = trail.own.get(step.id, judgement.own.value)
        own = _reported(step, mine, judgement.own, trail.own, task)
    low, high = band or (None, None)
    return StepResult(
        id=step.id,
        number=task.numbers[step.id],
        status=status,
        written=answer.written,
        value=_plain(trail.readings.get(step.id)),
        unit=step.unit,
        expected=expected,
        low=low,
        high=high,
        points=points_for(status, step.max_points, task),
        max_points=step.max_points,
        cause=_cause(step, trail) if status == "carried" else (),
        mistake=mistake,
        own_expected=own,
        reason=reason,
    )


def _with_reading(mistake: Mistake | None, answer: Answer) -> Mistake | None:
    """Where ``12.701`` was taken for thousands, the units are not what the student should check."""
    if mistake and mistake.id == "power-of-ten" and isinstance(answer.reading, Number):
        typed = TWO_WAYS.fullmatch(answer.written.strip())
        if typed and answer.reading.value == int(typed[0].replace(typed[1], "")):
            hint = _(
                "This was read as {value}. Use one decimal mark in all your answers.",
                value=format_number(answer.reading.value),
            )
            return replace(mistake, message=hint)
    return mistake


def _reported(step: Step, taken: Value, expected: Expectation, values: Values, task: Task) -> Plain:
    """Where nearly equal numbers are subtracted, the middle of the interval is not the result."""
    right = step.reference(taken, expected)
    is_wide = isinstance(right, tuple) and right[1] - right[0] > _WIDE * abs(middle(right))
    if is_wide and isinstance(step, FormulaStep):
        points = {k: exact(middle(v)) if isinstance(v, tuple) else v for k, v in values.items()}
        right = step.reference(taken, expect(step, points, task) or expected)
    return step.plain(right, task)


def _cause(step: Step, trail: Trail) -> tuple[str, ...]:
    return tuple(sorted(trail.judgements[step.id].cause, key=trail.task.numbers.__getitem__))


def _plain(reading: Reading | None) -> Plain:
    if isinstance(reading, Number):
        return reading.value
    return ", ".join(sorted(reading)) if isinstance(reading, frozenset) else reading
